/* The portability subset is still a provisional extension. */
#define VK_ENABLE_BETA_EXTENSIONS

#include "vk_backend/device/features.h"

#include "base/array.h"
#include "base/log.h"
#include "vk_backend/capture.h"
#include "vk_backend/device/formats.h"
#include "vk_backend/device/state.h"

#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan_beta.h>

/* Every flag that decides on a feature. One copy says what the device offers, and another what is asked of it. */
struct feature_flags {
    VkPhysicalDeviceFeatures2 core;
    VkPhysicalDeviceExtendedDynamicStateFeaturesEXT dynamic_state;
    VkPhysicalDeviceProvokingVertexFeaturesEXT provoking;
    VkPhysicalDeviceLineRasterizationFeaturesEXT lines;
    VkPhysicalDeviceCustomBorderColorFeaturesEXT border;
    VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT cube;
    VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT list_restart;
    VkPhysicalDeviceTransformFeedbackFeaturesEXT capture;
    VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT generated;
    VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT divisor;
    VkPhysicalDevicePortabilitySubsetFeaturesKHR portability;
    VkBool32 stencil_export, timestamps, d24s8, scaled_formats, float32_filter, float32_blend, unified_memory;
};

#define FLAG(member) offsetof(struct feature_flags, member)
#define CORE(member) FLAG(core.features.member)

