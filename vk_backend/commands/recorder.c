/* The life of a recorder, its waits, and how it reports failure. */
#include "vk_backend/commands/pipeline_state.h"
#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>

struct gpu_recorder *gpu_recorder_create(struct gpu_device *device, gpu_failure_handler *on_failure, void *user)
{
    struct gpu_recorder *recorder = calloc(1, sizeof *recorder);
    if (!recorder)
        return NULL;
    if (!command_memory_init(&recorder->command_memory)) {
        command_memory_free(&recorder->command_memory);
        free(recorder);
        return NULL;
    }
    recorder->device = device;
    recorder->vk = &device->vk;
    recorder->on_failure = on_failure;
    recorder->user = user;
    recorder->wanted.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
    recorder->wanted.scissor.extent = (VkExtent2D){INT32_MAX, INT32_MAX};
    descriptors_init(&recorder->descriptors);
    batch_open(recorder);
    return recorder;
}

void gpu_recorder_destroy(struct gpu_recorder *recorder)
{
    if (!recorder)
        return;
    recorder->on_failure = NULL;
    gpu_finish(recorder);
    framebuffer_cache_free(recorder);
    descriptor_cache_free(recorder);
    batches_free(recorder);
    rings_free(recorder);
    gpu_buffer_release(recorder->zeros);
    upload_queue_free(&recorder->uploads);
    downloads_free(&recorder->downloads);
    pipeline_state_free(recorder);
    free(recorder);
}

bool recorder_check(struct gpu_recorder *recorder, VkResult result)
{
    if (result == VK_SUCCESS)
        return true;
    if (result == VK_ERROR_DEVICE_LOST)
        recorder->device->lost = true;
    if (recorder->on_failure)
        recorder->on_failure(recorder->user, recorder->device->lost ? GPU_DEVICE_LOST : GPU_OUT_OF_MEMORY);
    return false;
}

void *recorder_out_of_memory(struct gpu_recorder *recorder)
{
    recorder_check(recorder, VK_ERROR_OUT_OF_HOST_MEMORY);
    return NULL;
}

struct gpu_device *gpu_recorder_device(const struct gpu_recorder *recorder)
{
    return recorder->device;
}

uint64_t gpu_batch_serial(const struct gpu_recorder *recorder)
{
    return recorder->serial;
}

bool gpu_wait(struct gpu_recorder *recorder, uint64_t serial, uint64_t nanoseconds)
{
    /* Counted before the submit, so that the count does not depend on how fast the device is. */
    if (nanoseconds > 0 && serial > recorder->completed_serial)
        recorder->counters.device_waits++;
    if (serial >= recorder->serial) {
        serial = recorder->serial;
        batch_submit(recorder, VK_NULL_HANDLE);
    }
    return batch_wait(recorder, serial, nanoseconds);
}

bool gpu_poll(struct gpu_recorder *recorder, uint64_t serial, uint64_t *progress)
{
    uint64_t now =
        1 + recorder->counters.clear_attachments + (recorder->counters.draws << 32) + recorder->pending.count;
    bool only_waits = *progress == now;
    *progress = now;
    return (serial < recorder->serial || only_waits || !recorder->pass.open) && gpu_wait(recorder, serial, 0);
}

void gpu_finish(struct gpu_recorder *recorder)
{
    gpu_wait(recorder, recorder->serial, UINT64_MAX);
}

struct gpu_counters gpu_recorder_counters(const struct gpu_recorder *recorder)
{
    struct gpu_counters counters = recorder->counters;
    counters.draws += recorder->pending.count > 0;
    counters.memory_allocations = recorder->device->memory.allocations;
    counters.memory_bytes = recorder->device->memory.bytes;
    return counters;
}
