/* Queries. One that counts may span many render passes and batches; its result is their sum. */
#pragma once

#include "vk_backend/recorder.h"

struct gpu_buffer;
struct gpu_query;

enum gpu_query_kind {
    GPU_QUERY_SAMPLES,
    GPU_QUERY_PRIMITIVES_GENERATED, /* as draw state, it needs GPU_PRIMITIVE_QUERIES */
    GPU_QUERY_PRIMITIVES_WRITTEN,   /* and this, GPU_TRANSFORM_FEEDBACK */
    GPU_QUERY_TIMESTAMP,            /* without GPU_TIMESTAMPS, the host's time of the call */
    GPU_QUERY_KIND_COUNT
};

/* The kinds before the timestamp count what draws do. */
enum { GPU_COUNTING_KINDS = GPU_QUERY_TIMESTAMP };

/* A query starts at zero, and is used for one measurement. */
struct gpu_query *gpu_query_create(struct gpu_recorder *recorder);
void gpu_query_release(struct gpu_query *query);

struct gpu_queries {
    struct gpu_query *by_kind[GPU_COUNTING_KINDS]; /* NULL for none */
};

/* Draw state: the queries that count the next draws. NULL is none at all. */
void gpu_set_queries(struct gpu_recorder *recorder, const struct gpu_queries *queries);

/* Adds what the host has counted. */
void gpu_query_add(struct gpu_query *query, uint64_t count);

/* 64 bits that dispatches may add to, and that count as part of the result. NULL is a
 * failure. */
struct gpu_buffer *gpu_query_tally(struct gpu_recorder *recorder, struct gpu_query *query);

/* Makes the query's result the time, in nanoseconds, at which the device finishes all work so far. */
void gpu_query_timestamp(struct gpu_recorder *recorder, struct gpu_query *query);

/* Submits what the query needs. Returns false if the result is not there yet and `wait` is false. */
bool gpu_query_result(struct gpu_recorder *recorder, struct gpu_query *query, bool wait, uint64_t *result);