static const struct {
    const char *name;
    size_t flag;
    const char *fallback;
} features[GPU_FEATURE_COUNT] = {
    [GPU_EXTENDED_DYNAMIC_STATE] = {"extended_dynamic_state", FLAG(dynamic_state.extendedDynamicState),
                                    "stencil, depth and culling state select a pipeline"},
    [GPU_PROVOKING_VERTEX] = {"provoking_vertex", FLAG(provoking.provokingVertexLast),
                              "indices are rotated for flat shading"},
    [GPU_BRESENHAM_LINES] = {"bresenham_lines", FLAG(lines.bresenhamLines), "plain lines are expanded to quads"},
    [GPU_WIDE_LINES] = {"wide_lines", CORE(wideLines), "wide lines are expanded to quads"},
    [GPU_LARGE_POINTS] = {"large_points", CORE(largePoints), "large points are expanded to quads"},
    [GPU_CLIP_DISTANCE] = {"clip_distance", CORE(shaderClipDistance), "the fragment shader discards what is clipped"},
    [GPU_LOGIC_OP] = {"logic_op", CORE(logicOp), "the shader reads a copy of the destination"},
    [GPU_DEPTH_CLAMP] = {"depth_clamp", CORE(depthClamp), "the shaders clamp depth"},
    [GPU_PRECISE_OCCLUSION] = {"precise_occlusion", CORE(occlusionQueryPrecise),
                               "a count may only tell none from some"},
    [GPU_CUSTOM_BORDER_COLOR] = {"custom_border_color", FLAG(border.customBorderColors),
                                 "the shader mixes the border in"},
    [GPU_NON_SEAMLESS_CUBE_MAP] = {"non_seamless_cube_map", FLAG(cube.nonSeamlessCubeMap),
                                   "cube maps filter across their edges"},
    [GPU_ANISOTROPY] = {"anisotropy", CORE(samplerAnisotropy), "the shader averages several lookups"},
    [GPU_INDEPENDENT_BLEND] = {"independent_blend", CORE(independentBlend), "draw buffers that differ get a pass each"},
    [GPU_ALPHA_TO_ONE] = {"alpha_to_one", CORE(alphaToOne), "the fragment shader sets alpha"},
    [GPU_FULL_INDEX_RANGE] = {"full_index_range", CORE(fullDrawIndexUint32), "a draw reaches at most 2^24 vertices"},
    [GPU_BC_TEXTURES] = {"bc_textures", CORE(textureCompressionBC), "compressed textures are decoded at upload"},
    [GPU_D24S8] = {"d24s8", FLAG(d24s8), "depth is a 32-bit float, with the bias rescaled"},
    [GPU_SCALED_VERTEX_FORMATS] = {"scaled_vertex_formats", FLAG(scaled_formats),
                                   "integer attributes are converted to floats"},
    [GPU_FLOAT32_FILTER] = {"float32_filter", FLAG(float32_filter), "the shader filters 32-bit floats"},
    [GPU_FLOAT32_BLEND] = {"float32_blend", FLAG(float32_blend), "the shader blends 32-bit floats"},
    [GPU_UNIFIED_MEMORY] = {"unified_memory", FLAG(unified_memory), "buffers are read and mapped through a cache"},
    [GPU_DEPTH_BOUNDS] = {"depth_bounds", CORE(depthBounds), "the shader tests a copy of the depth buffer"},
    [GPU_TRIANGLE_FANS] = {"triangle_fans", FLAG(portability.triangleFans), "fans are drawn as indexed lists"},
    [GPU_VIEW_SWIZZLE] = {"view_swizzle", FLAG(portability.imageViewFormatSwizzle), "the shader swizzles"},
    [GPU_SAMPLER_LOD_BIAS] = {"sampler_lod_bias", FLAG(portability.samplerMipLodBias), "the shader adds the bias"},
    [GPU_LIST_RESTART] = {"list_restart", FLAG(list_restart.primitiveTopologyListRestart),
                          "indices of lists are searched for restarts"},
    [GPU_POLYGON_MODES] = {"polygon_modes", CORE(fillModeNonSolid),
                           "a geometry shader with outlines runs as a compute shader"},
    [GPU_LINE_STYLES] = {"line_styles", FLAG(lines.smoothLines),
                         "a geometry shader with smooth or stippled lines runs as a compute shader"},
    [GPU_CUBE_ARRAYS] = {"cube_arrays", CORE(imageCubeArray), "arrays of cube maps are not offered"},
    [GPU_STENCIL_EXPORT] = {"stencil_export", FLAG(stencil_export), "shaders cannot write the stencil reference"},
    [GPU_DOUBLES] = {"doubles", CORE(shaderFloat64), "shaders have no type double"},
    [GPU_DEPTH_BIAS_CLAMP] = {"depth_bias_clamp", CORE(depthBiasClamp), "a polygon offset cannot be clamped"},
    [GPU_GEOMETRY_SHADERS] = {"geometry_shaders", CORE(geometryShader), "they run as compute shaders"},
    [GPU_TRANSFORM_FEEDBACK] = {"transform_feedback", FLAG(capture.transformFeedback),
                                "compute shaders write the buffers"},
    [GPU_PRIMITIVE_QUERIES] = {"primitive_queries", FLAG(generated.primitivesGeneratedQuery),
                               "the CPU or a compute shader counts"},
    [GPU_DUAL_SOURCE_BLEND] = {"dual_source_blend", CORE(dualSrcBlend), "a draw takes several passes"},
    [GPU_ATTRIBUTE_DIVISOR] = {"attribute_divisor", FLAG(divisor.vertexAttributeInstanceRateDivisor),
                               "arrays are copied with an element for each instance"},
    [GPU_TIMESTAMPS] = {"timestamps", FLAG(timestamps), "timer queries read the CPU's clock"},
    [GPU_MULTISAMPLE_ARRAYS] = {"multisample_arrays", FLAG(portability.multisampleArrayImage),
                                "a multisampled array has one layer"},
};

