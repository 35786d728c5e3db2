/* A vertex in the scratch memory of a computed draw: a vector for each of its stage's own locations, and then one for
 * each built-in result that is wanted. A set of results has a bit for each. */
#pragma once

#include "shaders/constants/scratch.glsl"
#include "translate/shader/stage.h"

enum {
    RESULT_CLIP_VERTEX = RESULT_NUMBERS + 1,
    RESULT_CLIP_DISTANCES,                     /* two vectors */
    RESULT_COLORS = RESULT_CLIP_DISTANCES + 2, /* four, in the order of enum varying */
    RESULT_TEX_COORDS = RESULT_COLORS + 4,
    RESULT_COUNT = RESULT_TEX_COORDS + MAX_TEXTURE_COORDS
};

/* Those of a stage, of whose built-in varyings only some are wanted. */
static inline uint32_t results_of_stage(const struct shader_stage *code, uint32_t varyings)
{
    uint32_t colors = varyings & (VARYING_BIT(VARYING_FOG_COORD) - 1);
    uint32_t tex_coords = varyings >> VARYING_TEX_COORD_0 & ((1U << MAX_TEXTURE_COORDS) - 1);
    uint32_t clip_distances = (1U << (code->clip_distances + 3) / 4) - 1;
    return 1U << RESULT_POSITION | 1U << RESULT_NUMBERS | (uint32_t)code->writes_clip_vertex << RESULT_CLIP_VERTEX |
           clip_distances << RESULT_CLIP_DISTANCES | colors << RESULT_COLORS | tex_coords << RESULT_TEX_COORDS;
}
