#include "vk_backend/pipeline/disk_cache.h"

#include "base/cache_files.h"
#include "base/thread.h"
#include "vk_backend/device/state.h"
#include "vk_backend/pipeline/cache_format.h"

#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum {
    LARGEST_DRIVER_FILE = 64 << 20,
    LARGEST_FOLDER = 512 << 20,
    SAVE_DELAY_SECONDS = 5,
    BACKGROUND_NICENESS = 5,
};

struct disk_cache {
    struct gpu_device *device;
    pthread_t thread;
    bool has_thread;
    struct pipeline_history history;
    atomic_bool has_history; /* it is loaded, and not empty */

    char *driver_path;
    pthread_mutex_t driver_lock;
    bool driver_loaded;
    VkPipelineCache driver_cache;
    uint64_t driver_hash; /* of what the file has */

    pthread_mutex_t lock; /* for the rest */
    pthread_cond_t wake;
    GROWING_ARRAY(struct pipeline_recipe) noted; /* each counts its shaders */
    bool stopping;
};

/* ---- The driver's cache ---- */

static void load_driver_cache(struct disk_cache *cache)
{
    struct gpu_device *device = cache->device;
    size_t size;
    size_t offset = 0;
    uint8_t *data = cache_file_read(cache->driver_path, LARGEST_DRIVER_FILE, &size);
    struct cache_record record;
    VkPipelineCacheCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO};
    if (cache_record_read(data, size, &offset, &record) && record.kind == CACHE_DRIVER_DATA) {
        info.initialDataSize = record.size;
        info.pInitialData = record.payload;
        cache->driver_hash = record.hash;
    }
    if (device->vk.CreatePipelineCache(device->handle, &info, NULL, &cache->driver_cache) != VK_SUCCESS)
        cache->driver_cache = VK_NULL_HANDLE;
    free(data);
}

VkPipelineCache disk_cache_driver_cache(struct disk_cache *cache)
{
    if (!cache)
        return VK_NULL_HANDLE;
    pthread_mutex_lock(&cache->driver_lock);
    if (!cache->driver_loaded)
        load_driver_cache(cache);
    cache->driver_loaded = true;
    pthread_mutex_unlock(&cache->driver_lock);
    return cache->driver_cache;
}

static void write_driver_data(struct disk_cache *cache, const void *data, size_t size)
{
    uint64_t hash = hash_bytes(data, size);
    uint8_t *record = hash != cache->driver_hash ? malloc(cache_record_bytes(size)) : NULL;
    if (!record)
        return;
    cache_record_write(record, CACHE_DRIVER_DATA, data, size);
    cache_file_replace(cache->driver_path, record, cache_record_bytes(size));
    cache_folder_prune(cache->driver_path, LARGEST_FOLDER);
    cache->driver_hash = hash;
    free(record);
}

static void save_driver_cache(struct disk_cache *cache)
{
    struct gpu_device *device = cache->device;
    VkPipelineCache handle = disk_cache_driver_cache(cache);
    size_t size = 0;
    if (!handle || device->vk.GetPipelineCacheData(device->handle, handle, &size, NULL) != VK_SUCCESS)
        return;
    /* Vulkan cannot drop old entries, so a cache that has grown too large starts afresh. */
    if (cache_record_bytes(size) > LARGEST_DRIVER_FILE) {
        unlink(cache->driver_path);
        return;
    }
    void *data = malloc(size + 1);
    if (data && device->vk.GetPipelineCacheData(device->handle, handle, &size, data) >= 0)
        write_driver_data(cache, data, size);
    free(data);
}

/* ---- The thread ---- */

/* The thread's own notes. */
struct agenda {
    time_t save_at; /* 0 is never */
    bool may_build;
};

static time_t seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec;
}

static void schedule_save(struct agenda *agenda)
{
    if (!agenda->save_at)
        agenda->save_at = seconds_now() + SAVE_DELAY_SECONDS;
}

static void release_recipe(const struct pipeline_recipe *recipe)
{
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++)
        gpu_shader_release(recipe->shaders.stages[stage]);
}

/* Each of the next three has the lock before and after, but not while it works. */

static void write_noted(struct disk_cache *cache, struct agenda *agenda)
{
    struct pipeline_recipe *recipes = cache->noted.items;
    size_t count = cache->noted.count;
    cache->noted.items = NULL;
    cache->noted.count = cache->noted.capacity = 0;
    pthread_mutex_unlock(&cache->lock);
    for (size_t i = 0; i < count; i++) {
        pipeline_history_note(&cache->history, &recipes[i]);
        release_recipe(&recipes[i]);
    }
    free(recipes);
    agenda->may_build = true;
    schedule_save(agenda);
    pthread_mutex_lock(&cache->lock);
}

