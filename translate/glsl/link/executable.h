/* What a link takes and gives. */
#pragma once

#include "translate/math/vector.h"
#include "translate/shader/glsl_limits.h"
#include "translate/shader/stage.h"
#include "translate/shader/state_binding.h"
#include "vk_backend/stage.h"

/* A compiled shader object. */
struct glsl_unit;

enum { GLSL_UNUSED = -1 };

enum uniform_kind { UNIFORM_FLOAT, UNIFORM_INT, UNIFORM_UINT, UNIFORM_BOOL, UNIFORM_SAMPLER, UNIFORM_DOUBLE };

/* An active uniform: a scalar, vector, matrix or sampler, or an array of one of those. */
struct glsl_uniform {
    const char *name; /* without the "[0]" of an array */
    GLenum type;
    uint32_t size; /* the elements, and 1 for what is not an array */
    bool is_array;
    bool is_state; /* a built-in one, which has no location */
    uint8_t kind;  /* enum uniform_kind */
    uint8_t columns, rows;
    uint8_t stride; /* in floats, from each column of each element to the next */
    /* Where it begins in each stage, or GLSL_UNUSED. For a sampler that is the first element's index among the stage's
     * samplers. For the rest it counts floats of the uniform block, where integers and booleans are int32_t. */
    int32_t first[GPU_STAGE_COUNT];
    int32_t location; /* of its first element, or GLSL_UNUSED */
    int32_t binding;  /* the texture unit that a sampler's first element declares, or GLSL_UNUSED */
    uint8_t stages;   /* a bit for each that uses it */
    /* Of a member of a named block, which has no location either. They count bytes. For the rest they are GLSL_UNUSED.
     */
    int32_t block, offset, array_stride, matrix_stride;
    bool row_major;
};

/* A named uniform block, or one element of an array of them. */
struct glsl_uniform_block {
    const char *name; /* with the element's index */
    uint32_t size;    /* in bytes */
    int32_t binding;  /* that it declares, or GLSL_UNUSED */
    uint32_t first_uniform, uniform_count;
    int32_t in_stage[GPU_STAGE_COUNT]; /* its index among each stage's blocks, or GLSL_UNUSED */
};

/* The uniform locations that a layout qualifier claims. Those of them that are not active ignore their values. */
struct glsl_claim {
    uint32_t first, count;
};

/* An active input or output, or a varying that transform feedback captures. */
struct glsl_variable {
    const char *name;
    GLenum type;
    uint32_t size; /* the elements, and 1 for what is not an array */
    bool is_array;
    uint8_t columns; /* the locations that each element takes */
    uint8_t index;   /* of a fragment output: 1 for the second source of blending */
    GLint location;  /* GLSL_UNUSED for a built-in one, and for a varying that declares none */
};

/* What transform feedback writes for each vertex. */
struct glsl_feedback {
    const struct glsl_variable *varyings;
    uint32_t varying_count;
    bool separate;                          /* GL_SEPARATE_ATTRIBS */
    uint32_t buffer_count;                  /* it writes to the first so many; 0 if it captures nothing */
    uint32_t strides[MAX_FEEDBACK_BUFFERS]; /* in bytes */
};

/* Zero without a geometry stage. */
struct glsl_geometry {
    GLenum input;  /* GL_POINTS, GL_LINES, GL_TRIANGLES, or one of the last two with _ADJACENCY */
    GLenum output; /* GL_POINTS, GL_LINE_STRIP or GL_TRIANGLE_STRIP */
    uint32_t input_vertices, max_vertices;
};

struct glsl_stage {
    struct shader_stage code;     /* without SPIR-V if the program leaves this stage to others */
    vec4 *uniforms;               /* holds the initial values; the caller may write to it */
    const vec4 *initial_uniforms; /* a copy that stays, or NULL if all are zero */
    uint32_t uniform_vectors;
    const struct state_binding *state_bindings;
    uint32_t state_binding_count;
    uint32_t block_count; /* the named uniform blocks that it reads */
};

/* What a unit was compiled from. */
struct glsl_source {
    const char *text;
    enum gpu_stage stage;
    enum gl_api api;
};

/* A linked program. It does not depend on the units that it was made from. */
struct glsl_executable {
    struct glsl_stage stages[GPU_STAGE_COUNT];
    const struct glsl_uniform *uniforms;
    uint32_t uniform_count;
    const struct glsl_claim *claims;
    uint32_t claim_count, location_count;
    const struct glsl_uniform_block *blocks;
    uint32_t block_count;
    const struct glsl_variable *attributes, *outputs;
    uint32_t attribute_count, output_count;
    /* The inputs of the first stage and the outputs of the last, whichever stages those are, with the built-in ones. */
    const struct glsl_variable *first_inputs, *last_outputs;
    uint32_t first_input_count, last_output_count;
    struct glsl_geometry geometry;
    struct glsl_feedback feedback;
    /* A separable program keeps its sources, for the pipelines that join it with others. The caller adds them. */
    bool separable;
    const struct glsl_source *sources;
    uint32_t source_count;
};

/* What glBindAttribLocation or glBindFragDataLocation asked for. */
struct glsl_binding {
    char *name;
    GLuint location;
    GLuint index; /* of a fragment output */
};

struct glsl_bindings {
    struct glsl_binding *items;
    size_t count;
};

/* What a program object asks of its next link. */
struct glsl_requests {
    struct glsl_bindings attributes, outputs;
    char **captured; /* the names that glTransformFeedbackVaryings gave */
    size_t captured_count;
    bool captures_separately;
    bool separable; /* GL_PROGRAM_SEPARABLE */
};

struct glsl_link_input {
    const struct glsl_unit *const *units;
    size_t unit_count;
    struct glsl_requests requests;
    /* The units are those of a pipeline's programs, and each stage has the number of its own, below GPU_STAGE_COUNT.
     * Then the uniforms are laid out as in each program's own link, and not listed. Varyings need not match. */
    bool joins;
    uint8_t program_of[GPU_STAGE_COUNT];
};
