#include "frontend/objects/texture/mipmaps.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/texels.h"
#include "translate/formats/blocks.h"

#include <stdlib.h>
#include <string.h>

static bool device_can_scale(const struct core_context *core, const struct image_format *format)
{
    VkFormatFeatureFlags needed = VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT |
                                  VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    /* Compressed levels of desktop GL can be read back as blocks, so those have to be made. */
    return format->aspects == VK_IMAGE_ASPECT_COLOR_BIT &&
           !(blocks_can_encode(format->compression) && (core->api & API_GL)) &&
           (core->capabilities->image_features[format->vk_format] & needed) == needed;
}

static void scale_on_device(struct core_context *core, struct texture_level *const *levels, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        struct gpu_blit blit = {
            .to = level_region(levels[i]), .from = level_region(levels[i - 1]), .filter = VK_FILTER_LINEAR};
        gpu_blit_image(core->gpu, &blit);
    }
}

/* The layers of an array are halved one by one. */
static void halve_level(float *texels, struct pixel_extent from, struct pixel_extent to, unsigned channels, bool srgb)
{
    if (from.depth != to.depth) {
        mipmap_halve(texels, from, channels, srgb);
        return;
    }
    size_t from_floats = (size_t)from.width * from.height * channels;
    size_t to_floats = (size_t)to.width * to.height * channels;
    for (size_t layer = 0; layer < from.depth; layer++) {
        mipmap_halve(texels + layer * from_floats, (struct pixel_extent){from.width, from.height, 1}, channels, srgb);
        memmove(texels + layer * to_floats, texels + layer * from_floats, to_floats * sizeof *texels);
    }
}

/* Each level comes from the floats of the one above, so that compression does not lose more at each step. */
static void scale_on_host(struct core_context *core, struct texture_level *const *levels, uint32_t count, bool srgb)
{
    const struct texture_level *base = levels[0];
    bool depth = format_has_depth(base->format.base_format);
    struct pixel_format floats = {depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT};
    float *texels = texels_allocate(core, floats, base->extent);
    struct host_texels stored;
    if (!texels || !texels_read(core, base, (VkOffset3D){0}, base->extent, floats.format, &stored)) {
        free(texels);
        return;
    }
    pixel_convert(&(struct pixel_conversion){
        .extent = base->extent,
        .from = stored.data,
        .from_layout = stored.layout,
        .to = texels,
        .to_layout = pixel_layout_packed(floats, base->extent),
    });
    free(stored.allocation);
    for (uint32_t i = 1; i < count; i++) {
        halve_level(texels, levels[i - 1]->extent, levels[i]->extent, depth ? 1 : 4, srgb);
        struct pixel_extent extent = levels[i]->extent;
        struct pixel_conversion write = {
            .extent = extent, .from = texels, .from_layout = pixel_layout_packed(floats, extent)};
        if (!texels_write(core, levels[i], (VkOffset3D){0}, &write))
            break;
    }
    free(texels);
}

/* Indices cannot be averaged, so each level takes every other one. */
static void thin_out_indices(struct core_context *core, struct texture_level *const *levels, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        struct pixel_extent above = levels[i - 1]->extent;
        struct pixel_extent extent = levels[i]->extent;
        const uint16_t *from = levels[i - 1]->original;
        uint16_t *to = levels[i]->original;
        for (size_t row = 0; row < (size_t)extent.height * extent.depth; row++) {
            size_t from_row = row / extent.height * 2 * above.height + row % extent.height * 2;
            for (size_t x = 0; x < extent.width; x++)
                *to++ = from[from_row * above.width + 2 * x];
        }
        levels[i]->palette_serial = 0;
    }
    core->dirty |= DIRTY_TEXTURES;
}

static void generate_face(struct core_context *core, struct texture_object *texture, uint32_t face)
{
    const struct texture_level *base = level_base(texture, face);
    if (!base || image_format_is_integer(&base->format) || base->format.base_format == GL_STENCIL_INDEX)
        return;
    struct level_range range = texture_level_range(texture);
    uint32_t count = 1;
    for (; count < target_level_count(texture->target, base->extent) && range.first + count <= range.last; count++) {
        struct level_shape shape = {.format = base->format,
                                    .extent = target_level_extent(texture->target, base->extent, count),
                                    .border = base->border};
        if (!level_define(core, (struct level_address){.texture = texture, .face = face, .level = range.first + count},
                          &shape))
            return;
    }
    struct texture_level *const *levels = &texture->levels[face][range.first];
    bool decodes = base->format.is_srgb && texture->parameters.sampler.srgb_decode == GL_DECODE_EXT;
    if (base->format.base_format == GL_COLOR_INDEX)
        thin_out_indices(core, levels, count);
    else if (device_can_scale(core, &base->format) && decodes == base->format.is_srgb)
        scale_on_device(core, levels, count);
    else if (count > 1)
        scale_on_host(core, levels, count, decodes);
}

void mipmaps_follow(struct core_context *core, struct level_address changed)
{
    struct texture_object *texture = changed.texture;
    if (texture->parameters.generate_mipmap && target_has_mipmaps(texture->target) &&
        changed.level == texture_level_range(texture).first)
        generate_face(core, texture, changed.face);
}

void mipmaps_generate(struct core_context *core, struct texture_object *texture)
{
    for (uint32_t face = 0; face < texture_face_count(texture); face++)
        generate_face(core, texture, face);
}
