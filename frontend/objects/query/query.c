#include "frontend/objects/query/query.h"

#include "frontend/core/core_context.h"

#include <stdlib.h>

struct query_object *query_create(struct core_context *core, struct name_table *table, GLuint name, GLenum target)
{
    struct query_object *query = calloc(1, sizeof *query);
    if (!query || !names_insert(table, name, query)) {
        free(query);
        core_out_of_memory(core);
        return NULL;
    }
    query->object = (struct gl_object){.name = name, .references = 1};
    query->target = target;
    return query;
}

void query_drop_measurement(struct query_object *query)
{
    gpu_query_release(query->pending);
    gpu_query_release(query->start);
    query->pending = query->start = NULL;
}

void query_destroy(struct query_object *query)
{
    query_drop_measurement(query);
    free(query->object.label);
    free(query);
}

bool query_restart(struct core_context *core, struct query_object *query)
{
    bool has_start = query->target == GL_TIME_ELAPSED;
    struct gpu_query *measurement = gpu_query_create(core->gpu);
    struct gpu_query *start = measurement && has_start ? gpu_query_create(core->gpu) : NULL;
    if (!measurement || (has_start && !start)) {
        gpu_query_release(measurement);
        return false;
    }
    query_drop_measurement(query);
    query->pending = measurement;
    query->start = start;
    query->progress = 0;
    query->inflation = 1;
    if (start)
        gpu_query_timestamp(core->gpu, start);
    return true;
}

void query_end(struct core_context *core, struct query_object *query)
{
    if (query->target == GL_TIME_ELAPSED || query->target == GL_TIMESTAMP)
        gpu_query_timestamp(core->gpu, query->pending);
    query->serial = gpu_batch_serial(core->gpu);
}

static uint64_t result_for_program(struct core_context *core, const struct query_object *query, uint64_t measured)
{
    uint64_t start = 0;
    switch (query->target) {
    case GL_SAMPLES_PASSED:
        return (uint64_t)__builtin_ceil((double)measured / query->inflation);
    case GL_ANY_SAMPLES_PASSED:
    case GL_ANY_SAMPLES_PASSED_CONSERVATIVE:
        return measured != 0;
    case GL_TIME_ELAPSED:
        return gpu_query_result(core->gpu, query->start, true, &start) && measured > start ? measured - start : 0;
    default:
        return measured;
    }
}

void query_collect_result(struct core_context *core, struct query_object *query, bool wait)
{
    if (!query->pending)
        return;
    /* Results arrive in order, so even a query that drew nothing waits for the work before it. */
    uint64_t measured = 0;
    bool known = (wait ? gpu_wait(core->gpu, query->serial, UINT64_MAX)
                       : gpu_poll(core->gpu, query->serial, &query->progress)) &&
                 gpu_query_result(core->gpu, query->pending, wait, &measured);
    /* A lost device will never answer, so a program that polls must be told that the result is there. */
    if (known || core->share->device_lost) {
        query->result = result_for_program(core, query, measured);
        query_drop_measurement(query);
    }
}

uint64_t query_device_time(struct core_context *core)
{
    uint64_t time = 0;
    struct gpu_query *query = gpu_query_create(core->gpu);
    if (query) {
        gpu_query_timestamp(core->gpu, query);
        gpu_query_result(core->gpu, query, true, &time);
    }
    gpu_query_release(query);
    return time;
}
