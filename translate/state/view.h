/* The state that the shader stages and rasterisation depend on, wherever a context keeps it. */
#pragma once

#include "translate/state/raster.h"
#include "translate/state/texture_unit.h"

/* What the stages need to know of the draw framebuffer. */
struct target_summary {
    uint32_t outputs;  /* a bit for each colour attachment */
    uint32_t spread;   /* as SWITCH_SPREAD */
    uint32_t integers; /* as SWITCH_INTEGER_OUTPUTS */
    uint32_t samples, depth_bits, height;
    bool layered;
    bool any_float, any_signed; /* of the attachments that do not hold integers */
    bool one_output, float_color, samples_are_forced;
    bool unblendable; /* the device cannot blend into one that does not hold integers */
    float scale;      /* the render scale, or 0 */
    VkFormat depth_format;
    /* Of each channel of the attachment that a logic op reads: the largest integer, or if it holds integers the bits.
     */
    vec4 color_maximum;
};

struct state_view {
    enum gl_api api;
    const struct gpu_capabilities *capabilities;
    const struct matrix_state *matrices;
    const struct transform_state *transform;
    const struct lighting_state *lighting;
    const struct fixed_texture_unit *units;
    const struct fog_state *fog;
    const struct viewport_state *viewport;
    const struct point_state *point;
    const struct line_state *line;
    const struct polygon_state *polygon;
    const struct polygon_stipple *polygon_stipple;
    const struct depth_state *depth;
    const struct color_state *color;
    const struct multisample_state *multisample;
    struct target_summary target;
};
