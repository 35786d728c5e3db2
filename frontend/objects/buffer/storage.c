/* A buffer that changes after the open batch has drawn with it cannot be updated without ending the render pass. For
 * a while, draws then treat its cache as a client array and copy the part that they use to the ring. That makes
 * streaming, orphaning and appending all cost what is drawn, with no wait. */
#include "frontend/objects/buffer/storage.h"

#include "base/host_pages.h"
#include "frontend/core/core_context.h"
#include "vk_backend/recorder.h"
#include "vk_backend/transfer.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_BUFFER = 1 << 30,
    QUIET_BATCHES = 8, /* how long a buffer must hold still to count as static */
    /* Below it, a cache costs less than a Vulkan buffer that is never drawn, a renaming, or a wait to fill it. */
    SMALLEST_UNCACHED = 16 << 10,
};

static bool suits_unified_memory(const struct core_context *core, size_t size)
{
    return core->capabilities->has[GPU_UNIFIED_MEMORY] && size >= SMALLEST_UNCACHED;
}

/* Even an empty buffer gets memory, so that mapping it gives a pointer. The byte before it says how far it is into its
 * allocation: aligned_alloc cannot leave zeroed pages untouched, as calloc does. */
static uint8_t *allocate_cache(size_t size, bool fills)
{
    uint8_t *memory = fills ? malloc(size + GPU_MAP_ALIGNMENT + 1) : calloc(size + GPU_MAP_ALIGNMENT + 1, 1);
    if (!memory)
        return NULL;
    if (fills) {
        host_pages_prefer_huge(memory, size);
        host_pages_populate(memory, size);
    }
    size_t lead = GPU_MAP_ALIGNMENT - (uintptr_t)memory % GPU_MAP_ALIGNMENT;
    memory[lead - 1] = (uint8_t)lead;
    return memory + lead;
}

static void free_cache(uint8_t *cache)
{
    if (cache)
        free(cache - cache[-1]);
}

void buffer_free_memory(struct buffer_object *buffer)
{
    buffer_drop_reads(buffer);
    if (buffer->residence == BUFFER_CACHED)
        free_cache(buffer->host);
    gpu_buffer_release(buffer->storage);
}

static void adopt_mapped_storage(struct buffer_object *buffer, struct gpu_buffer *storage, uint8_t *mapped, size_t size,
                                 enum buffer_residence residence)
{
    buffer_free_memory(buffer);
    buffer->storage = storage;
    buffer->residence = residence;
    buffer->host = mapped;
    buffer->size = size;
    buffer->stale_begin = buffer->stale_end = 0;
    buffer->settled = true;
}

/* `contents` is NULL to leave it undefined. */
static bool move_to_unified_storage(struct core_context *core, struct buffer_object *buffer, size_t size,
                                    const uint8_t *contents)
{
    uint8_t *mapped = NULL;
    struct gpu_buffer *storage = gpu_buffer_create_unified(core->gpu, size, &mapped);
    if (!storage)
        return false;
    if (contents)
        memcpy(mapped, contents, size);
    adopt_mapped_storage(buffer, storage, mapped, size, BUFFER_UNIFIED);
    return true;
}

bool buffer_allocate_persistent(struct core_context *core, struct buffer_object *buffer, size_t size)
{
    uint8_t *mapped = NULL;
    struct gpu_buffer *storage = size <= LARGEST_BUFFER ? gpu_buffer_create_persistent(core->gpu, size, &mapped) : NULL;
    if (!storage)
        return false;
    adopt_mapped_storage(buffer, storage, mapped, size, BUFFER_PERSISTENT);
    buffer->streamed_until = 0;
    core->dirty |= buffer->dirties;
    return true;
}

bool buffer_reallocate(struct core_context *core, struct buffer_object *buffer, size_t size, bool fills, GLenum usage)
{
    if (size > LARGEST_BUFFER)
        return false;
    core->dirty |= buffer->dirties;
    if (buffer->size == 0 && fills && usage == GL_STATIC_DRAW && suits_unified_memory(core, size))
        return move_to_unified_storage(core, buffer, size, NULL);
    uint8_t *cache = allocate_cache(size, fills);
    if (!cache)
        return false;
    /* A program that gives a buffer a new size is likely to do so again. */
    if (buffer->storage)
        buffer->streamed_until = gpu_batch_serial(core->gpu) + QUIET_BATCHES;
    buffer_free_memory(buffer);
    buffer->storage = NULL;
    buffer->residence = BUFFER_CACHED;
    buffer->host = cache;
    buffer->size = size;
    buffer->settled = buffer->keeps_cache = false;
    return true;
}

static bool add_cache(struct core_context *core, struct buffer_object *buffer, bool filled)
{
    uint8_t *cache = allocate_cache(buffer->size, filled);
    if (!cache) {
        core_out_of_memory(core);
        return false;
    }
    if (filled && buffer->residence == BUFFER_UNIFIED) {
        memcpy(cache, buffer->host, buffer->size);
    } else if (filled && !gpu_download_buffer(core->gpu, buffer->storage, cache)) {
        free_cache(cache);
        return false;
    }
    buffer->residence = BUFFER_CACHED;
    buffer->host = cache;
    buffer->keeps_cache = true;
    return true;
}

