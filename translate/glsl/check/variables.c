/* Declarations of variables and structures, with their qualifiers (GLSL 1.20, sections 4.1 to 4.6). */
#include "translate/glsl/check/checker.h"

struct written_type check_array_type(struct checker *checker, struct place place, struct written_type element,
                                     const struct node *size)
{
    if (element.type->kind == TYPE_ARRAY)
        REQUIRE_SINCE(checker, place, 430, 310, "an array of arrays");
    if (element.type->kind == TYPE_VOID)
        fail_at(checker, place, "there is no array of void; expected another type");
    if (size && (size->kind != NODE_CONSTANT || !type_is_integer(size->type) || !type_is_scalar(size->type) ||
                 size->value->integer <= 0))
        fail_at(checker, place, "the array's size is wrong; expected a constant integer above 0");
    return (struct written_type){type_array(checker->job, place, element.type, size ? size->value->bits : 1), !size};
}

/* Returns DEFAULT_PRECISION_COUNT for a type that has no precision. */
static unsigned precision_class(const struct type *type)
{
    if (type->kind == TYPE_FLOAT || type_is_integer(type))
        return type->kind == TYPE_FLOAT ? DEFAULT_FOR_FLOATS : DEFAULT_FOR_INTEGERS;
    return type->has_opaque && !type_is_composite(type) ? DEFAULT_FOR_OPAQUE : DEFAULT_PRECISION_COUNT;
}

enum precision check_precision(const struct checker *checker, const struct declarator *declarator)
{
    const struct type *type = type_without_array(declarator->type.type);
    enum precision precision = declarator->qualifiers.precision;
    unsigned class = precision_class(type);
    if (class == DEFAULT_PRECISION_COUNT && precision != NO_PRECISION)
        fail_at(checker, declarator->place, "%s cannot have a precision; expected a float, int or sampler type",
                type->name);
    if (class == DEFAULT_PRECISION_COUNT || !checker->language->dialect->es)
        return NO_PRECISION;
    if (precision == NO_PRECISION)
        precision = checker->scopes.items[scope_depth(checker)].precisions[class];
    if (precision == NO_PRECISION)
        fail_at(checker, declarator->place,
                "%s has no precision; expected lowp, mediump or highp, or 'precision mediump float;' before it",
                type->name);
    return precision;
}

void check_default_precision(struct checker *checker, struct place place, enum precision precision,
                             const struct type *type)
{
    if (type != BASIC(FLOAT) && type != BASIC(INT) && precision_class(type) != DEFAULT_FOR_OPAQUE)
        fail_at(checker, place, "%s cannot have a default precision; expected float, int or a sampler",
                NAME_OF(checker, type));
    checker->scopes.items[scope_depth(checker)].precisions[precision_class(type)] = precision;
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
                "'%s' is declared inside a function; expected an attribute, varying or uniform outside",
                declarator->name->word->text);
    if (keyword == KEYWORD_ATTRIBUTE && checker->stage != GPU_VERTEX_STAGE)
        fail_at(checker, declarator->place, "only a vertex shader has attributes; expected a varying or a uniform");
    if (keyword == KEYWORD_UNIFORM)
        return STORAGE_UNIFORM;
    return keyword == KEYWORD_VARYING && checker->stage == GPU_VERTEX_STAGE ? STORAGE_OUTPUT : STORAGE_INPUT;
}

static void check_can_be_invariant(const struct checker *checker, struct place place, const struct variable *variable)
{
    bool allowed = checker->stage == GPU_VERTEX_STAGE
                       ? variable->storage == STORAGE_OUTPUT
                       : variable->storage == STORAGE_INPUT || variable->storage == STORAGE_OUTPUT;
    if (!allowed)
        fail_at(checker, place, "'%s' cannot be invariant; expected a varying or an output", variable->name);
}

static void check_type_for_storage(const struct checker *checker, const struct declarator *declarator,
                                   const struct variable *variable)
{
    const struct type *type = variable->type;
    enum storage_keyword keyword = declarator->qualifiers.storage;
    const char *expected = NULL;
    if (type->kind == TYPE_VOID)
        expected = "a type that has values";
    else if (keyword == KEYWORD_ATTRIBUTE && type->kind != TYPE_FLOAT)
        expected = "a float, vector or matrix for an attribute";
    else if (keyword == KEYWORD_VARYING && type_without_array(type)->kind != TYPE_FLOAT)
        expected = "floats, vectors or matrices for a varying";
    else if (keyword != KEYWORD_UNIFORM && type->has_opaque)
        expected = "samplers only in uniforms and parameters";
    if (expected)
        fail_at(checker, declarator->place, "'%s' cannot have type %s; expected %s", variable->name,
                NAME_OF(checker, type), expected);
    if (variable->invariant)
        check_can_be_invariant(checker, declarator->place, variable);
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
    bool holds_value = variable->storage == STORAGE_CONSTANT || variable->storage == STORAGE_UNIFORM;
    bool is_es_global =
        variable->storage == STORAGE_GLOBAL && checker->language->dialect->es && !checker->language->lenient;
    if ((holds_value || is_es_global) && value->kind != NODE_CONSTANT)
        fail_at(checker, place, "the initializer of '%s' varies; expected a constant expression", variable->name);
    variable->initialized = true;
    variable->value = holds_value ? value->value : NULL;
    return holds_value ? NULL : value;
}

