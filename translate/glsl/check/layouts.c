/* Layout qualifiers: which words go together, and on what (GLSL 3.30, section 4.3.8). */
#include "translate/glsl/check/declarations.h"

static const char *const aspect_names[LAYOUT_ASPECT_COUNT] = {
    [LAYOUT_LOCATION] = "a location",
    [LAYOUT_INDEX] = "an index",
    [LAYOUT_BINDING] = "a binding",
    [LAYOUT_MAX_VERTICES] = "max_vertices",
    [LAYOUT_PACKING] = "a packing",
    [LAYOUT_ROW_MAJOR] = "an order for matrices",
    [LAYOUT_PRIMITIVE] = "a primitive",
    [LAYOUT_UPPER_LEFT] = "origin_upper_left",
    [LAYOUT_INTEGER_CENTER] = "pixel_center_integer",
    [LAYOUT_DEPTH] = "a promise about depth",
};

void check_layout_word(const struct checker *checker, struct place place, const char *word, const struct node *value,
                       struct written_layout *layout)
{
    const struct layout_name *name = layout_name_find(checker->language, word);
    if (!name)
        fail_at(checker, place, "'%s' is not a layout qualifier in %s; expected one that is, or its #extension", word,
                checker->language->dialect->name);
    if ((value != NULL) != (name->value == TAKES_A_NUMBER))
        fail_at(checker, place, "'%s' %s", word, value ? "has a value; expected none" : "has no value; expected '='");
    if (value && (value->kind != NODE_CONSTANT || !type_is_integer(value->type) || !type_is_scalar(value->type) ||
                  value->value->integer < 0))
        fail_at(checker, place, "the value of '%s' is wrong; expected a constant integer, 0 or more", word);
    uint32_t aspect = 1U << name->aspect;
    bool last_one_counts =
        (aspect & (ASPECT(PACKING) | ASPECT(ROW_MAJOR))) || checker->language->lenient || HAS_SINCE(checker, 440, 310);
    if ((layout->given & aspect) && !last_one_counts)
        fail_at(checker, place, "the layout has %s already; expected only one", aspect_names[name->aspect]);
    layout->given |= aspect;
    layout->values[name->aspect] = value ? value->value->integer : name->value;
}

void require_aspects(const struct checker *checker, struct place place, const struct written_layout *layout,
                     uint32_t allowed, const char *what)
{
    if (layout->given & ~allowed)
        fail_at(checker, place, "%s cannot have %s; expected a layout without it", what,
                aspect_names[__builtin_ctz(layout->given & ~allowed)]);
}

struct written_layout layout_within(struct written_layout outer, struct written_layout inner)
{
    for (int i = 0; i < LAYOUT_ASPECT_COUNT; i++) {
        if (inner.given >> i & 1)
            outer.values[i] = inner.values[i];
    }
    outer.given |= inner.given;
    return outer;
}

static int32_t number_of(const struct written_layout *layout, enum layout_aspect aspect)
{
    return layout->given >> aspect & 1 ? layout->values[aspect] : NOT_DECLARED;
}

const struct layout *layout_keep(struct checker *checker, const struct written_layout *layout)
{
    struct layout kept = {
        .location = number_of(layout, LAYOUT_LOCATION),
        .index = number_of(layout, LAYOUT_INDEX),
        .binding = number_of(layout, LAYOUT_BINDING),
        .packing = (enum packing)layout->values[LAYOUT_PACKING],
        .row_major = layout->values[LAYOUT_ROW_MAJOR],
    };
    kept.component = kept.offset = kept.align = NOT_DECLARED;
    kept.stream = kept.xfb_buffer = kept.xfb_offset = kept.xfb_stride = NOT_DECLARED;
    return job_keep_copy(checker->job, &kept, 1, sizeof kept);
}

uint32_t aspects_of_varying(const struct checker *checker)
{
    return HAS(checker, SINCE_OR(410, 310, WITH(SEPARATE_SHADERS))) ? ASPECT(LOCATION) : 0;
}

static uint32_t aspects_of_uniform(const struct checker *checker, const struct type *type)
{
    bool has_locations = HAS(checker, SINCE_OR(430, 310, WITH(UNIFORM_LOCATION))) &&
                         HAS(checker, SINCE_OR(330, 300, WITH(EXPLICIT_LOCATION)));
    return (has_locations ? ASPECT(LOCATION) : 0) |
           (type_without_array(type)->kind == TYPE_SAMPLER ? ASPECT(BINDING) : 0);
}

void check_binding(const struct checker *checker, struct place place, const struct written_layout *layout,
                   uint32_t count, uint32_t limit, const char *limit_name)
{
    if ((layout->given & ASPECT(BINDING)) && (uint64_t)layout->values[LAYOUT_BINDING] + count > limit)
        fail_at(checker, place, "the binding is too high; expected each element's below %s, which is %u", limit_name,
                limit);
}

