/* What a program's next start keeps of this one: the driver's pipeline cache, and the history of pipelines, which a
 * thread builds ahead. That thread also does all the writing, soon after each change, since many programs never run
 * their exit handlers. Every function takes a NULL cache. */
#pragma once

#include "vk_backend/pipeline/history.h"

struct disk_cache;

/* Sets `device->disk_cache`, unless there can be none. */
void disk_cache_open(struct gpu_device *device, const char *program, uint64_t arguments);

/* Loaded at the first call. It may be VK_NULL_HANDLE. */
VkPipelineCache disk_cache_driver_cache(struct disk_cache *cache);

/* NULL if there is none, or until the thread has read it. */
const struct pipeline_history *disk_cache_history(const struct disk_cache *cache);

/* The program has needed this pipeline for the first time in this run. */
void disk_cache_note(struct disk_cache *cache, const struct pipeline_recipe *recipe);

/* Saves, and ends the thread once the pipeline under way is built. */
void disk_cache_stop(struct disk_cache *cache);
void disk_cache_close(struct disk_cache *cache);
