#include "frontend/objects/texture/texels.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/levels.h"
#include "translate/formats/blocks.h"

#include <stdlib.h>
#include <string.h>

void *texels_allocate(struct core_context *core, struct pixel_format format, struct pixel_extent extent)
{
    void *texels = calloc(extent_texels(extent), pixel_format_size(format));
    if (!texels)
        core_out_of_memory(core);
    return texels;
}

void layout_skip(struct pixel_layout *layout, size_t x, size_t y, size_t z)
{
    layout->offset += x * pixel_format_size(layout->format) + y * layout->row_stride + z * layout->image_stride;
    if (layout->format.type == GL_BITMAP) {
        layout->offset += (layout->first_bit + x) / 8;
        layout->first_bit = (layout->first_bit + x) % 8;
    }
}

static struct gpu_region box_region(const struct texture_level *level, VkOffset3D offset, struct pixel_extent extent)
{
    struct gpu_region region = level_region(level);
    region.offset = (VkOffset3D){offset.x, offset.y, offset.z + region.offset.z};
    region.extent = (VkExtent3D){extent.width, extent.height, extent.depth};
    return region;
}

static bool upload(struct core_context *core, const struct gpu_region *region, struct pixel_format texel,
                   struct pixel_conversion *conversion)
{
    conversion->to = gpu_upload_image(core->gpu, region);
    if (!conversion->to)
        return false;
    conversion->to_layout = pixel_layout_packed(texel, conversion->extent);
    pixel_convert(conversion);
    return true;
}

static size_t layer_blocks_size(GLenum format, struct pixel_extent extent)
{
    return (size_t)blocks_size(format, extent.width, extent.height);
}

static size_t layer_texels_size(GLenum format, struct pixel_extent extent)
{
    return (size_t)extent.width * extent.height * pixel_format_size(blocks_texel(format));
}

static void keep_blocks(struct texture_level *level, VkOffset3D offset, struct pixel_extent extent,
                        const uint8_t *blocks)
{
    GLenum format = level->format.compression;
    struct block_shape shape = block_shape_of(format);
    size_t stride = (size_t)blocks_size(format, level->extent.width, 1);
    size_t row_size = (size_t)blocks_size(format, extent.width, 1);
    for (size_t layer = 0; layer < extent.depth; layer++) {
        uint8_t *to = (uint8_t *)level->original +
                      ((size_t)offset.z + layer) * layer_blocks_size(format, level->extent) +
                      (size_t)offset.y / shape.height * stride + (size_t)offset.x / shape.width * shape.bytes;
        for (size_t row = 0; row < blocks_covering(shape, extent).height; row++, blocks += row_size)
            memcpy(to + row * stride, blocks, row_size);
    }
}

static void decode_layers(GLenum format, const uint8_t *blocks, struct pixel_extent extent, uint8_t *texels)
{
    for (size_t layer = 0; layer < extent.depth; layer++)
        blocks_decode(format, blocks + layer * layer_blocks_size(format, extent), extent.width, extent.height,
                      texels + layer * layer_texels_size(format, extent));
}

/* For a device that also lacks the format that the blocks decode to. */
static bool decode_and_convert(struct core_context *core, const struct texture_level *level,
                               const struct gpu_region *region, struct pixel_extent extent, const uint8_t *blocks)
{
    GLenum format = level->format.compression;
    uint8_t *plain = texels_allocate(core, blocks_texel(format), extent);
    if (!plain)
        return false;
    decode_layers(format, blocks, extent, plain);
    struct pixel_conversion conversion = {
        .extent = extent, .from = plain, .from_layout = pixel_layout_packed(blocks_texel(format), extent)};
    bool uploaded = upload(core, region, level->format.texel, &conversion);
    free(plain);
    return uploaded;
}

bool texels_write_blocks(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                         struct pixel_extent extent, const uint8_t *blocks)
{
    GLenum format = level->format.compression;
    struct gpu_region region = box_region(level, offset, extent);
    if (level->original)
        keep_blocks(level, offset, extent, blocks);
    if (level->format.texel.type != blocks_texel(format).type)
        return decode_and_convert(core, level, &region, extent, blocks);
    uint8_t *to = gpu_upload_image(core->gpu, &region);
    if (to && image_format_stores_blocks(&level->format))
        memcpy(to, blocks, layer_blocks_size(format, extent) * extent.depth);
    else if (to)
        decode_layers(format, blocks, extent, to);
    return to != NULL;
}

static bool compress(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                     struct pixel_conversion *conversion)
{
    GLenum format = level->format.compression;
    struct pixel_extent extent = conversion->extent;
    conversion->to_layout = pixel_layout_packed(blocks_texel(format), extent);
    uint8_t *plain = malloc(conversion->to_layout.end + layer_blocks_size(format, extent) * extent.depth);
    if (!plain) {
        core_out_of_memory(core);
        return false;
    }
    conversion->to = plain;
    pixel_convert(conversion);
    uint8_t *blocks = plain + conversion->to_layout.end;
    for (size_t layer = 0; layer < extent.depth; layer++)
        blocks_encode(format, plain + layer * layer_texels_size(format, extent), extent.width, extent.height,
                      blocks + layer * layer_blocks_size(format, extent));
    bool written = texels_write_blocks(core, level, offset, extent, blocks);
    free(plain);
    return written;
}

