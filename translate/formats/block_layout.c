#include "translate/formats/block_layout.h"

#include <string.h>

/* Blocks lie as the pixels of a format of their size do. `store` counts blocks. */
static bool lay_out(struct block_layout *layout, struct block_shape shape, struct pixel_extent extent,
                    const struct pixel_store *store)
{
    struct pixel_format as_pixel = {GL_RGBA, shape.bytes == 8 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT};
    struct pixel_extent blocks = blocks_covering(shape, extent);
    struct pixel_layout pixels;
    bool fits = pixel_layout_from_store(&pixels, as_pixel, blocks, store, 3);
    *layout = (struct block_layout){
        .row_size = (size_t)blocks.width * shape.bytes,
        .rows = blocks.height,
        .images = blocks.depth,
        .row_stride = pixels.row_stride,
        .image_stride = pixels.image_stride,
        .offset = pixels.offset,
        .end = pixels.end,
    };
    return fits;
}

static GLint blocks_for(int64_t texels, int64_t side)
{
    return (GLint)((texels + side - 1) / side);
}

struct block_layout block_layout_within(GLenum format, struct pixel_extent level, VkOffset3D offset,
                                        struct pixel_extent extent)
{
    struct block_shape shape = block_shape_of(format);
    struct pixel_store store = {
        .row_length = blocks_for(level.width, shape.width),
        .image_height = blocks_for(level.height, shape.height),
        .skip_pixels = blocks_for(offset.x, shape.width),
        .skip_rows = blocks_for(offset.y, shape.height),
        .skip_images = offset.z,
    };
    struct block_layout layout;
    lay_out(&layout, shape, extent, &store);
    return layout;
}

/* A shape other than the format's own has undefined results, so the program's says only which modes apply. */
bool block_layout_from_store(struct block_layout *layout, GLenum format, struct pixel_extent extent,
                             const struct pixel_store *store, unsigned dimensions)
{
    struct block_shape shape = block_shape_of(format);
    struct pixel_store in_blocks = {0};
    bool whole = true;
    if (store->block_size && store->block_width) {
        in_blocks.row_length = blocks_for(store->row_length, shape.width);
        in_blocks.skip_pixels = blocks_for(store->skip_pixels, shape.width);
        whole = store->skip_pixels % store->block_width == 0;
    }
    if (store->block_size && store->block_height && dimensions > 1) {
        in_blocks.image_height = dimensions > 2 ? blocks_for(store->image_height, shape.height) : 0;
        in_blocks.skip_rows = blocks_for(store->skip_rows, shape.height);
        whole &= store->skip_rows % store->block_height == 0;
    }
    if (store->block_size && store->block_depth && dimensions > 2) {
        in_blocks.skip_images = store->skip_images;
        whole &= store->skip_images % store->block_depth == 0;
    }
    return lay_out(layout, shape, extent, &in_blocks) && whole;
}

static size_t row_offset(const struct block_layout *layout, size_t row)
{
    return layout->offset + row / layout->rows * layout->image_stride + row % layout->rows * layout->row_stride;
}

void block_layout_gather(struct block_layout layout, uint8_t *packed, const uint8_t *spread)
{
    for (size_t row = 0; row < layout.rows * layout.images; row++)
        memcpy(packed + row * layout.row_size, spread + row_offset(&layout, row), layout.row_size);
}

void block_layout_scatter(struct block_layout layout, uint8_t *spread, const uint8_t *packed)
{
    for (size_t row = 0; row < layout.rows * layout.images; row++)
        memcpy(spread + row_offset(&layout, row), packed + row * layout.row_size, layout.row_size);
}
