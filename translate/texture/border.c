#include "translate/texture/border.h"

#include "translate/pixels/format.h"

#include <math.h>
#include <string.h>

union channel_value {
    float number;
    int32_t integer;
    uint32_t bits;
};

static unsigned channel_size(struct channel_bits bits, size_t channel)
{
    unsigned color = bits.red | bits.luminance | bits.intensity;
    return (channel == CHANNEL_A && bits.alpha) || !color ? bits.alpha : color;
}

static union channel_value within_range(union channel_value value, const struct image_format *format, size_t channel)
{
    int64_t values = INT64_C(1) << channel_size(format->bits, channel);
    if (format->component_type == GL_UNSIGNED_INT) {
        value.bits = (uint32_t)(value.bits < values ? value.bits : values - 1);
    } else if (format->component_type == GL_INT) {
        int64_t half = values / 2;
        value.integer = (int32_t)(value.integer < -half ? -half : value.integer < half ? value.integer : half - 1);
    } else if (!format->is_float) {
        value.number = fminf(fmaxf(value.number, format->component_type == GL_SIGNED_NORMALIZED ? -1 : 0), 1);
    } else if (format->internal_format == GL_R11F_G11F_B10F || format->internal_format == GL_RGB9_E5 ||
               format->internal_format == GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT) {
        value.number = fmaxf(value.number, 0);
    }
    return value;
}

struct border translate_border(const GLfloat color[4], const struct image_format *format, GLenum base_format)
{
    bool integer = image_format_is_integer(format);
    union channel_value channels[CHANNEL_ONE + 1] = {0};
    memcpy(channels, color, 4 * sizeof color[0]);
    for (size_t i = 0; i < 4; i++)
        channels[i] = within_range(channels[i], format, i);
    channels[CHANNEL_ONE] = integer ? (union channel_value){.integer = 1} : (union channel_value){.number = 1};

    bool depth = base_format == GL_DEPTH_COMPONENT || base_format == GL_DEPTH_STENCIL;
    const uint8_t *from = base_format_channels(depth ? GL_INTENSITY : base_format, false);
    struct border border = {0};
    for (size_t i = 0; i < 4; i++)
        border.bits[i] = channels[from[i]].bits;

    uint32_t one = channels[CHANNEL_ONE].bits;
    uint32_t red = border.bits[0];
    uint32_t alpha = border.bits[3];
    bool grey = red == border.bits[1] && red == border.bits[2];
    if (grey && red == 0 && alpha == 0) {
        border.kind = integer ? VK_BORDER_COLOR_INT_TRANSPARENT_BLACK : VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK;
    } else if (grey && red == 0 && alpha == one) {
        border.kind = integer ? VK_BORDER_COLOR_INT_OPAQUE_BLACK : VK_BORDER_COLOR_FLOAT_OPAQUE_BLACK;
    } else if (grey && red == one && alpha == one) {
        border.kind = integer ? VK_BORDER_COLOR_INT_OPAQUE_WHITE : VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE;
    } else {
        border.kind = integer ? VK_BORDER_COLOR_INT_CUSTOM_EXT : VK_BORDER_COLOR_FLOAT_CUSTOM_EXT;
        border.custom = true;
    }
    return border;
}
