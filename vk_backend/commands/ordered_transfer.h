/* Transfers in the rendering command buffer, in order with the draws. Each ends the render pass, waits for the
 * hazards of its two sides, and leaves both ready for draws again. Nothing here submits the batch. */
#pragma once

#include "vk_backend/resources/image.h"
#include "vk_backend/transfer.h"

#define SOURCE_LAYOUT VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
#define DESTINATION_LAYOUT VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL

/* Notes that the rendering commands of the open batch use the image, and has it zeroed first if it is new. */
bool transfer_use_image(struct gpu_recorder *recorder, struct gpu_image *image, bool writes);

/* Each side is a region or a buffer, and the other of the two is NULL. A clear has no source. The open batch holds
 * the buffers. */
struct transfer {
    const struct gpu_region *to, *from;
    struct gpu_buffer *to_buffer, *from_buffer;
};

/* Returns VK_NULL_HANDLE on failure. */
VkCommandBuffer transfer_begin(struct gpu_recorder *recorder, const struct transfer *transfer);
void transfer_end(struct gpu_recorder *recorder, const struct transfer *transfer);

bool transfer_buffer_to_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, struct gpu_buffer *from,
                               VkBufferCopy region);
bool transfer_image_to_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, const struct gpu_region *from);
bool transfer_buffer_to_image(struct gpu_recorder *recorder, const struct gpu_region *to, struct gpu_buffer *from,
                              size_t offset);

/* gpu_copy_image and gpu_resolve_image. */
void transfer_copy(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from);
void transfer_resolve(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from);

/* Copies the region to a scratch image, and returns where it is there; that has no image on failure. */
struct gpu_region transfer_set_aside(struct gpu_recorder *recorder, const struct gpu_region *region);

/* An image that lives as long as the open batch. */
struct gpu_image *transfer_scratch_image(struct gpu_recorder *recorder,
                                         const struct gpu_image_description *description);
