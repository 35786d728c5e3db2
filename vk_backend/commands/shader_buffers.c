#include "vk_backend/commands/shader_buffers.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/resources/format.h"

#include <string.h>

/* Robust buffer access keeps a longer read inside the buffer, or gives zero. */
enum { ZEROS_BYTES = 256, STREAM_ALIGNMENT = 16 };

static struct gpu_buffer *zeros(struct gpu_recorder *recorder)
{
    if (!recorder->zeros) {
        recorder->zeros = gpu_buffer_create_for(recorder, ZEROS_BYTES, MEMORY_STREAM);
        if (recorder->zeros)
            memset(recorder->zeros->memory.mapped, 0, ZEROS_BYTES);
    }
    return recorder->zeros;
}

/* Most buffers only ever hold vertices, and their writers wait for no shader. So the resting use grows at the first
 * read by one. No write to the buffer is in the open pass, so the barrier can go before that. */
bool shader_buffer_use(struct gpu_recorder *recorder, struct gpu_buffer *buffer)
{
    buffer->drawn_serial = recorder->serial;
    if (use_covers(buffer->resting_use, use_by_shaders))
        return true;
    if (!batch_begin_rendering(recorder))
        return false;
    buffer->resting_use = use_of_both(buffer->resting_use, use_by_shaders);
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->batch->rendering);
    barriers_add_buffer(&barriers, &buffer->hazards, buffer->handle, buffer->resting_use);
    barriers_record(&barriers);
    return true;
}

struct gpu_view *gpu_buffer_view(struct gpu_recorder *recorder, const struct gpu_buffer_range *range, VkFormat format)
{
    uint32_t texel = vulkan_format_block_bytes(format, VK_IMAGE_ASPECT_COLOR_BIT);
    uint64_t most = (uint64_t)recorder->device->capabilities.limits.maxTexelBufferElements * texel;
    struct gpu_buffer_range seen = buffer_range_clamp(*range, most);
    seen.size -= seen.size % texel;
    if (seen.size == 0)
        seen = (struct gpu_buffer_range){zeros(recorder), 0, texel};
    if (!seen.buffer)
        return NULL;
    struct gpu_view *view = buffer_view(seen, format);
    return view ? view : recorder_out_of_memory(recorder);
}

void *gpu_stream_range(struct gpu_recorder *recorder, size_t size, struct gpu_buffer_range *range)
{
    uint64_t alignment =
        larger_of(recorder->device->capabilities.limits.minUniformBufferOffsetAlignment, STREAM_ALIGNMENT);
    struct ring *ring = &recorder->rings[RING_STORAGE];
    if (!ring_make_room(recorder, ring, size, (size_t)alignment))
        return NULL;
    *range = (struct gpu_buffer_range){ring->chunk, ring->used, size};
    ring->used += size;
    return ring->data + range->offset;
}

void gpu_set_uniform_buffers(struct gpu_recorder *recorder, enum gpu_stage stage, const struct gpu_buffer_range *ranges,
                             uint32_t count)
{
    struct gpu_buffer_range *wanted = &recorder->wanted.uniform_buffers[gpu_uniform_buffer_binding(stage, 0)];
    uint32_t most = recorder->device->capabilities.limits.maxUniformBufferRange;
    uint32_t slots = (uint32_t)larger_of(count, recorder->wanted.uniform_buffer_counts[stage]);
    recorder->wanted.uniform_buffer_counts[stage] = count;
    for (uint32_t slot = 0; slot < slots; slot++) {
        struct gpu_buffer_range range =
            slot < count ? buffer_range_clamp(ranges[slot], most) : (struct gpu_buffer_range){0};
        if (memcmp(&wanted[slot], &range, sizeof range) == 0)
            continue;
        wanted[slot] = range;
        if (range.buffer)
            batch_hold(recorder, &range.buffer->object);
        recorder->changed |= CHANGED_UNIFORM_BUFFERS;
    }
}

void shader_buffers_carry_over(struct gpu_recorder *recorder)
{
    const struct wanted_state *wanted = &recorder->wanted;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        for (uint32_t slot = 0; slot < wanted->uniform_buffer_counts[stage]; slot++) {
            struct gpu_buffer *buffer = wanted->uniform_buffers[gpu_uniform_buffer_binding(stage, slot)].buffer;
            if (buffer)
                batch_hold(recorder, &buffer->object);
        }
    }
}

VkDescriptorSet uniform_buffers_find_set(struct gpu_recorder *recorder, const struct set_layout *layout)
{
    struct set_key key;
    key.words[0] = layout->index;
    key.length = 1;
    union descriptor descriptors[MOST_SET_BINDINGS];
    for (uint32_t i = 0; i < layout->binding_count; i++) {
        struct gpu_buffer_range range = recorder->wanted.uniform_buffers[layout->bindings[i]];
        if (!range.buffer)
            range = (struct gpu_buffer_range){zeros(recorder), 0, ZEROS_BYTES};
        if (!range.buffer || !shader_buffer_use(recorder, range.buffer))
            return VK_NULL_HANDLE;
        key.words[key.length++] = range.buffer->object.id;
        key.words[key.length++] = (uint64_t)range.offset << 32 | range.size;
        descriptors[i].buffer = (VkDescriptorBufferInfo){range.buffer->handle, range.offset, range.size};
    }
    return descriptor_cache_get(recorder, layout, &key, descriptors);
}

bool uniform_buffers_resolve(struct gpu_recorder *recorder)
{
    const struct set_layout *layout = recorder->pipeline->layout->sets[SET_UNIFORM_BUFFERS];
    recorder->descriptors.sets[SET_UNIFORM_BUFFERS] = uniform_buffers_find_set(recorder, layout);
    return recorder->descriptors.sets[SET_UNIFORM_BUFFERS] != VK_NULL_HANDLE;
}
