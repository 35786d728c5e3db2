#include "frontend/objects/texture/bit_copy.h"

#include "base/log.h"
#include "frontend/core/core_context.h"
#include "frontend/objects/texture/texels.h"
#include "translate/formats/blocks.h"
#include "translate/formats/view_class.h"

#include <stdatomic.h>
#include <stdlib.h>

static uint32_t written_length(uint32_t blocks, uint32_t block, int32_t start, uint32_t side)
{
    int64_t overhang = (int64_t)start + (int64_t)blocks * block - side;
    return blocks * block - (overhang > 0 && overhang < block ? (uint32_t)overhang : 0);
}

struct pixel_extent bit_copy_written(struct level_corner to, const struct texture_level *from,
                                     struct pixel_extent extent)
{
    struct pixel_extent blocks = blocks_covering(block_shape_of(from->format.compression), extent);
    struct block_shape shape = block_shape_of(to.level->format.compression);
    return (struct pixel_extent){written_length(blocks.width, shape.width, to.offset.x, to.level->extent.width),
                                 written_length(blocks.height, shape.height, to.offset.y, to.level->extent.height),
                                 extent.depth};
}

static bool device_can_copy(const struct texture_level *to, const struct texture_level *from)
{
    if (to->original || from->original)
        return false;
    if (to->format.aspects != VK_IMAGE_ASPECT_COLOR_BIT || to->format.internal_format == from->format.internal_format)
        return to->format.vk_format == from->format.vk_format;
    return image_format_is_exact(&to->format) && image_format_is_exact(&from->format);
}

static void copy_on_device(struct core_context *core, struct level_corner to, struct level_corner from,
                           struct pixel_extent extent)
{
    struct gpu_region source = texels_region(from.level, from.offset, extent);
    struct gpu_region destination = texels_region(to.level, to.offset, bit_copy_written(to, from.level, extent));
    if (to.level->format.base_format == GL_DEPTH_STENCIL)
        source.aspect = destination.aspect = to.level->format.aspects;
    gpu_copy_image(core->gpu, &destination, &source);
}

static struct pixel_format bits_as_pixels(const struct image_format *format)
{
    if (format->base_format == GL_COLOR_INDEX)
        return KEPT_INDICES;
    if (format->base_format == GL_DEPTH_STENCIL)
        return (struct pixel_format){GL_DEPTH_STENCIL, format->component_type == GL_FLOAT
                                                           ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV
                                                           : GL_UNSIGNED_INT_24_8};
    return format_exact_texel(format->internal_format);
}

/* From malloc, or NULL when out of memory. */
static uint8_t *read_bits(struct core_context *core, struct level_corner from, struct pixel_extent extent)
{
    if (from.level->format.compression)
        return texels_read_blocks(core, from.level, from.offset, extent);
    struct pixel_format format = bits_as_pixels(&from.level->format);
    struct host_texels stored;
    if (!texels_read(core, from.level, from.offset, extent, format.format, &stored))
        return NULL;
    uint8_t *bits = texels_allocate(core, format, extent);
    struct pixel_conversion conversion = {extent, stored.data, stored.layout, bits,
                                          .to_layout = pixel_layout_packed(format, extent)};
    bool same = format.format == stored.layout.format.format && format.type == stored.layout.format.type;
    if (bits)
        (same ? pixel_repack : pixel_convert)(&conversion);
    free(stored.allocation);
    return bits;
}

static void write_bits(struct core_context *core, struct level_corner to, struct pixel_extent extent,
                       const uint8_t *bits)
{
    const struct image_format *format = &to.level->format;
    if (format->compression) {
        texels_write_blocks(core, to.level, to.offset, extent, bits);
        return;
    }
    struct pixel_conversion conversion = {extent, bits,
                                          .from_layout = pixel_layout_packed(bits_as_pixels(format), extent)};
    if (!format->writable || !image_format_is_exact(format)) {
        texels_write(core, to.level, to.offset, &conversion);
        return;
    }
    /* Converting might change the bits of a NaN, or of the lowest signed value. */
    struct gpu_region region = texels_region(to.level, to.offset, extent);
    conversion.to = gpu_upload_image(core->gpu, &region);
    conversion.to_layout = conversion.from_layout;
    if (conversion.to)
        pixel_repack(&conversion);
}

void bit_copy(struct core_context *core, struct level_corner to, struct level_corner from, struct pixel_extent extent)
{
    static atomic_flag told = ATOMIC_FLAG_INIT;
    if (device_can_copy(to.level, from.level)) {
        copy_on_device(core, to, from, extent);
    } else if (to.level->samples == 1) {
        uint8_t *bits = read_bits(core, from, extent);
        if (bits)
            write_bits(core, to, bit_copy_written(to, from.level, extent), bits);
        free(bits);
    } else if (!atomic_flag_test_and_set(&told)) {
        log_message(LOG_WARNING, "this device stores a multisample format as another, so its bits are not copied to or "
                                 "viewed in a second format; give both images the same format");
    }
}
