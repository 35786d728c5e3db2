#include "frontend/objects/texture/image.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/mipmaps.h"
#include "frontend/objects/texture/texels.h"
#include "translate/formats/mipmap.h"
#include "translate/formats/oes_palette.h"

#include <stdlib.h>

static void take_rows_as_layers(enum texture_target target, struct pixel_layout *layout)
{
    if (target == TARGET_1D_ARRAY)
        layout->image_stride = layout->row_stride;
}

void texture_write_box(struct core_context *core, struct level_address address, struct texel_box box,
                       struct pixel_conversion *conversion)
{
    struct texture_level *level = level_at(address);
    box = box_turn_layers(address.texture->target, box);
    take_rows_as_layers(address.texture->target, &conversion->from_layout);
    struct texel_box inner = box;
    if (conversion->from && clip_to_level(level, &inner)) {
        if (level->border)
            layout_skip(&conversion->from_layout, (size_t)(inner.x - box.x), (size_t)(inner.y - box.y),
                        (size_t)(inner.z - box.z));
        conversion->extent = extent_of(inner.size);
        texels_write(core, level, (VkOffset3D){inner.x, inner.y, inner.z}, conversion);
    }
    mipmaps_follow(core, address);
}

/* One axis of a box, which may reach into the border on either side of the texels that are read for it. */
struct read_span {
    uint32_t before, length, after;
    int32_t first;
    uint32_t count;
};

/* A border is not kept, so it reads as the texels next to it. */
static struct read_span span_for(GLint start, GLsizei length, uint32_t side)
{
    uint32_t before = start < 0;
    uint32_t after = start + length > (GLint)side;
    uint32_t inner = (uint32_t)length - before - after;
    int32_t first = start < 0 ? 0 : start < (GLint)side ? start : start - 1;
    return (struct read_span){before, inner, after, first, inner ? inner : 1};
}

/* One of the three stretches of an axis: the low border, the texels, and the high border. */
struct stretch {
    uint32_t from, to, length;
};

static struct stretch stretch_of(unsigned which, struct read_span span)
{
    return which == 0   ? (struct stretch){0, 0, span.before}
           : which == 1 ? (struct stretch){0, span.before, span.length}
                        : (struct stretch){span.count - 1, span.before + span.length, span.after};
}

static void convert_with_border(const struct pixel_conversion *whole, const struct read_span spans[3])
{
    for (unsigned i = 0; i < 3 * 3 * 3; i++) {
        struct stretch x = stretch_of(i % 3, spans[0]);
        struct stretch y = stretch_of(i / 3 % 3, spans[1]);
        struct stretch z = stretch_of(i / 9, spans[2]);
        if (!x.length || !y.length || !z.length)
            continue;
        struct pixel_conversion part = *whole;
        part.extent = (struct pixel_extent){x.length, y.length, z.length};
        layout_skip(&part.from_layout, x.from, y.from, z.from);
        layout_skip(&part.to_layout, x.to, y.to, z.to);
        pixel_convert(&part);
    }
}

void texture_read_box(struct core_context *core, struct level_address address, struct texel_box box,
                      const struct texture_palette *palette, struct pixel_conversion *conversion)
{
    struct texture_object *texture = address.texture;
    const struct texture_level *level = level_at(address);
    box = box_turn_layers(texture->target, box);
    struct read_span spans[3] = {span_for(box.x, box.size.width, level->extent.width),
                                 span_for(box.y, box.size.height, level->extent.height),
                                 span_for(box.z, box.size.depth, level->extent.depth)};
    GLenum format = conversion->to_layout.format.format;
    struct host_texels texels;
    if ((texture->paletted && !palette_apply(core, texture, palette)) ||
        !texels_read(core, level, (VkOffset3D){spans[0].first, spans[1].first, spans[2].first},
                     (struct pixel_extent){spans[0].count, spans[1].count, spans[2].count}, format, &texels))
        return;
    conversion->from = texels.data;
    conversion->from_layout = texels.layout;
    conversion->transfer = NULL;
    if (level->format.aspects == VK_IMAGE_ASPECT_COLOR_BIT && format != GL_COLOR_INDEX) {
        conversion->base_format = level_color_format(level, palette);
        conversion->read_back_texture = conversion->base_format != 0;
    }
    take_rows_as_layers(texture->target, &conversion->to_layout);
    convert_with_border(conversion, spans);
    free(texels.allocation);
}

static struct pixel_extent extent_of_level(const struct level_shape *shape, uint32_t level)
{
    return level ? mipmap_extent(shape->extent, level) : shape->extent;
}

/* Where the indices of a level start. */
static uint64_t oes_palette_offset(const struct level_shape *shape, uint32_t level)
{
    uint64_t offset = oes_palette_size(shape->format.compression);
    for (uint32_t i = 0; i < level; i++)
        offset += oes_palette_indices_size(shape->format.compression, extent_texels(extent_of_level(shape, i)));
    return offset;
}

uint64_t texture_oes_palette_size(const struct level_shape *shape, uint32_t last)
{
    return oes_palette_offset(shape, last + 1);
}

void texture_define_oes_palette(struct core_context *core, struct level_address address,
                                const struct level_shape *shape, uint32_t last, const uint8_t *bytes)
{
    for (address.level = 0; address.level <= last; address.level++) {
        struct level_shape smaller = {.format = shape->format, .extent = extent_of_level(shape, address.level)};
        const struct texture_level *level = level_define(core, address, &smaller);
        if (!level)
            return;
        struct gpu_region region = level_region(level);
        uint8_t *texels = bytes && level->image ? gpu_upload_image(core->gpu, &region) : NULL;
        if (texels)
            oes_palette_decode(shape->format.compression, bytes, bytes + oes_palette_offset(shape, address.level),
                               extent_texels(level->extent), texels);
    }
    address.level = 0;
    if (last == 0)
        mipmaps_follow(core, address);
}
