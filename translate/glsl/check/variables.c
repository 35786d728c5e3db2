/* Declarations of variables (GLSL 3.30, sections 4.1 to 4.3). */
#include "translate/glsl/check/declarations.h"

struct written_type check_array_type(struct checker *checker, struct place place, struct written_type element,
                                     const struct node *size)
{
    if (element.type->kind == TYPE_ARRAY)
        REQUIRE(checker, place, "an array of arrays", SINCE_OR(430, 310, WITH(ARRAYS_OF_ARRAYS)));
    if (element.unsized)
        element.type = type_written_array(checker->job, place, element.type->element, 0);
    if (element.type->kind == TYPE_VOID)
        fail_at(checker, place, "there is no array of void; expected another type");
    if (size && (size->kind != NODE_CONSTANT || !type_is_integer(size->type) || !type_is_scalar(size->type) ||
                 size->value->integer <= 0))
        fail_at(checker, place, "the array's size is wrong; expected a constant integer above 0");
    return (struct written_type){type_written_array(checker->job, place, element.type, size ? size->value->bits : 1),
                                 !size};
}

struct variable *variable_add(struct checker *checker, struct variable variable)
{
    struct variable *kept = job_keep_copy(checker->job, &variable, 1, sizeof variable);
    /* Code holds a constant's value, so only the linker needs its name, and only that of a global one. */
    if (variable.storage == STORAGE_CONSTANT && scope_depth(checker) != GLOBAL_SCOPE)
        return kept;
    variable_list *list = variable_is_global(kept) ? &checker->globals : &checker->variables;
    kept->index = list->count;
    if (!kept->interface_name)
        kept->interface_name = kept->name;
    LIST_APPEND(checker->job, list, kept);
    return kept;
}

static enum storage storage_of(const struct checker *checker, const struct declarator *declarator)
{
    enum storage_keyword keyword = declarator->qualifiers.storage;
    bool is_global = scope_depth(checker) == GLOBAL_SCOPE;
    if (keyword == NO_STORAGE_KEYWORD || keyword == KEYWORD_CONST)
        return keyword == KEYWORD_CONST ? STORAGE_CONSTANT : is_global ? STORAGE_GLOBAL : STORAGE_LOCAL;
    if (!is_global)
        fail_at(checker, declarator->place,
                "'%s' is declared inside a function; expected an input, output or uniform outside",
                declarator->name->word->text);
    if (keyword == KEYWORD_ATTRIBUTE && checker->stage != GPU_VERTEX_STAGE)
        fail_at(checker, declarator->place, "only a vertex shader has attributes; expected a varying or a uniform");
    if (keyword == KEYWORD_UNIFORM)
        return STORAGE_UNIFORM;
    bool is_output = keyword == KEYWORD_OUT || (keyword == KEYWORD_VARYING && checker->stage != GPU_FRAGMENT_STAGE);
    return is_output ? STORAGE_OUTPUT : STORAGE_INPUT;
}

struct variable declared_variable(struct checker *checker, const struct declarator *declarator)
{
    const struct qualifiers *qualifiers = &declarator->qualifiers;
    const struct type *type = type_of_value(checker->job, declarator->place, declarator->type.type);
    struct variable variable = {
        .name = meaning_kept_text(checker, declarator->name),
        .type = type,
        .storage = storage_of(checker, declarator),
        .precision = check_precision(checker, declarator),
        .interpolation = qualifiers->interpolation,
        .interpolation_given = qualifiers->interpolation_given,
        .auxiliary = qualifiers->auxiliary,
        .invariant = qualifiers->invariant,
        .unsized = declarator->type.unsized,
    };
    if (type->kind == TYPE_VOID || (type->has_opaque && variable.storage != STORAGE_UNIFORM))
        fail_at(checker, declarator->place, "'%s' cannot have type %s; expected %s", variable.name,
                NAME_OF(checker, type),
                type->has_opaque ? "samplers only in uniforms and parameters" : "a type that has values");
    check_interface_rules(checker, declarator, &variable);
    return variable;
}

