/* The file of the pipelines that a program has used, with their shaders. Only the cache's thread comes here. */
#pragma once

#include "vk_backend/pipeline/pipeline.h"

struct pipeline_history {
    char *path;
    uint8_t *data; /* the file as it was at the start, until all of it is built */
    size_t size;
    size_t built_to;
    struct gpu_table records; /* everything in the file, by hash; their shaders keep the pipelines built ahead alive */
};

/* Reads the file, and cuts off what is damaged. One that is nearly full starts afresh. */
void pipeline_history_load(struct pipeline_history *history);

/* Whether the file had it at the start. */
bool pipeline_history_has(struct pipeline_history *history, const struct pipeline_key *key);

/* Appends what the file does not have yet. */
void pipeline_history_add(struct pipeline_history *history, const struct pipeline_recipe *recipe);

/* Builds one more of the file's pipelines. Returns false when there are no more. */
bool pipeline_history_build_next(struct pipeline_history *history, struct gpu_device *device);

void pipeline_history_free(struct pipeline_history *history);
