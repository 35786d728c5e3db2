/* Where the blocks of a box lie in memory that holds more than the box. */
#pragma once

#include "translate/formats/blocks.h"

#include <vulkan/vulkan_core.h>

/* Sizes are in bytes, and a row is one of blocks. */
struct block_layout {
    size_t row_size, rows, images;
    size_t row_stride, image_stride;
    size_t offset, end; /* of the first byte used, and past the last */
};

/* For a box that starts on a block, in a whole level without gaps. */
struct block_layout block_layout_within(GLenum format, struct pixel_extent level, VkOffset3D offset,
                                        struct pixel_extent extent);

/* The storage modes of an axis apply once the program has given the block's size in bytes, and along that axis
 * (ARB_compressed_texture_pixel_storage). Returns false if they skip part of a block, or a size overflows. */
bool block_layout_from_store(struct block_layout *layout, GLenum format, struct pixel_extent extent,
                             const struct pixel_store *store, unsigned dimensions);

static inline size_t block_layout_packed_size(struct block_layout layout)
{
    return layout.row_size * layout.rows * layout.images;
}

/* Between such memory and blocks without gaps. */
void block_layout_gather(struct block_layout layout, uint8_t *packed, const uint8_t *spread);
void block_layout_scatter(struct block_layout layout, uint8_t *spread, const uint8_t *packed);
