/* Reads from SPIR-V which descriptors a shader declares, and whether it has transform feedback. */
#pragma once

#include "vk_backend/stage.h"

#include <stdbool.h>
#include <stddef.h>

/* A bit for each block, and for each sampler and uniform buffer of each stage. */
struct descriptor_usage {
    uint16_t uniform_blocks, storage_blocks;
    uint16_t computes; /* a compute shader reads them, in place of their stage */
    uint16_t textures[GPU_STAGE_COUNT];
    uint16_t texel_buffers[GPU_STAGE_COUNT]; /* among the textures */
    uint16_t uniform_buffers[GPU_STAGE_COUNT];
};

void descriptor_usage_add(struct descriptor_usage *sum, const struct descriptor_usage *usage);

struct descriptor_usage spirv_descriptor_usage(const uint32_t *code, size_t words);
bool spirv_captures(const uint32_t *code, size_t words);