static const struct {
    const char *name;
    size_t flags;
    VkStructureType type;
    enum gpu_feature feature; /* GPU_FEATURE_COUNT: enabled wherever it is offered */
} extensions[] = {
    {VK_EXT_EXTENDED_DYNAMIC_STATE_EXTENSION_NAME, FLAG(dynamic_state),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT, GPU_EXTENDED_DYNAMIC_STATE},
    {VK_EXT_PROVOKING_VERTEX_EXTENSION_NAME, FLAG(provoking),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT, GPU_PROVOKING_VERTEX},
    {VK_EXT_LINE_RASTERIZATION_EXTENSION_NAME, FLAG(lines),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES_EXT, GPU_BRESENHAM_LINES},
    {VK_EXT_CUSTOM_BORDER_COLOR_EXTENSION_NAME, FLAG(border),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT, GPU_CUSTOM_BORDER_COLOR},
    {VK_EXT_NON_SEAMLESS_CUBE_MAP_EXTENSION_NAME, FLAG(cube),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT, GPU_NON_SEAMLESS_CUBE_MAP},
    {VK_EXT_PRIMITIVE_TOPOLOGY_LIST_RESTART_EXTENSION_NAME, FLAG(list_restart),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT, GPU_LIST_RESTART},
    {VK_EXT_TRANSFORM_FEEDBACK_EXTENSION_NAME, FLAG(capture),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT, GPU_TRANSFORM_FEEDBACK},
    {VK_EXT_PRIMITIVES_GENERATED_QUERY_EXTENSION_NAME, FLAG(generated),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT, GPU_PRIMITIVE_QUERIES},
    {VK_EXT_VERTEX_ATTRIBUTE_DIVISOR_EXTENSION_NAME, FLAG(divisor),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES_EXT, GPU_ATTRIBUTE_DIVISOR},
    {VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME, FLAG(portability),
     VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR, GPU_FEATURE_COUNT},
};

const char *gpu_feature_name(enum gpu_feature feature)
{
    return features[feature].name;
}

const char *gpu_feature_fallback(enum gpu_feature feature)
{
    return features[feature].fallback;
}

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

uint64_t gpu_features_parse(const char *list)
{
    uint64_t mask = 0;
    while (list && *(list += strspn(list, ", "))) {
        size_t length = strcspn(list, ", ");
        uint64_t named = 0;
        for (int i = 0; i < GPU_FEATURE_COUNT; i++) {
            if (is_word(list, length, "all") || is_word(list, length, features[i].name))
                named |= 1ULL << i;
        }
        if (!named)
            log_message(LOG_WARNING, "there is no feature \"%.*s\" to disable; `scoria --info` lists them", (int)length,
                        list);
        mask |= named;
        list += length;
    }
    return mask;
}

static VkBool32 *flag_of(struct feature_flags *flags, enum gpu_feature feature)
{
    return (VkBool32 *)(void *)((char *)flags + features[feature].flag);
}

static void chain(void *head, void *link, VkStructureType type)
{
    VkBaseOutStructure *first = head;
    *(VkBaseOutStructure *)link = (VkBaseOutStructure){type, first->pNext};
    first->pNext = link;
}

static void query_extension_flags(struct gpu_device *device, const struct extension_list *list,
                                  struct feature_flags *offered)
{
    offered->core.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2;
    for (size_t i = 0; i < LENGTH_OF(extensions); i++) {
        if (extension_list_has(list, extensions[i].name))
            chain(&offered->core, (char *)offered + extensions[i].flags, extensions[i].type);
    }
    device->vk.GetPhysicalDeviceFeatures2KHR(device->physical, &offered->core);

    VkPhysicalDeviceProperties2 properties = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
    VkPhysicalDeviceProvokingVertexPropertiesEXT provoking = {0};
    VkPhysicalDeviceCustomBorderColorPropertiesEXT border = {0};
    VkPhysicalDevicePortabilitySubsetPropertiesKHR portability = {.minVertexInputBindingStrideAlignment = 1};
    VkPhysicalDeviceTransformFeedbackPropertiesEXT capture = {0};
    VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT divisor = {0};
    if (offered->capture.sType)
        chain(&properties, &capture, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT);
    if (offered->divisor.sType)
        chain(&properties, &divisor, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT);
    if (offered->provoking.sType)
        chain(&properties, &provoking, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROVOKING_VERTEX_PROPERTIES_EXT);
    if (offered->border.sType)
        chain(&properties, &border, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT);
    if (offered->portability.sType)
        chain(&properties, &portability, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR);
    device->vk.GetPhysicalDeviceProperties2KHR(device->physical, &properties);

