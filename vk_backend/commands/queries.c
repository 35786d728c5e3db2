#include "vk_backend/commands/queries.h"

#include "base/arithmetic.h"
#include "vk_backend/commands/creation.h"
#include "vk_backend/commands/recorder_state.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { SLOTS_IN_BATCH = 1024, MOST_VALUES = 2 };

static const struct {
    VkQueryType type;
    uint32_t values; /* in a result, of which the first counts */
} kinds[GPU_QUERY_KIND_COUNT] = {
    [GPU_QUERY_SAMPLES] = {VK_QUERY_TYPE_OCCLUSION, 1},
    [GPU_QUERY_PRIMITIVES_GENERATED] = {VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 1},
    [GPU_QUERY_PRIMITIVES_WRITTEN] = {VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, 2},
    [GPU_QUERY_TIMESTAMP] = {VK_QUERY_TYPE_TIMESTAMP, 1},
};

static void destroy_query(struct gpu_object *object)
{
    gpu_buffer_release(((struct gpu_query *)object)->tally);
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

void gpu_query_add(struct gpu_query *query, uint64_t count)
{
    query->result += count;
}

struct gpu_buffer *gpu_query_tally(struct gpu_recorder *recorder, struct gpu_query *query)
{
    if (!query->tally && (query->tally = gpu_buffer_create_for(recorder, sizeof(uint64_t), MEMORY_PERSISTENT))) {
        memset(query->tally->memory.mapped, 0, sizeof(uint64_t));
        query->tally->resting_use = use_by_host;
    }
    return query->tally;
}

void queries_carry_over(struct gpu_recorder *recorder)
{
    for (uint32_t kind = 0; kind < GPU_COUNTING_KINDS; kind++) {
        if (recorder->wanted.queries.by_kind[kind])
            batch_hold(recorder, &recorder->wanted.queries.by_kind[kind]->object);
    }
}

void gpu_set_queries(struct gpu_recorder *recorder, const struct gpu_queries *queries)
{
    struct gpu_queries wanted = queries ? *queries : (struct gpu_queries){0};
    if (memcmp(&recorder->wanted.queries, &wanted, sizeof wanted) == 0)
        return;
    recorder->wanted.queries = wanted;
    queries_carry_over(recorder);
    recorder->changed |= CHANGED_QUERY;
}

static VkResult make_room_for_slot(struct gpu_device *device, struct query_slots *slots, enum gpu_query_kind kind)
{
    if (!ARRAY_RESERVE_ONE(&slots->owners))
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    if (slots->pool)
        return VK_SUCCESS;
    VkQueryPoolCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
        .queryType = kinds[kind].type,
        .queryCount = SLOTS_IN_BATCH,
    };
    VkResult result = device->vk.CreateQueryPool(device->handle, &info, NULL, &slots->pool);
    if (result != VK_SUCCESS)
        slots->pool = VK_NULL_HANDLE;
    return result;
}

static bool add_slot(struct gpu_recorder *recorder, enum gpu_query_kind kind, struct gpu_query *query)
{
    struct query_slots *slots = &recorder->batch->queries[kind];
    if (!recorder_check(recorder, make_room_for_slot(recorder->device, slots, kind)))
        return false;
    slots->owners.items[slots->owners.count++] = query;
    query->last_serial = recorder->serial;
    if (slots->owners.count == SLOTS_IN_BATCH)
        batch_add_weight(recorder, BATCH_WEIGHT_LIMIT);
    return true;
}

static uint32_t last_slot(const struct query_slots *slots)
{
    return (uint32_t)slots->owners.count - 1;
}

static void end_stretch(struct gpu_recorder *recorder, enum gpu_query_kind kind)
{
    if (!recorder->recorded.queries.by_kind[kind])
        return;
    const struct query_slots *slots = &recorder->batch->queries[kind];
    recorder->vk->CmdEndQuery(recorder_commands(recorder), slots->pool, last_slot(slots));
    recorder->recorded.queries.by_kind[kind] = NULL;
    recorder->changed |= CHANGED_QUERY;
}

static bool begin_stretch(struct gpu_recorder *recorder, enum gpu_query_kind kind, struct gpu_query *query)
{
    if (!add_slot(recorder, kind, query))
        return false;
    const struct query_slots *slots = &recorder->batch->queries[kind];
    bool precise = kind == GPU_QUERY_SAMPLES && recorder->device->capabilities.has[GPU_PRECISE_OCCLUSION];
    recorder->vk->CmdBeginQuery(recorder_commands(recorder), slots->pool, last_slot(slots),
                                precise ? VK_QUERY_CONTROL_PRECISE_BIT : 0);
    recorder->recorded.queries.by_kind[kind] = query;
    return true;
}