/* An array without a size may be declared again with one. So may gl_TexCoord; old drivers took any built-in variable.
 * Returns false if the declaration is not of that kind. */
static bool redeclare(struct checker *checker, const struct declarator *declarator, const struct variable *again)
{
    const struct binding *binding = declarator->name->binding;
    struct variable *earlier = binding ? binding->variable : NULL;
    bool is_plain = again->storage == STORAGE_LOCAL || again->storage == STORAGE_GLOBAL;
    if (!earlier || (again->initialized && (!is_plain || earlier->built_in)) ||
        (earlier->built_in ? scope_depth(checker) != GLOBAL_SCOPE : binding->depth != scope_depth(checker)))
        return false;
    if (!earlier->unsized)
        return earlier->built_in && checker->language->lenient && types_identical(earlier->type, again->type);
    if (again->type->kind != TYPE_ARRAY || !types_identical(earlier->type->element, again->type->element) ||
        (again->storage != earlier->storage && !checker->language->lenient))
        return false;
    if (again->unsized)
        return true;
    if (again->type->count < earlier->type->count)
        fail_at(checker, declarator->place, "'%s' was indexed with %u; expected a size above that", again->name,
                earlier->type->count - 1);
    if (earlier->built_in && again->type->count > MAX_TEXTURE_COORDS)
        fail_at(checker, declarator->place, "'%s' is too large; expected at most gl_MaxTextureCoords", again->name);
    earlier->type = again->type;
    earlier->unsized = false;
    earlier->initialized = again->initialized;
    return true;
}

static void check_not_a_function(const struct checker *checker, struct place place, const struct binding *binding)
{
    if (binding->depth == GLOBAL_SCOPE && binding->meaning->functions.count > 0 &&
        binding_hides_functions(checker, binding))
        fail_at(checker, place, "'%s' is already a function; expected a new name", binding->meaning->word->text);
}

struct node *check_variable(struct checker *checker, const struct declarator *declarator, struct node *initializer)
{
    struct place place = declarator->place;
    struct variable declared = {
        .name = meaning_kept_text(checker, declarator->name),
        .type = declarator->type.type,
        .storage = storage_of(checker, declarator),
        .precision = check_precision(checker, declarator),
        .auxiliary = declarator->qualifiers.auxiliary,
        .invariant = declarator->qualifiers.invariant,
        .unsized = declarator->type.unsized,
    };
    check_type_for_storage(checker, declarator, &declared);
    if (initializer)
        initializer = check_initializer(checker, place, &declared, initializer);
    else if (declared.storage == STORAGE_CONSTANT)
        fail_at(checker, place, "the constant '%s' has no value; expected '=' and one", declared.name);
    if (declared.unsized && checker->language->dialect->es)
        fail_at(checker, place, "the array '%s' has no size; expected one between its brackets", declared.name);
    struct binding *binding = declarator->name->binding;
    if (!redeclare(checker, declarator, &declared)) {
        check_new_name(checker, place, declarator->name);
        binding = scope_declare(checker, place, declarator->name);
        binding->variable = variable_add(checker, declared);
        check_not_a_function(checker, place, binding);
    }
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

void check_invariant(struct checker *checker, struct place place, const struct meaning *name)
{
    struct variable *variable = name->binding ? name->binding->variable : NULL;
    if (scope_depth(checker) != GLOBAL_SCOPE)
        fail_at(checker, place, "'invariant' stands inside a function; expected it outside");
    if (!variable)
        fail_at(checker, place, "'%s' is undeclared; expected a varying or an output", name->word->text);
    check_can_be_invariant(checker, place, variable);
    if (variable->used)
        fail_at(checker, place, "'%s' has been used already; expected 'invariant' before its first use",
                variable->name);
    variable->invariant = true;
}

const struct type *check_structure(struct checker *checker, struct place place, struct meaning *name,
                                   declarator_list declarators)
{
    struct member *members = job_keep(checker->job, declarators.count, sizeof *members);
    for (uint32_t i = 0; i < declarators.count; i++) {
        const struct declarator *member = &declarators.items[i];
        members[i] = (struct member){.name = meaning_kept_text(checker, member->name), .type = member->type.type};
        check_precision(checker, member);
        if (member->type.unsized || member->type.type->kind == TYPE_VOID)
            fail_at(checker, member->place, "the member '%s' has no size; expected a type that has one",
                    members[i].name);
    }
    const char *text = name ? meaning_kept_text(checker, name) : "an unnamed structure";
    const struct type *type = type_structure(checker->job, place, text, members, declarators.count);
    for (uint32_t i = 0; i < declarators.count; i++) {
        if (!member_enter(checker, type, i))
            fail_at(checker, declarators.items[i].place, "'%s' is already a member; expected a new name",
                    members[i].name);
    }
    if (name) {
        check_new_name(checker, place, name);
        struct binding *binding = scope_declare(checker, place, name);
        binding->type = type;
        check_not_a_function(checker, place, binding);
    }
    return type;
}