const uint8_t *buffer_fetch(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->residence == BUFFER_PERSISTENT)
        return gpu_buffer_await_writes(core->gpu, buffer->storage) ? buffer->host : NULL;
    return add_cache(core, buffer, true) ? buffer->host : NULL;
}

uint8_t *buffer_begin_write(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size,
                            struct buffer_write write)
{
    if (buffer->reads && write.replaces_all)
        buffer_drop_reads(buffer);
    else if (buffer->reads)
        buffer_finish_reads(core, buffer);
    core->dirty |= buffer->dirties;
    write.residence = buffer->residence;
    write.busy = buffer->storage && gpu_buffer_is_busy(core->gpu, buffer->storage);
    write.drawn_in_batch = write.busy && gpu_buffer_drawn_in_batch(core->gpu, buffer->storage);
    enum buffer_write_method method = buffer_write_method(write);
    if (method == WRITE_BY_UPLOAD)
        return gpu_upload_buffer(core->gpu, buffer->storage, offset, size);
    if (method == WRITE_AFTER_WAITING) {
        if (write.busy)
            gpu_finish(core->gpu);
        return buffer_fetch(core, buffer) ? buffer->host + offset : NULL;
    }
    bool ready = method == WRITE_IN_PLACE ||
                 (method == WRITE_TO_NEW_STORAGE ? move_to_unified_storage(core, buffer, buffer->size, NULL)
                                                 : add_cache(core, buffer, method == WRITE_TO_FILLED_CACHE));
    return ready ? buffer->host + offset : NULL;
}

void buffer_contents_changed(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size)
{
    core->dirty |= buffer->dirties;
    if (size == 0 || buffer->residence != BUFFER_CACHED)
        return;
    bool was_fresh = buffer->stale_begin == buffer->stale_end;
    if (was_fresh || offset < buffer->stale_begin)
        buffer->stale_begin = offset;
    if (was_fresh || offset + size > buffer->stale_end)
        buffer->stale_end = offset + size;
    buffer->settled = false;

    uint64_t serial = gpu_batch_serial(core->gpu);
    bool streaming = serial < buffer->streamed_until || buffer->usage == GL_STREAM_DRAW;
    if (streaming || (buffer->storage && gpu_buffer_drawn_in_batch(core->gpu, buffer->storage)))
        buffer->streamed_until = serial + QUIET_BATCHES;
}

static bool create_storage(struct core_context *core, struct buffer_object *buffer)
{
    /* Unified storage takes the cache's place, which would move a mapping. */
    if (suits_unified_memory(core, buffer->size) && !buffer->mapping.pointer)
        return move_to_unified_storage(core, buffer, buffer->size, buffer->host);
    buffer->storage = gpu_buffer_create(core->gpu, buffer->size);
    buffer->stale_begin = 0;
    buffer->stale_end = buffer->size;
    return buffer->storage != NULL;
}

static bool upload_stale_bytes(struct core_context *core, struct buffer_object *buffer)
{
    size_t size = buffer->stale_end - buffer->stale_begin;
    void *staging = gpu_upload_buffer(core->gpu, buffer->storage, buffer->stale_begin, size);
    if (!staging)
        return false;
    memcpy(staging, buffer->host + buffer->stale_begin, size);
    buffer->stale_begin = buffer->stale_end = 0;
    buffer->quiet_from = gpu_batch_serial(core->gpu) + QUIET_BATCHES;
    return true;
}

/* Filling a cache again waits for the device, so it stays until some frames have drawn without it. */
static void drop_cache_when_quiet(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->mapping.pointer)
        return;
    bool stays = buffer->keeps_cache || buffer->size < SMALLEST_UNCACHED || buffer->usage != GL_STATIC_DRAW;
    buffer->settled = stays || gpu_batch_serial(core->gpu) >= buffer->quiet_from;
    if (stays || !buffer->settled)
        return;
    free_cache(buffer->host);
    buffer->host = NULL;
    buffer->residence = BUFFER_REMOTE;
}

static bool update_storage(struct core_context *core, struct buffer_object *buffer)
{
    return (buffer->storage || create_storage(core, buffer)) &&
           (buffer->stale_begin == buffer->stale_end || upload_stale_bytes(core, buffer));
}

struct gpu_buffer *buffer_settle(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->reads)
        buffer_finish_reads(core, buffer);
    if (buffer->size == 0 || gpu_batch_serial(core->gpu) < buffer->streamed_until || !update_storage(core, buffer))
        return NULL;
    if (buffer->residence == BUFFER_CACHED)
        drop_cache_when_quiet(core, buffer);
    return buffer->storage;
}

struct gpu_buffer *buffer_require_storage(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->reads)
        buffer_finish_reads(core, buffer);
    return buffer->size > 0 && update_storage(core, buffer) ? buffer->storage : NULL;
}

struct gpu_buffer *buffer_storage_for_writing(struct core_context *core, struct buffer_object *buffer)
{
    if (!buffer_require_storage(core, buffer))
        return NULL;
    core->dirty |= buffer->dirties;
    if (buffer->residence == BUFFER_PERSISTENT)
        return buffer->storage;
    if (buffer->residence == BUFFER_CACHED)
        free_cache(buffer->host);
    buffer->host = NULL;
    buffer->residence = BUFFER_REMOTE;
    buffer->settled = buffer->was_captured = true;
    buffer->streamed_until = 0;
    return buffer->storage;
}
