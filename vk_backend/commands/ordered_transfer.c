#include "vk_backend/commands/ordered_transfer.h"

#include "vk_backend/commands/barrier.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/commands/textures.h"
#include "vk_backend/resources/format.h"
#include "vk_backend/resources/region.h"

bool transfer_use_image(struct gpu_recorder *recorder, struct gpu_image *image, bool writes)
{
    struct image_storage *storage = image->storage;
    if (storage->used_stamp != recorder->stamp) {
        if (!storage->initialized && !upload_queue_initialize(recorder, image))
            return false;
        batch_hold(recorder, &storage->object);
        storage->used_stamp = recorder->stamp;
    }
    if (writes) {
        storage->written_stamp = recorder->stamp;
        image->version++;
    }
    return true;
}

static struct image_part part_of(const struct gpu_region *region)
{
    VkImageSubresourceLayers layers = region_for_vulkan(region).subresource;
    return image_part(region->image, region->level, layers.baseArrayLayer, layers.layerCount);
}

static void ready_buffer(struct barriers *barriers, struct gpu_buffer *buffer, struct resource_use use)
{
    barriers_add_buffer(barriers, &buffer->hazards, buffer->handle, use);
}

VkCommandBuffer transfer_begin(struct gpu_recorder *recorder, const struct transfer *transfer)
{
    const struct gpu_region *to = transfer->to;
    const struct gpu_region *from = transfer->from;
    pass_end(recorder);
    if (!batch_begin_rendering(recorder) || (to && !transfer_use_image(recorder, to->image, true)) ||
        (from && !transfer_use_image(recorder, from->image, false)))
        return VK_NULL_HANDLE;
    if (to)
        textures_outdate_mirrors(recorder);

    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    if (from)
        barriers_add_image(&barriers, part_of(from), from->image->resting_layout, SOURCE_LAYOUT);
    else if (transfer->from_buffer)
        ready_buffer(&barriers, transfer->from_buffer, use_as_transfer_source);
    if (to)
        barriers_add_image(&barriers, part_of(to), to->image->resting_layout, DESTINATION_LAYOUT);
    else
        ready_buffer(&barriers, transfer->to_buffer, use_as_transfer_destination);
    barriers_record(&barriers);
    batch_add_weight(recorder, TRANSFER_WEIGHT);
    return recorder->commands;
}

void transfer_end(struct gpu_recorder *recorder, const struct transfer *transfer)
{
    const struct gpu_region *to = transfer->to;
    const struct gpu_region *from = transfer->from;
    struct barriers barriers;
    barriers_begin(&barriers, recorder->device, recorder->commands);
    if (from)
        barriers_add_image(&barriers, part_of(from), SOURCE_LAYOUT, from->image->resting_layout);
    if (to) {
        barriers_add_written_image(&barriers, part_of(to), DESTINATION_LAYOUT, to->image->resting_layout);
    } else {
        transfer->to_buffer->written_serial = recorder->serial;
        hazards_note_write(&transfer->to_buffer->hazards, use_as_transfer_destination);
        ready_buffer(&barriers, transfer->to_buffer, transfer->to_buffer->resting_use);
    }
    barriers_record(&barriers);
}

bool transfer_buffer_to_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, struct gpu_buffer *from,
                               VkBufferCopy region)
{
    struct transfer transfer = {.to_buffer = to, .from_buffer = from};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return false;
    recorder->vk->CmdCopyBuffer(commands, from->handle, to->handle, 1, &region);
    transfer_end(recorder, &transfer);
    return true;
}

bool transfer_image_to_buffer(struct gpu_recorder *recorder, struct gpu_buffer *to, const struct gpu_region *from)
{
    struct transfer transfer = {.to_buffer = to, .from = from};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return false;
    VkBufferImageCopy copy = region_buffer_copy(from, 0);
    recorder->vk->CmdCopyImageToBuffer(commands, from->image->storage->handle, SOURCE_LAYOUT, to->handle, 1, &copy);
    transfer_end(recorder, &transfer);
    return true;
}

bool transfer_buffer_to_image(struct gpu_recorder *recorder, const struct gpu_region *to, struct gpu_buffer *from,
                              size_t offset)
{
    struct transfer transfer = {.to = to, .from_buffer = from};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return false;
    VkBufferImageCopy copy = region_buffer_copy(to, offset);
    recorder->vk->CmdCopyBufferToImage(commands, from->handle, to->image->storage->handle, DESTINATION_LAYOUT, 1,
                                       &copy);
    transfer_end(recorder, &transfer);
    return true;
}

