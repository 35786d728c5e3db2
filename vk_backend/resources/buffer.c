#include "vk_backend/resources/buffer.h"

#include "base/arithmetic.h"
#include "vk_backend/device/state.h"

#include <stdlib.h>

static void destroy_buffer(struct gpu_object *object)
{
    struct gpu_buffer *buffer = (struct gpu_buffer *)object;
    for (struct gpu_view *view = buffer->views, *next; view; view = next) {
        next = view->next;
        buffer->device->vk.DestroyBufferView(buffer->device->handle, as_buffer_view(view)->handle, NULL);
        free(view);
    }
    buffer->device->vk.DestroyBuffer(buffer->device->handle, buffer->handle, NULL);
    memory_release(&buffer->device->memory, &buffer->memory);
    free(buffer);
}

static VkBufferUsageFlags usage_for(const struct gpu_device *device, enum memory_use use)
{
    VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    if (use == MEMORY_READBACK)
        return usage;
    usage |= VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT |
             VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
             VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
    if (use != MEMORY_STREAM && device->capabilities.has[GPU_TRANSFORM_FEEDBACK])
        usage |= VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT |
                 VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT;
    return usage;
}

static bool program_may_map(enum memory_use use)
{
    return use == MEMORY_UNIFIED || use == MEMORY_PERSISTENT;
}

static VkResult create_handle(struct gpu_buffer *buffer, enum memory_use use)
{
    struct gpu_device *device = buffer->device;
    VkBufferCreateInfo info = {.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                               .size = buffer_word_size(buffer),
                               .usage = usage_for(device, use)};
    VkBuffer handle;
    VkResult result = device->vk.CreateBuffer(device->handle, &info, NULL, &handle);
    if (result != VK_SUCCESS)
        return result;
    buffer->handle = handle;
    VkMemoryRequirements needs;
    device->vk.GetBufferMemoryRequirements(device->handle, handle, &needs);
    if (program_may_map(use) && needs.alignment < GPU_MAP_ALIGNMENT)
        needs.alignment = GPU_MAP_ALIGNMENT;
    result = memory_allocate(&device->memory, &needs, use, &buffer->memory);
    if (result != VK_SUCCESS)
        return result;
    return device->vk.BindBufferMemory(device->handle, handle, buffer->memory.memory, buffer->memory.range.offset);
}

struct gpu_buffer *buffer_allocate(struct gpu_device *device, size_t size, enum memory_use use)
{
    struct gpu_buffer *buffer = calloc(1, sizeof *buffer);
    if (!buffer)
        return NULL;
    gpu_object_init(&buffer->object, destroy_buffer);
    buffer->device = device;
    buffer->size = size ? size : 1;
    buffer->resting_use = use == MEMORY_READBACK ? use_by_host : use_as_vertices;
    if (program_may_map(use))
        buffer->resting_use = use_of_both(buffer->resting_use, use_by_host);
    /* What the host fills is ready at once. */
    if (use != MEMORY_BUFFER)
        hazards_note_ready(&buffer->hazards, buffer->resting_use, false);
    if (create_handle(buffer, use) != VK_SUCCESS) {
        destroy_buffer(&buffer->object);
        return NULL;
    }
    return buffer;
}

void gpu_buffer_release(struct gpu_buffer *buffer)
{
    if (buffer)
        gpu_object_release(&buffer->object);
}

struct gpu_buffer_range buffer_range_clamp(struct gpu_buffer_range range, uint64_t most)
{
    if (!range.buffer || range.offset >= range.buffer->size || range.size == 0)
        return (struct gpu_buffer_range){0};
    range.size = (size_t)smaller_of(smaller_of(range.size, range.buffer->size - range.offset), most);
    return range;
}

struct gpu_view *buffer_view(struct gpu_buffer_range range, VkFormat format)
{
    struct gpu_buffer *buffer = range.buffer;
    for (struct gpu_view *view = buffer->views; view; view = view->next) {
        const struct gpu_buffer_range *seen = &as_buffer_view(view)->range;
        if (view->format == format && seen->offset == range.offset && seen->size == range.size)
            return view;
    }
    struct buffer_view *view = malloc(sizeof *view);
    if (!view)
        return NULL;
    *view = (struct buffer_view){{.next = buffer->views, .format = format}, range, .id = gpu_unique_id()};
    VkBufferViewCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO,
        .buffer = buffer->handle,
        .format = format,
        .offset = range.offset,
        .range = range.size,
    };
    if (buffer->device->vk.CreateBufferView(buffer->device->handle, &info, NULL, &view->handle) != VK_SUCCESS) {
        free(view);
        return NULL;
    }
    buffer->views = &view->base;
    return buffer->views;
}
