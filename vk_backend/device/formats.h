/* What a device can do with each format, given the features that are on. */
#pragma once

#include "vk_backend/device.h"

/* As the driver tells it, whatever is switched off. */
VkFormatProperties device_format_properties(const struct gpu_device *device, VkFormat format);

/* Fills in the formats of the device's capabilities, whose features are decided. */
void device_query_formats(struct gpu_device *device);
