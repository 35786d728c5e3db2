/* Declarations and definitions of functions, and the statements that jump (GLSL 1.20, sections 6.1 and 6.4). */
#include "translate/glsl/check/declarations.h"

#include "translate/glsl/job/limits.h"
#include "translate/glsl/job/text.h"

static struct variable *check_parameter(struct checker *checker, const struct declarator *declarator, uint32_t index)
{
    struct variable parameter = {
        .name = declarator->name ? meaning_kept_text(checker, declarator->name) : "",
        .type = type_of_value(checker->job, declarator->place, declarator->type.type),
        .storage = declarator->qualifiers.direction,
        .precision = check_precision(checker, declarator),
        .index = index,
        .read_only = declarator->qualifiers.storage == KEYWORD_CONST,
    };
    struct place place = declarator->place;
    if (declarator->type.unsized || parameter.type->kind == TYPE_VOID)
        fail_at(checker, place, "parameter %u has no size; expected a type that has one", index + 1);
    if (parameter.storage != STORAGE_IN && (parameter.read_only || parameter.type->has_opaque))
        fail_at(checker, place, "%s cannot be an output; expected 'in'",
                parameter.read_only ? "a const parameter" : "a sampler");
    if (parameter.storage != STORAGE_IN && parameter.type->kind == TYPE_ARRAY)
        REQUIRE_SINCE(checker, place, 120, 100, "an array as an output");
    return job_keep_copy(checker->job, &parameter, 1, sizeof parameter);
}

static void check_head(const struct checker *checker, const struct declarator *head, uint32_t parameter_count)
{
    const struct type *result = head->type.type;
    const char *name = head->name->word->text;
    check_new_name(checker, head->place, head->name);
    if (has_qualifiers(&head->qualifiers))
        fail_at(checker, head->place, "the result of '%s' has a qualifier; expected only a type", name);
    if (result->has_opaque || head->type.unsized)
        fail_at(checker, head->place, "'%s' returns %s; expected a value with a size", name,
                result->has_opaque ? "a sampler" : "an array without a size");
    if (result->kind == TYPE_ARRAY ||
        (result->has_array && checker->language->dialect->es && !checker->language->lenient))
        REQUIRE_SINCE(checker, head->place, 120, 300, "returning arrays");
    if (strcmp(name, "main") == 0 && (result->kind != TYPE_VOID || parameter_count > 0))
        fail_at(checker, head->place, "'main' has a result or parameters; expected 'void main()'");
    if (parameter_count > MOST_PARAMETERS)
        fail_at(checker, head->place, "'%s' is over the limit of %d parameters", name, MOST_PARAMETERS);
    if (scope_depth(checker) != GLOBAL_SCOPE && checker->language->dialect->version != 110 &&
        !checker->language->lenient)
        fail_at(checker, head->place, "'%s' is declared inside another function; expected it outside", name);
    const struct binding *binding = head->name->binding;
    if (binding_hides_functions(checker, binding) && binding->depth == scope_depth(checker))
        fail_at(checker, head->place, "'%s' is already declared in this scope; expected a new name", name);
}

static struct function *find_same_parameters(const struct meaning *name, const struct function *function)
{
    for (uint32_t i = 0; i < name->functions.count; i++) {
        struct function *earlier = name->functions.items[i];
        bool same = earlier->parameter_count == function->parameter_count;
        for (uint32_t n = 0; same && n < function->parameter_count; n++)
            same = types_identical(earlier->variables[n]->type, function->variables[n]->type);
        if (same)
            return earlier;
    }
    return NULL;
}

static void check_agreement(const struct checker *checker, struct place place, const struct function *earlier,
                            const struct function *function)
{
    bool precision_counts = !checker->language->lenient;
    if (!types_identical(earlier->result, function->result) ||
        (precision_counts && earlier->precision != function->precision))
        fail_at(checker, place, "'%s' has another result; expected that of its earlier declaration", function->name);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const struct variable *was = earlier->variables[i];
        const struct variable *is = function->variables[i];
        if (was->storage != is->storage || was->read_only != is->read_only ||
            (precision_counts && was->precision != is->precision))
            fail_at(checker, place,
                    "parameter %u of '%s' has other qualifiers; expected those of its earlier declaration", i + 1,
                    function->name);
    }
}

