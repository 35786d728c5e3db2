/* Moving data to, from and between resources. Each takes effect in the order of the calls, draws included. */
#pragma once

#include "vk_backend/resource.h"

/* A box in one level. Unless the image is 3D, z and depth count layers. */
struct gpu_region {
    struct gpu_image *image;
    VkImageAspectFlags aspect;
    uint32_t level;
    VkOffset3D offset;
    VkExtent3D extent;
};

/* Each returns write-only memory that the caller fills before its next call. Texels are tightly packed, as in
 * vkCmdCopyBufferToImage, and one aspect goes at a time. An image that the open batch has drawn with is renamed
 * where that is cheaper than ending the render pass; its views stay valid. */
void *gpu_upload_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size);
void *gpu_upload_image(struct gpu_recorder *recorder, const struct gpu_region *region);

/* Like gpu_upload_buffer, for bytes that no draw has ever read: it never ends the render pass. */
void *gpu_upload_fresh_range(struct gpu_recorder *recorder, struct gpu_buffer *buffer, size_t offset, size_t size);

/* Within one buffer, the two ranges do not overlap. */
void gpu_copy_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, struct gpu_buffer *from,
                     VkBufferCopy region);

/* Waits for the device, and copies the whole buffer to `contents`. */
bool gpu_download_buffer(struct gpu_recorder *recorder, struct gpu_buffer *buffer, void *contents);

/* Waits for the device. The texels stay until the next download. */
const void *gpu_download_image(struct gpu_recorder *recorder, const struct gpu_region *region);

/* The same in two steps, of which only the second waits. The texels stay until the caller releases the buffer. */
struct gpu_buffer *gpu_start_download(struct gpu_recorder *recorder, const struct gpu_region *region);
const void *gpu_finish_download(struct gpu_recorder *recorder, const struct gpu_buffer *download);

/* The same again, for any thread to wait for. Creating it submits the batch. NULL is a failure. */
struct gpu_handover;
struct gpu_handover *gpu_handover_create(struct gpu_recorder *recorder, const struct gpu_region *region);
const void *gpu_handover_wait(const struct gpu_handover *handover);
void gpu_handover_free(struct gpu_handover *handover);

/* Gives every texel of the region one value, in the region's aspects. The format is not a compressed one. */
void gpu_fill_image(struct gpu_recorder *recorder, const struct gpu_region *region, VkClearValue value);

/* Same texel size, sample count and extent, where a compressed block counts as one texel. The regions may overlap. */
void gpu_copy_image(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from);

/* Colour, of one format and extent, from many samples to one. */
void gpu_resolve_image(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from);

struct gpu_blit {
    struct gpu_region to, from;
    bool flip_x, flip_y;
    VkFilter filter;
};

/* vkCmdBlitImage, with its rules for formats. */
void gpu_blit_image(struct gpu_recorder *recorder, const struct gpu_blit *blit);
