/* Giving a region one value. Outside a render pass, Vulkan clears only whole layers, so a smaller box is copied from a
 * scratch image that was cleared. */
#include "vk_backend/commands/ordered_transfer.h"
#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/resources/region.h"

static bool has_whole_layers(const struct gpu_region *region)
{
    VkExtent3D level = gpu_image_level_extent(region->image, region->level);
    return region->extent.width == level.width && region->extent.height == level.height &&
           (region->image->description.kind != GPU_IMAGE_3D || region->extent.depth == level.depth);
}

static void clear_layers(struct gpu_recorder *recorder, const struct gpu_region *region, VkClearValue value)
{
    struct transfer transfer = {.to = region};
    VkCommandBuffer commands = transfer_begin(recorder, &transfer);
    if (!commands)
        return;
    VkImageSubresourceLayers layers = region_for_vulkan(region).subresource;
    VkImageSubresourceRange range = {region->aspect, region->level, 1, layers.baseArrayLayer, layers.layerCount};
    VkImage image = region->image->storage->handle;
    if (region->aspect == VK_IMAGE_ASPECT_COLOR_BIT)
        recorder->vk->CmdClearColorImage(commands, image, DESTINATION_LAYOUT, &value.color, 1, &range);
    else
        recorder->vk->CmdClearDepthStencilImage(commands, image, DESTINATION_LAYOUT, &value.depthStencil, 1, &range);
    transfer_end(recorder, &transfer);
}

void gpu_fill_image(struct gpu_recorder *recorder, const struct gpu_region *region, VkClearValue value)
{
    batch_submit_if_full(recorder);
    if (region_is_empty(region))
        return;
    if (has_whole_layers(region) && !region->image->is_alias) {
        clear_layers(recorder, region, value);
        return;
    }
    const struct gpu_image_description *model = &region->image->description;
    bool is_3d = model->kind == GPU_IMAGE_3D;
    struct gpu_image_description description = {
        .kind = is_3d ? GPU_IMAGE_3D : GPU_IMAGE_2D,
        .format = model->format,
        .width = region->extent.width,
        .height = region->extent.height,
        .depth = region->extent.depth,
        .layers = is_3d ? 1 : region->extent.depth,
        .samples = model->samples,
    };
    struct gpu_region scratch = {transfer_scratch_image(recorder, &description), region->aspect,
                                 .extent = region->extent};
    if (!scratch.image)
        return;
    clear_layers(recorder, &scratch, value);
    transfer_copy(recorder, region, &scratch);
}
