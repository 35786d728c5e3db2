#include "vk_backend/commands/occlusion.h"

#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>

enum { SLOTS_IN_BATCH = 1024 };

static void destroy_query(struct gpu_object *object)
{
    free(object);
}

struct gpu_query *gpu_query_create(struct gpu_recorder *recorder)
{
    struct gpu_query *query = calloc(1, sizeof *query);
    if (!query)
        return recorder_out_of_memory(recorder);
    gpu_object_init(&query->object, destroy_query);
    /* Setting it makes the batch hold it, even if no draw follows. */
    batch_add_weight(recorder, DRAW_WEIGHT);
    return query;
}

void gpu_query_release(struct gpu_query *query)
{
    if (query)
        gpu_object_release(&query->object);
}

void occlusion_pause(struct gpu_recorder *recorder)
{
    if (!recorder->recorded.query)
        return;
    struct batch *batch = recorder->batch;
    recorder->vk->CmdEndQuery(recorder_commands(recorder), batch->query_pool, (uint32_t)batch->queries.count - 1);
    recorder->recorded.query = NULL;
    recorder->changed |= CHANGED_QUERY;
}

static VkResult make_room_for_slot(struct gpu_device *device, struct batch *batch)
{
    if (!ARRAY_RESERVE_ONE(&batch->queries))
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    if (batch->query_pool)
        return VK_SUCCESS;
    VkQueryPoolCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
        .queryType = VK_QUERY_TYPE_OCCLUSION,
        .queryCount = SLOTS_IN_BATCH,
    };
    VkResult result = device->vk.CreateQueryPool(device->handle, &info, NULL, &batch->query_pool);
    if (result != VK_SUCCESS)
        batch->query_pool = VK_NULL_HANDLE;
    return result;
}

bool occlusion_follow_query(struct gpu_recorder *recorder)
{
    struct gpu_query *query = recorder->wanted.query;
    if (recorder->recorded.query == query)
        return true;
    occlusion_pause(recorder);
    if (!query)
        return true;
    struct batch *batch = recorder->batch;
    if (!recorder_check(recorder, make_room_for_slot(recorder->device, batch)))
        return false;
    bool precise = recorder->device->capabilities.has[GPU_PRECISE_OCCLUSION];
    recorder->vk->CmdBeginQuery(recorder_commands(recorder), batch->query_pool, (uint32_t)batch->queries.count,
                                precise ? VK_QUERY_CONTROL_PRECISE_BIT : 0);
    batch->queries.items[batch->queries.count++] = query;
    recorder->recorded.query = query;
    query->last_serial = recorder->serial;
    if (batch->queries.count == SLOTS_IN_BATCH)
        batch_add_weight(recorder, BATCH_WEIGHT_LIMIT);
    return true;
}

void occlusion_collect(struct gpu_recorder *recorder, struct batch *batch)
{
    struct gpu_device *device = recorder->device;
    uint32_t count = (uint32_t)batch->queries.count;
    batch->queries.count = 0;
    if (count == 0 || !batch->submitted || device->lost)
        return;
    uint64_t samples[SLOTS_IN_BATCH] = {0};
    /* lavapipe waits for its queue in this call. */
    pthread_mutex_lock(&device->queue_lock);
    VkResult result =
        device->vk.GetQueryPoolResults(device->handle, batch->query_pool, 0, count, count * sizeof *samples, samples,
                                       sizeof *samples, VK_QUERY_RESULT_64_BIT);
    pthread_mutex_unlock(&device->queue_lock);
    if (result != VK_NOT_READY && !recorder_check(recorder, result))
        return;
    for (uint32_t slot = 0; slot < count; slot++)
        batch->queries.items[slot]->samples += samples[slot];
}

bool gpu_query_result(struct gpu_recorder *recorder, struct gpu_query *query, bool wait, uint64_t *samples)
{
    if (query->last_serial > recorder->completed_serial &&
        !gpu_wait(recorder, query->last_serial, wait ? UINT64_MAX : 0))
        return false;
    *samples = query->samples;
    return true;
}
