#include "translate/framebuffer/clear.h"

#include "translate/framebuffer/integer_range.h"

#include <string.h>

enum clear_method clear_method_for_mask(uint32_t write_mask, uint32_t all_bits)
{
    if ((write_mask & all_bits) == 0)
        return CLEAR_NOTHING;
    return (write_mask & all_bits) == all_bits ? CLEAR_ATTACHMENT : CLEAR_BY_DRAW;
}

static void fit_channel(VkClearColorValue *color, unsigned channel, const struct image_format *format)
{
    if (image_format_is_integer(format)) {
        struct integer_range range = integer_range_of(format, channel);
        int64_t value = range.least ? (int64_t)color->int32[channel] : (int64_t)color->uint32[channel];
        value = value < range.least ? range.least : value;
        color->uint32[channel] = (uint32_t)(value > range.greatest ? range.greatest : value);
    } else if (!format->is_float) {
        float least = format->component_type == GL_SIGNED_NORMALIZED ? -1 : 0;
        float value = color->float32[channel];
        color->float32[channel] = __builtin_isgreater(value, least) ? (value < 1 ? value : 1) : least;
    }
}

VkClearColorValue clear_color_for_format(const vec4 *color, const struct image_format *format)
{
    VkClearColorValue stored = {.float32 = {0, 0, 0, 1}};
    if (image_format_is_integer(format))
        stored.uint32[3] = 1;
    for (unsigned channel = 0; channel < 4; channel++) {
        bool from_red = format->bits.intensity || (format->bits.luminance && channel < 3);
        if (!(format->writable & 1U << channel))
            continue;
        memcpy(&stored.uint32[channel], &color->v[from_red ? 0 : channel], sizeof *stored.uint32);
        fit_channel(&stored, channel, format);
    }
    return stored;
}

struct gpu_stencil_state clear_stencil_state(uint8_t value, uint8_t write_mask)
{
    struct gpu_stencil_face face = {
        .test = true,
        .compare = VK_COMPARE_OP_ALWAYS,
        .pass = VK_STENCIL_OP_REPLACE,
        .reference = value,
        .compare_mask = UINT8_MAX,
        .write_mask = write_mask,
    };
    return (struct gpu_stencil_state){face, face};
}
