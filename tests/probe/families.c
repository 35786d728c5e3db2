/* The facts are from the drivers' public source: Mesa's v3dv_device.c, v3dvx_formats.c and panvk_vX_physical_device.c,
 * and MoltenVK's MVKDevice.mm and MVKPixelFormats.mm. Only what Scoria looks at is here. */
#define VK_ENABLE_BETA_EXTENSIONS

#include "tests/probe/families.h"

#include <stdio.h>
#include <string.h>

#define AT_MOST(limit, most) (limits->limit = limits->limit < (most) ? limits->limit : (most))
#define BETWEEN(first, last) (format >= VK_FORMAT_##first && format <= VK_FORMAT_##last)
#define EVERYTHING (~(VkFormatFeatureFlags)0)

static bool has_three_channels(VkFormat format)
{
    return BETWEEN(R8G8B8_UNORM, B8G8R8_SRGB) || BETWEEN(R16G16B16_UNORM, R16G16B16_SFLOAT) ||
           BETWEEN(R32G32B32_UINT, R32G32B32_SFLOAT);
}

/* ---- Raspberry Pi 4: V3D 4.2 ---- */

static void lower_to_v3dv(VkPhysicalDeviceLimits *limits)
{
    limits->maxImageDimension1D = limits->maxImageDimension2D = limits->maxImageDimensionCube = 4096;
    limits->maxFramebufferWidth = limits->maxFramebufferHeight = 4096;
    limits->maxViewportDimensions[0] = limits->maxViewportDimensions[1] = 4096;
    limits->maxFramebufferLayers = 256;
    limits->maxPushConstantsSize = 128;
    limits->maxColorAttachments = limits->maxFragmentOutputAttachments = 4;
    limits->maxPerStageDescriptorSampledImages = 16;
    limits->maxVertexInputAttributes = limits->maxVertexInputBindings = 16;
    limits->maxVertexOutputComponents = limits->maxFragmentInputComponents = 64;
    limits->maxGeometryInputComponents = limits->maxGeometryOutputComponents = 64;
    limits->maxDescriptorSetUniformBuffersDynamic = 8;
    limits->maxDescriptorSetStorageBuffersDynamic = 4;
    limits->maxComputeWorkGroupInvocations = 256;
    limits->maxComputeSharedMemorySize = 16384;
    limits->maxDrawIndexedIndexValue = 0xFFFFFF;
    limits->subPixelPrecisionBits = 6;
    limits->nonCoherentAtomSize = 256;
    limits->minTexelBufferOffsetAlignment = 64;
    limits->minUniformBufferOffsetAlignment = limits->minStorageBufferOffsetAlignment = 32;
    limits->standardSampleLocations = VK_FALSE;
    AT_MOST(maxPerStageDescriptorSamplers, 24);
    AT_MOST(maxPerStageDescriptorUniformBuffers, 16);
    AT_MOST(maxPerStageDescriptorStorageBuffers, 8);
    AT_MOST(maxSamplerLodBias, 14);
    AT_MOST(lineWidthRange[1], 32);
}

static VkFormatFeatureFlags lacking_on_v3dv(VkFormat format)
{
    if (has_three_channels(format) || format == VK_FORMAT_S8_UINT || format == VK_FORMAT_D32_SFLOAT_S8_UINT ||
        BETWEEN(BC4_UNORM_BLOCK, BC7_SRGB_BLOCK))
        return EVERYTHING;
    if (format == VK_FORMAT_R8_SNORM || format == VK_FORMAT_R8G8_SNORM || format == VK_FORMAT_R8G8B8A8_SNORM)
        return VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT |
               VK_FORMAT_FEATURE_BLIT_DST_BIT;
    return BETWEEN(R32_UINT, R32G32B32A32_SFLOAT) ? VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT : 0;
}

/* ---- Mali of the Bifrost generation, such as the G52, under PanVK ---- */

static void lower_to_mali(VkPhysicalDeviceLimits *limits)
{
    limits->maxImageDimension3D = 512;
    limits->maxTexelBufferElements = 65536;
    limits->maxFramebufferLayers = 256;
    limits->maxClipDistances = 0;
    limits->minTexelBufferOffsetAlignment = 64;
    limits->timestampComputeAndGraphics = VK_FALSE;
    AT_MOST(maxImageDimension2D, 16383);
    AT_MOST(maxImageDimensionCube, 16383);
    AT_MOST(maxPushConstantsSize, 256);
    AT_MOST(lineWidthRange[1], 7.9921875F);
}

/* The maker of the chip chooses which compressed formats it has. This one has no BC. */
static VkFormatFeatureFlags lacking_on_mali(VkFormat format)
{
    return BETWEEN(BC1_RGB_UNORM_BLOCK, BC7_SRGB_BLOCK) ? EVERYTHING : 0;
}

/* ---- MoltenVK on an Apple M1, without Metal's private calls ---- */

static void lower_to_moltenvk(VkPhysicalDeviceLimits *limits)
{
    limits->maxPerStageDescriptorSamplers = 16;
    limits->maxVertexOutputComponents = limits->maxFragmentInputComponents = 124;
    limits->lineWidthRange[1] = 1;
    AT_MOST(maxPerStageDescriptorUniformBuffers, 31);
    AT_MOST(maxPerStageDescriptorStorageBuffers, 31);
    AT_MOST(maxImageDimension3D, 2048);
}

