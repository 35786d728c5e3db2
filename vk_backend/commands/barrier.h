/* Gathers the barriers that resources need before a use, and records them as one command. A resource with no hazard
 * and no change of layout adds none. */
#pragma once

#include "vk_backend/device.h"
#include "vk_backend/resources/hazards.h"

/* When one kind is full, what has been gathered is recorded. */
enum { MOST_BARRIERS = 32 };

struct barriers {
    const struct gpu_device *device;
    VkCommandBuffer commands;
    VkPipelineStageFlags earlier, later;
    uint32_t image_count, buffer_count;
    VkImageMemoryBarrier images[MOST_BARRIERS];
    VkBufferMemoryBarrier buffers[MOST_BARRIERS];
};

void barriers_begin(struct barriers *barriers, const struct gpu_device *device, VkCommandBuffer commands);

/* Makes the part ready for the use that the layout `to` stands for. */
void barriers_add_image(struct barriers *barriers, struct image_part part, VkImageLayout from, VkImageLayout to);

/* The same, for a part that has just been written in the layout `from`. */
void barriers_add_written_image(struct barriers *barriers, struct image_part part, VkImageLayout from,
                                VkImageLayout to);

void barriers_add_buffer(struct barriers *barriers, struct hazards *hazards, VkBuffer buffer, struct resource_use use);

/* More may be added afterwards. */
void barriers_record(struct barriers *barriers);
