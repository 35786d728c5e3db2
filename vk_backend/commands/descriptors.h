/* Uniform and storage blocks, and the binding of descriptor sets. All uniform blocks lie in one chunk of their ring,
 * so one set serves until the chunk is full, and a new block is only a new dynamic offset. */
#pragma once

#include "vk_backend/draw_state.h"
#include "vk_backend/pipeline/layout.h"

struct descriptors {
    VkDescriptorSet sets[SET_COUNT];         /* wanted; VK_NULL_HANDLE for one that has to be looked up */
    const struct set_layout *uniform_layout; /* of the first */

    uint32_t uniform_offsets[GPU_UNIFORM_BLOCK_COUNT];
    uint32_t uniform_sizes[GPU_UNIFORM_BLOCK_COUNT];
    uint32_t uniform_ranges[GPU_UNIFORM_BLOCK_COUNT];
    uint32_t moved_blocks; /* a bit for each whose offset is not the bound one */

    struct storage_block {
        struct gpu_buffer *chunk;
        uint32_t offset, range;
    } storage[GPU_STORAGE_BLOCK_COUNT];

    bool reads_mirror;     /* the wanted textures include one */
    uint64_t mirror_round; /* see textures.c */
};

void descriptors_init(struct descriptors *descriptors);
void descriptors_carry_over(struct gpu_recorder *recorder);

/* The set of the uniform blocks as they are now, to be bound with `uniform_offsets`; or VK_NULL_HANDLE. */
VkDescriptorSet descriptors_find_uniforms(struct gpu_recorder *recorder, const struct set_layout *layout);

/* Binds the sets of `recorder->pipeline` that are not bound yet. */
bool descriptors_bind(struct gpu_recorder *recorder);
