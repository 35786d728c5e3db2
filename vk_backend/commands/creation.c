#include "vk_backend/commands/creation.h"

#include "vk_backend/commands/recorder_state.h"
#include "vk_backend/pipeline/disk_cache.h"
#include "vk_backend/resources/sampler.h"

#include <string.h>

/* The open batch may hold things that the program has deleted too. It cannot end here, but it can end soon. */
static void reclaim_memory(struct gpu_recorder *recorder)
{
    batch_wait(recorder, recorder->serial - 1, UINT64_MAX);
    batch_add_weight(recorder, BATCH_WEIGHT_LIMIT);
}

struct gpu_buffer *gpu_buffer_create_for(struct gpu_recorder *recorder, uint64_t size, enum memory_use use)
{
    /* Offsets into a buffer travel as 32 bits. */
    if (size > INT32_MAX)
        return recorder_out_of_memory(recorder);
    struct gpu_buffer *buffer = buffer_allocate(recorder->device, (size_t)size, use);
    if (!buffer) {
        reclaim_memory(recorder);
        buffer = buffer_allocate(recorder->device, (size_t)size, use);
    }
    return buffer ? buffer : recorder_out_of_memory(recorder);
}

struct gpu_buffer *gpu_buffer_create(struct gpu_recorder *recorder, size_t size)
{
    batch_add_weight(recorder, size);
    return gpu_buffer_create_for(recorder, size, MEMORY_BUFFER);
}

static struct gpu_buffer *create_mapped(struct gpu_recorder *recorder, size_t size, enum memory_use use,
                                        uint8_t **contents)
{
    batch_submit_if_full(recorder);
    batch_add_weight(recorder, size);
    struct gpu_buffer *buffer = gpu_buffer_create_for(recorder, size, use);
    if (buffer)
        *contents = buffer->memory.mapped;
    return buffer;
}

struct gpu_buffer *gpu_buffer_create_unified(struct gpu_recorder *recorder, size_t size, uint8_t **contents)
{
    return create_mapped(recorder, size, MEMORY_UNIFIED, contents);
}

struct gpu_buffer *gpu_buffer_create_persistent(struct gpu_recorder *recorder, size_t size, uint8_t **contents)
{
    bool unified = recorder->device->capabilities.has[GPU_UNIFIED_MEMORY];
    return create_mapped(recorder, size, unified ? MEMORY_UNIFIED : MEMORY_PERSISTENT, contents);
}

static struct image_storage *create_storage(struct gpu_recorder *recorder, const struct gpu_image *image)
{
    struct image_storage *storage = image_storage_create(image);
    if (storage)
        return storage;
    reclaim_memory(recorder);
    return image_storage_create(image);
}

struct gpu_image *gpu_image_create(struct gpu_recorder *recorder, const struct gpu_image_description *description)
{
    struct gpu_image *image = image_create_empty(recorder->device, description);
    if (image)
        image->storage = create_storage(recorder, image);
    if (!image || !image->storage) {
        gpu_image_release(image);
        return recorder_out_of_memory(recorder);
    }
    batch_add_weight(recorder, image->storage->memory.range.size);
    return image;
}

bool gpu_image_rename(struct gpu_recorder *recorder, struct gpu_image *image)
{
    struct image_storage *storage = image_take_idle_spare(image);
    if (!storage)
        storage = create_storage(recorder, image);
    if (!storage)
        return false;
    batch_hold(recorder, &image->storage->object);
    image_replace_storage(image, storage);
    recorder->counters.images_renamed++;
    return true;
}

struct gpu_view *gpu_image_view(struct gpu_recorder *recorder, struct gpu_image *image,
                                const struct gpu_view_description *description)
{
    struct gpu_view *view = image_view(image, description, image_sampled_format(image, description));
    return view ? view : recorder_out_of_memory(recorder);
}

struct gpu_sampler *gpu_sampler_get(struct gpu_recorder *recorder, const struct gpu_sampler_description *description)
{
    bool crowded;
    struct gpu_sampler *sampler = sampler_intern(recorder->device, description, &crowded);
    /* Batches keep samplers alive that the program has long left behind. */
    if (crowded)
        batch_add_weight(recorder, BATCH_WEIGHT_LIMIT / 256);
    return sampler ? sampler : recorder_out_of_memory(recorder);
}

struct gpu_shader *gpu_shader_get(struct gpu_recorder *recorder, const uint32_t *code, size_t words)
{
    struct gpu_shader *shader = gpu_shader_intern(recorder->device, code, words);
    return shader ? shader : recorder_out_of_memory(recorder);
}

bool gpu_has_history(const struct gpu_recorder *recorder)
{
    return disk_cache_history(recorder->device->disk_cache) != NULL;
}

const struct gpu_vertex_layout *gpu_vertex_layout_get(struct gpu_recorder *recorder,
                                                      const struct gpu_vertex_description *description)
{
    /* Layouts seldom differ in their divisors alone. */
    uint64_t hash = hash_bytes(description, offsetof(struct gpu_vertex_description, divisors));
    const struct gpu_vertex_layout **recent = &recorder->recent_vertex_layouts[hash % RECENT_VERTEX_LAYOUTS];
    if (!*recent || memcmp(&(*recent)->description, description, sizeof *description) != 0)
        *recent = gpu_vertex_layout_intern(recorder->device, description);
    return *recent ? *recent : recorder_out_of_memory(recorder);
}