static struct function *add_function(struct checker *checker, const struct declarator *head, struct function function)
{
    struct meaning *name = head->name;
    if (name->functions.count == MOST_OVERLOADS)
        fail_at(checker, head->place, "'%s' is over the limit of %d overloads", function.name, MOST_OVERLOADS);
    struct text signature = {.job = checker->job};
    text_printf(&signature, "%s(", function.name);
    for (uint32_t i = 0; i < function.parameter_count; i++)
        text_printf(&signature, "%s%s", i ? ", " : "", NAME_OF(checker, function.variables[i]->type));
    text_append(&signature, ")");
    function.signature = job_keep_text(checker->job, text_string(&signature));
    function.index = checker->functions.count;
    struct function *kept = job_keep_copy(checker->job, &function, 1, sizeof function);
    LIST_APPEND(checker->job, &checker->functions, kept);
    LIST_APPEND(checker->job, &name->functions, kept);
    return kept;
}

struct function *check_prototype(struct checker *checker, const struct declarator *head, declarator_list parameters,
                                 bool has_body)
{
    check_head(checker, head, parameters.count);
    struct function function = {
        .name = meaning_kept_text(checker, head->name),
        .result = type_of_value(checker->job, head->place, head->type.type),
        .precision = check_precision(checker, head),
        .variables = (struct variable **)job_keep(checker->job, parameters.count, sizeof(struct variable *)),
        .parameter_count = parameters.count,
    };
    for (uint32_t i = 0; i < parameters.count; i++)
        function.variables[i] = check_parameter(checker, &parameters.items[i], i);
    bool is_strict_es = checker->language->dialect->es && !checker->language->lenient;
    if (is_strict_es && is_built_in_function(checker, head->name, &function))
        fail_at(checker, head->place, "'%s' is a built-in function; expected another name", function.name);

    struct function *earlier = find_same_parameters(head->name, &function);
    if (!earlier)
        return add_function(checker, head, function);
    check_agreement(checker, head->place, earlier, &function);
    if (has_body ? earlier->body != NULL : is_strict_es && !earlier->body && !HAS_SINCE(checker, NEVER, 300))
        fail_at(checker, head->place, "'%s' is %s twice; expected once", earlier->signature,
                has_body ? "defined" : "declared");
    if (has_body)
        earlier->variables = function.variables;
    return earlier;
}

void function_begin(struct checker *checker, struct function *function, declarator_list parameters)
{
    checker->function = function;
    checker->variables.count = checker->callees.count = 0;
    checker->has_return = false;
    scope_open(checker);
    for (uint32_t i = 0; i < parameters.count; i++) {
        const struct declarator *parameter = &parameters.items[i];
        LIST_APPEND(checker->job, &checker->variables, function->variables[i]);
        if (parameter->name) {
            check_new_name(checker, parameter->place, parameter->name);
            scope_declare(checker, parameter->place, parameter->name)->variable = function->variables[i];
        } else if (!checker->language->lenient) {
            fail_at(checker, parameter->place, "parameter %u has no name; expected one in a definition", i + 1);
        }
    }
}

void function_end(struct checker *checker, struct place place, const struct node *body)
{
    struct function *function = checker->function;
    if (function->result->kind != TYPE_VOID && !checker->has_return && !checker->language->lenient)
        fail_at(checker, place, "'%s' returns nothing; expected 'return' with a value of type %s", function->name,
                NAME_OF(checker, function->result));
    function->body = body;
    function->variables = LIST_KEEP(checker->job, &checker->variables);
    function->variable_count = checker->variables.count;
    function->callees = LIST_KEEP(checker->job, &checker->callees);
    function->callee_count = checker->callees.count;
    checker->function = NULL;
    scope_close(checker);
}

static struct node *check_result(struct checker *checker, struct place place, struct node *value)
{
    const struct function *function = checker->function;
    checker->has_return = true;
    if ((value != NULL) == (function->result->kind == TYPE_VOID))
        fail_at(checker, place, "'%s' returns %s; expected %s after 'return'", function->name,
                NAME_OF(checker, function->result), value ? "';'" : "a value");
    if (!value)
        return NULL;
    if (!types_identical(value->type, function->result) && !HAS(checker, DESKTOP_420PACK) &&
        !checker->language->lenient)
        fail_at(checker, place, "the result has type %s; expected %s", NAME_OF(checker, value->type),
                NAME_OF(checker, function->result));
    return node_as(checker, place, value, function->result, "the result");
}

struct node *check_jump(struct checker *checker, struct place place, enum node_kind kind, struct node *value)
{
    if (kind == NODE_RETURN)
        value = check_result(checker, place, value);
    else if (kind == NODE_DISCARD && checker->stage != GPU_FRAGMENT_STAGE)
        fail_at(checker, place, "'discard' stands in another stage; expected it only in a fragment shader");
    else if (kind != NODE_DISCARD && checker->loop_depth == 0 && (kind == NODE_CONTINUE || checker->switch_depth == 0))
        fail_at(checker, place, "'%s' stands outside a loop; expected it inside one",
                kind == NODE_BREAK ? "break" : "continue");
    return NODE(checker, place, kind, NULL, value);
}
