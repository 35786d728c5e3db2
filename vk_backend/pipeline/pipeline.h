/* Graphics pipelines, shared by all recorders of a device. */
#pragma once

#include "vk_backend/pipeline/key.h"
#include "vk_backend/pipeline/layout.h"
#include "vk_backend/pipeline/shader.h"

/* A key, and the things that its hashes name. */
struct pipeline_recipe {
    struct pipeline_key key;
    struct gpu_shaders shaders;
    const struct gpu_vertex_layout *vertex_layout; /* may be NULL */
};

struct pipeline {
    struct gpu_object object;
    struct hash_entry entry;
    struct gpu_device *device;
    struct pipeline_key key;
    VkPipeline handle;
    const struct pipeline_layout *layout;
    uint32_t uniform_blocks; /* a bit for each that the shaders declare */
    bool captures;           /* a shader has transform feedback */
    atomic_bool forgotten;   /* one of its shaders is gone, and so is its entry in the table */
    atomic_bool needed;      /* a draw has used it, which one that was built ahead may never see */
};

/* Returns a reference, or NULL when the driver fails. `built` says whether it had to be compiled. */
struct pipeline *pipeline_get(struct gpu_device *device, const struct pipeline_recipe *recipe, bool *built);

/* Puts it in the table, unless it is there or another thread is at it. */
void pipeline_build_ahead(struct gpu_device *device, const struct pipeline_recipe *recipe);

void pipelines_forget_shader(struct gpu_device *device, uint64_t shader_hash);

void pipeline_tables_free(struct gpu_device *device);
