/* A Vulkan buffer with its memory: the frontend's own, a chunk of a ring, or the target of a download. */
#pragma once

#include "vk_backend/lifetime/object.h"
#include "vk_backend/memory/allocator.h"
#include "vk_backend/resource.h"
#include "vk_backend/resources/hazards.h"
#include "vk_backend/resources/view.h"

struct gpu_buffer {
    struct gpu_object object;
    struct gpu_device *device;
    VkBuffer handle;
    size_t size;
    struct memory_allocation memory;
    struct gpu_view *views; /* each is a struct buffer_view */

    struct hazards hazards;
    struct resource_use resting_use; /* whatever writes the buffer leaves it ready for this */

    uint64_t filled_serial;  /* of a chunk: the batch in which its ring moved on */
    uint64_t drawn_serial;   /* the last batch whose rendering commands used it */
    uint64_t written_serial; /* the last batch that wrote it */
    struct {
        uint64_t stamp; /* the last batch whose uploads wrote it */
        size_t index;   /* among the buffers of those uploads */
        uint32_t wave;
        size_t start, end; /* around all that the wave writes */
    } upload;
};

/* The size that Vulkan knows. A shader reads whole words, also for the last bytes. */
static inline size_t buffer_word_size(const struct gpu_buffer *buffer)
{
    return (buffer->size + 3) & ~(size_t)3;
}

/* Returns NULL when out of memory. */
struct gpu_buffer *buffer_allocate(struct gpu_device *device, size_t size, enum memory_use use);

/* The range, cut to its buffer and to `most` bytes. If nothing is left, it has no buffer. */
struct gpu_buffer_range buffer_range_clamp(struct gpu_buffer_range range, uint64_t most);

/* The range is within its buffer. Equal arguments give the same view. Returns NULL when out of memory. */
struct gpu_view *buffer_view(struct gpu_buffer_range range, VkFormat format);
