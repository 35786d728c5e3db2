/* What a shader may declare again: an array to give it a size, and some built-in variables to give them qualifiers. */
#include "translate/glsl/check/declarations.h"

static void take_size(const struct checker *checker, struct place place, struct variable *earlier,
                      const struct variable *again)
{
    if (again->unsized)
        return;
    if (again->type->count < earlier->type->count)
        fail_at(checker, place, "'%s' was indexed with %u; expected a size above that", again->name,
                earlier->type->count - 1);
    if (earlier->built_in && again->type->count > built_in_array_limit(again->type->element))
        fail_at(checker, place, "'%s' is too large; expected at most %s", again->name,
                built_in_array_limit_name(again->type->element));
    earlier->type = again->type;
    earlier->unsized = false;
    earlier->initialized = again->initialized;
}

static void take_qualifiers(struct variable *earlier, const struct variable *again)
{
    earlier->interpolation = again->interpolation;
    earlier->interpolation_given = again->interpolation_given;
    earlier->auxiliary = again->auxiliary;
    earlier->invariant |= again->invariant;
    earlier->redeclared = true;
}

/* GLSL 1.50, section 4.3.8.1. */
static void take_conventions(struct checker *checker, const struct declarator *declarator,
                             const struct variable *earlier)
{
    struct stage_layout *stage = &checker->layout;
    bool upper_left = declarator->qualifiers.layout.given & ASPECT(UPPER_LEFT);
    bool integer_center = declarator->qualifiers.layout.given & ASPECT(INTEGER_CENTER);
    if (earlier->used && !earlier->redeclared && !checker->language->lenient)
        fail_at(checker, declarator->place, "'gl_FragCoord' has been used already; expected its declaration before");
    if (earlier->redeclared &&
        (stage->origin_upper_left != upper_left || stage->pixel_center_integer != integer_center))
        fail_at(checker, declarator->place,
                "'gl_FragCoord' has another layout; expected that of its first declaration");
    stage->origin_upper_left = upper_left;
    stage->pixel_center_integer = integer_center;
}

/* GLSL 4.20, section 4.4.2.3. */
static void take_depth_layout(struct checker *checker, const struct declarator *declarator,
                              const struct variable *earlier)
{
    enum depth_layout depth = (enum depth_layout)declarator->qualifiers.layout.values[LAYOUT_DEPTH];
    if (earlier->used && !earlier->redeclared && !checker->language->lenient)
        fail_at(checker, declarator->place, "'gl_FragDepth' has been used already; expected its declaration before");
    if (earlier->redeclared && checker->layout.depth != depth)
        fail_at(checker, declarator->place,
                "'gl_FragDepth' has another layout; expected that of its first declaration");
    checker->layout.depth = depth;
}

static bool is_color_varying(const char *name)
{
    static const char *const colors[] = {"gl_Color",     "gl_SecondaryColor",      "gl_FrontColor",
                                         "gl_BackColor", "gl_FrontSecondaryColor", "gl_BackSecondaryColor"};
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        if (strcmp(name, colors[i]) == 0)
            return true;
    }
    return false;
}

/* One that has a size already, or is no array. Old drivers took any, with any storage. */
static bool redeclare_built_in(struct checker *checker, const struct declarator *declarator,
                               const struct variable *earlier, const struct variable *again)
{
    if (!types_identical(earlier->type, again->type))
        return false;
    bool same_storage = earlier->storage == again->storage;
    if (same_storage && strcmp(again->name, "gl_FragCoord") == 0 &&
        HAS(checker, SINCE_OR(150, NEVER, WITH(COORD_CONVENTIONS)))) {
        take_conventions(checker, declarator, earlier);
        return true;
    }
    if (same_storage && strcmp(again->name, "gl_FragDepth") == 0 && HAS(checker, DEPTH_LAYOUTS)) {
        take_depth_layout(checker, declarator, earlier);
        return true;
    }
    /* Without blocks, this is how a separate shader lists the built-in varyings that it uses. */
    if (same_storage && per_vertex_row(checker, again->name) && !HAS_SINCE(checker, 150, NEVER) &&
        HAS(checker, ONLY(WITH(SEPARATE_SHADERS))))
        return true;
    return checker->language->lenient ||
           (same_storage && is_color_varying(again->name) && HAS(checker, SHADER_MODEL_4));
}

bool redeclare(struct checker *checker, const struct declarator *declarator, const struct variable *again)
{
    struct variable *earlier = meaning_variable(declarator->name);
    bool is_plain = again->storage == STORAGE_LOCAL || again->storage == STORAGE_GLOBAL;
    if (!earlier || earlier->block || (again->initialized && (!is_plain || earlier->built_in)) ||
        scope_depth(checker) != (earlier->built_in ? GLOBAL_SCOPE : declarator->name->binding->depth))
        return false;
    if (earlier->built_in && checker->per_vertex_outputs_redeclared && per_vertex_row(checker, earlier->name))
        return false;
    if (earlier->unsized) {
        if (again->type->kind != TYPE_ARRAY || !types_identical(earlier->type->element, again->type->element) ||
            (again->storage != earlier->storage && !checker->language->lenient))
            return false;
        take_size(checker, declarator->place, earlier, again);
    } else if (!earlier->built_in || !redeclare_built_in(checker, declarator, earlier, again)) {
        return false;
    }
    if (earlier->built_in)
        take_qualifiers(earlier, again);
    return true;
}

/* ---- gl_PerVertex (GLSL 4.10, section 7.1, which drivers apply from 1.50 on) ---- */

void check_per_vertex_member(const struct checker *checker, struct place place, const struct variable *member)
{
    const struct built_in_variable *row = per_vertex_row(checker, member->name);
    if (!row)
        fail_at(checker, place, "gl_PerVertex has no member '%s'; expected one such as 'gl_Position'", member->name);
    const struct type *element = &basic_types[row->type];
    bool is_array = member->type->kind == TYPE_ARRAY;
    if (type_without_array(member->type) != element || is_array != (row->number == NUMBER_UNSIZED) ||
        (is_array && member->type->count > built_in_array_limit(element)))
        fail_at(checker, place, "'%s' cannot have type %s; expected its built-in type, within the limit on its size",
                member->name, NAME_OF(checker, member->type));
}

void redeclare_per_vertex_outputs(struct checker *checker, struct place place, const struct variable *members,
                                  uint32_t count)
{
    for (const struct built_in_variable *row = built_in_variables; row->name; row++) {
        struct meaning *name = built_in_is_per_vertex(row) ? meaning_of_text(checker, row->name) : NULL;
        struct variable *earlier = name ? meaning_variable(name) : NULL;
        if (!earlier)
            continue;
        if (earlier->used || earlier->redeclared)
            fail_at(checker, place, "'%s' has been used or declared already; expected gl_PerVertex before", row->name);
        const struct variable *again = members;
        while (again < members + count && strcmp(again->name, row->name) != 0)
            again++;
        if (again == members + count) {
            name->binding = NULL;
            continue;
        }
        if (earlier->unsized)
            take_size(checker, place, earlier, again);
        take_qualifiers(earlier, again);
    }
    checker->per_vertex_outputs_redeclared = true;
}