static struct node *check_initializer(struct checker *checker, struct place place, struct variable *variable,
                                      struct node *value)
{
    if (variable->storage == STORAGE_INPUT || variable->storage == STORAGE_OUTPUT || variable->type->has_opaque)
        fail_at(checker, place, "'%s' cannot have an initializer; expected ';'", variable->name);
    if (variable->storage == STORAGE_UNIFORM)
        REQUIRE_SINCE(checker, place, 120, NEVER, "a uniform's initializer");
    if (variable->type->kind == TYPE_ARRAY)
        REQUIRE_SINCE(checker, place, 120, 300, "an array's initializer");
    if (variable->unsized && value->type->kind == TYPE_ARRAY &&
        types_identical(variable->type->element, value->type->element)) {
        variable->type = value->type;
        variable->unsized = false;
    }
    value = node_as(checker, place, value, variable->type, "the initializer");
    /* Some drivers allowed this before GLSL 4.20. */
    if (variable->storage == STORAGE_CONSTANT && value->kind != NODE_CONSTANT && checker->function &&
        (checker->language->lenient || HAS(checker, DESKTOP_420PACK))) {
        variable->storage = STORAGE_LOCAL;
        variable->read_only = true;
    }
    bool holds_value = variable->storage == STORAGE_CONSTANT || variable->storage == STORAGE_UNIFORM;
    bool is_es_global =
        variable->storage == STORAGE_GLOBAL && checker->language->dialect->es && !checker->language->lenient;
    if ((holds_value || is_es_global) && value->kind != NODE_CONSTANT)
        fail_at(checker, place, "the initializer of '%s' varies; expected a constant expression", variable->name);
    variable->initialized = true;
    variable->value = holds_value ? value->value : NULL;
    return holds_value ? NULL : value;
}

/* With the sizes that the initialiser gives to the arrays within an array. */
static struct declarator with_inner_sizes(struct job *job, struct declarator declarator, const struct node *initializer)
{
    const struct type *type = declarator.type.type;
    if (initializer && type->kind == TYPE_ARRAY && type->slots == 0 && initializer->type->kind == TYPE_ARRAY)
        declarator.type.type =
            type_array(job, declarator.place, type_completed(type->element, initializer->type->element), type->count);
    return declarator;
}

struct node *check_variable(struct checker *checker, const struct declarator *declarator, struct node *initializer)
{
    struct place place = declarator->place;
    struct declarator completed = with_inner_sizes(checker->job, *declarator, initializer);
    struct variable declared = declared_variable(checker, &completed);
    declared.layout = check_variable_layout(checker, &completed);
    if (initializer)
        initializer = check_initializer(checker, place, &declared, initializer);
    else if (declared.storage == STORAGE_CONSTANT)
        fail_at(checker, place, "the constant '%s' has no value; expected '=' and one", declared.name);
    if (declared.unsized && checker->language->dialect->es)
        fail_at(checker, place, "the array '%s' has no size; expected one between its brackets", declared.name);
    struct binding *binding = declarator->name->binding;
    if (!redeclare(checker, declarator, &declared))
        binding = scope_declare_new(checker, place, declarator->name, variable_add(checker, declared), NULL);
    size_per_vertex_input(checker, place, binding->variable);
    /* A later label can jump past the initializer. */
    if (checker->switch_depth > 0)
        binding->variable->initialized = false;
    if (!initializer)
        return NULL;
    struct node *target = node_variable(checker, binding->variable);
    target->written = binding->variable->written = true;
    struct node *assignment = NODE(checker, place, NODE_ASSIGN, declared.type, target, initializer);
    if (declared.storage == STORAGE_LOCAL)
        return assignment;
    LIST_APPEND(checker->job, &checker->initializers, assignment);
    return NULL;
}
