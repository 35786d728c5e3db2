/* The state of NVIDIA's register combiners and of ATI's fragment shaders. draw/bindings/vendor_shading.h draws with it.
 */
#pragma once

#include "frontend/objects/program/ati_shader_object.h"
#include "frontend/objects/program/vendor_stages.h"

struct combiner_state {
    bool enabled;
    struct register_combiners program;
    vec4 constants[1 + MAX_GENERAL_COMBINERS][COMBINER_CONSTANTS]; /* the shared pair first */
};

/* A shader between glBeginFragmentShaderATI and glEndFragmentShaderATI. */
struct ati_draft {
    struct ati_definition definition;
    unsigned pass;
    bool has_instructions;
    bool first_pass_reads_colors;
    uint8_t read_with_r, read_with_q; /* a bit for each set of texture coordinates */
};

struct ati_state {
    bool enabled;
    struct ati_shader_object *bound;   /* NULL for the default shader */
    struct ati_shader_object *unnamed; /* that one; NULL until it is first defined */
    struct ati_draft *draft;           /* NULL outside a definition */
    vec4 constants[ATI_CONSTANTS];
};

struct vendor_state {
    uint32_t watched;             /* the dirty bits that `drawing` depends on; 0 while there is none */
    uint32_t units;               /* a bit for each texture unit that it would read if that were enabled */
    struct vendor_stage *drawing; /* of the last draw */
    struct combiner_state combiners;
    struct ati_state ati;
    struct vendor_stages stages;
};

static inline bool vendor_shading_is_enabled(const struct vendor_state *state)
{
    return state->combiners.enabled || state->ati.enabled;
}

/* May be NULL. */
static inline struct ati_shader_object *ati_current_shader(const struct ati_state *state)
{
    return state->bound ? state->bound : state->unnamed;
}
