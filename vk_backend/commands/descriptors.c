#include "vk_backend/commands/descriptors.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/recorder_state.h"

#include <string.h>

enum {
    BLOCK_ALIGNMENT = 16,
    SMALLEST_RANGE = 64,
    SMALLEST_STORAGE_RANGE = 4096,
    ALL_BLOCKS = (1 << GPU_UNIFORM_BLOCK_COUNT) - 1,
    FRAGMENT_BLOCKS = 1 << GPU_UNIFORMS_FRAGMENT | 1 << GPU_UNIFORMS_RASTER | 1 << GPU_UNIFORMS_SAMPLING,
};

/* The range is part of the descriptor, so it changes in coarse steps. llvmpipe copies the whole range of a block
 * that the fragment stage sees; the others can simply have the largest. */
static uint32_t uniform_range(enum gpu_uniform_block block, uint32_t size)
{
    if (!(FRAGMENT_BLOCKS >> block & 1))
        return GPU_MAX_UNIFORM_BYTES;
    return (uint32_t)power_of_two_from(larger_of(size, SMALLEST_RANGE));
}

void descriptors_init(struct descriptors *descriptors)
{
    for (enum gpu_uniform_block block = 0; block < GPU_UNIFORM_BLOCK_COUNT; block++)
        descriptors->uniform_ranges[block] = uniform_range(block, 0);
}

void descriptors_carry_over(struct gpu_recorder *recorder)
{
    struct descriptors *descriptors = &recorder->descriptors;
    memset((void *)descriptors->sets, 0, sizeof descriptors->sets);
    descriptors->moved_blocks = ALL_BLOCKS;
    for (enum gpu_storage_block block = 0; block < GPU_STORAGE_BLOCK_COUNT; block++) {
        if (descriptors->storage[block].chunk)
            batch_hold(recorder, &descriptors->storage[block].chunk->object);
    }
}

static uint8_t *place_block(struct gpu_recorder *recorder, enum gpu_uniform_block block, uint32_t size)
{
    struct descriptors *descriptors = &recorder->descriptors;
    struct ring *ring = &recorder->rings[RING_UNIFORMS];
    uint64_t alignment =
        larger_of(recorder->device->capabilities.limits.minUniformBufferOffsetAlignment, BLOCK_ALIGNMENT);
    descriptors->uniform_offsets[block] = (uint32_t)ring->used;
    descriptors->uniform_sizes[block] = size;
    descriptors->moved_blocks |= 1U << block;
    ring->used += (size_t)aligned_up(size, alignment);
    return ring->data + descriptors->uniform_offsets[block];
}

/* Takes the blocks along. One that was never written keeps a valid descriptor all the same. */
static bool advance_uniform_ring(struct gpu_recorder *recorder)
{
    struct descriptors *descriptors = &recorder->descriptors;
    struct ring *ring = &recorder->rings[RING_UNIFORMS];
    const uint8_t *old = ring->data;
    if (!ring_advance(recorder, ring, (uint64_t)(GPU_UNIFORM_BLOCK_COUNT + 1) * GPU_MAX_UNIFORM_BYTES))
        return false;
    for (enum gpu_uniform_block block = 0; old && block < GPU_UNIFORM_BLOCK_COUNT; block++) {
        const uint8_t *contents = old + descriptors->uniform_offsets[block];
        uint32_t size = descriptors->uniform_sizes[block];
        memcpy(place_block(recorder, block, size), contents, size);
    }
    descriptors->sets[SET_UNIFORMS] = VK_NULL_HANDLE;
    return true;
}

