/* What the device says of itself. The bare one has Vulkan 1.0, no optional feature, the lowest limits and few
 * formats; families.c has the others. */
#include "tests/probe/probe.h"

#include <stdio.h>
#include <string.h>

static VkResult list_extensions_of_family(VkPhysicalDevice gpu, uint32_t *n, VkExtensionProperties *extensions)
{
    uint32_t count = 0;
    next.EnumerateDeviceExtensionProperties(gpu, NULL, &count, NULL);
    VkExtensionProperties all[count + 1];
    next.EnumerateDeviceExtensionProperties(gpu, NULL, &count, all);
    all[count++] = (VkExtensionProperties){"VK_KHR_portability_subset", 1};
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (!family_has_extension(switches.family, all[i].extensionName))
            continue;
        if (extensions && kept == *n)
            return VK_INCOMPLETE;
        if (extensions)
            extensions[kept] = all[i];
        kept++;
    }
    *n = kept;
    return VK_SUCCESS;
}

VkResult probe_EnumerateDeviceExtensionProperties(VkPhysicalDevice gpu, const char *layer, uint32_t *n,
                                                  VkExtensionProperties *extensions)
{
    if (switches.family && !layer)
        return list_extensions_of_family(gpu, n, extensions);
    if (!switches.bare || layer)
        return next.EnumerateDeviceExtensionProperties(gpu, layer, n, extensions);
    if (extensions && *n == 0)
        return VK_INCOMPLETE;
    if (extensions)
        extensions[0] = (VkExtensionProperties){VK_KHR_SWAPCHAIN_EXTENSION_NAME, 70};
    *n = 1;
    return VK_SUCCESS;
}

void probe_GetPhysicalDeviceFeatures(VkPhysicalDevice gpu, VkPhysicalDeviceFeatures *features)
{
    next.GetPhysicalDeviceFeatures(gpu, features);
    if (switches.bare)
        *features = (VkPhysicalDeviceFeatures){.robustBufferAccess = VK_TRUE};
    for (size_t i = 0; switches.family && i < sizeof *features / sizeof(VkBool32); i++)
        ((VkBool32 *)features)[i] &= ((const VkBool32 *)&switches.family->features)[i];
}

void probe_GetPhysicalDeviceFeatures2(VkPhysicalDevice gpu, VkPhysicalDeviceFeatures2 *features)
{
    if (!switches.bare)
        next.GetPhysicalDeviceFeatures2(gpu, features);
    probe_GetPhysicalDeviceFeatures(gpu, &features->features);
    if (switches.family)
        family_filter_features(switches.family, features->pNext);
}

void probe_GetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice gpu, uint32_t *n, VkQueueFamilyProperties *queues)
{
    next.GetPhysicalDeviceQueueFamilyProperties(gpu, n, queues);
    bool lacks_timestamps = switches.bare || (switches.family && switches.family->lacks_timestamps);
    for (uint32_t i = 0; lacks_timestamps && queues && i < *n; i++)
        queues[i].timestampValidBits = 0;
}

static void lower_limits(VkPhysicalDeviceProperties *properties)
{
    VkPhysicalDeviceLimits *limits = &properties->limits;
    properties->apiVersion = VK_API_VERSION_1_0;
    properties->pipelineCacheUUID[0] ^= 0xff;
    limits->maxImageDimension1D = limits->maxImageDimension2D = limits->maxImageDimensionCube = 4096;
    limits->maxImageDimension3D = 256;
    limits->maxUniformBufferRange = 16384;
    limits->maxPushConstantsSize = 128;
    limits->maxMemoryAllocationCount = 4096;
    limits->maxSamplerAllocationCount = 4000;
    limits->maxBoundDescriptorSets = limits->maxColorAttachments = 4;
    limits->maxPerStageDescriptorSamplers = limits->maxPerStageDescriptorSampledImages = 16;
    limits->maxPerStageDescriptorUniformBuffers = 12;
    limits->maxPerStageDescriptorStorageBuffers = limits->maxDescriptorSetStorageBuffersDynamic = 4;
    limits->maxDescriptorSetUniformBuffersDynamic = 8;
    limits->maxDescriptorSetUniformBuffers = 72;
    limits->maxDescriptorSetStorageBuffers = 24;
    limits->maxStorageBufferRange = 1U << 27;
    limits->maxTexelBufferElements = 65536;
    limits->maxImageArrayLayers = limits->maxFramebufferLayers = 256;
    limits->maxComputeSharedMemorySize = 16384;
    limits->maxComputeWorkGroupInvocations = limits->maxComputeWorkGroupSize[0] = limits->maxComputeWorkGroupSize[1] =
        128;
    limits->maxComputeWorkGroupSize[2] = 64;
    for (int axis = 0; axis < 3; axis++)
        limits->maxComputeWorkGroupCount[axis] = 65535;
    limits->maxDrawIndirectCount = 1;
    limits->minTexelOffset = -8;
    limits->maxTexelOffset = 7;
    limits->sampledImageIntegerSampleCounts = VK_SAMPLE_COUNT_1_BIT;
    limits->timestampComputeAndGraphics = VK_FALSE;
    limits->minStorageBufferOffsetAlignment = limits->minTexelBufferOffsetAlignment = 256;
    limits->maxVertexInputAttributes = limits->maxVertexInputBindings = 16;
    limits->maxVertexOutputComponents = limits->maxFragmentInputComponents = 64;
    limits->minUniformBufferOffsetAlignment = limits->nonCoherentAtomSize = 256;
    limits->maxClipDistances = 0;
    limits->maxSamplerAnisotropy = limits->lineWidthRange[1] = limits->pointSizeRange[1] = 1;
}

