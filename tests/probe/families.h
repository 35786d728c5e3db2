/* Real families of devices, as the probe imitates them. A family can only take away from what the driver below has. */
#pragma once

#include <stdbool.h>
#include <vulkan/vulkan.h>

struct family {
    const char *name, *device_name;
    VkPhysicalDeviceFeatures features;
    const char *extensions; /* those that Scoria knows, without "VK_", each between spaces */
    bool borders_need_format, lacks_timestamps;
    void (*lower_limits)(VkPhysicalDeviceLimits *limits);
    VkFormatFeatureFlags (*lacking_image_features)(VkFormat format);
};

/* NULL for an unknown name. */
const struct family *family_named(const char *name);

bool family_has_extension(const struct family *family, const char *name);

/* The chains of VkPhysicalDeviceProperties2 and VkPhysicalDeviceFeatures2. */
void family_fill_properties(VkBaseOutStructure *chain);
void family_filter_features(const struct family *family, VkBaseOutStructure *chain);