void *gpu_write_uniforms(struct gpu_recorder *recorder, enum gpu_uniform_block block, uint32_t size)
{
    struct descriptors *descriptors = &recorder->descriptors;
    const struct ring *ring = &recorder->rings[RING_UNIFORMS];
    if (size > GPU_MAX_UNIFORM_BYTES)
        return recorder_out_of_memory(recorder);
    /* Any descriptor's range has to fit behind any offset. */
    if (ring->size - ring->used < GPU_MAX_UNIFORM_BYTES && !advance_uniform_ring(recorder))
        return NULL;
    uint32_t range = uniform_range(block, size);
    if (descriptors->uniform_ranges[block] != range) {
        descriptors->uniform_ranges[block] = range;
        descriptors->sets[SET_UNIFORMS] = VK_NULL_HANDLE;
    }
    recorder->changed |= CHANGED_UNIFORMS;
    return place_block(recorder, block, size);
}

void *gpu_write_storage(struct gpu_recorder *recorder, enum gpu_storage_block block, size_t size)
{
    const VkPhysicalDeviceLimits *limits = &recorder->device->capabilities.limits;
    if (size > limits->maxStorageBufferRange)
        return recorder_out_of_memory(recorder);
    struct ring *ring = &recorder->rings[RING_STORAGE];
    uint64_t range =
        smaller_of(power_of_two_from(larger_of(size, SMALLEST_STORAGE_RANGE)), limits->maxStorageBufferRange);
    if (!ring_make_room(recorder, ring, range,
                        (size_t)larger_of(limits->minStorageBufferOffsetAlignment, BLOCK_ALIGNMENT)))
        return NULL;
    struct storage_block *storage = &recorder->descriptors.storage[block];
    if (storage->chunk != ring->chunk || storage->range != range)
        recorder->descriptors.sets[SET_STORAGE] = VK_NULL_HANDLE;
    *storage = (struct storage_block){ring->chunk, (uint32_t)ring->used, (uint32_t)range};
    ring->used += size;
    recorder->changed |= CHANGED_STORAGE;
    return ring->data + storage->offset;
}

static VkDescriptorBufferInfo add_buffer(struct set_key *key, const struct gpu_buffer *chunk, uint32_t range)
{
    key->words[key->length++] = chunk->object.id;
    key->words[key->length++] = range;
    return (VkDescriptorBufferInfo){chunk->handle, 0, range};
}

VkDescriptorSet descriptors_find_uniforms(struct gpu_recorder *recorder, const struct set_layout *layout)
{
    const struct ring *ring = &recorder->rings[RING_UNIFORMS];
    if (!ring->chunk && !advance_uniform_ring(recorder))
        return VK_NULL_HANDLE;
    struct set_key key;
    key.words[0] = layout->index;
    key.length = 1;
    union descriptor buffers[GPU_UNIFORM_BLOCK_COUNT];
    for (uint32_t block = 0; block < layout->binding_count; block++)
        buffers[block].buffer = add_buffer(&key, ring->chunk, recorder->descriptors.uniform_ranges[block]);
    return descriptor_cache_get(recorder, layout, &key, buffers);
}

static VkDescriptorSet find_storage_set(struct gpu_recorder *recorder, const struct set_layout *layout)
{
    struct set_key key = {1, {layout->index}};
    union descriptor buffers[GPU_STORAGE_BLOCK_COUNT];
    for (enum gpu_storage_block block = 0; block < GPU_STORAGE_BLOCK_COUNT; block++) {
        const struct storage_block *storage = &recorder->descriptors.storage[block];
        if (!storage->chunk && !gpu_write_storage(recorder, block, 0))
            return VK_NULL_HANDLE;
        buffers[block].buffer = add_buffer(&key, storage->chunk, storage->range);
    }
    return descriptor_cache_get(recorder, layout, &key, buffers);
}

static void bind_sets(struct gpu_recorder *recorder, uint32_t first, uint32_t count, uint32_t offset_count,
                      const uint32_t *offsets)
{
    recorder->vk->CmdBindDescriptorSets(recorder_commands(recorder), VK_PIPELINE_BIND_POINT_GRAPHICS,
                                        recorder->recorded.layout->handle, first, count,
                                        &recorder->descriptors.sets[first], offset_count, offsets);
    for (uint32_t set = first; set < first + count; set++)
        recorder->recorded.sets[set] = recorder->descriptors.sets[set];
}