    /* One render pass mixes both conventions, and one sampler serves textures of any format. */
    offered->provoking.provokingVertexLast &= provoking.provokingVertexModePerPipeline;
    offered->border.customBorderColors &= offered->border.customBorderColorWithoutFormat;
    offered->capture.transformFeedback &= capture.transformFeedbackQueries && capture.transformFeedbackDraw &&
                                          capture.maxTransformFeedbackBuffers >= GPU_MAX_CAPTURE_BUFFERS;
    device->largest_divisor = divisor.maxVertexAttribDivisor;
    device->samplers.custom_border_limit = border.maxCustomBorderColorSamplers;
    device->capabilities.vertex_stride_alignment = portability.minVertexInputBindingStrideAlignment;
}

/* Some features stand for several flags, and some build on another feature. */
static void require_companions(const struct gpu_device *device, struct feature_flags *offered)
{
    VkPhysicalDeviceLineRasterizationFeaturesEXT *lines = &offered->lines;
    offered->core.features.geometryShader &= offered->core.features.shaderTessellationAndGeometryPointSize;
    lines->smoothLines &= lines->bresenhamLines && lines->rectangularLines && lines->stippledBresenhamLines &&
                          lines->stippledRectangularLines && lines->stippledSmoothLines &&
                          !(device->disabled_features >> GPU_BRESENHAM_LINES & 1);
    offered->generated.primitivesGeneratedQuery &= offered->generated.primitivesGeneratedQueryWithRasterizerDiscard &&
                                                   offered->capture.transformFeedback &&
                                                   !(device->disabled_features >> GPU_TRANSFORM_FEEDBACK & 1);
}

/* SwiftShader counts a fragment that is out of bounds as one that failed the depth test, and so changes its stencil. */
static bool misplaces_depth_bounds(const struct gpu_device *device)
{
    enum { GOOGLE = 0x1AE0, SWIFTSHADER = 0xC0DE };
    VkPhysicalDeviceProperties properties;
    device->vk.GetPhysicalDeviceProperties(device->physical, &properties);
    return properties.vendorID == GOOGLE && properties.deviceID == SWIFTSHADER;
}

