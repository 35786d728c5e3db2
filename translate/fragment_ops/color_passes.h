/* How a draw reaches its colour buffers where the device cannot attach, blend, mask or combine as GL asks: it is
 * repeated, and each pass writes some buffers or some channels. */
#pragma once

#include "translate/fragment_ops/blend.h"

/* One term of a blend, which the shader works out for the device to use. A factor is a VkBlendFactor. */
struct blend_weights {
    bool enable;
    uint8_t color_factor, alpha_factor;
    bool color_is_factor, alpha_is_factor; /* the output is the factor alone, and not its product with the colour */
    uint8_t alpha_channel;                 /* of alpha_factor */
};

enum color_range { RANGE_UNBOUNDED, RANGE_UNSIGNED, RANGE_SIGNED };

/* What the fragment shader does to its colours; all zero for nothing. Only bytes, so it compares as memory. */
struct shader_blending {
    struct gpu_blend_attachment rule; /* enabled if it blends with a copy of the destination */
    uint8_t logic_op;                 /* as SWITCH_LOGIC_OP, also with that copy */
    struct blend_weights weights;
    uint8_t range; /* enum color_range */
};

static inline bool blending_reads_destination(const struct shader_blending *blending)
{
    return blending->rule.enable || blending->logic_op;
}

struct color_pass {
    uint8_t buffers; /* a bit for each colour attachment; just one if the shader reads the destination */
    uint8_t first;   /* the attachment that takes the device's first slot */
    struct shader_blending shader;
    struct gpu_blend_attachment device[MAX_DRAW_BUFFERS]; /* by slot */
};

/* The first draw buffer may take a pass for each channel. */
enum { MOST_COLOR_PASSES = MAX_DRAW_BUFFERS + 3 };

struct color_passes {
    uint8_t count;     /* 0 if no channel is written */
    bool by_primitive; /* each primitive must go through all passes before the next begins */
    bool uses_shader;  /* so the alpha of output 0 is no longer the fragment's */
    struct color_pass passes[MOST_COLOR_PASSES];
};

struct color_buffers {
    const struct image_format *formats[MAX_DRAW_BUFFERS]; /* by attachment; NULL for none */
    uint32_t encoded;                                     /* a bit for each that is written as sRGB */
    unsigned slots;                                       /* how many the device takes at once */
    bool one_output;                                      /* they all obey the state of draw buffer 0 */
};

void color_passes_plan(struct color_passes *plan, const struct color_state *color, const struct color_buffers *buffers,
                       const struct gpu_capabilities *device);
