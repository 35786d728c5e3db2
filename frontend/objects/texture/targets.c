#include "frontend/objects/texture/targets.h"

#include "frontend/core/core_context.h"

uint32_t target_size_limit(const struct core_context *core, enum texture_target target)
{
    const struct device_limits *limits = &core->limits;
    return (uint32_t)(target == TARGET_3D      ? limits->texture_size_3d
                      : target_is_cube(target) ? limits->cube_map_size
                                               : limits->texture_size);
}

GLint target_highest_level(const struct core_context *core, enum texture_target target)
{
    return target_has_mipmaps(target) ? __builtin_ctz(target_size_limit(core, target)) : 0;
}
