#include "frontend/objects/texture/fill.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/texels.h"

#include <math.h>

static struct pixel_conversion one_pixel(void *to, struct pixel_format to_format, const void *from,
                                         struct pixel_format from_format)
{
    const struct pixel_extent one = {1, 1, 1};
    return (struct pixel_conversion){one, from, pixel_layout_packed(from_format, one), to,
                                     .to_layout = pixel_layout_packed(to_format, one)};
}

static float srgb_to_linear(float encoded)
{
    return encoded <= 0.04045F ? encoded / 12.92F : powf((encoded + 0.055F) / 1.055F, 2.4F);
}

/* By way of the texel that an upload would store, so that the device has nothing to round. */
static VkClearColorValue color_value(const struct image_format *texels, struct pixel_format format, const void *pixel)
{
    uint32_t texel[4] = {0};
    struct pixel_conversion storing = one_pixel(texel, texels->texel, pixel, format);
    storing.base_format = texels->base_format;
    storing.clamp = texels->component_type == GL_UNSIGNED_NORMALIZED;
    pixel_convert(&storing);

    VkClearColorValue value = {0};
    struct pixel_format wide = image_format_is_integer(texels)
                                   ? (struct pixel_format){GL_RGBA_INTEGER, texels->component_type}
                                   : (struct pixel_format){GL_RGBA, GL_FLOAT};
    struct pixel_conversion widening = one_pixel(&value, wide, texel, texels->texel);
    pixel_convert(&widening);
    for (size_t i = 0; texels->is_srgb && i < 3; i++)
        value.float32[i] = srgb_to_linear(value.float32[i]);
    return value;
}

static VkClearDepthStencilValue depth_stencil_value(struct pixel_format format, const void *pixel)
{
    float depth = 0;
    uint8_t stencil = 0;
    struct pixel_conversion to_depth =
        one_pixel(&depth, (struct pixel_format){GL_DEPTH_COMPONENT, GL_FLOAT}, pixel, format);
    struct pixel_conversion to_stencil = one_pixel(&stencil, STENCIL_BYTES, pixel, format);
    if (format.format != GL_STENCIL_INDEX)
        pixel_convert(&to_depth);
    if (format.format != GL_DEPTH_COMPONENT)
        pixel_convert(&to_stencil);
    return (VkClearDepthStencilValue){fminf(fmaxf(depth, 0), 1), stencil};
}

void texture_fill_box(struct core_context *core, struct level_address address, struct texel_box box,
                      struct pixel_format format, const void *pixel)
{
    static const uint32_t zeros[4];
    const struct texture_level *level = level_at(address);
    box = box_turn_layers(address.texture->target, box);
    if (!clip_to_level(level, &box))
        return;
    struct gpu_region region = texels_region(level, (VkOffset3D){box.x, box.y, box.z}, extent_of(box.size));
    region.aspect = level->format.aspects;
    VkClearValue value;
    if (region.aspect == VK_IMAGE_ASPECT_COLOR_BIT)
        value.color = color_value(&level->format, format, pixel ? pixel : zeros);
    else
        value.depthStencil = depth_stencil_value(format, pixel ? pixel : zeros);
    gpu_fill_image(core->gpu, &region, value);
}
