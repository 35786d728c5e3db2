/* Copies between buffers, and copies, resolves and blits between images. */
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/resources/region.h"

void gpu_copy_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, struct gpu_buffer *from, VkBufferCopy region)
{
    batch_submit_if_full(recorder);
    if (region.size == 0)
        return;
    batch_hold(recorder, &to->object);
    batch_hold(recorder, &from->object);
    to->drawn_serial = from->drawn_serial = recorder->serial;
    transfer_buffer_to_buffer(recorder, to, from, region);
}

void gpu_copy_image(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    batch_submit_if_full(recorder);
    if (!region_is_empty(from))
        transfer_copy(recorder, to, from);
}

/* A blit or a resolve takes the format that the Vulkan image was made with, so a copy stands in for an alias. */
static struct gpu_region in_own_format(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    return region->image->is_alias ? transfer_set_aside(recorder, region) : *region;
}

void gpu_resolve_image(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    batch_submit_if_full(recorder);
    if (region_is_empty(from))
        return;
    struct gpu_region source = in_own_format(recorder, from);
    struct gpu_region written = in_own_format(recorder, to);
    if (!source.image || !written.image)
        return;
    transfer_resolve(recorder, &written, &source);
    if (to->image->is_alias)
        transfer_copy(recorder, to, &written);
}

static void set_corners(VkOffset3D corners[2], const struct vulkan_region *region, bool flip_x, bool flip_y)
{
    VkOffset3D near = region->offset;
    VkOffset3D far = {near.x + (int32_t)region->extent.width, near.y + (int32_t)region->extent.height,
                      near.z + (int32_t)region->extent.depth};
    corners[0] = (VkOffset3D){flip_x ? far.x : near.x, flip_y ? far.y : near.y, near.z};
    corners[1] = (VkOffset3D){flip_x ? near.x : far.x, flip_y ? near.y : far.y, far.z};
}

void gpu_blit_image(struct gpu_recorder *recorder, const struct gpu_blit *blit)
{
    batch_submit_if_full(recorder);
    if (region_is_empty(&blit->to) || region_is_empty(&blit->from))
        return;
    struct gpu_region written = in_own_format(recorder, &blit->to);
    const struct gpu_region *to = &written;
    if (!to->image)
        return;
    struct gpu_region from = regions_share_subresource(to, &blit->from) ? transfer_set_aside(recorder, &blit->from)
                                                                        : in_own_format(recorder, &blit->from);
    struct transfer transfer = {.to = to, .from = &from};
    VkCommandBuffer commands = from.image ? transfer_begin(recorder, &transfer) : VK_NULL_HANDLE;
    if (!commands)
        return;
    struct vulkan_region source = region_for_vulkan(&from);
    struct vulkan_region destination = region_for_vulkan(to);
    VkImageBlit box = {.srcSubresource = source.subresource, .dstSubresource = destination.subresource};
    set_corners(box.srcOffsets, &source, blit->flip_x, blit->flip_y);
    set_corners(box.dstOffsets, &destination, false, false);
    recorder->vk->CmdBlitImage(commands, from.image->storage->handle, SOURCE_LAYOUT, to->image->storage->handle,
                               DESTINATION_LAYOUT, 1, &box, blit->filter);
    transfer_end(recorder, &transfer);
    if (blit->to.image->is_alias)
        transfer_copy(recorder, &blit->to, to);
}
