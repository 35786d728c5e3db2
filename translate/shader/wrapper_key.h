/* The switches of the wrappers, for a pair of stages. */
#pragma once

#include "translate/shader/raster_plan.h"
#include "translate/shader/stage.h"

struct stage_pair {
    const struct shader_stage *vertex; /* the last before the rasteriser, which may be a geometry stage */
    const struct shader_stage *fragment;
    bool two_sided;   /* back faces take the back colours */
    bool pixel_image; /* see stages_set_pixel_image */
};

/* The colours, fog coordinate and texture coordinates that the fragment stage wants of the vertex stage. */
uint32_t wanted_varyings(const struct state_view *state, const struct raster_plan *plan, const struct stage_pair *pair);

/* Names what the draw needs a varying for, if the stages have taken it. Otherwise NULL. */
const char *wrapper_lacks_varyings(const struct state_view *state, const struct raster_plan *plan,
                                   const struct shader_stage *vertex, const struct shader_stage *fragment);

/* Sets the words of shaders/stage/switches.glsl, which start as zero. */
void wrapper_keys(struct shader_key *vertex, struct shader_key *fragment, const struct state_view *state,
                  const struct raster_plan *plan, const struct stage_pair *pair);
