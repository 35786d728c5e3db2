#include "vk_backend/resources/buffer.h"

#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>

static void destroy_buffer(struct gpu_object *object)
{
    struct gpu_buffer *buffer = (struct gpu_buffer *)object;
    buffer->device->vk.DestroyBuffer(buffer->device->handle, buffer->handle, NULL);
    memory_release(buffer->device, &buffer->memory);
    free(buffer);
}

static VkBufferUsageFlags usage_for(enum memory_use use)
{
    VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    if (use != MEMORY_READBACK)
        usage |= VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT;
    if (use == MEMORY_STREAM)
        usage |= VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    return usage;
}

static VkResult create_handle(struct gpu_recorder *recorder, struct gpu_buffer *buffer, enum memory_use use)
{
    struct gpu_device *device = recorder->device;
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = buffer->size, .usage = usage_for(use)};
    VkBuffer handle;
    VkResult result = device->vk.CreateBuffer(device->handle, &info, NULL, &handle);
    if (result != VK_SUCCESS)
        return result;
    buffer->handle = handle;
    VkMemoryRequirements needs;
    device->vk.GetBufferMemoryRequirements(device->handle, handle, &needs);
    result = recorder_allocate(recorder, &needs, use, &buffer->memory);
    if (result != VK_SUCCESS)
        return result;
    return device->vk.BindBufferMemory(device->handle, handle, buffer->memory.memory, buffer->memory.range.offset);
}

struct gpu_buffer *gpu_buffer_create_for(struct gpu_recorder *recorder, uint64_t size, enum memory_use use)
{
    /* Offsets into a buffer travel as 32 bits. */
    struct gpu_buffer *buffer = size <= INT32_MAX ? calloc(1, sizeof *buffer) : NULL;
    if (!buffer)
        return recorder_out_of_memory(recorder);
    gpu_object_init(&buffer->object, destroy_buffer);
    buffer->device = recorder->device;
    buffer->size = size ? (size_t)size : 1;
    if (!recorder_check(recorder, create_handle(recorder, buffer, use))) {
        destroy_buffer(&buffer->object);
        return NULL;
    }
    return buffer;
}

struct gpu_buffer *gpu_buffer_create(struct gpu_recorder *recorder, size_t size)
{
    batch_add_weight(recorder, size);
    return gpu_buffer_create_for(recorder, size, MEMORY_BUFFER);
}

struct gpu_buffer *gpu_buffer_create_unified(struct gpu_recorder *recorder, size_t size, uint8_t **contents)
{
    batch_submit_if_full(recorder);
    batch_add_weight(recorder, size);
    struct gpu_buffer *buffer = gpu_buffer_create_for(recorder, size, MEMORY_UNIFIED);
    if (buffer)
        *contents = buffer->memory.mapped;
    return buffer;
}

void gpu_buffer_release(struct gpu_buffer *buffer)
{
    if (buffer)
        gpu_object_release(&buffer->object);
}

bool gpu_buffer_drawn_in_batch(const struct gpu_recorder *recorder, const struct gpu_buffer *buffer)
{
    return buffer->drawn_stamp == recorder->stamp;
}
