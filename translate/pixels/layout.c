/* Where the storage modes put pixels (GL 2.1, section 3.6.4). */
#include "translate/pixels/convert.h"

/* Adds `count` times `size`, and returns false if the sum is more than an object can hold. */
static bool add_product(uint64_t *sum, uint64_t count, uint64_t size)
{
    uint64_t product = 0;
    return !__builtin_mul_overflow(count, size, &product) && !__builtin_add_overflow(*sum, product, sum) &&
           *sum <= PTRDIFF_MAX;
}

bool pixel_layout_from_store(struct pixel_layout *layout, struct pixel_format format, struct pixel_extent extent,
                             const struct pixel_store *store, unsigned dimensions)
{
    *layout = (struct pixel_layout){.format = format, .swap_bytes = store->swap_bytes, .lsb_first = store->lsb_first};
    if (!extent.width || !extent.height || !extent.depth)
        return true;

    uint64_t pixel_bits = format.type == GL_BITMAP ? 1 : 8 * pixel_format_size(format);
    uint64_t row_length = store->row_length > 0 ? (uint64_t)store->row_length : extent.width;
    uint64_t rows = dimensions == 3 && store->image_height > 0 ? (uint64_t)store->image_height : extent.height;
    uint64_t alignment = store->alignment > 0 ? (uint64_t)store->alignment : 1;
    uint64_t row_stride = ((row_length * pixel_bits + 7) / 8 + alignment - 1) & ~(alignment - 1);
    uint64_t skipped_bits = (uint64_t)store->skip_pixels * pixel_bits;

    uint64_t image_stride = 0;
    uint64_t offset = skipped_bits / 8;
    if (!add_product(&image_stride, rows, row_stride) || !add_product(&offset, store->skip_rows, row_stride) ||
        !add_product(&offset, dimensions == 3 ? store->skip_images : 0, image_stride))
        return false;
    uint64_t end = offset + (skipped_bits % 8 + extent.width * pixel_bits + 7) / 8;
    if (!add_product(&end, extent.height - 1, row_stride) || !add_product(&end, extent.depth - 1, image_stride))
        return false;

    layout->row_stride = (size_t)row_stride;
    layout->image_stride = (size_t)image_stride;
    layout->offset = (size_t)offset;
    layout->end = (size_t)end;
    layout->first_bit = skipped_bits % 8;
    return true;
}

struct pixel_layout pixel_layout_packed(struct pixel_format format, struct pixel_extent extent)
{
    size_t width = extent.width;
    size_t row_stride = format.type == GL_BITMAP ? (width + 7) / 8 : width * pixel_format_size(format);
    return (struct pixel_layout){
        .format = format,
        .row_stride = row_stride,
        .image_stride = row_stride * extent.height,
        .end = row_stride * extent.height * extent.depth,
    };
}

void pixel_layout_skip(struct pixel_layout *layout, uint32_t x, uint32_t y)
{
    uint64_t pixel_bits = layout->format.type == GL_BITMAP ? 1 : 8 * pixel_format_size(layout->format);
    uint64_t bits = layout->first_bit + x * pixel_bits;
    layout->offset += y * layout->row_stride + (size_t)(bits / 8);
    layout->first_bit = bits % 8;
}