/* The image follows when the level is next sampled or read, since only then is its palette known. */
static void keep_indices(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                         struct pixel_conversion *conversion)
{
    conversion->to = level->original;
    conversion->to_layout = pixel_layout_packed(KEPT_INDICES, level->extent);
    layout_skip(&conversion->to_layout, (size_t)offset.x, (size_t)offset.y, (size_t)offset.z);
    pixel_convert(conversion);
    level->palette_serial = 0;
    core->dirty |= DIRTY_TEXTURES;
}

bool texels_write(struct core_context *core, struct texture_level *level, VkOffset3D offset,
                  struct pixel_conversion *conversion)
{
    const struct image_format *format = &level->format;
    if (format->base_format == GL_COLOR_INDEX) {
        keep_indices(core, level, offset, conversion);
        return true;
    }
    conversion->base_format = format_has_depth(format->base_format) ? 0 : format->base_format;
    conversion->clamp = format->component_type == GL_UNSIGNED_NORMALIZED;
    if (format->compression && blocks_can_encode(format->compression))
        return compress(core, level, offset, conversion);

    struct gpu_region region = box_region(level, offset, conversion->extent);
    if (!upload(core, &region, format->texel, conversion))
        return false;
    if (format->base_format != GL_DEPTH_STENCIL || conversion->from_layout.format.format != GL_DEPTH_STENCIL)
        return true;
    region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    return upload(core, &region, (struct pixel_format){GL_STENCIL_INDEX, GL_UNSIGNED_BYTE}, conversion);
}

const uint8_t *texels_read_blocks(struct core_context *core, const struct texture_level *level)
{
    struct gpu_region region = level_region(level);
    return level->original ? level->original : gpu_download_image(core->gpu, &region);
}

/* Points `texels` at new memory, which the caller fills. */
static void *replace_texels(struct core_context *core, struct host_texels *texels, struct pixel_format format,
                            struct pixel_extent extent)
{
    void *memory = texels_allocate(core, format, extent);
    *texels = (struct host_texels){memory, pixel_layout_packed(format, extent), memory};
    return memory;
}

static bool decompress(struct core_context *core, const struct texture_level *level, struct host_texels *texels)
{
    const uint8_t *blocks = texels_read_blocks(core, level);
    GLenum format = level->format.compression;
    uint8_t *plain = blocks ? replace_texels(core, texels, blocks_texel(format), level->extent) : NULL;
    if (plain)
        decode_layers(format, blocks, level->extent, plain);
    return plain;
}

/* Vulkan copies one aspect at a time. `texels` comes with the depth, and leaves with both. */
static bool add_stencil(struct core_context *core, const struct texture_level *level, struct host_texels *texels)
{
    bool floats = level->format.component_type == GL_FLOAT;
    struct pixel_format depth_alone = {GL_DEPTH_COMPONENT, floats ? GL_FLOAT : PIXEL_UNSIGNED_INT_X8_24};
    struct pixel_format packed = {GL_DEPTH_STENCIL, floats ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8};
    struct pixel_conversion depth = {
        .extent = level->extent,
        .from = texels->data,
        .from_layout = texels->layout,
        .to_layout = pixel_layout_packed(depth_alone, level->extent),
    };
    uint32_t *both = replace_texels(core, texels, packed, level->extent);
    if (!both)
        return false;
    depth.to = both;
    pixel_convert(&depth);

    struct gpu_region region = level_region(level);
    region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    const uint8_t *stencil = gpu_download_image(core->gpu, &region);
    if (!stencil) {
        free(both);
        return false;
    }
    /* Backwards, since floats spread out to twice their room. */
    for (size_t i = extent_texels(level->extent); i-- > 0;) {
        if (floats) {
            both[2 * i] = both[i];
            both[2 * i + 1] = stencil[i];
        } else {
            both[i] = both[i] << 8 | stencil[i];
        }
    }
    return true;
}

bool texels_read(struct core_context *core, const struct texture_level *level, GLenum format,
                 struct host_texels *texels)
{
    if (format == GL_COLOR_INDEX) {
        *texels = (struct host_texels){level->original, pixel_layout_packed(KEPT_INDICES, level->extent), NULL};
        return true;
    }
    if (image_format_stores_blocks(&level->format))
        return decompress(core, level, texels);
    struct gpu_region region = level_region(level);
    *texels = (struct host_texels){gpu_download_image(core->gpu, &region),
                                   pixel_layout_packed(level->format.texel, level->extent), NULL};
    return texels->data && (format != GL_DEPTH_STENCIL || add_stencil(core, level, texels));
}
