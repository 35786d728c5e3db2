/* The test of the stored depth against two bounds (EXT_depth_bounds_test). */
#pragma once

#include "translate/state/fragment_ops.h"

#include <math.h>

/* Whether it can reject anything. With no depth buffer, every fragment passes. */
static inline bool depth_bounds_apply(const struct depth_state *state, uint32_t bits)
{
    return state->bounds_test && bits > 0 && (state->bounds[0] > 0 || state->bounds[1] < 1);
}

/* A fixed-point buffer holds rounded depths, so each bound takes in all of the step that it rounds to. */
static inline void translate_depth_bounds(const struct depth_state *state, VkFormat format, float bounds[2])
{
    bool is_float = format == VK_FORMAT_D32_SFLOAT || format == VK_FORMAT_D32_SFLOAT_S8_UINT;
    double steps = format == VK_FORMAT_D16_UNORM ? 0xFFFF : 0xFFFFFF;
    bounds[0] = (float)(is_float ? state->bounds[0] : fmax((round(state->bounds[0] * steps) - 0.25) / steps, 0));
    bounds[1] = (float)(is_float ? state->bounds[1] : fmin((round(state->bounds[1] * steps) + 0.25) / steps, 1));
}
