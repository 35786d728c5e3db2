#include "vk_backend/resources/region.h"

#include "vk_backend/resources/format.h"

struct vulkan_region region_for_vulkan(const struct gpu_region *region)
{
    struct vulkan_region result = {{region->aspect, region->level, 0, 1}, region->offset, region->extent};
    if (region->image->description.kind != GPU_IMAGE_3D) {
        result.subresource.baseArrayLayer = (uint32_t)region->offset.z;
        result.subresource.layerCount = region->extent.depth;
        result.offset.z = 0;
        result.extent.depth = 1;
    }
    return result;
}

VkBufferImageCopy region_buffer_copy(const struct gpu_region *region, size_t buffer_offset)
{
    struct vulkan_region image = region_for_vulkan(region);
    return (VkBufferImageCopy){buffer_offset, 0, 0, image.subresource, image.offset, image.extent};
}

uint64_t region_bytes(const struct gpu_region *region)
{
    return vulkan_format_box_bytes(region->image->description.format, region->aspect, region->extent);
}

bool region_is_empty(const struct gpu_region *region)
{
    return region->extent.width == 0 || region->extent.height == 0 || region->extent.depth == 0;
}

bool region_is_whole_level(const struct gpu_region *region)
{
    VkExtent3D level = gpu_image_level_extent(region->image, region->level);
    return region->aspect == region->image->aspects && region->extent.width == level.width &&
           region->extent.height == level.height && region->extent.depth == level.depth;
}

bool regions_share_subresource(const struct gpu_region *a, const struct gpu_region *b)
{
    if (a->image->storage != b->image->storage || a->level != b->level)
        return false;
    return a->image->description.kind == GPU_IMAGE_3D || (a->offset.z < b->offset.z + (int32_t)b->extent.depth &&
                                                          b->offset.z < a->offset.z + (int32_t)a->extent.depth);
}