void queries_pause(struct gpu_recorder *recorder)
{
    for (uint32_t kind = 0; kind < GPU_COUNTING_KINDS; kind++)
        end_stretch(recorder, kind);
}

bool queries_follow(struct gpu_recorder *recorder)
{
    for (uint32_t kind = 0; kind < GPU_COUNTING_KINDS; kind++) {
        struct gpu_query *query = recorder->wanted.queries.by_kind[kind];
        if (recorder->recorded.queries.by_kind[kind] == query)
            continue;
        end_stretch(recorder, kind);
        if (query && !begin_stretch(recorder, kind, query))
            return false;
    }
    return true;
}

void gpu_query_timestamp(struct gpu_recorder *recorder, struct gpu_query *query)
{
    if (!recorder->device->capabilities.has[GPU_TIMESTAMPS]) {
        struct timespec now = {0};
        clock_gettime(CLOCK_MONOTONIC, &now);
        query->result = (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
        return;
    }
    batch_submit_if_full(recorder);
    if (!batch_begin_rendering(recorder) || !add_slot(recorder, GPU_QUERY_TIMESTAMP, query))
        return;
    batch_hold(recorder, &query->object);
    const struct query_slots *slots = &recorder->batch->queries[GPU_QUERY_TIMESTAMP];
    recorder->vk->CmdWriteTimestamp(recorder_commands(recorder), VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, slots->pool,
                                    last_slot(slots));
}

bool queries_need_reset(const struct batch *batch)
{
    size_t count = 0;
    for (enum gpu_query_kind kind = 0; kind < GPU_QUERY_KIND_COUNT; kind++)
        count += batch->queries[kind].owners.count;
    return count > 0;
}

void queries_record_reset(const struct gpu_recorder *recorder, VkCommandBuffer commands)
{
    for (enum gpu_query_kind kind = 0; kind < GPU_QUERY_KIND_COUNT; kind++) {
        const struct query_slots *slots = &recorder->batch->queries[kind];
        if (slots->owners.count > 0)
            recorder->vk->CmdResetQueryPool(commands, slots->pool, 0, (uint32_t)slots->owners.count);
    }
}

static uint64_t nanoseconds(const struct gpu_device *device, uint64_t ticks)
{
    float period = device->capabilities.limits.timestampPeriod;
    return period == 1 ? ticks : (uint64_t)((double)ticks * period);
}

static void collect_kind(struct gpu_recorder *recorder, const struct query_slots *slots, enum gpu_query_kind kind)
{
    struct gpu_device *device = recorder->device;
    size_t count = slots->owners.count;
    size_t stride = kinds[kind].values * sizeof(uint64_t);
    uint64_t values[SLOTS_IN_BATCH * MOST_VALUES];
    memset(values, 0, count * stride);
    /* lavapipe waits for its queue in this call. */
    pthread_mutex_lock(&device->queue_lock);
    VkResult result = device->vk.GetQueryPoolResults(device->handle, slots->pool, 0, (uint32_t)count, count * stride,
                                                     values, stride, VK_QUERY_RESULT_64_BIT);
    pthread_mutex_unlock(&device->queue_lock);
    if (result != VK_NOT_READY && !recorder_check(recorder, result))
        return;
    for (size_t slot = 0; slot < count; slot++) {
        uint64_t value = values[slot * kinds[kind].values];
        slots->owners.items[slot]->result += kind == GPU_QUERY_TIMESTAMP ? nanoseconds(device, value) : value;
    }
}

void queries_collect(struct gpu_recorder *recorder, struct batch *batch)
{
    for (enum gpu_query_kind kind = 0; kind < GPU_QUERY_KIND_COUNT; kind++) {
        struct query_slots *slots = &batch->queries[kind];
        if (slots->owners.count > 0 && batch->submitted && !recorder->device->lost)
            collect_kind(recorder, slots, kind);
        slots->owners.count = 0;
    }
}

bool gpu_query_result(struct gpu_recorder *recorder, struct gpu_query *query, bool wait, uint64_t *result)
{
    uint64_t serial = larger_of(query->last_serial, query->tally ? query->tally->written_serial : 0);
    if (serial > recorder->completed_serial && !gpu_wait(recorder, serial, wait ? UINT64_MAX : 0))
        return false;
    uint64_t tally = 0;
    if (query->tally)
        memcpy(&tally, query->tally->memory.mapped, sizeof tally);
    *result = query->result + tally;
    return true;
}
