#include "vk_backend/resources/format.h"

#include "base/array.h"

/* Vulkan numbers formats of one size consecutively. Each row is the last format of such a run. */
static const struct {
    VkFormat last;
    uint32_t bytes;
} runs[] = {
    {VK_FORMAT_R4G4_UNORM_PACK8, 1},
    {VK_FORMAT_A1R5G5B5_UNORM_PACK16, 2},
    {VK_FORMAT_R8_SRGB, 1},
    {VK_FORMAT_R8G8_SRGB, 2},
    {VK_FORMAT_B8G8R8_SRGB, 3},
    {VK_FORMAT_A2B10G10R10_SINT_PACK32, 4},
    {VK_FORMAT_R16_SFLOAT, 2},
    {VK_FORMAT_R16G16_SFLOAT, 4},
    {VK_FORMAT_R16G16B16_SFLOAT, 6},
    {VK_FORMAT_R16G16B16A16_SFLOAT, 8},
    {VK_FORMAT_R32_SFLOAT, 4},
    {VK_FORMAT_R32G32_SFLOAT, 8},
    {VK_FORMAT_R32G32B32_SFLOAT, 12},
    {VK_FORMAT_R32G32B32A32_SFLOAT, 16},
    {VK_FORMAT_R64_SFLOAT, 8},
    {VK_FORMAT_R64G64_SFLOAT, 16},
    {VK_FORMAT_R64G64B64_SFLOAT, 24},
    {VK_FORMAT_R64G64B64A64_SFLOAT, 32},
    {VK_FORMAT_E5B9G9R9_UFLOAT_PACK32, 4},
    {VK_FORMAT_D16_UNORM, 2},
    {VK_FORMAT_D32_SFLOAT, 4},
    {VK_FORMAT_S8_UINT, 1},
    {VK_FORMAT_D16_UNORM_S8_UINT, 2},
    {VK_FORMAT_D32_SFLOAT_S8_UINT, 4},
    {VK_FORMAT_BC1_RGBA_SRGB_BLOCK, 8},
    {VK_FORMAT_BC3_SRGB_BLOCK, 16},
    {VK_FORMAT_BC4_SNORM_BLOCK, 8},
    {VK_FORMAT_BC7_SRGB_BLOCK, 16},
};

VkImageAspectFlags vulkan_format_aspects(VkFormat format)
{
    if (format < VK_FORMAT_D16_UNORM || format > VK_FORMAT_D32_SFLOAT_S8_UINT)
        return VK_IMAGE_ASPECT_COLOR_BIT;
    return (format != VK_FORMAT_S8_UINT ? VK_IMAGE_ASPECT_DEPTH_BIT : 0) |
           (format >= VK_FORMAT_S8_UINT ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
}

bool vulkan_format_is_compressed(VkFormat format)
{
    return format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK;
}

/* Each is followed by its signed twin. */
static bool is_unsigned_integer(VkFormat format)
{
    switch (format) {
    case VK_FORMAT_R8_UINT:
    case VK_FORMAT_R8G8_UINT:
    case VK_FORMAT_R8G8B8A8_UINT:
    case VK_FORMAT_R16_UINT:
    case VK_FORMAT_R16G16_UINT:
    case VK_FORMAT_R16G16B16A16_UINT:
    case VK_FORMAT_R32_UINT:
    case VK_FORMAT_R32G32_UINT:
    case VK_FORMAT_R32G32B32A32_UINT:
    case VK_FORMAT_A2B10G10R10_UINT_PACK32:
        return true;
    default:
        return false;
    }
}

bool vulkan_format_is_signed_integer(VkFormat format)
{
    return format != VK_FORMAT_UNDEFINED && is_unsigned_integer((VkFormat)(format - 1));
}

bool vulkan_format_is_integer(VkFormat format)
{
    return is_unsigned_integer(format) || vulkan_format_is_signed_integer(format);
}

VkFormat vulkan_format_without_srgb(VkFormat format)
{
    switch (format) {
    case VK_FORMAT_R8G8B8A8_SRGB:
        return VK_FORMAT_R8G8B8A8_UNORM;
    case VK_FORMAT_B8G8R8A8_SRGB:
        return VK_FORMAT_B8G8R8A8_UNORM;
    case VK_FORMAT_BC1_RGB_SRGB_BLOCK:
        return VK_FORMAT_BC1_RGB_UNORM_BLOCK;
    case VK_FORMAT_BC1_RGBA_SRGB_BLOCK:
        return VK_FORMAT_BC1_RGBA_UNORM_BLOCK;
    case VK_FORMAT_BC2_SRGB_BLOCK:
        return VK_FORMAT_BC2_UNORM_BLOCK;
    case VK_FORMAT_BC3_SRGB_BLOCK:
        return VK_FORMAT_BC3_UNORM_BLOCK;
    case VK_FORMAT_BC7_SRGB_BLOCK:
        return VK_FORMAT_BC7_UNORM_BLOCK;
    default:
        return format;
    }
}

uint32_t vulkan_format_block_bytes(VkFormat format, VkImageAspectFlags aspect)
{
    if (aspect == VK_IMAGE_ASPECT_STENCIL_BIT)
        return 1;
    size_t run = 0;
    while (run + 1 < LENGTH_OF(runs) && format > runs[run].last)
        run++;
    return runs[run].bytes;
}

uint64_t vulkan_format_box_bytes(VkFormat format, VkImageAspectFlags aspect, VkExtent3D extent)
{
    if (vulkan_format_is_compressed(format)) {
        extent.width = (extent.width + 3) / 4;
        extent.height = (extent.height + 3) / 4;
    }
    return (uint64_t)extent.width * extent.height * extent.depth * vulkan_format_block_bytes(format, aspect);
}
