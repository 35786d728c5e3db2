/* Blending with a fragment's second colour, on a device that takes only one. */
#pragma once

#include "translate/fragment_ops/color_passes.h"

/* What one pass does to one buffer. */
struct blend_step {
    struct shader_blending shader;
    struct gpu_blend_attachment device;
};

struct blend_steps {
    uint8_t count;
    bool by_primitive; /* as in struct color_passes */
    struct blend_step steps[4];
};

/* `rule` has the channels to write as its mask. */
struct blend_steps dual_source_steps(struct gpu_blend_attachment rule);
