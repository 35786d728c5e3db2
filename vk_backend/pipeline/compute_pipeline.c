#include "vk_backend/pipeline/compute_pipeline.h"

#include "base/float_traps.h"
#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/build.h"
#include "vk_backend/pipeline/disk_cache.h"

#include <stdlib.h>

void compute_pipeline_destroy(struct gpu_device *device, struct compute_pipeline *pipeline)
{
    if (pipeline)
        device->vk.DestroyPipeline(device->handle, pipeline->handle, NULL);
    free(pipeline);
}

static VkPipeline compile(const struct gpu_shader *shader, VkPipelineLayout layout)
{
    struct gpu_device *device = shader->device;
    fenv_t environment = float_traps_mask();
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = pipeline_create_stage(device, shader, VK_SHADER_STAGE_COMPUTE_BIT),
        .layout = layout,
    };
    VkPipelineCache cache = disk_cache_driver_cache(device->disk_cache);
    VkPipeline handle;
    if (!info.stage.module ||
        device->vk.CreateComputePipelines(device->handle, cache, 1, &info, NULL, &handle) != VK_SUCCESS)
        handle = VK_NULL_HANDLE;
    device->vk.DestroyShaderModule(device->handle, info.stage.module, NULL);
    float_traps_restore(&environment);
    return handle;
}

static struct compute_pipeline *create(const struct gpu_shader *shader)
{
    struct gpu_device *device = shader->device;
    struct compute_pipeline *pipeline = malloc(sizeof *pipeline);
    if (!pipeline)
        return NULL;
    struct descriptor_usage usage = shader->usage;
    usage.computes = true;
    pthread_mutex_lock(&device->pipelines.lock);
    pipeline->layout = pipeline_layout_get(device, usage);
    pthread_mutex_unlock(&device->pipelines.lock);
    pipeline->handle = pipeline->layout ? compile(shader, pipeline->layout->handle) : VK_NULL_HANDLE;
    if (pipeline->handle)
        return pipeline;
    free(pipeline);
    return NULL;
}

const struct compute_pipeline *compute_pipeline_get(struct gpu_shader *shader, bool *built)
{
    struct compute_pipeline *known = atomic_load(&shader->compute_pipeline);
    *built = !known;
    if (known)
        return known;
    /* Another recorder may have made one meanwhile. */
    struct compute_pipeline *made = create(shader);
    if (!made || atomic_compare_exchange_strong(&shader->compute_pipeline, &known, made))
        return made;
    compute_pipeline_destroy(shader->device, made);
    return known;
}
