/* The formats made of blocks of texels: S3TC, RGTC, LATC, FXT1, BPTC, ETC1, ETC2, EAC and ASTC.
 * Plain texels are in rows with no gaps. A block that overhangs the image counts whole. */
#pragma once

#include "translate/pixels/convert.h"

/* Those of every format but FXT1 and ASTC. */
enum { BLOCK_SIDE = 4, BLOCK_TEXELS = 16 };

/* A format that has no blocks has one texel of 0 bytes. */
struct block_shape {
    uint32_t width, height, bytes;
};

struct block_shape block_shape_of(GLenum format);

static inline unsigned block_bytes(GLenum format)
{
    return block_shape_of(format).bytes;
}

/* The format of the plain texels. */
struct pixel_format blocks_texel(GLenum format);

/* All can be but ETC1, ETC2, EAC and ASTC. */
bool blocks_can_encode(GLenum format);

/* Whether a 3D texture can have it, slice by slice. */
bool blocks_can_be_slices(GLenum format);

/* How many blocks cover these texels, on each axis. */
static inline struct pixel_extent blocks_covering(struct block_shape shape, struct pixel_extent texels)
{
    return (struct pixel_extent){(texels.width + shape.width - 1) / shape.width,
                                 (texels.height + shape.height - 1) / shape.height, texels.depth};
}

static inline uint64_t blocks_size(GLenum format, uint32_t width, uint32_t height)
{
    struct block_shape shape = block_shape_of(format);
    struct pixel_extent blocks = blocks_covering(shape, (struct pixel_extent){width, height, 1});
    return (uint64_t)blocks.width * blocks.height * shape.bytes;
}

/* Neither reads what it writes, so that may be mapped memory. */
void blocks_decode(GLenum format, const uint8_t *blocks, uint32_t width, uint32_t height, uint8_t *texels);
void blocks_encode(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *blocks);
