#include "vk_backend/commands/barrier.h"

#include "vk_backend/device/state.h"

static void empty(struct barriers *barriers)
{
    barriers->earlier = barriers->later = 0;
    barriers->image_count = barriers->buffer_count = 0;
}

void barriers_begin(struct barriers *barriers, const struct gpu_device *device, VkCommandBuffer commands)
{
    barriers->device = device;
    barriers->commands = commands;
    empty(barriers);
}

static VkPipelineStageFlags with_optional_stages(const struct gpu_device *device, VkPipelineStageFlags stages)
{
    bool has_geometry =
        (stages & VK_PIPELINE_STAGE_VERTEX_SHADER_BIT) && device->capabilities.has[GPU_GEOMETRY_SHADERS];
    return has_geometry ? stages | VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT : stages;
}

void barriers_record(struct barriers *barriers)
{
    if (!barriers->later)
        return;
    VkPipelineStageFlags earlier = barriers->earlier ? barriers->earlier : VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT;
    const struct gpu_device *device = barriers->device;
    device->vk.CmdPipelineBarrier(barriers->commands, with_optional_stages(device, earlier),
                                  with_optional_stages(device, barriers->later), 0, 0, NULL, barriers->buffer_count,
                                  barriers->buffers, barriers->image_count, barriers->images);
    empty(barriers);
}

static void make_room(struct barriers *barriers, struct resource_use awaited, struct resource_use use)
{
    if (barriers->image_count == MOST_BARRIERS || barriers->buffer_count == MOST_BARRIERS)
        barriers_record(barriers);
    barriers->earlier |= awaited.stages;
    barriers->later |= use.stages;
}

void barriers_add_image(struct barriers *barriers, struct image_part part, VkImageLayout from, VkImageLayout to)
{
    struct resource_use use = use_of_layout(to);
    struct resource_use awaited = hazards_to_await(part.hazards, use, from != to);
    hazards_note_ready(part.hazards, use, from != to);
    if (!awaited.stages && from == to)
        return;
    make_room(barriers, awaited, use);
    barriers->images[barriers->image_count++] = (VkImageMemoryBarrier){
        .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
        .srcAccessMask = awaited.access,
        .dstAccessMask = use.access,
        .oldLayout = from,
        .newLayout = to,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .image = part.handle,
        .subresourceRange = part.range,
    };
}

void barriers_add_written_image(struct barriers *barriers, struct image_part part, VkImageLayout from, VkImageLayout to)
{
    hazards_note_write(part.hazards, use_of_layout(from));
    barriers_add_image(barriers, part, from, to);
}

void barriers_add_buffer(struct barriers *barriers, struct hazards *hazards, VkBuffer buffer, struct resource_use use)
{
    struct resource_use awaited = hazards_to_await(hazards, use, false);
    hazards_note_ready(hazards, use, false);
    if (!awaited.stages)
        return;
    make_room(barriers, awaited, use);
    barriers->buffers[barriers->buffer_count++] = (VkBufferMemoryBarrier){
        .sType = VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER,
        .srcAccessMask = awaited.access,
        .dstAccessMask = use.access,
        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
        .buffer = buffer,
        .size = VK_WHOLE_SIZE,
    };
}
