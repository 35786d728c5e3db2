/* The calls that write, read and map a buffer's contents. */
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

static bool check_bytes(struct gl_context *ctx, GLintptr offset, GLsizeiptr size, size_t limit)
{
    bool fits = offset >= 0 && size >= 0 && (size_t)offset <= limit && (size_t)size <= limit - (size_t)offset;
    if (!fits)
        gl_error(ctx, GL_INVALID_VALUE, "%td bytes at %td do not lie within %zu", (ptrdiff_t)size, (ptrdiff_t)offset,
                 limit);
    return fits;
}

/* The buffer at the target, if it is not mapped and has that range. */
static struct buffer_object *accessible_buffer(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size)
{
    struct buffer_object *buffer = buffer_bound_to(ctx, target);
    return buffer && check_bytes(ctx, offset, size, buffer->size) && buffer_check_unmapped(ctx, buffer) ? buffer : NULL;
}

enum { MAP_RIGHTS = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT };

/* The buffer at the target, if its size may still change. */
static struct buffer_object *mutable_buffer(struct gl_context *ctx, GLenum target)
{
    struct buffer_object *buffer = buffer_bound_to(ctx, target);
    if (!buffer || !buffer->immutable)
        return buffer;
    gl_error(ctx, GL_INVALID_OPERATION, "buffer %u has immutable storage", buffer->object.name);
    return NULL;
}

/* Whether glBufferStorage gave the buffer these flags. Any other has all but those of persistent maps. */
static bool check_storage_flags(struct gl_context *ctx, const struct buffer_object *buffer, GLbitfield needed)
{
    GLbitfield lacking =
        needed & (buffer->immutable ? ~buffer->storage_flags : GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT);
    if (lacking)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u lacks the storage flags 0x%X", buffer->object.name, lacking);
    return !lacking;
}

static const char *storage_conflict(GLbitfield flags)
{
    if (flags & ~(GLbitfield)(MAP_RIGHTS | GL_DYNAMIC_STORAGE_BIT | GL_CLIENT_STORAGE_BIT))
        return "the flags have unknown bits";
    if (flags & GL_MAP_PERSISTENT_BIT && !(flags & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT)))
        return "persistent storage must be readable or writable";
    return flags & GL_MAP_COHERENT_BIT && !(flags & GL_MAP_PERSISTENT_BIT) ? "coherent storage must be persistent"
                                                                           : NULL;
}

void gl_buffer_storage(struct gl_context *ctx, GLenum target, GLsizeiptr size, const void *data, GLbitfield flags)
{
    struct buffer_object *buffer = mutable_buffer(ctx, target);
    const char *conflict = size <= 0 ? "the size is not positive" : storage_conflict(flags);
    if (buffer && conflict)
        gl_error(ctx, GL_INVALID_VALUE, "%s", conflict);
    else if (buffer)
        buffer_set_storage(&ctx->core, buffer, (size_t)size, data, flags);
}

void gl_buffer_data(struct gl_context *ctx, GLenum target, GLsizeiptr size, const void *data, GLenum usage)
{
    if (size < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the size is negative");
        return;
    }
    if (!usage_is_valid(ctx, usage)) {
        gl_error_enum(ctx, "the usage", usage);
        return;
    }
    struct buffer_object *buffer = mutable_buffer(ctx, target);
    if (buffer)
        buffer_set_data(&ctx->core, buffer, (size_t)size, data, usage);
}

void gl_buffer_sub_data(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size, const void *data)
{
    struct buffer_object *buffer = accessible_buffer(ctx, target, offset, size);
    if (buffer && check_storage_flags(ctx, buffer, GL_DYNAMIC_STORAGE_BIT) && data && size > 0)
        buffer_write(&ctx->core, buffer, (size_t)offset, (size_t)size, data);
}

void gl_get_buffer_sub_data(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr size, void *data)
{
    struct buffer_object *buffer = accessible_buffer(ctx, target, offset, size);
    const uint8_t *contents = buffer && data && size > 0 ? buffer_read(&ctx->core, buffer) : NULL;
    if (contents)
        memmove(data, contents + offset, (size_t)size);
}

void gl_copy_buffer_sub_data(struct gl_context *ctx, GLenum readTarget, GLenum writeTarget, GLintptr readOffset,
                             GLintptr writeOffset, GLsizeiptr size)
{
    struct buffer_object *from = accessible_buffer(ctx, readTarget, readOffset, size);
    struct buffer_object *to = from ? accessible_buffer(ctx, writeTarget, writeOffset, size) : NULL;
    if (!to || size == 0)
        return;
    if (from == to && readOffset < writeOffset + size && writeOffset < readOffset + size) {
        gl_error(ctx, GL_INVALID_VALUE, "the two ranges overlap");
        return;
    }
    buffer_copy(&ctx->core, to, (size_t)writeOffset, from, (size_t)readOffset, (size_t)size);
}

