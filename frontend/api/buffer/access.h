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
