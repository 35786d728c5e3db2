/* The calls that write, read and copy a buffer's contents. Each has one form that takes a target and one that takes a
 * name. They share a function that takes the buffer, or NULL after an error. */
#include "frontend/objects/buffer/contents.h"
#include "frontend/api/buffer/access.h"
#include "frontend/api/buffer/bindings.h"
#include "frontend/objects/buffer/storage.h"

#include <string.h>

static bool usage_is_valid(const struct gl_context *ctx, GLenum usage)
{
    if (usage == GL_STATIC_DRAW || usage == GL_DYNAMIC_DRAW)
        return true;
    if (!(ctx->core.api & (API_GL | API_ES3)))
        return usage == GL_STREAM_DRAW && (ctx->core.api & API_ES2);
    return usage >= GL_STREAM_DRAW && usage <= GL_DYNAMIC_COPY && usage % 4 != 3;
}

static bool check_mutable(struct gl_context *ctx, const struct buffer_object *buffer)
{
    if (buffer->immutable)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u has immutable storage", buffer->object.name);
    return !buffer->immutable;
}

static const char *storage_conflict(GLbitfield flags)
{
    if (flags & ~(GLbitfield)(MAP_RIGHTS | GL_DYNAMIC_STORAGE_BIT | GL_CLIENT_STORAGE_BIT))
        return "the flags have unknown bits";
    if (flags & GL_MAP_PERSISTENT_BIT && !(flags & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT)))
        return "persistent storage must be readable or writable";
    if (flags & GL_MAP_COHERENT_BIT && !(flags & GL_MAP_PERSISTENT_BIT))
        return "coherent storage must be persistent";
    return NULL;
}

static void set_storage(struct gl_context *ctx, struct buffer_object *buffer, GLsizeiptr size, const void *data,
                        GLbitfield flags)
{
    const char *conflict = size <= 0 ? "the size is not positive" : storage_conflict(flags);
    if (buffer && conflict)
        gl_error(ctx, GL_INVALID_VALUE, "%s", conflict);
    else if (buffer && check_mutable(ctx, buffer))
        buffer_set_storage(&ctx->core, buffer, (size_t)size, data, flags);
}

void gl_buffer_storage(struct gl_context *ctx, GLenum target, GLsizeiptr size, const void *data, GLbitfield flags)
{
    set_storage(ctx, buffer_bound_to(ctx, target), size, data, flags);
}

void gl_named_buffer_storage(struct gl_context *ctx, GLuint buffer, GLsizeiptr size, const void *data, GLbitfield flags)
{
    set_storage(ctx, buffer_named(ctx, buffer), size, data, flags);
}

static bool check_size_and_usage(struct gl_context *ctx, GLsizeiptr size, GLenum usage)
{
    if (size < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the size is negative");
    else if (!usage_is_valid(ctx, usage))
        gl_error_enum(ctx, "the usage", usage);
    else
        return true;
    return false;
}

static void set_data(struct gl_context *ctx, struct buffer_object *buffer, GLsizeiptr size, const void *data,
                     GLenum usage)
{
    if (buffer && check_mutable(ctx, buffer))
        buffer_set_data(&ctx->core, buffer, (size_t)size, data, usage);
}

void gl_buffer_data(struct gl_context *ctx, GLenum target, GLsizeiptr size, const void *data, GLenum usage)
{
    if (check_size_and_usage(ctx, size, usage))
        set_data(ctx, buffer_bound_to(ctx, target), size, data, usage);
}

void gl_named_buffer_data(struct gl_context *ctx, GLuint buffer, GLsizeiptr size, const void *data, GLenum usage)
{
    if (check_size_and_usage(ctx, size, usage))
        set_data(ctx, buffer_named(ctx, buffer), size, data, usage);
}

static bool is_accessible(struct gl_context *ctx, const struct buffer_object *buffer, GLintptr offset, GLsizeiptr size)
{
    return buffer && buffer_check_bytes(ctx, offset, size, buffer->size) && buffer_check_unmapped(ctx, buffer);
}

static void write_range(struct gl_context *ctx, struct buffer_object *buffer, GLintptr offset, GLsizeiptr size,
                        const void *data)
{
    if (is_accessible(ctx, buffer, offset, size) && buffer_check_storage_flags(ctx, buffer, GL_DYNAMIC_STORAGE_BIT) &&
        data && size > 0)
        buffer_write(&ctx->core, buffer, (size_t)offset, (size_t)size, data);
}

void gl_buffer_sub_data(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size, const void *data)
{
    write_range(ctx, buffer_bound_to(ctx, target), offset, size, data);
}

void gl_named_buffer_sub_data(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr size, const void *data)
{
    write_range(ctx, buffer_named(ctx, buffer), offset, size, data);
}

static void read_range(struct gl_context *ctx, struct buffer_object *buffer, GLintptr offset, GLsizeiptr size,
                       void *data)
{
    if (!is_accessible(ctx, buffer, offset, size) || !data || size == 0)
        return;
    const uint8_t *contents = buffer_read(&ctx->core, buffer);
    if (contents)
        memmove(data, contents + offset, (size_t)size);
}

void gl_get_buffer_sub_data(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size, void *data)
{
    read_range(ctx, buffer_bound_to(ctx, target), offset, size, data);
}

void gl_get_named_buffer_sub_data(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr size, void *data)
{
    read_range(ctx, buffer_named(ctx, buffer), offset, size, data);
}

static void copy_range(struct gl_context *ctx, struct buffer_object *from, struct buffer_object *to,
                       GLintptr from_offset, GLintptr to_offset, GLsizeiptr size)
{
    if (!to || !is_accessible(ctx, from, from_offset, size) || !is_accessible(ctx, to, to_offset, size) || size == 0)
        return;
    if (from == to && from_offset < to_offset + size && to_offset < from_offset + size)
        gl_error(ctx, GL_INVALID_VALUE, "the two ranges overlap");
    else
        buffer_copy(&ctx->core, to, (size_t)to_offset, from, (size_t)from_offset, (size_t)size);
}

void gl_copy_buffer_sub_data(struct gl_context *ctx, GLenum readTarget, GLenum writeTarget, GLintptr readOffset,
                             GLintptr writeOffset, GLsizeiptr size)
{
    struct buffer_object *from = buffer_bound_to(ctx, readTarget);
    if (from)
        copy_range(ctx, from, buffer_bound_to(ctx, writeTarget), readOffset, writeOffset, size);
}

void gl_copy_named_buffer_sub_data(struct gl_context *ctx, GLuint readBuffer, GLuint writeBuffer, GLintptr readOffset,
                                   GLintptr writeOffset, GLsizeiptr size)
{
    struct buffer_object *from = buffer_named(ctx, readBuffer);
    if (from)
        copy_range(ctx, from, buffer_named(ctx, writeBuffer), readOffset, writeOffset, size);
}

void gl_invalidate_buffer_sub_data(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr length)
{
    struct buffer_object *object = names_find(&ctx->core.share->buffers, buffer);
    if (!object)
        gl_error(ctx, GL_INVALID_VALUE, "%u does not name a buffer", buffer);
    else if (buffer_check_range_unmapped(ctx, object, offset, length) && (size_t)length == object->size)
        buffer_invalidate(&ctx->core, object);
}

void gl_invalidate_buffer_data(struct gl_context *ctx, GLuint buffer)
{
    const struct buffer_object *object = names_find(&ctx->core.share->buffers, buffer);
    gl_invalidate_buffer_sub_data(ctx, buffer, 0, object ? (GLsizeiptr)object->size : 0);
}
