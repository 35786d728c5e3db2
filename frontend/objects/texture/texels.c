#include "frontend/objects/texture/texels.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/texture/levels.h"
#include "translate/formats/block_layout.h"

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

/* How the backend moves the aspect that level_region names. */
static struct pixel_format stored_texel(const struct texture_level *level)
{
    return level->format.base_format == GL_STENCIL_INDEX ? STENCIL_BYTES : level->format.texel;
}

struct gpu_region texels_region(const struct texture_level *level, VkOffset3D offset, struct pixel_extent extent)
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

static struct block_layout kept_layout(const struct texture_level *level, VkOffset3D offset, struct pixel_extent extent)
{
    return block_layout_within(level->format.compression, level->extent, offset, extent);
}

static void keep_blocks(struct texture_level *level, VkOffset3D offset, struct pixel_extent extent,
                        const uint8_t *blocks)
{
    block_layout_scatter(kept_layout(level, offset, extent), level->original, blocks);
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
    struct gpu_region region = texels_region(level, offset, extent);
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
    conversion->base_format = format->aspects != VK_IMAGE_ASPECT_COLOR_BIT ? 0 : format->base_format;
    conversion->clamp = format->component_type == GL_UNSIGNED_NORMALIZED;
    if (format->compression && blocks_can_encode(format->compression))
        return compress(core, level, offset, conversion);

    struct gpu_region region = texels_region(level, offset, conversion->extent);
    if (!upload(core, &region, stored_texel(level), conversion))
        return false;
    if (format->base_format != GL_DEPTH_STENCIL || conversion->from_layout.format.format != GL_DEPTH_STENCIL)
        return true;
    region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    return upload(core, &region, STENCIL_BYTES, conversion);
}

uint8_t *texels_read_blocks(struct core_context *core, const struct texture_level *level, VkOffset3D offset,
                            struct pixel_extent extent)
{
    struct gpu_region region = texels_region(level, offset, extent);
    const uint8_t *downloaded = level->original ? NULL : gpu_download_image(core->gpu, &region);
    if (!level->original && !downloaded)
        return NULL;
    size_t size = layer_blocks_size(level->format.compression, extent) * extent.depth;
    uint8_t *blocks = malloc(size);
    if (!blocks)
        core_out_of_memory(core);
    else if (level->original)
        block_layout_gather(kept_layout(level, offset, extent), blocks, level->original);
    else
        memcpy(blocks, downloaded, size);
    return blocks;
}

/* Points `texels` at new memory, which the caller fills. */
static void *replace_texels(struct core_context *core, struct host_texels *texels, struct pixel_format format,
                            struct pixel_extent extent)
{
    void *memory = texels_allocate(core, format, extent);
    *texels = (struct host_texels){memory, pixel_layout_packed(format, extent), memory};
    return memory;
}

/* Widens a span to whole blocks, and returns how far its start has moved. */
static uint32_t widen_to_blocks(int32_t *start, uint32_t *length, uint32_t block, uint32_t side)
{
    uint32_t before = (uint32_t)*start % block;
    uint32_t end = ((uint32_t)*start + *length + block - 1) / block * block;
    *start -= (int32_t)before;
    *length = (end < side ? end : side) - (uint32_t)*start;
    return before;
}

static bool decompress(struct core_context *core, const struct texture_level *level, VkOffset3D offset,
                       struct pixel_extent extent, struct host_texels *texels)
{
    GLenum format = level->format.compression;
    uint32_t left = widen_to_blocks(&offset.x, &extent.width, block_shape_of(format).width, level->extent.width);
    uint32_t below = widen_to_blocks(&offset.y, &extent.height, block_shape_of(format).height, level->extent.height);
    uint8_t *blocks = texels_read_blocks(core, level, offset, extent);
    uint8_t *plain = blocks ? replace_texels(core, texels, blocks_texel(format), extent) : NULL;
    if (plain) {
        decode_layers(format, blocks, extent, plain);
        layout_skip(&texels->layout, left, below, 0);
    }
    free(blocks);
    return plain;
}

/* Vulkan copies one aspect at a time. `texels` comes with the depth, and leaves with both. */
static bool add_stencil(struct core_context *core, const struct texture_level *level, struct gpu_region region,
                        struct host_texels *texels)
{
    struct pixel_extent extent = {region.extent.width, region.extent.height, region.extent.depth};
    bool floats = level->format.component_type == GL_FLOAT;
    struct pixel_format depth_alone = {GL_DEPTH_COMPONENT, floats ? GL_FLOAT : PIXEL_UNSIGNED_INT_X8_24};
    struct pixel_format packed = {GL_DEPTH_STENCIL, floats ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT_24_8};
    struct pixel_conversion depth = {
        .extent = extent,
        .from = texels->data,
        .from_layout = texels->layout,
        .to_layout = pixel_layout_packed(depth_alone, extent),
    };
    uint32_t *both = replace_texels(core, texels, packed, extent);
    if (!both)
        return false;
    depth.to = both;
    pixel_convert(&depth);

    region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    const uint8_t *stencil = gpu_download_image(core->gpu, &region);
    if (!stencil) {
        free(both);
        return false;
    }
    /* Backwards, since floats spread out to twice their room. */
    for (size_t i = extent_texels(extent); i-- > 0;) {
        if (floats) {
            both[2 * i] = both[i];
            both[2 * i + 1] = stencil[i];
        } else {
            both[i] = both[i] << 8 | stencil[i];
        }
    }
    return true;
}

bool texels_read(struct core_context *core, const struct texture_level *level, VkOffset3D offset,
                 struct pixel_extent extent, GLenum format, struct host_texels *texels)
{
    if (format == GL_COLOR_INDEX) {
        *texels = (struct host_texels){level->original, pixel_layout_packed(KEPT_INDICES, level->extent), NULL};
        layout_skip(&texels->layout, (size_t)offset.x, (size_t)offset.y, (size_t)offset.z);
        return true;
    }
    if (image_format_stores_blocks(&level->format))
        return decompress(core, level, offset, extent, texels);
    struct gpu_region region = texels_region(level, offset, extent);
    if (format == GL_STENCIL_INDEX)
        region.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
    struct pixel_format stored = format == GL_STENCIL_INDEX ? STENCIL_BYTES : level->format.texel;
    *texels = (struct host_texels){gpu_download_image(core->gpu, &region), pixel_layout_packed(stored, extent), NULL};
    return texels->data && (format != GL_DEPTH_STENCIL || add_stencil(core, level, region, texels));
}
