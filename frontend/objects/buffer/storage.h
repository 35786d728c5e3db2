/* A buffer's storage on the device, and its cache in host memory.
 *
 * The cache is for what the CPU must do: convert or gather vertices, scan indices, move pixels, and take writes while
 * draws still read the storage. It goes when nothing needs it, and is filled from the storage when something does.
 * Functions that return NULL or false have reported GL_OUT_OF_MEMORY, unless they say otherwise. */
#pragma once

#include "frontend/objects/buffer/pending_reads.h"

/* Frees the old contents. The new ones are at `host`: zero, unless the caller `fills` them. Reports nothing. */
bool buffer_reallocate(struct core_context *core, struct buffer_object *buffer, size_t size, bool fills, GLenum usage);
/* The same with BUFFER_PERSISTENT. The contents are undefined. */
bool buffer_allocate_persistent(struct core_context *core, struct buffer_object *buffer, size_t size);
void buffer_free_memory(struct buffer_object *buffer);

/* Returns where to write a range. Of `write`, the caller gives the last three fields. */
uint8_t *buffer_begin_write(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size,
                            struct buffer_write write);

/* Call for each range that was written, before the next draw. */
void buffer_contents_changed(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size);

/* Waits for what the device writes, and fills a cache if the CPU cannot reach the storage. */
const uint8_t *buffer_fetch(struct core_context *core, struct buffer_object *buffer);

/* Reading it may wait for the device, or cross to write-combined memory. */
static inline bool buffer_is_slow_to_read(const struct buffer_object *buffer)
{
    return buffer->residence == BUFFER_REMOTE || buffer->residence == BUFFER_PERSISTENT;
}

/* The contents of a buffer that is not empty, for the CPU to read until its next call of buffer_storage. */
static inline const uint8_t *buffer_read(struct core_context *core, struct buffer_object *buffer)
{
    if (buffer->reads)
        buffer_finish_reads(core, buffer);
    buffer->keeps_cache = true;
    return buffer->host && buffer->residence != BUFFER_PERSISTENT ? buffer->host : buffer_fetch(core, buffer);
}

struct gpu_buffer *buffer_settle(struct core_context *core, struct buffer_object *buffer);

/* The storage, up to date, for a draw. NULL, also with no error, if the draw should stream from the cache. */
static inline struct gpu_buffer *buffer_storage(struct core_context *core, struct buffer_object *buffer)
{
    return buffer->settled ? buffer->storage : buffer_settle(core, buffer);
}

/* The storage, up to date, for a reader that cannot stream. It may end the render pass. NULL, also with no error, for
 * an empty buffer. */
struct gpu_buffer *buffer_require_storage(struct core_context *core, struct buffer_object *buffer);

/* The same for a draw that writes it, which outdates the cache. The buffer is not locked. */
struct gpu_buffer *buffer_storage_for_writing(struct core_context *core, struct buffer_object *buffer);
