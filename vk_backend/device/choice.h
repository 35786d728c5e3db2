/* Which of several Vulkan devices to use. */
#pragma once

#include <stdbool.h>
#include <vulkan/vulkan_core.h>

struct device_candidate {
    char name[VK_MAX_PHYSICAL_DEVICE_NAME_SIZE];
    VkPhysicalDeviceType type;
    bool can_draw, can_present;
};

/* The index of the best device whose name contains `name` in any case (NULL matches all), or -1. */
int choose_device(const struct device_candidate *candidates, uint32_t count, const char *name);

const char *device_type_name(VkPhysicalDeviceType type);
