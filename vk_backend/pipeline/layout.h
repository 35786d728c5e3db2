/* Descriptor set layouts and pipeline layouts. All agree on the push constants, and nearly all on the set of uniform
 * blocks, so a change of shaders disturbs neither. The sets of textures and of uniform buffers have just the bindings
 * that the shaders declare. */
#pragma once

#include "base/table.h"
#include "vk_backend/device.h"
#include "vk_backend/pipeline/spirv_usage.h"

enum { MOST_SET_BINDINGS = GPU_MAX_TEXTURES };

struct set_layout {
    struct hash_entry entry;
    struct descriptor_usage usage; /* of this set alone */
    enum descriptor_set set;
    uint32_t binding_count;
    uint8_t bindings[MOST_SET_BINDINGS];
    uint64_t texel_buffers; /* a bit for each entry of `bindings` */
    VkDescriptorSetLayout handle;
    uint32_t index; /* counts the device's set layouts from 0 */
};

struct pipeline_layout {
    struct hash_entry entry;
    struct descriptor_usage usage;
    VkPipelineLayout handle;
    const struct set_layout *sets[SET_COUNT]; /* NULL for one that has no bindings */
};

/* The caller holds the lock of the pipeline tables. Returns NULL when out of memory.
 * With a geometry stage, `usage` has GPU_UNIFORMS_GEOMETRY. */
const struct pipeline_layout *pipeline_layout_get(struct gpu_device *device, struct descriptor_usage usage);

VkDescriptorType descriptor_type_of_set(enum descriptor_set set);
VkDescriptorType descriptor_type_of_entry(const struct set_layout *layout, uint32_t entry);
VkShaderStageFlagBits vulkan_stage(enum gpu_stage stage);

void pipeline_layouts_free(struct gpu_device *device);
