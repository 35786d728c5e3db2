/* A compute shader has no state, and so one pipeline, which it owns. */
#pragma once

#include "vk_backend/pipeline/layout.h"

struct gpu_shader;

struct compute_pipeline {
    VkPipeline handle;
    const struct pipeline_layout *layout;
};

/* Returns NULL when the driver fails. `built` says whether it had to be compiled. */
const struct compute_pipeline *compute_pipeline_get(struct gpu_shader *shader, bool *built);

void compute_pipeline_destroy(struct gpu_device *device, struct compute_pipeline *pipeline);
