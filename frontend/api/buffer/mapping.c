/* The calls that map a buffer. The forms that take a target and a name share a function that takes the buffer, or NULL
 * after an error. */
#include "frontend/api/buffer/access.h"
#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/objects/buffer/contents.h"
#include "frontend/objects/buffer/storage.h"

static bool check_mappable(struct gl_context *ctx, const struct buffer_object *buffer, GLbitfield access)
{
    if (buffer->mapping.pointer)
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u is mapped", buffer->object.name);
    return !buffer->mapping.pointer && buffer_check_storage_flags(ctx, buffer, access & MAP_RIGHTS);
}

static bool check_whole_access(struct gl_context *ctx, GLenum access)
{
    bool reads = access == GL_READ_ONLY || access == GL_READ_WRITE;
    return check_enum(ctx, access == GL_WRITE_ONLY || (reads && ctx->core.api & API_GL), "the access", access);
}

static void *map_whole(struct gl_context *ctx, struct buffer_object *buffer, GLenum access)
{
    GLbitfield bits = (access == GL_WRITE_ONLY ? 0 : GL_MAP_READ_BIT) | (access == GL_READ_ONLY ? 0 : GL_MAP_WRITE_BIT);
    if (!buffer || !check_mappable(ctx, buffer, bits))
        return NULL;
    /* Programs check for a null pointer far more often than for an error, and would write past the end. */
    if (buffer_may_be_too_small(&ctx->core, buffer) && access != GL_READ_ONLY) {
        gl_error_out_of_memory(ctx);
        return NULL;
    }
    return buffer_map(&ctx->core, buffer, 0, buffer->size, bits);
}

void *gl_map_buffer(struct gl_context *ctx, GLenum target, GLenum access)
{
    return check_whole_access(ctx, access) ? map_whole(ctx, buffer_bound_to(ctx, target), access) : NULL;
}

void *gl_map_named_buffer(struct gl_context *ctx, GLuint buffer, GLenum access)
{
    return check_whole_access(ctx, access) ? map_whole(ctx, buffer_named(ctx, buffer), access) : NULL;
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

static void *map_range(struct gl_context *ctx, struct buffer_object *buffer, GLintptr offset, GLsizeiptr length,
                       GLbitfield access)
{
    if (!buffer || !buffer_check_bytes(ctx, offset, length, buffer->size))
        return NULL;
    const char *conflict = length == 0 ? "the length is 0" : access_conflict(access);
    if (access >= 2 * (ctx->core.api & API_GL30 ? GL_MAP_COHERENT_BIT : GL_MAP_UNSYNCHRONIZED_BIT))
        gl_error(ctx, GL_INVALID_VALUE, "the access 0x%X has unknown bits", access);
    else if (conflict)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", conflict);
    else if (check_mappable(ctx, buffer, access))
        return buffer_map(&ctx->core, buffer, (size_t)offset, (size_t)length, access);
    return NULL;
}

void *gl_map_buffer_range(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access)
{
    return map_range(ctx, buffer_bound_to(ctx, target), offset, length, access);
}

void *gl_map_named_buffer_range(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr length,
                                GLbitfield access)
{
    return map_range(ctx, buffer_named(ctx, buffer), offset, length, access);
}

static void flush_range(struct gl_context *ctx, struct buffer_object *buffer, GLintptr offset, GLsizeiptr length)
{
    if (!buffer)
        return;
    if (!(buffer->mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT))
        gl_error(ctx, GL_INVALID_OPERATION, "the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT");
    else if (buffer_check_bytes(ctx, offset, length, buffer->mapping.length))
        buffer_contents_changed(&ctx->core, buffer, buffer->mapping.offset + (size_t)offset, (size_t)length);
}

void gl_flush_mapped_buffer_range(struct gl_context *ctx, GLenum target, GLintptr offset, GLsizeiptr length)
{
    flush_range(ctx, buffer_bound_to(ctx, target), offset, length);
}

void gl_flush_mapped_named_buffer_range(struct gl_context *ctx, GLuint buffer, GLintptr offset, GLsizeiptr length)
{
    flush_range(ctx, buffer_named(ctx, buffer), offset, length);
}

static GLboolean unmap(struct gl_context *ctx, struct buffer_object *buffer)
{
    if (!buffer)
        return GL_FALSE;
    if (!buffer->mapping.pointer) {
        gl_error(ctx, GL_INVALID_OPERATION, "buffer %u is not mapped", buffer->object.name);
        return GL_FALSE;
    }
    buffer_unmap(&ctx->core, buffer);
    return GL_TRUE;
}

GLboolean gl_unmap_buffer(struct gl_context *ctx, GLenum target)
{
    return unmap(ctx, buffer_bound_to(ctx, target));
}

GLboolean gl_unmap_named_buffer(struct gl_context *ctx, GLuint buffer)
{
    return unmap(ctx, buffer_named(ctx, buffer));
}

static void get_pointer(const struct buffer_object *buffer, void **pointer)
{
    if (buffer && pointer)
        *pointer = buffer->mapping.pointer;
}

void gl_get_buffer_pointerv(struct gl_context *ctx, GLenum target, GLenum pname, void **params)
{
    if (check_enum(ctx, pname == GL_BUFFER_MAP_POINTER, "the parameter", pname))
        get_pointer(buffer_bound_to(ctx, target), params);
}

void gl_get_named_buffer_pointerv(struct gl_context *ctx, GLuint buffer, GLenum pname, void **params)
{
    if (check_enum(ctx, pname == GL_BUFFER_MAP_POINTER, "the parameter", pname))
        get_pointer(buffer_named(ctx, buffer), params);
}
