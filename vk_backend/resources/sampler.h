/* Samplers, shared by everything in a process that asks for the same one. */
#pragma once

#include "base/table.h"
#include "vk_backend/lifetime/object.h"
#include "vk_backend/resource.h"

struct gpu_sampler {
    struct gpu_object object;
    struct hash_entry entry;
    struct gpu_device *device;
    VkSampler handle;
    struct gpu_sampler_description description;
    bool has_custom_border;
};

/* Returns a reference, or NULL when out of memory. `crowded` says that half of the device's samplers are taken. */
struct gpu_sampler *sampler_intern(struct gpu_device *device, const struct gpu_sampler_description *description,
                                   bool *crowded);

/* Before the device closes. */
void samplers_release_kept(struct gpu_device *device);

/* What stands in for a custom border colour once the device has no more of them. */
VkBorderColor nearest_standard_border(const float color[4]);
