/* The stages of a pipeline, and where each finds its descriptors. */
#pragma once

#include "shaders/constants/bindings.glsl"

#include <stdint.h>

/* Every pipeline has the first GPU_REQUIRED_STAGES. So this is not the order in which they run. */
enum gpu_stage { GPU_VERTEX_STAGE, GPU_FRAGMENT_STAGE, GPU_GEOMETRY_STAGE, GPU_STAGE_COUNT };

enum {
    GPU_REQUIRED_STAGES = GPU_GEOMETRY_STAGE,
    GPU_MAX_STAGE_UNIFORM_BUFFERS = 12,
    GPU_MAX_UNIFORM_BUFFERS = GPU_STAGE_COUNT * GPU_MAX_STAGE_UNIFORM_BUFFERS,
};

/* The stage's own uniform block, which is also its binding in SET_UNIFORMS. */
static inline enum gpu_uniform_block gpu_stage_uniforms(enum gpu_stage stage)
{
    if (stage == GPU_GEOMETRY_STAGE)
        return GPU_UNIFORMS_GEOMETRY;
    return (enum gpu_uniform_block)(GPU_UNIFORMS_VERTEX + (uint32_t)stage);
}

/* The binding in SET_TEXTURES of the stage's sampler `index`. */
static inline uint32_t gpu_texture_binding(enum gpu_stage stage, uint32_t index)
{
    if (stage == GPU_GEOMETRY_STAGE)
        return GPU_TEXTURES_GEOMETRY + index;
    return (stage == GPU_FRAGMENT_STAGE ? GPU_TEXTURES_FRAGMENT : GPU_TEXTURES_VERTEX) + index;
}

/* The binding in SET_UNIFORM_BUFFERS of the stage's block `index`. Each holds one block, never an array of them. */
static inline uint32_t gpu_uniform_buffer_binding(enum gpu_stage stage, uint32_t index)
{
    return (uint32_t)stage * GPU_MAX_STAGE_UNIFORM_BUFFERS + index;
}
