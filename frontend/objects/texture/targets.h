/* What follows from a texture's target, which it keeps for life. */
#pragma once

#include "translate/formats/mipmap.h"
#include "translate/state/texture_unit.h"
#include "vk_backend/resource.h"

struct core_context;

/* As calls count them, so that an array has one more than its layers. */
static inline unsigned target_dimensions(enum texture_target target)
{
    return target_axes(target) + target_is_array(target);
}

static inline enum gpu_image_kind target_image_kind(enum texture_target target)
{
    return target == TARGET_3D           ? GPU_IMAGE_3D
           : target == TARGET_CUBE       ? GPU_IMAGE_CUBE
           : target == TARGET_CUBE_ARRAY ? GPU_IMAGE_CUBE_ARRAY
           : target_is_array(target)     ? GPU_IMAGE_2D_ARRAY
                                         : GPU_IMAGE_2D;
}

static inline bool target_has_mipmaps(enum texture_target target)
{
    return target != TARGET_RECTANGLE && target != TARGET_BUFFER && !target_is_multisample(target);
}

/* An array has as many layers at every level. */
static inline struct pixel_extent target_level_extent(enum texture_target target, struct pixel_extent extent,
                                                      uint32_t levels_down)
{
    struct pixel_extent smaller = mipmap_extent(extent, levels_down);
    if (target != TARGET_3D)
        smaller.depth = extent.depth;
    return smaller;
}

/* The most levels that can start with one of this extent. */
static inline uint32_t target_level_count(enum texture_target target, struct pixel_extent extent)
{
    if (target != TARGET_3D)
        extent.depth = 1;
    return target_has_mipmaps(target) ? mipmap_level_count(extent) : 1;
}

/* The longest side of level 0. */
uint32_t target_size_limit(const struct core_context *core, enum texture_target target);

/* The highest level that a call may name. */
GLint target_highest_level(const struct core_context *core, enum texture_target target);
