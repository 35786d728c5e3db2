/* Copying the bits of texels between levels whose formats formats_can_copy allows. */
#pragma once

#include "frontend/objects/texture/texture_object.h"

struct level_corner {
    struct texture_level *level;
    VkOffset3D offset;
};

/* The part of `to` that a copy of `extent` texels of `from` writes. A block may overhang the level's edge. */
struct pixel_extent bit_copy_written(struct level_corner to, const struct texture_level *from,
                                     struct pixel_extent extent);

/* Both boxes lie in their levels, and are not empty. Stays on the device where that holds the bits on both sides. */
void bit_copy(struct core_context *core, struct level_corner to, struct level_corner from, struct pixel_extent extent);