static uint32_t aspects_of_variable(const struct checker *checker, const struct declarator *declarator)
{
    const char *name = declarator->name->word->text;
    enum storage_keyword keyword = declarator->qualifiers.storage;
    if (strcmp(name, "gl_FragDepth") == 0)
        return ASPECT(DEPTH);
    if (strncmp(name, "gl_", 3) == 0)
        return strcmp(name, "gl_FragCoord") == 0 ? ASPECT(UPPER_LEFT) | ASPECT(INTEGER_CENTER) : 0;
    if (keyword == KEYWORD_UNIFORM)
        return aspects_of_uniform(checker, declarator->type.type);
    if (keyword == KEYWORD_ATTRIBUTE && checker->language->lenient)
        keyword = KEYWORD_IN;
    if (keyword != KEYWORD_IN && keyword != KEYWORD_OUT)
        return 0;
    if (checker->stage != (keyword == KEYWORD_IN ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE))
        return aspects_of_varying(checker);
    if (!HAS(checker, SINCE_OR(330, 300, WITH(EXPLICIT_LOCATION))))
        return 0;
    return keyword == KEYWORD_IN ? ASPECT(LOCATION) : ASPECT(LOCATION) | ASPECT(INDEX);
}

const struct layout *check_variable_layout(struct checker *checker, const struct declarator *declarator)
{
    const struct written_layout *layout = &declarator->qualifiers.layout;
    if (!layout->given)
        return NULL;
    const char *name = job_format(checker->job, "'%s'", declarator->name->word->text);
    require_aspects(checker, declarator->place, layout, aspects_of_variable(checker, declarator), name);
    if ((layout->given & ASPECT(INDEX)) && (!(layout->given & ASPECT(LOCATION)) || layout->values[LAYOUT_INDEX] > 1))
        fail_at(checker, declarator->place, "the index of %s is wrong; expected 0 or 1, with a location", name);
    check_binding(checker, declarator->place, layout, type_element_count(declarator->type.type), MAX_TEXTURE_UNITS,
                  "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS");
    return layout_keep(checker, layout);
}

/* A shader may say the same again. */
static void set_once(const struct checker *checker, struct place place, const struct written_layout *layout,
                     enum layout_aspect aspect, int32_t *setting)
{
    if (!(layout->given >> aspect & 1))
        return;
    if (*setting != NOT_DECLARED && *setting != layout->values[aspect])
        fail_at(checker, place, "the shader has %s already; expected the same again", aspect_names[aspect]);
    *setting = layout->values[aspect];
}

static void set_input_layout(struct checker *checker, struct place place, const struct written_layout *layout)
{
    require_aspects(checker, place, layout, ASPECT(PRIMITIVE), "a geometry shader's input");
    int32_t primitive = layout->values[LAYOUT_PRIMITIVE];
    if (primitive == GL_LINE_STRIP || primitive == GL_TRIANGLE_STRIP)
        fail_at(checker, place, "the input is a strip; expected points, lines or triangles, or those with adjacency");
    set_once(checker, place, layout, LAYOUT_PRIMITIVE, &checker->layout.input_primitive);
    checker->input_vertices = input_primitive_vertices((GLenum)primitive);
    while (checker->per_vertex_inputs.count > 0)
        size_per_vertex_input(checker, place, checker->per_vertex_inputs.items[--checker->per_vertex_inputs.count]);
}

static void set_output_layout(struct checker *checker, struct place place, const struct written_layout *layout)
{
    require_aspects(checker, place, layout, ASPECT(PRIMITIVE) | ASPECT(MAX_VERTICES), "a geometry shader's output");
    int32_t primitive = layout->values[LAYOUT_PRIMITIVE];
    if (primitive != GL_POINTS && primitive != GL_LINE_STRIP && primitive != GL_TRIANGLE_STRIP)
        fail_at(checker, place, "the output's primitive is wrong; expected points, line_strip or triangle_strip");
    if (layout->values[LAYOUT_MAX_VERTICES] > MAX_GEOMETRY_OUTPUT_VERTICES)
        fail_at(checker, place, "max_vertices is over the limit of %d", MAX_GEOMETRY_OUTPUT_VERTICES);
    set_once(checker, place, layout, LAYOUT_PRIMITIVE, &checker->layout.output_primitive);
    set_once(checker, place, layout, LAYOUT_MAX_VERTICES, &checker->layout.max_vertices);
}

void check_default_layout(struct checker *checker, struct place place, const struct qualifiers *qualifiers)
{
    const struct written_layout *layout = &qualifiers->layout;
    bool is_geometry = checker->stage == GPU_GEOMETRY_STAGE;
    struct qualifiers others = *qualifiers;
    others.storage = NO_STORAGE_KEYWORD;
    others.layout.given = 0;
    if (!layout->given || has_qualifiers(&others) || others.precision || scope_depth(checker) != GLOBAL_SCOPE)
        fail_at(checker, place, "these qualifiers stand alone; expected a type, or only a layout outside functions");
    if (qualifiers->storage == KEYWORD_UNIFORM) {
        require_aspects(checker, place, layout, ASPECT(PACKING) | ASPECT(ROW_MAJOR), "a uniform block");
        checker->uniform_layout = layout_within(checker->uniform_layout, *layout);
    } else if (is_geometry && qualifiers->storage == KEYWORD_IN) {
        set_input_layout(checker, place, layout);
    } else if (is_geometry && qualifiers->storage == KEYWORD_OUT) {
        set_output_layout(checker, place, layout);
    } else {
        fail_at(checker, place, "this stage has no such default layout; expected a type and a name");
    }
}