static bool textures_are_unbound(const struct gpu_recorder *recorder)
{
    return recorder->recorded.layout->sets[SET_TEXTURES] &&
           recorder->recorded.sets[SET_TEXTURES] != recorder->descriptors.sets[SET_TEXTURES];
}

static bool bind_uniforms(struct gpu_recorder *recorder)
{
    struct descriptors *descriptors = &recorder->descriptors;
    const struct set_layout *layout = recorder->recorded.layout->sets[SET_UNIFORMS];
    if (!descriptors->sets[SET_UNIFORMS])
        descriptors->sets[SET_UNIFORMS] = descriptors_find_uniforms(recorder, layout);
    if (!descriptors->sets[SET_UNIFORMS])
        return false;
    /* The set next to it can go in the same command. */
    uint32_t count = textures_are_unbound(recorder) ? 2 : 1;
    bind_sets(recorder, SET_UNIFORMS, count, layout->binding_count, descriptors->uniform_offsets);
    descriptors->moved_blocks = 0;
    return true;
}

static bool bind_storage(struct gpu_recorder *recorder)
{
    struct descriptors *descriptors = &recorder->descriptors;
    if (!descriptors->sets[SET_STORAGE])
        descriptors->sets[SET_STORAGE] = find_storage_set(recorder, recorder->recorded.layout->sets[SET_STORAGE]);
    if (!descriptors->sets[SET_STORAGE])
        return false;
    uint32_t offsets[GPU_STORAGE_BLOCK_COUNT];
    for (enum gpu_storage_block block = 0; block < GPU_STORAGE_BLOCK_COUNT; block++)
        offsets[block] = descriptors->storage[block].offset;
    bind_sets(recorder, SET_STORAGE, 1, GPU_STORAGE_BLOCK_COUNT, offsets);
    return true;
}

/* Another layout of a set disturbs all sets after it. */
static void follow_layout(struct gpu_recorder *recorder, const struct pipeline_layout *layout)
{
    struct descriptors *descriptors = &recorder->descriptors;
    struct recorded_state *recorded = &recorder->recorded;
    recorded->layout = layout;
    recorded->sets[SET_TEXTURES] = recorded->sets[SET_UNIFORM_BUFFERS] = VK_NULL_HANDLE;
    if (descriptors->uniform_layout != layout->sets[SET_UNIFORMS]) {
        descriptors->uniform_layout = layout->sets[SET_UNIFORMS];
        descriptors->sets[SET_UNIFORMS] = recorded->sets[SET_UNIFORMS] = VK_NULL_HANDLE;
    }
}

bool descriptors_bind(struct gpu_recorder *recorder)
{
    const struct pipeline *pipeline = recorder->pipeline;
    struct recorded_state *recorded = &recorder->recorded;
    if (recorded->layout != pipeline->layout)
        follow_layout(recorder, pipeline->layout);
    bool moved = recorder->descriptors.moved_blocks & pipeline->uniform_blocks;
    if ((moved || !recorded->sets[SET_UNIFORMS]) && !bind_uniforms(recorder))
        return false;
    if (textures_are_unbound(recorder))
        bind_sets(recorder, SET_TEXTURES, 1, 0, NULL);
    if (pipeline->layout->sets[SET_UNIFORM_BUFFERS] &&
        recorded->sets[SET_UNIFORM_BUFFERS] != recorder->descriptors.sets[SET_UNIFORM_BUFFERS])
        bind_sets(recorder, SET_UNIFORM_BUFFERS, 1, 0, NULL);
    return !pipeline->layout->sets[SET_STORAGE] || !(recorder->changed & CHANGED_STORAGE) || bind_storage(recorder);
}