static void build_ahead(struct disk_cache *cache, struct agenda *agenda)
{
    pthread_mutex_unlock(&cache->lock);
    agenda->may_build = pipeline_history_build_next(&cache->history, cache->device);
    if (agenda->may_build)
        schedule_save(agenda);
    pthread_mutex_lock(&cache->lock);
}

static void save(struct disk_cache *cache, struct agenda *agenda)
{
    pthread_mutex_unlock(&cache->lock);
    save_driver_cache(cache);
    agenda->save_at = 0;
    pthread_mutex_lock(&cache->lock);
}

static void sleep_until(struct disk_cache *cache, time_t seconds)
{
    if (seconds)
        pthread_cond_timedwait(&cache->wake, &cache->lock, &(struct timespec){.tv_sec = seconds});
    else
        pthread_cond_wait(&cache->wake, &cache->lock);
}

static void *run_thread(void *argument)
{
    struct disk_cache *cache = argument;
    /* On Linux, this is about the thread alone. It is not the lowest priority, since the exit waits for it. */
    setpriority(PRIO_PROCESS, (id_t)gettid(), BACKGROUND_NICENESS);
    pipeline_history_load(&cache->history);
    cache->has_history = cache->history.records.count > 0;
    struct agenda agenda = {.may_build = true};
    pthread_mutex_lock(&cache->lock);
    for (;;) {
        if (cache->noted.count > 0)
            write_noted(cache, &agenda);
        else if (agenda.save_at && (cache->stopping || seconds_now() >= agenda.save_at))
            save(cache, &agenda);
        else if (cache->stopping)
            break;
        else if (agenda.may_build)
            build_ahead(cache, &agenda);
        else
            sleep_until(cache, agenda.save_at);
    }
    pthread_mutex_unlock(&cache->lock);
    return NULL;
}

/* ---- The program's side ---- */

void disk_cache_open(struct gpu_device *device, const char *program, uint64_t arguments)
{
    struct disk_cache *cache = calloc(1, sizeof *cache);
    if (!cache)
        return;
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    pthread_cond_init(&cache->wake, &monotonic);
    pthread_condattr_destroy(&monotonic);
    pthread_mutex_init(&cache->lock, NULL);
    pthread_mutex_init(&cache->driver_lock, NULL);
    cache->device = device;
    cache->history.path = cache_file_path(program, device->identity, "pipelines");
    cache->history.arguments = arguments;
    cache->driver_path = cache_file_path(program, device->identity, "driver");
    device->disk_cache = cache;
    cache->has_thread = cache->history.path && cache->driver_path && thread_start(&cache->thread, run_thread, cache);
    if (cache->has_thread)
        return;
    device->disk_cache = NULL;
    disk_cache_close(cache);
}

const struct pipeline_history *disk_cache_history(const struct disk_cache *cache)
{
    return cache && cache->has_history ? &cache->history : NULL;
}

void disk_cache_note(struct disk_cache *cache, const struct pipeline_recipe *recipe)
{
    if (!cache)
        return;
    pthread_mutex_lock(&cache->lock);
    if (!cache->stopping && ARRAY_RESERVE_ONE(&cache->noted)) {
        for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
            if (recipe->shaders.stages[stage])
                gpu_object_retain(&recipe->shaders.stages[stage]->object);
        }
        cache->noted.items[cache->noted.count++] = *recipe;
        pthread_cond_signal(&cache->wake);
    }
    pthread_mutex_unlock(&cache->lock);
}

void disk_cache_stop(struct disk_cache *cache)
{
    if (!cache || !cache->has_thread)
        return;
    pthread_mutex_lock(&cache->lock);
    cache->stopping = true;
    pthread_cond_signal(&cache->wake);
    pthread_mutex_unlock(&cache->lock);
    pthread_join(cache->thread, NULL);
    cache->has_thread = false;
}

void disk_cache_close(struct disk_cache *cache)
{
    if (!cache)
        return;
    disk_cache_stop(cache);
    pipeline_history_free(&cache->history);
    cache->device->vk.DestroyPipelineCache(cache->device->handle, cache->driver_cache, NULL);
    pthread_cond_destroy(&cache->wake);
    pthread_mutex_destroy(&cache->lock);
    pthread_mutex_destroy(&cache->driver_lock);
    free(cache->noted.items);
    free(cache->driver_path);
    free(cache);
}
