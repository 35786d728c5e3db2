/* The Vulkan device: which one is used, and what it can do. All contexts of a process share one.
 * Functions that take a device may be called from any thread. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <vulkan/vulkan_core.h>

struct gpu_device;

/* Fast paths above the Vulkan 1.0 floor. Each has a name and can be switched off. */
enum gpu_feature {
    GPU_EXTENDED_DYNAMIC_STATE,
    GPU_PROVOKING_VERTEX,
    GPU_BRESENHAM_LINES,
    GPU_WIDE_LINES,
    GPU_LARGE_POINTS,
    GPU_CLIP_DISTANCE,
    GPU_LOGIC_OP,
    GPU_DEPTH_CLAMP,
    GPU_PRECISE_OCCLUSION,
    GPU_CUSTOM_BORDER_COLOR,
    GPU_NON_SEAMLESS_CUBE_MAP,
    GPU_ANISOTROPY,
    GPU_INDEPENDENT_BLEND,
    GPU_ALPHA_TO_ONE,
    GPU_FULL_INDEX_RANGE,
    GPU_BC_TEXTURES,
    GPU_D24S8,
    GPU_SCALED_VERTEX_FORMATS,
    GPU_FLOAT32_FILTER,
    GPU_FLOAT32_BLEND,
    GPU_UNIFIED_MEMORY,
    GPU_DEPTH_BOUNDS,
    /* Core in Vulkan, but a portability device may lack them. */
    GPU_TRIANGLE_FANS,
    GPU_VIEW_SWIZZLE,
    GPU_SAMPLER_LOD_BIAS,
    /* From here on, only OpenGL 3 and ES 3 use them. */
    GPU_LIST_RESTART,
    GPU_POLYGON_MODES,
    GPU_LINE_STYLES, /* smooth and stippled */
    GPU_CUBE_ARRAYS,
    GPU_STENCIL_EXPORT,
    GPU_DOUBLES,
    GPU_DEPTH_BIAS_CLAMP,
    GPU_GEOMETRY_SHADERS, /* which may write the point size */
    GPU_TRANSFORM_FEEDBACK,
    GPU_PRIMITIVE_QUERIES,
    GPU_DUAL_SOURCE_BLEND,
    GPU_ATTRIBUTE_DIVISOR,
    GPU_TIMESTAMPS,
    GPU_MULTISAMPLE_ARRAYS,
    GPU_FEATURE_COUNT
};

/* As the setting `disable` spells it. */
const char *gpu_feature_name(enum gpu_feature feature);

/* Plain data, so that translate/ can decide from it and tests can make one up. */
struct gpu_capabilities {
    char name[VK_MAX_PHYSICAL_DEVICE_NAME_SIZE];
    VkPhysicalDeviceType type;
    bool has[GPU_FEATURE_COUNT];
    VkPhysicalDeviceLimits limits;
    uint32_t vertex_stride_alignment;
    uint32_t timestamp_bits; /* 0 without GPU_TIMESTAMPS */
    /* By VkFormat. A format that belongs to a feature that is off has no bits. */
    VkFormatFeatureFlags image_features[VK_FORMAT_ASTC_12x12_SRGB_BLOCK + 1];
    bool vertex_format[VK_FORMAT_ASTC_12x12_SRGB_BLOCK + 1];
    bool texel_buffer_format[VK_FORMAT_ASTC_12x12_SRGB_BLOCK + 1];
};

struct gpu_device_options {
    const char *name;     /* part of a device's name, or NULL for the best one */
    const char *disabled; /* feature names with commas between, "all", or NULL */
    const char *program;  /* names the pipeline cache on disk; NULL for no cache */
    uint64_t arguments;   /* a hash of the command line, which tells apart the games of one launcher or interpreter */
};

/* Logs the cause and the remedy, and returns NULL, when there is no usable device. */
struct gpu_device *gpu_device_create(const struct gpu_device_options *options);
void gpu_device_destroy(struct gpu_device *device);

/* For the end of the process: stops background work for good, saves the caches, and waits for what was submitted. */
void gpu_devices_quiet(void);

const struct gpu_capabilities *gpu_device_capabilities(const struct gpu_device *device);

/* Lists the devices, the chosen one and its fast paths, for `scoria --info`. */
void gpu_device_describe(const struct gpu_device *device, FILE *out);
