/* The inputs and outputs of a stage: their types, interpolation and invariance (GLSL 3.30, sections 4.3 and 4.6). */
#include "translate/glsl/check/declarations.h"

/* It passes from one stage to another, and so is neither an attribute nor a colour. */
static bool is_varying(const struct checker *checker, const struct variable *variable)
{
    return variable->storage == STORAGE_INPUT    ? checker->stage != GPU_VERTEX_STAGE
           : variable->storage == STORAGE_OUTPUT ? checker->stage != GPU_FRAGMENT_STAGE
                                                 : false;
}

static bool needs_flat(const struct type *type)
{
    return type_has_doubles(type) || type_contains(type, TYPE_INT) || type_contains(type, TYPE_UINT);
}

/* Each of these three returns what it expects, or NULL if that is what the type is. */
static const char *expected_of_attribute(const struct checker *checker, const struct type *type)
{
    if (HAS_SINCE(checker, 150, NEVER))
        type = type_without_array(type);
    if (type->kind == TYPE_DOUBLE)
        return "no doubles in an attribute";
    if (!HAS(checker, SHADER_MODEL_4))
        return type->kind == TYPE_FLOAT ? NULL : "a float, vector or matrix for an attribute";
    return type_is_arithmetic(type) ? NULL : "a number, vector or matrix for an attribute";
}

static const char *expected_of_color(const struct checker *checker, const struct type *type)
{
    if (checker->language->dialect->es && type->depth > 1)
        return "no array of arrays for a fragment's output";
    type = type_without_array(type);
    if (type->kind == TYPE_DOUBLE)
        return "no doubles in a fragment's output";
    return type_is_arithmetic(type) && !type_is_matrix(type) ? NULL : "numbers or vectors for a fragment's output";
}

static const char *expected_of_varying(const struct checker *checker, const struct type *type)
{
    const struct type *element = type_without_array(type);
    if (!HAS(checker, SHADER_MODEL_4))
        return element->kind == TYPE_FLOAT ? NULL : "floats, vectors or matrices for a varying";
    if (type_contains(type, TYPE_BOOL) || (element->kind == TYPE_STRUCT && !HAS_SINCE(checker, 150, 300)))
        return "numbers, vectors or matrices for a varying";
    if (checker->language->dialect->es && type->depth > 1)
        return "no structures or arrays within those of a varying";
    return NULL;
}

static void check_type(const struct checker *checker, struct place place, const struct variable *variable)
{
    const struct type *type = variable->type;
    const char *expected = is_varying(checker, variable)        ? expected_of_varying(checker, type)
                           : variable->storage == STORAGE_INPUT ? expected_of_attribute(checker, type)
                                                                : expected_of_color(checker, type);
    if (expected)
        fail_at(checker, place, "'%s' cannot have type %s; expected %s", variable->name, NAME_OF(checker, type),
                expected);
    bool is_interpolated = is_varying(checker, variable) && variable->interpolation != INTERPOLATION_FLAT &&
                           checker->stage == GPU_FRAGMENT_STAGE;
    if (is_interpolated && needs_flat(type))
        fail_at(checker, place, "'%s' has %s, which cannot be interpolated; expected 'flat'", variable->name,
                type_has_doubles(type) ? "doubles" : "integers");
}

static void check_can_be_invariant(const struct checker *checker, struct place place, const struct variable *variable)
{
    bool inputs_can = !HAS_SINCE(checker, NEVER, 300) || checker->language->lenient;
    if (variable->storage != STORAGE_OUTPUT && !(is_varying(checker, variable) && inputs_can))
        fail_at(checker, place, "'%s' cannot be invariant; expected %s", variable->name,
                inputs_can ? "a varying or an output" : "an output");
}

void check_interface_rules(const struct checker *checker, const struct declarator *declarator,
                           const struct variable *variable)
{
    struct place place = declarator->place;
    if ((variable->interpolation_given || variable->auxiliary) && !is_varying(checker, variable))
        fail_at(checker, place, "'%s' is not interpolated; expected that qualifier only on a varying", variable->name);
    if (variable->interpolation_given && declarator->qualifiers.storage == KEYWORD_VARYING)
        REQUIRE(checker, place, "an interpolation qualifier before 'varying'", ONLY(WITH(GPU_SHADER4)));
    if (variable->invariant)
        check_can_be_invariant(checker, place, variable);
    if (variable->storage == STORAGE_INPUT || variable->storage == STORAGE_OUTPUT)
        check_type(checker, place, variable);
}

void check_invariant(struct checker *checker, struct place place, const struct meaning *name)
{
    struct variable *variable = meaning_variable(name);
    if (scope_depth(checker) != GLOBAL_SCOPE)
        fail_at(checker, place, "'invariant' stands inside a function; expected it outside");
    if (!variable || type_contains(variable->type, TYPE_BLOCK))
        fail_at(checker, place, "'%s' is %s; expected a varying or an output", name->word->text,
                variable ? "in a block" : "undeclared");
    check_can_be_invariant(checker, place, variable);
    if (variable->used)
        fail_at(checker, place, "'%s' has been used already; expected 'invariant' before its first use",
                variable->name);
    variable->invariant = true;
}

/* GLSL 1.50, section 4.3.8.1. */
void size_per_vertex_input(struct checker *checker, struct place place, struct variable *variable)
{
    if (checker->stage != GPU_GEOMETRY_STAGE || variable->storage != STORAGE_INPUT ||
        (variable->built_in && !variable->per_vertex))
        return;
    if (variable->type->kind != TYPE_ARRAY)
        fail_at(checker, place, "'%s' is not an array; expected an element for each vertex", variable->name);
    variable->per_vertex = true;
    bool has_primitive = checker->layout.input_primitive != NOT_DECLARED;
    if (!has_primitive)
        LIST_APPEND(checker->job, &checker->per_vertex_inputs, variable);
    if (variable->unsized && !has_primitive)
        return;
    if (!checker->input_vertices)
        checker->input_vertices = variable->type->count;
    uint32_t count = variable->type->count;
    if (variable->unsized ? count > checker->input_vertices : count != checker->input_vertices)
        fail_at(checker, place, "'%s' has %u elements; expected %u, one for each vertex", variable->name, count,
                checker->input_vertices);
    variable->type = type_array(checker->job, place, variable->type->element, checker->input_vertices);
    variable->unsized = false;
}
