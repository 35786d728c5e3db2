/* Query objects, which count samples or primitives, or tell the time (GL 3.3, sections 2.14, 4.1.6 and 5.1). */
#pragma once

#include "frontend/core/names.h"
#include "vk_backend/query.h"

struct core_context;

struct query_object {
    struct gl_object object;
    GLenum target;
    struct gpu_query *pending; /* NULL once `result` is known */
    struct gpu_query *start;   /* of an elapsed time, while it is pending */
    uint64_t result;
    double inflation;  /* samples that the device counts for each that the program knows of */
    uint64_t serial;   /* of the batch that it ended in */
    uint64_t progress; /* for gpu_poll */
};

/* Enters it in the table under that name. Returns NULL after GL_OUT_OF_MEMORY. */
struct query_object *query_create(struct core_context *core, struct name_table *table, GLuint name, GLenum target);
void query_destroy(struct query_object *query);

/* Gives up a result that is still pending. */
void query_drop_measurement(struct query_object *query);

/* Drops the last result, and begins the next measurement. Returns false when out of memory. */
bool query_restart(struct core_context *core, struct query_object *query);

/* Notes that the work so far is all that it measures. */
void query_end(struct core_context *core, struct query_object *query);

/* For a query that has ended: fills `result` and clears `pending`, if the result is there or `wait` is set. */
void query_collect_result(struct core_context *core, struct query_object *query, bool wait);

/* The device's clock, in nanoseconds, once it has finished the work so far. */
uint64_t query_device_time(struct core_context *core);