static void query_flags(struct gpu_device *device, const struct extension_list *list, struct feature_flags *offered)
{
    *offered = (struct feature_flags){
        .portability = {.triangleFans = true,
                        .imageViewFormatSwizzle = true,
                        .samplerMipLodBias = true,
                        .multisampleArrayImage = true},
    };
    device->capabilities.vertex_stride_alignment = 1;
    if (device->instance.has_properties2)
        query_extension_flags(device, list, offered);
    else
        device->vk.GetPhysicalDeviceFeatures(device->physical, &offered->core.features);

    offered->stencil_export = extension_list_has(list, VK_EXT_SHADER_STENCIL_EXPORT_EXTENSION_NAME);
    offered->timestamps = device->capabilities.timestamp_bits > 0;
    offered->core.features.depthBounds &= !misplaces_depth_bounds(device);
    require_companions(device, offered);

    VkFormatFeatureFlags depth = VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    offered->d24s8 = (device_format_properties(device, VK_FORMAT_D24_UNORM_S8_UINT).optimalTilingFeatures & depth) != 0;
    offered->scaled_formats = (device_format_properties(device, VK_FORMAT_R16G16_SSCALED).bufferFeatures &
                               VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT) != 0;
    VkFormatFeatureFlags floats = device_format_properties(device, VK_FORMAT_R32G32B32A32_SFLOAT).optimalTilingFeatures;
    offered->float32_filter = (floats & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0;
    offered->float32_blend = (floats & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT) != 0;
    offered->unified_memory = memory_is_unified(&device->memory.properties);
    /* Vulkan promises only one of the two formats with depth and stencil. */
    if (!(device_format_properties(device, VK_FORMAT_D32_SFLOAT_S8_UINT).optimalTilingFeatures & depth))
        device->disabled_features &= ~(1ULL << GPU_D24S8);
}

/* A feature that is off takes its limits with it, as on a device that never had it. */
static void lower_limits(struct gpu_capabilities *capabilities)
{
    VkPhysicalDeviceLimits *limits = &capabilities->limits;
    if (!capabilities->has[GPU_WIDE_LINES])
        limits->lineWidthRange[0] = limits->lineWidthRange[1] = 1;
    if (!capabilities->has[GPU_LARGE_POINTS])
        limits->pointSizeRange[0] = limits->pointSizeRange[1] = 1;
    if (!capabilities->has[GPU_ANISOTROPY])
        limits->maxSamplerAnisotropy = 1;
    if (!capabilities->has[GPU_CLIP_DISTANCE])
        limits->maxClipDistances = 0;
    if (!capabilities->has[GPU_TIMESTAMPS])
        capabilities->timestamp_bits = 0;
    if (!capabilities->has[GPU_FULL_INDEX_RANGE])
        limits->maxDrawIndexedIndexValue = (1U << 24) - 1;
}

static void decide(struct gpu_device *device, struct feature_flags *offered, struct feature_flags *asked)
{
    *asked = (struct feature_flags){
        .core.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2,
        .core.features.robustBufferAccess = offered->core.features.robustBufferAccess,
        .portability = offered->portability,
    };
    for (enum gpu_feature feature = 0; feature < GPU_FEATURE_COUNT; feature++) {
        if (!*flag_of(offered, feature))
            device->disabled_features &= ~(1ULL << feature);
        device->capabilities.has[feature] = *flag_of(offered, feature) && !(device->disabled_features >> feature & 1);
        *flag_of(asked, feature) = device->capabilities.has[feature];
    }
    asked->border.customBorderColorWithoutFormat = asked->border.customBorderColors;
    asked->core.features.shaderTessellationAndGeometryPointSize = asked->core.features.geometryShader;
    asked->generated.primitivesGeneratedQueryWithRasterizerDiscard = asked->generated.primitivesGeneratedQuery;
    asked->lines.rectangularLines = asked->lines.stippledRectangularLines = asked->lines.smoothLines;
    asked->lines.stippledBresenhamLines = asked->lines.stippledSmoothLines = asked->lines.smoothLines;
    asked->provoking.transformFeedbackPreservesProvokingVertex =
        asked->capture.transformFeedback && offered->provoking.transformFeedbackPreservesProvokingVertex;
    lower_limits(&device->capabilities);
    device_query_formats(device);
}

VkResult gpu_features_create_device(struct gpu_device *device, const VkDeviceQueueCreateInfo *queues,
                                    uint32_t queue_count)
{
    struct extension_list list = extension_list_of_device(&device->vk, device->physical);
    struct feature_flags offered;
    struct feature_flags asked;
    query_flags(device, &list, &offered);
    decide(device, &offered, &asked);
    device->can_present = device->instance.has_surface && extension_list_has(&list, VK_KHR_SWAPCHAIN_EXTENSION_NAME);
    free(list.items);

    const char *names[LENGTH_OF(extensions) + 2];
    uint32_t count = 0;
    if (device->can_present)
        names[count++] = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    if (device->capabilities.has[GPU_STENCIL_EXPORT])
        names[count++] = VK_EXT_SHADER_STENCIL_EXPORT_EXTENSION_NAME;
    for (size_t i = 0; i < LENGTH_OF(extensions); i++) {
        enum gpu_feature feature = extensions[i].feature;
        if (feature == GPU_FEATURE_COUNT ? offered.portability.sType != 0 : device->capabilities.has[feature]) {
            names[count++] = extensions[i].name;
            chain(&asked.core, (char *)&asked + extensions[i].flags, extensions[i].type);
        }
    }
    VkDeviceCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
        .pNext = asked.core.pNext,
        .queueCreateInfoCount = queue_count,
        .pQueueCreateInfos = queues,
        .enabledExtensionCount = count,
        .ppEnabledExtensionNames = names,
        .pEnabledFeatures = &asked.core.features,
    };
    return device->vk.CreateDevice(device->physical, &info, NULL, &device->handle);
}
