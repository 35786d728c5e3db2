#include "frontend/objects/buffer/contents.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/storage.h"
#include "vk_backend/recorder.h"
#include "vk_backend/transfer.h"

#include <string.h>

static bool has_memory(const struct buffer_object *buffer)
{
    return buffer->host || buffer->storage;
}

static bool make_room(struct core_context *core, struct buffer_object *buffer, size_t size, bool fills, GLenum usage,
                      GLbitfield flags)
{
    if (flags & GL_MAP_PERSISTENT_BIT)
        return buffer_allocate_persistent(core, buffer, size);
    if (has_memory(buffer) && buffer->size == size)
        return buffer_begin_write(core, buffer, 0, size, (struct buffer_write){.replaces_all = true}) != NULL;
    return buffer_reallocate(core, buffer, size, fills, usage);
}

static bool replace_contents(struct core_context *core, struct buffer_object *buffer, size_t size, const void *data,
                             GLenum usage, GLbitfield flags)
{
    bool ready = make_room(core, buffer, size, data != NULL, usage, flags);
    buffer->failed_to_grow = !ready && size > buffer->size;
    if (!ready) {
        core_out_of_memory(core);
        return false;
    }
    if (data)
        memmove(buffer->host, data, size);
    buffer->usage = usage;
    buffer->storage_flags = flags;
    buffer->access = core->api & API_GL ? GL_READ_WRITE : GL_WRITE_ONLY;
    buffer->mapping = (struct buffer_mapping){0};
    buffer_contents_changed(core, buffer, 0, buffer->size);
    return true;
}

void buffer_set_data(struct core_context *core, struct buffer_object *buffer, size_t size, const void *data,
                     GLenum usage)
{
    replace_contents(core, buffer, size, data, usage, GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_DYNAMIC_STORAGE_BIT);
}

void buffer_set_storage(struct core_context *core, struct buffer_object *buffer, size_t size, const void *data,
                        GLbitfield flags)
{
    GLenum usage = flags & (GL_MAP_WRITE_BIT | GL_DYNAMIC_STORAGE_BIT) ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW;
    buffer->immutable = replace_contents(core, buffer, size, data, usage, flags);
}

void buffer_write(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size, const void *data)
{
    struct buffer_write write = {.replaces_all = size == buffer->size, .overwrites = true};
    uint8_t *to = buffer_begin_write(core, buffer, offset, size, write);
    if (!to)
        return;
    memmove(to, data, size);
    buffer_contents_changed(core, buffer, offset, size);
}

void buffer_fill(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size,
                 const void *pattern, size_t pattern_size)
{
    /* A mapping must stay where it is, so the draws before it have to end instead. */
    if (buffer_is_locked(buffer) && buffer->residence == BUFFER_UNIFIED &&
        gpu_buffer_is_busy(core->gpu, buffer->storage))
        gpu_finish(core->gpu);
    struct buffer_write write = {.replaces_all = size == buffer->size, .overwrites = true};
    uint8_t *to = buffer_begin_write(core, buffer, offset, size, write);
    if (!to)
        return;
    /* Every pattern's size divides this. The destination may be write-combined, so it is not read. */
    uint8_t run[768];
    for (size_t done = 0; done < sizeof run; done += pattern_size)
        memcpy(run + done, pattern, pattern_size);
    for (size_t done = 0; done < size; done += sizeof run)
        memcpy(to + done, run, size - done < sizeof run ? size - done : sizeof run);
    buffer_contents_changed(core, buffer, offset, size);
}

/* The two may be one buffer. Its ranges then do not overlap, so the write leaves the old memory in place. */
void buffer_copy(struct core_context *core, struct buffer_object *to, size_t to_offset, struct buffer_object *from,
                 size_t from_offset, size_t size)
{
    if (buffer_is_slow_to_read(from) && !from->reads) {
        struct gpu_buffer *storage = buffer_storage_for_writing(core, to);
        if (storage)
            gpu_copy_buffer(core->gpu, storage, from->storage, (VkBufferCopy){from_offset, to_offset, size});
        return;
    }
    const uint8_t *contents = buffer_read(core, from);
    if (contents)
        buffer_write(core, to, to_offset, size, contents + from_offset);
}

void buffer_invalidate(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->size > 0 && buffer->residence != BUFFER_PERSISTENT)
        buffer_begin_write(core, buffer, 0, buffer->size, (struct buffer_write){.replaces_all = true});
}

void *buffer_map(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t length,
                 GLbitfield access)
{
    if (!has_memory(buffer) && !buffer_reallocate(core, buffer, 0, false, buffer->usage)) {
        core_out_of_memory(core);
        return NULL;
    }
    struct buffer_write write = {
        .replaces_all = (access & GL_MAP_INVALIDATE_BUFFER_BIT) ||
                        ((access & GL_MAP_INVALIDATE_RANGE_BIT) && length == buffer->size),
        .unsynchronized = access & GL_MAP_UNSYNCHRONIZED_BIT,
    };
    /* Also for a map that only reads, since programs write through those. */
    uint8_t *pointer = buffer_begin_write(core, buffer, offset, length, write);
    if (!pointer)
        return NULL;
    buffer->keeps_cache |= buffer->storage != NULL;
    bool reads = access & GL_MAP_READ_BIT;
    buffer->access = access & GL_MAP_WRITE_BIT ? (reads ? GL_READ_WRITE : GL_WRITE_ONLY) : GL_READ_ONLY;
    buffer->mapping = (struct buffer_mapping){pointer, offset, length, access};
    return buffer->mapping.pointer;
}

void buffer_unmap(struct core_context *core, struct buffer_object *buffer)
{
    struct buffer_mapping mapping = buffer->mapping;
    if (mapping.access & GL_MAP_WRITE_BIT && !(mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT))
        buffer_contents_changed(core, buffer, mapping.offset, mapping.length);
    buffer->mapping = (struct buffer_mapping){0};
}

/* Memory may also have run out in the glBindBuffer before a glBufferData, which then never reached this buffer. */
bool buffer_may_be_too_small(const struct core_context *core, const struct buffer_object *buffer)
{
    return buffer->failed_to_grow || (!has_memory(buffer) && core->share->logged_out_of_memory);
}
