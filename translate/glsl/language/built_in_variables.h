/* GLSL's built-in constants, inputs, outputs and uniforms, with the versions and stages that have them. */
#pragma once

#include "translate/glsl/language/built_in_functions.h"
#include "translate/glsl/language/tree.h"

enum { MOST_BUILT_IN_MEMBERS = 12 };

struct built_in_structure {
    const char *name;
    struct availability availability;
    struct {
        enum basic_type type;
        const char *name;
    } members[MOST_BUILT_IN_MEMBERS];
};

enum { BUILT_IN_STRUCTURE_COUNT = 8 };
extern const struct built_in_structure built_in_structures[BUILT_IN_STRUCTURE_COUNT];

/* What stands in the table for a number that is not fixed. */
enum {
    NUMBER_UNSIZED = INT16_MIN,
    NUMBER_DRAW_BUFFERS,
    NUMBER_VARYING_VECTORS,
    NUMBER_OUTPUT_VECTORS,
    NUMBER_VARYING_FLOATS,
    NUMBER_VERTEX_OUTPUTS,
    NUMBER_GEOMETRY_INPUTS,
    NUMBER_LEAST_OFFSET,
    NUMBER_MOST_OFFSET
};

struct built_in_variable {
    const char *name;
    enum stage_set stages;
    struct availability availability;
    enum storage storage;
    unsigned type;        /* an enum basic_type, or BASIC_TYPE_COUNT plus the index of a structure */
    int number;           /* the value of a constant, the size of an array, or 0 */
    const char *alias_of; /* the name in the tree of one that an extension spells with a suffix */
    bool second_source;   /* of blending. Later passes see it as the shader's own output, with index 1 */
};

/* The last row has no name. */
extern const struct built_in_variable built_in_variables[];

/* The row's number on this device. */
int built_in_number(const struct built_in_variable *variable, const struct glsl_options *options);

/* Whether it is a member of gl_PerVertex: an output of the vertex stage, and so also a member of gl_in. */
static inline bool built_in_is_per_vertex(const struct built_in_variable *variable)
{
    return variable->storage == STORAGE_OUTPUT && (variable->stages & VERTEX_ONLY);
}

/* The largest size of gl_TexCoord or gl_ClipDistance, by the type of its elements. */
static inline uint32_t built_in_array_limit(const struct type *element)
{
    return element == BASIC(FLOAT) ? MAX_CLIP_PLANES : MAX_TEXTURE_COORDS;
}

static inline const char *built_in_array_limit_name(const struct type *element)
{
    return element == BASIC(FLOAT) ? "gl_MaxClipDistances" : "gl_MaxTextureCoords";
}
