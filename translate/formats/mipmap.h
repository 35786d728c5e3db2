/* The sizes of mipmap levels, and a box filter for the formats that the device cannot scale. */
#pragma once

#include "translate/pixels/convert.h"

static inline uint32_t mipmap_side(uint32_t side, uint32_t levels_down)
{
    return side >> levels_down ? side >> levels_down : 1;
}

static inline struct pixel_extent mipmap_extent(struct pixel_extent extent, uint32_t levels_down)
{
    return (struct pixel_extent){mipmap_side(extent.width, levels_down), mipmap_side(extent.height, levels_down),
                                 mipmap_side(extent.depth, levels_down)};
}

/* From this extent down to one texel. */
static inline uint32_t mipmap_level_count(struct pixel_extent extent)
{
    return 32 - (uint32_t)__builtin_clz(extent.width | extent.height | extent.depth | 1);
}

/* Replaces the start of `texels` with the next level. A texel is `channels` floats. With `srgb`, the first three are
 * averaged as light, not as the numbers that they are. */
void mipmap_halve(float *texels, struct pixel_extent extent, unsigned channels, bool srgb);
