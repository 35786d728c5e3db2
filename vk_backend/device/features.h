/* The table of optional features: their names, how a device offers them, and what happens without them. */
#pragma once

#include "vk_backend/device.h"

struct gpu_device;

const char *gpu_feature_fallback(enum gpu_feature feature);

/* A bit for each feature in a list like "wide_lines,logic_op" or "all". Warns of names that are unknown. */
uint64_t gpu_features_parse(const char *list);

/* Fills in the device's capabilities, and creates the Vulkan device with the features that they list. */
VkResult gpu_features_create_device(struct gpu_device *device, const VkDeviceQueueCreateInfo *queues,
                                    uint32_t queue_count);