static VkFormatFeatureFlags lacking_on_moltenvk(VkFormat format)
{
    bool has_24_bits = format == VK_FORMAT_X8_D24_UNORM_PACK32 || format == VK_FORMAT_D24_UNORM_S8_UINT;
    return has_three_channels(format) || has_24_bits ? EVERYTHING : 0;
}

#define ALL_THREE_HAVE                                                                                       \
    .robustBufferAccess = true, .imageCubeArray = true, .independentBlend = true, .sampleRateShading = true, \
    .dualSrcBlend = true, .depthBiasClamp = true, .largePoints = true, .samplerAnisotropy = true,            \
    .occlusionQueryPrecise = true, .drawIndirectFirstInstance = true, .shaderImageGatherExtended = true

static const struct family families[] = {
    {
        .name = "v3dv",
        .device_name = "simulated V3D 4.2",
        .features = {ALL_THREE_HAVE, .geometryShader = true, .shaderTessellationAndGeometryPointSize = true,
                     .logicOp = true, .fillModeNonSolid = true, .wideLines = true, .alphaToOne = true,
                     .shaderClipDistance = true, .vertexPipelineStoresAndAtomics = true,
                     .fragmentStoresAndAtomics = true},
        .extensions = " KHR_swapchain EXT_extended_dynamic_state EXT_line_rasterization EXT_custom_border_color"
                      " EXT_primitive_topology_list_restart EXT_provoking_vertex EXT_vertex_attribute_divisor ",
        .borders_need_format = true,
        .lower_limits = lower_to_v3dv,
        .lacking_image_features = lacking_on_v3dv,
    },
    {
        .name = "mali",
        .device_name = "simulated Mali-G52",
        .features = {ALL_THREE_HAVE, .fullDrawIndexUint32 = true, .depthClamp = true, .logicOp = true,
                     .wideLines = true},
        .extensions = " KHR_swapchain EXT_extended_dynamic_state EXT_line_rasterization EXT_custom_border_color"
                      " EXT_non_seamless_cube_map EXT_primitive_topology_list_restart EXT_provoking_vertex"
                      " EXT_vertex_attribute_divisor ",
        .borders_need_format = true,
        .lacks_timestamps = true,
        .lower_limits = lower_to_mali,
        .lacking_image_features = lacking_on_mali,
    },
    {
        .name = "moltenvk",
        .device_name = "simulated Apple M1",
        .features = {ALL_THREE_HAVE, .fullDrawIndexUint32 = true, .depthClamp = true, .fillModeNonSolid = true,
                     .alphaToOne = true, .shaderClipDistance = true, .textureCompressionBC = true,
                     .multiDrawIndirect = true, .tessellationShader = true,
                     .shaderTessellationAndGeometryPointSize = true, .vertexPipelineStoresAndAtomics = true,
                     .fragmentStoresAndAtomics = true},
        .extensions = " KHR_swapchain KHR_portability_subset EXT_extended_dynamic_state EXT_line_rasterization"
                      " EXT_shader_stencil_export EXT_vertex_attribute_divisor ",
        .lower_limits = lower_to_moltenvk,
        .lacking_image_features = lacking_on_moltenvk,
    },
};

const struct family *family_named(const char *name)
{
    for (size_t i = 0; i < sizeof families / sizeof *families; i++) {
        if (strcmp(families[i].name, name) == 0)
            return &families[i];
    }
    return NULL;
}

bool family_has_extension(const struct family *family, const char *name)
{
    char word[VK_MAX_EXTENSION_NAME_SIZE + 2];
    (void)snprintf(word, sizeof word, " %s ", name + strlen("VK_"));
    return strstr(family->extensions, word) != NULL;
}

static void set_portability(VkPhysicalDevicePortabilitySubsetFeaturesKHR *features)
{
    features->constantAlphaColorBlendFactors = features->events = features->imageViewFormatReinterpretation = true;
    features->imageViewFormatSwizzle = features->multisampleArrayImage = features->mutableComparisonSamplers = true;
    features->separateStencilMaskRef = features->triangleFans = features->vertexAttributeAccessBeyondStride = true;
    features->pointPolygons = features->samplerMipLodBias = false;
}

void family_fill_properties(VkBaseOutStructure *chain)
{
    for (; chain; chain = chain->pNext) {
        if (chain->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR)
            ((VkPhysicalDevicePortabilitySubsetPropertiesKHR *)chain)->minVertexInputBindingStrideAlignment = 1;
    }
}

void family_filter_features(const struct family *family, VkBaseOutStructure *chain)
{
    for (void *link = chain; link; link = ((VkBaseOutStructure *)link)->pNext) {
        VkStructureType type = ((VkBaseOutStructure *)link)->sType;
        if (type == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES_EXT) {
            VkPhysicalDeviceLineRasterizationFeaturesEXT *lines = link;
            lines->stippledRectangularLines = lines->stippledBresenhamLines = lines->stippledSmoothLines = false;
        } else if (type == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT) {
            VkPhysicalDeviceCustomBorderColorFeaturesEXT *border = link;
            border->customBorderColorWithoutFormat &= !family->borders_need_format;
        } else if (type == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR) {
            set_portability(link);
        }
    }
}
