/* Shaders and vertex layouts. Each is interned, and pipeline keys name it by the hash of its contents. */
#pragma once

#include "base/table.h"
#include "vk_backend/draw_state.h"
#include "vk_backend/lifetime/object.h"
#include "vk_backend/pipeline/spirv_usage.h"

struct gpu_shader {
    struct gpu_object object;
    struct hash_entry entry;
    struct gpu_device *device;
    struct descriptor_usage usage;
    bool captures;
    struct compute_pipeline *_Atomic compute_pipeline; /* of a compute shader, from its first dispatch on */
    size_t words;
    uint32_t code[];
};

struct gpu_vertex_layout {
    struct hash_entry entry;
    uint32_t bindings; /* a bit for each that an attribute reads */
    struct gpu_vertex_description description;
};

/* Each returns NULL when out of memory. */
struct gpu_shader *gpu_shader_intern(struct gpu_device *device, const uint32_t *code, size_t words);
const struct gpu_vertex_layout *gpu_vertex_layout_intern(struct gpu_device *device,
                                                         const struct gpu_vertex_description *description);
