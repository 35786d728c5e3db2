/* Whether a call may use a buffer's contents. */
#pragma once

#include "frontend/api/context/context.h"

/* Returns false after GL_INVALID_OPERATION. A persistent mapping does not count. */
static inline bool buffer_check_unmapped(struct gl_context *ctx, const struct buffer_object *buffer)
{
    bool locked = buffer_is_locked(buffer);
    if (locked)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u is mapped", buffer->object.name);
    return !locked;
}

/* The next three return false after an error. */
bool buffer_check_bytes(struct gl_context *ctx, GLintptr offset, GLsizeiptr size, size_t limit);

/* The range lies within the buffer, and no byte of it is mapped. */
bool buffer_check_range_unmapped(struct gl_context *ctx, const struct buffer_object *buffer, GLintptr offset,
                                 GLsizeiptr size);

enum { MAP_RIGHTS = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT };

/* Whether glBufferStorage gave the buffer these flags. Any other buffer has all but those of persistent maps. */
bool buffer_check_storage_flags(struct gl_context *ctx, const struct buffer_object *buffer, GLbitfield needed);

/* Resolves the pointer of a pixel call that uses its first `size` bytes: itself, or an offset into `buffer` if that
 * is not NULL. Returns false after GL_INVALID_OPERATION for a mapped buffer, or a range that does not fit it,
 * and after GL_OUT_OF_MEMORY. */
bool buffer_resolve_pointer(struct gl_context *ctx, struct buffer_object *buffer, const void *pointer, size_t size,
                            void **resolved);

/* The same, for a call that writes there. */
bool buffer_resolve_destination(struct gl_context *ctx, struct buffer_object *buffer, const void *pointer, size_t size,
                                void **resolved);

/* Only their checks. */
bool buffer_check_pixel_range(struct gl_context *ctx, const struct buffer_object *buffer, uintptr_t offset,
                              size_t size);