enum { MOST_DEVICES = 8 };
static VkPhysicalDevice listed[MOST_DEVICES];

VkResult probe_EnumeratePhysicalDevices(VkInstance instance, uint32_t *n, VkPhysicalDevice *gpus)
{
    VkResult result = next.EnumeratePhysicalDevices(instance, n, gpus);
    for (uint32_t i = 0; gpus && result >= VK_SUCCESS && i < *n && i < MOST_DEVICES; i++)
        listed[i] = gpus[i];
    return result;
}

static void disguise(VkPhysicalDevice gpu, VkPhysicalDeviceProperties *properties)
{
    if (switches.bare)
        lower_limits(properties);
    if (switches.family) {
        switches.family->lower_limits(&properties->limits);
        snprintf(properties->deviceName, sizeof properties->deviceName, "%s", switches.family->device_name);
    }
    if (switches.discrete)
        properties->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    for (size_t i = 0; switches.types && switches.types[i] && i < MOST_DEVICES; i++) {
        if (listed[i] != gpu)
            continue;
        snprintf(properties->deviceName, sizeof properties->deviceName, "Device %zu", i);
        properties->deviceType = switches.types[i] == 'd'   ? VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU
                                 : switches.types[i] == 'i' ? VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU
                                                            : VK_PHYSICAL_DEVICE_TYPE_CPU;
    }
}

void probe_GetPhysicalDeviceProperties(VkPhysicalDevice gpu, VkPhysicalDeviceProperties *properties)
{
    next.GetPhysicalDeviceProperties(gpu, properties);
    disguise(gpu, properties);
}

void probe_GetPhysicalDeviceProperties2(VkPhysicalDevice gpu, VkPhysicalDeviceProperties2 *properties)
{
    next.GetPhysicalDeviceProperties2(gpu, properties);
    disguise(gpu, &properties->properties);
    family_fill_properties(properties->pNext);
}

/* Formats that Vulkan leaves optional and that common GPUs lack. */
static bool format_hidden(VkFormat format)
{
#define BETWEEN(first, last) (format >= VK_FORMAT_##first && format <= VK_FORMAT_##last)
#define SCALED(layout) BETWEEN(layout##_USCALED, layout##_SSCALED)
    return switches.bare &&
           (BETWEEN(R4G4_UNORM_PACK8, R4G4B4A4_UNORM_PACK16) || BETWEEN(B5G6R5_UNORM_PACK16, B5G5R5A1_UNORM_PACK16) ||
            BETWEEN(R8G8B8_UNORM, B8G8R8_SRGB) || BETWEEN(R16G16B16_UNORM, R16G16B16_SFLOAT) || SCALED(R8) ||
            SCALED(R8G8) || SCALED(R8G8B8A8) || SCALED(R16) || SCALED(R16G16) || SCALED(R16G16B16A16) ||
            BETWEEN(R64_UINT, R64G64B64A64_SFLOAT) || format == VK_FORMAT_X8_D24_UNORM_PACK32 ||
            BETWEEN(S8_UINT, D24_UNORM_S8_UINT) || format >= VK_FORMAT_BC1_RGB_UNORM_BLOCK);
}

void probe_GetPhysicalDeviceFormatProperties(VkPhysicalDevice gpu, VkFormat format, VkFormatProperties *properties)
{
    next.GetPhysicalDeviceFormatProperties(gpu, format, properties);
    if (format_hidden(format))
        *properties = (VkFormatProperties){0};
    if (switches.bare)
        properties->linearTilingFeatures = 0;
    if (switches.family)
        properties->optimalTilingFeatures &= ~switches.family->lacking_image_features(format);
}

void probe_GetPhysicalDeviceFormatProperties2(VkPhysicalDevice gpu, VkFormat format, VkFormatProperties2 *properties)
{
    if (switches.bare || switches.family)
        probe_GetPhysicalDeviceFormatProperties(gpu, format, &properties->formatProperties);
    else
        next.GetPhysicalDeviceFormatProperties2(gpu, format, properties);
}

VkResult probe_GetPhysicalDeviceImageFormatProperties(VkPhysicalDevice gpu, VkFormat format, VkImageType type,
                                                      VkImageTiling tiling, VkImageUsageFlags usage,
                                                      VkImageCreateFlags flags, VkImageFormatProperties *properties)
{
    bool lacking =
        switches.family && switches.family->lacking_image_features(format) & VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
    if (lacking || format_hidden(format) || (switches.bare && tiling == VK_IMAGE_TILING_LINEAR))
        return VK_ERROR_FORMAT_NOT_SUPPORTED;
    return next.GetPhysicalDeviceImageFormatProperties(gpu, format, type, tiling, usage, flags, properties);
}

VkResult check_bare_request(const VkDeviceCreateInfo *info)
{
    for (uint32_t i = 0; i < info->enabledExtensionCount; i++)
        if (strcmp(info->ppEnabledExtensionNames[i], VK_KHR_SWAPCHAIN_EXTENSION_NAME) != 0)
            return VK_ERROR_EXTENSION_NOT_PRESENT;
    const VkBool32 *features = (const VkBool32 *)info->pEnabledFeatures;
    for (const VkBaseInStructure *link = info->pNext; link; link = link->pNext)
        if (link->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2)
            features = (const VkBool32 *)&((const VkPhysicalDeviceFeatures2 *)link)->features;
    for (size_t i = 1; features && i < sizeof(VkPhysicalDeviceFeatures) / sizeof *features; i++)
        if (features[i])
            return VK_ERROR_FEATURE_NOT_PRESENT;
    return VK_SUCCESS;
}