struct gpu_image *transfer_scratch_image(struct gpu_recorder *recorder, const struct gpu_image_description *description)
{
    struct gpu_image *image = gpu_image_create(recorder, description);
    if (image) {
        batch_hold(recorder, &image->object);
        gpu_image_release(image);
    }
    return image;
}

/* ---- Between images ---- */

static void copy_directly(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    struct transfer transfer = {.to = to, .from = from};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return;
    struct vulkan_region source = region_for_vulkan(from);
    struct vulkan_region destination = region_for_vulkan(to);
    VkImageCopy copy = {source.subresource, source.offset, destination.subresource, destination.offset, source.extent};
    recorder->vk->CmdCopyImage(commands, from->image->storage->handle, SOURCE_LAYOUT, to->image->storage->handle,
                               DESTINATION_LAYOUT, 1, &copy);
    transfer_end(recorder, &transfer);
}

struct gpu_region transfer_set_aside(struct gpu_recorder *recorder, const struct gpu_region *region)
{
    struct gpu_image_description description = region->image->description;
    struct gpu_region aside = {.aspect = region->image->aspects, .extent = region->extent};
    bool is_3d = description.kind == GPU_IMAGE_3D;
    description.kind = is_3d ? GPU_IMAGE_3D : GPU_IMAGE_2D;
    description.width = region->extent.width;
    description.height = region->extent.height;
    description.depth = region->extent.depth;
    description.levels = 1;
    description.layers = is_3d ? 1 : region->extent.depth;
    aside.image = transfer_scratch_image(recorder, &description);
    struct gpu_region source = *region;
    source.aspect = aside.aspect;
    if (aside.image)
        copy_directly(recorder, &aside, &source);
    aside.aspect = region->aspect;
    return aside;
}

static void copy_through_buffer(struct gpu_recorder *recorder, struct gpu_region to, struct gpu_region from)
{
    for (VkImageAspectFlags left = from.aspect; left; left &= left - 1) {
        from.aspect = to.aspect = left & -left;
        struct gpu_buffer *buffer = gpu_buffer_create_for(recorder, region_bytes(&from), MEMORY_BUFFER);
        if (!buffer)
            return;
        batch_hold(recorder, &buffer->object);
        batch_add_weight(recorder, buffer->size);
        if (transfer_image_to_buffer(recorder, buffer, &from))
            transfer_buffer_to_image(recorder, &to, buffer, 0);
        gpu_buffer_release(buffer);
    }
}

/* Vulkan 1.0 does not copy between 2D and 3D images, and lavapipe copies depth and stencil only together. */
static bool needs_buffer(const struct gpu_region *to, const struct gpu_region *from)
{
    const struct gpu_image_description *source = &from->image->description;
    bool types_differ = (source->kind == GPU_IMAGE_3D) != (to->image->description.kind == GPU_IMAGE_3D);
    bool one_of_two_aspects = from->aspect != from->image->aspects || to->aspect != to->image->aspects;
    bool one_has_blocks =
        vulkan_format_is_compressed(source->format) != vulkan_format_is_compressed(to->image->description.format);
    return source->samples == 1 &&
           (types_differ || one_has_blocks || one_of_two_aspects || regions_share_subresource(to, from));
}

void transfer_copy(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    if (needs_buffer(to, from)) {
        copy_through_buffer(recorder, *to, *from);
        return;
    }
    struct gpu_region source = regions_share_subresource(to, from) ? transfer_set_aside(recorder, from) : *from;
    if (source.image)
        copy_directly(recorder, to, &source);
}

static void resolve_directly(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    struct transfer transfer = {.to = to, .from = from};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return;
    struct vulkan_region source = region_for_vulkan(from);
    struct vulkan_region destination = region_for_vulkan(to);
    VkImageResolve resolve = {source.subresource, source.offset, destination.subresource, destination.offset,
                              source.extent};
    recorder->vk->CmdResolveImage(commands, from->image->storage->handle, SOURCE_LAYOUT, to->image->storage->handle,
                                  DESTINATION_LAYOUT, 1, &resolve);
    transfer_end(recorder, &transfer);
}

void transfer_resolve(struct gpu_recorder *recorder, const struct gpu_region *to, const struct gpu_region *from)
{
    if (to->image->description.kind != GPU_IMAGE_3D) {
        if (!pass_end_by_resolving(recorder, to, from))
            resolve_directly(recorder, to, from);
        return;
    }
    struct gpu_image_description flat = {
        .format = to->image->description.format, .width = to->extent.width, .height = to->extent.height};
    struct gpu_region resolved = {transfer_scratch_image(recorder, &flat), to->aspect, .extent = to->extent};
    if (resolved.image) {
        resolve_directly(recorder, &resolved, from);
        transfer_copy(recorder, to, &resolved);
    }
}