/* Returns NULL after an error. */
static struct buffer_object *named_buffer(struct gl_context *ctx, GLuint name)
{
    struct buffer_object *buffer = names_find(&ctx->core.share->buffers, name);
    if (!buffer)
        gl_error(ctx, GL_INVALID_VALUE, "%u does not name a buffer", name);
    return buffer;
}

void gl_invalidate_buffer_data(struct gl_context *ctx, GLuint buffer)
{
    struct buffer_object *object = named_buffer(ctx, buffer);
    if (object && buffer_check_unmapped(ctx, object))
        buffer_invalidate(&ctx->core, object);
}

void gl_invalidate_buffer_sub_data(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr length)
{
    struct buffer_object *object = named_buffer(ctx, buffer);
    if (!object || !check_bytes(ctx, offset, length, object->size))
        return;
    const struct buffer_mapping *mapping = &object->mapping;
    if (buffer_is_locked(object) && mapping->offset < (size_t)offset + (size_t)length &&
        (size_t)offset < mapping->offset + mapping->length)
        gl_error(ctx, GL_INVALID_OPERATION, "a part of the range is mapped");
    else if ((size_t)length == object->size)
        buffer_invalidate(&ctx->core, object);
}

static bool check_mappable(struct gl_context *ctx, const struct buffer_object *buffer, GLbitfield access)
{
    if (buffer->mapping.pointer)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u is mapped", buffer->object.name);
    return !buffer->mapping.pointer && check_storage_flags(ctx, buffer, access & MAP_RIGHTS);
}

void *gl_map_buffer(struct gl_context *ctx, GLenum target, GLenum access)
{
    if (access != GL_WRITE_ONLY && (!(ctx->core.api & API_GL) || (access != GL_READ_ONLY && access != GL_READ_WRITE))) {
        gl_error_enum(ctx, "the access", access);
        return NULL;
    }
    struct buffer_object *buffer = accessible_buffer(ctx, target, 0, 0);
    GLbitfield bits = (access == GL_WRITE_ONLY ? 0 : GL_MAP_READ_BIT) | (access == GL_READ_ONLY ? 0 : GL_MAP_WRITE_BIT);
    /* Programs check for a null pointer far more often than for an error, and would write past the end. */
    if (buffer && buffer_may_be_too_small(&ctx->core, buffer) && access != GL_READ_ONLY) {
        gl_error_out_of_memory(ctx);
        return NULL;
    }
    return buffer && check_mappable(ctx, buffer, bits) ? buffer_map(&ctx->core, buffer, 0, buffer->size, bits) : NULL;
}

static const char *access_conflict(GLbitfield access)
{
    const GLbitfield discarding =
        GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    if (!(access & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT)))
        return "the access neither reads nor writes";
    if (access & GL_MAP_READ_BIT && access & discarding)
        return "an access that reads cannot be invalidating or unsynchronised";
    if (access & GL_MAP_FLUSH_EXPLICIT_BIT && !(access & GL_MAP_WRITE_BIT))
        return "an access that flushes must write";
    return NULL;
}

void *gl_map_buffer_range(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access)
{
    struct buffer_object *buffer = accessible_buffer(ctx, target, offset, length);
    if (!buffer)
        return NULL;
    if (access >= 2 * (ctx->core.api & API_GL30 ? GL_MAP_COHERENT_BIT : GL_MAP_UNSYNCHRONIZED_BIT)) {
        gl_error(ctx, GL_INVALID_VALUE, "the access 0x%X has unknown bits", access);
        return NULL;
    }
    const char *conflict = length == 0 ? "the length is 0" : access_conflict(access);
    if (conflict) {
        gl_error(ctx, GL_INVALID_OPERATION, "%s", conflict);
        return NULL;
    }
    if (!check_mappable(ctx, buffer, access))
        return NULL;
    return buffer_map(&ctx->core, buffer, (size_t)offset, (size_t)length, access);
}

void gl_flush_mapped_buffer_range(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr length)
{
    struct buffer_object *buffer = buffer_bound_to(ctx, target);
    if (!buffer)
        return;
    if (!(buffer->mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT))
        gl_error(ctx, GL_INVALID_OPERATION, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    else if (check_bytes(ctx, offset, length, buffer->mapping.length))
        buffer_contents_changed(&ctx->core, buffer, buffer->mapping.offset + (size_t)offset, (size_t)length);
}

GLboolean gl_unmap_buffer(struct gl_context *ctx, GLenum target)
{
    struct buffer_object *buffer = buffer_bound_to(ctx, target);
    if (!buffer)
        return GL_FALSE;
    if (!buffer->mapping.pointer) {
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u is not mapped", buffer->object.name);
        return GL_FALSE;
    }
    buffer_unmap(&ctx->core, buffer);
    return GL_TRUE;
}

void gl_get_buffer_pointerv(struct gl_context *ctx, GLenum target, GLenum pname, void **params)
{
    if (pname != GL_BUFFER_MAP_POINTER) {
        gl_error_enum(ctx, "the parameter", pname);
        return;
    }
    const struct buffer_object *buffer = buffer_bound_to(ctx, target);
    if (buffer && params)
        *params = buffer->mapping.pointer;
}
