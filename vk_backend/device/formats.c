#include "vk_backend/device/formats.h"

#include "base/array.h"
#include "vk_backend/device/state.h"

VkFormatProperties device_format_properties(const struct gpu_device *device, VkFormat format)
{
    VkFormatProperties properties = {0};
    device->vk.GetPhysicalDeviceFormatProperties(device->physical, format, &properties);
    return properties;
}

/* Up to the 16-bit formats, each layout lists UNORM, SNORM, USCALED, SSCALED and so on, in that order. */
static bool is_scaled(VkFormat format)
{
    static const VkFormat unsigned_scaled[] = {
        VK_FORMAT_R8_USCALED,
        VK_FORMAT_R8G8_USCALED,
        VK_FORMAT_R8G8B8_USCALED,
        VK_FORMAT_B8G8R8_USCALED,
        VK_FORMAT_R8G8B8A8_USCALED,
        VK_FORMAT_B8G8R8A8_USCALED,
        VK_FORMAT_A8B8G8R8_USCALED_PACK32,
        VK_FORMAT_A2R10G10B10_USCALED_PACK32,
        VK_FORMAT_A2B10G10R10_USCALED_PACK32,
        VK_FORMAT_R16_USCALED,
        VK_FORMAT_R16G16_USCALED,
        VK_FORMAT_R16G16B16_USCALED,
        VK_FORMAT_R16G16B16A16_USCALED,
    };
    for (size_t i = 0; i < LENGTH_OF(unsigned_scaled); i++) {
        if (format == unsigned_scaled[i] || format == unsigned_scaled[i] + 1)
            return true;
    }
    return false;
}

static bool format_is_enabled(const bool *has, VkFormat format)
{
    if (format == VK_FORMAT_D24_UNORM_S8_UINT || format == VK_FORMAT_X8_D24_UNORM_PACK32)
        return has[GPU_D24S8];
    if (format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK)
        return has[GPU_BC_TEXTURES] && format <= VK_FORMAT_BC7_SRGB_BLOCK;
    return has[GPU_SCALED_VERTEX_FORMATS] || !is_scaled(format);
}

static VkFormatFeatureFlags withheld_features(const bool *has, VkFormat format)
{
    if (format != VK_FORMAT_R32_SFLOAT && format != VK_FORMAT_R32G32_SFLOAT && format != VK_FORMAT_R32G32B32A32_SFLOAT)
        return 0;
    return (has[GPU_FLOAT32_FILTER] ? 0 : VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT) |
           (has[GPU_FLOAT32_BLEND] ? 0 : VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT);
}

void device_query_formats(struct gpu_device *device)
{
    struct gpu_capabilities *capabilities = &device->capabilities;
    for (VkFormat format = VK_FORMAT_UNDEFINED + 1; format < LENGTH_OF(capabilities->image_features); format++) {
        if (!format_is_enabled(capabilities->has, format))
            continue;
        VkFormatProperties properties = device_format_properties(device, format);
        capabilities->image_features[format] =
            properties.optimalTilingFeatures & ~withheld_features(capabilities->has, format);
        capabilities->vertex_format[format] = properties.bufferFeatures & VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT;
        capabilities->texel_buffer_format[format] =
            properties.bufferFeatures & VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT;
    }
}
