/* The formats made of blocks of 4 by 4 texels: S3TC, RGTC, ETC1, ETC2 and EAC.
 * Plain texels are in rows with no gaps. A block that overhangs the image counts whole. */
#pragma once

#include "translate/pixels/convert.h"

enum { BLOCK_SIDE = 4, BLOCK_TEXELS = 16 };

/* 0 for a format that has no blocks. */
unsigned block_bytes(GLenum format);

/* The format of the plain texels. */
struct pixel_format blocks_texel(GLenum format);

/* S3TC and RGTC can be. */
bool blocks_can_encode(GLenum format);

static inline uint32_t blocks_across(uint32_t texels)
{
    return (texels + BLOCK_SIDE - 1) / BLOCK_SIDE;
}

static inline uint64_t blocks_size(GLenum format, uint32_t width, uint32_t height)
{
    return (uint64_t)blocks_across(width) * blocks_across(height) * block_bytes(format);
}

/* Neither reads what it writes, so that may be mapped memory. */
void blocks_decode(GLenum format, const uint8_t *blocks, uint32_t width, uint32_t height, uint8_t *texels);
void blocks_encode(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *blocks);
