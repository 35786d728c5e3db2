/* A hazard is a use of a buffer or an image that could overtake an earlier one: a read or a write after a write, or
 * a write after a read. Each resource knows who touched it last, and this decides from that what a use must wait for.
 * Nothing here touches a device. */
#pragma once

#include <stdbool.h>
#include <vulkan/vulkan_core.h>

struct resource_use {
    VkPipelineStageFlags stages;
    VkAccessFlags access;
};

extern const struct resource_use use_as_transfer_source, use_as_transfer_destination, use_as_vertices, use_by_host;
extern const struct resource_use use_as_capture, use_as_capture_counter, use_as_vertex_count;
extern const struct resource_use use_by_dispatch, use_as_draw_command;

/* Here and in use_of_layout, the vertex shader stands for the geometry shader too, which a device may lack. */
extern const struct resource_use use_by_shaders;

struct resource_use use_of_both(struct resource_use one, struct resource_use other);
bool use_covers(struct resource_use outer, struct resource_use inner);

/* The one use that each layout stands for. The general layout is for transfers both ways. */
struct resource_use use_of_layout(VkImageLayout layout);

/* Zero is a resource that the device has not touched. */
struct hazards {
    struct resource_use writer;   /* the last one; after a change of layout, only the stages that waited for it */
    struct resource_use informed; /* a barrier has shown that write to this use */
    VkPipelineStageFlags readers; /* since that write */
};

/* What `use` must wait for; nothing, if that has no stages. A change of layout counts as a write. */
struct resource_use hazards_to_await(const struct hazards *hazards, struct resource_use use, bool changes_layout);

/* The resource is now ready for `use`. One that only reads counts as a reader from here on, so that the many draws
 * which read a resource need note nothing. */
void hazards_note_ready(struct hazards *hazards, struct resource_use use, bool changes_layout);

void hazards_note_write(struct hazards *hazards, struct resource_use use);

/* Some levels and layers of an image. The hazards are those of all of it. */
struct image_part {
    struct hazards *hazards;
    VkImage handle;
    VkImageSubresourceRange range;
};
