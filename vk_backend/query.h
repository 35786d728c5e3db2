/* Occlusion queries. One query may span many render passes and batches; its result is their sum. */
#pragma once

#include "vk_backend/recorder.h"

struct gpu_query;

/* A query starts at zero, and is used for one measurement. */
struct gpu_query *gpu_query_create(struct gpu_recorder *recorder);
void gpu_query_release(struct gpu_query *query);

/* Draw state: the query that counts the samples of the next draws, or NULL. */
void gpu_set_query(struct gpu_recorder *recorder, struct gpu_query *query);

/* Submits what the query needs. Returns false if the result is not there yet and `wait` is false. */
bool gpu_query_result(struct gpu_recorder *recorder, struct gpu_query *query, bool wait, uint64_t *samples);
