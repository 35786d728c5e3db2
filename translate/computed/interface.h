/* A stage's own varyings, as its SPIR-V declares them. A computed stage keeps them in a vector for each location. */
#pragma once

#include "shaders/constants/scratch.glsl"
#include "translate/codegen/spirv_builder.h"
#include "translate/shader/glsl_limits.h"

enum { MOST_OWN_LOCATIONS = 32 };

struct own_varying {
    uint32_t id, type;
    bool is_output;
    uint8_t location, component;
    uint64_t qualifiers; /* a bit for each SpvDecoration of interpolation or invariance */
    bool captured;
    uint32_t buffer, stride, offset; /* in bytes */
};

struct stage_interface {
    const uint32_t *words;
    uint32_t *definitions; /* by id: the offset of a type, a constant or a global variable */
    struct own_varying *varyings;
    uint32_t count;
    uint32_t output_locations; /* a bit for each */
};

/* The result lives in the arena. Returns false when out of memory. */
bool stage_interface_read(struct stage_interface *interface, const struct shader_stage *code, struct arena *arena);

static inline const uint32_t *interface_definition(const struct stage_interface *interface, uint32_t id)
{
    return interface->words + interface->definitions[id];
}

/* Of a vector, a matrix or an array. A scalar has none. */
uint32_t interface_part_count(const struct stage_interface *interface, uint32_t type);

/* A bit for each location that it takes. */
uint32_t interface_locations(const struct stage_interface *interface, const struct own_varying *varying);

static inline bool varying_is_flat(const struct own_varying *varying)
{
    return varying->qualifiers >> SpvDecorationFlat & 1;
}

/* What a draw has to know of them. */
struct stage_outputs {
    uint32_t locations;
    bool has_flat;
    /* As SCRATCH_CAPTURE_STRIDES and SCRATCH_CAPTURE_SOURCES. */
    uint32_t strides[MAX_FEEDBACK_BUFFERS];
    uint8_t sources[MAX_FEEDBACK_BUFFERS][MOST_CAPTURED_WORDS];
};

/* Returns false when out of memory. */
bool stage_outputs_find(struct stage_outputs *outputs, const struct shader_stage *code);
