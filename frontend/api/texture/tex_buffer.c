/* The calls that give a buffer texture its buffer. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/texture/buffer_texture.h"
#include "translate/formats/buffer_format.h"

struct stated_range {
    GLintptr offset;
    GLsizeiptr size;
};

static bool check_texel_range(struct gl_context *ctx, const struct buffer_object *buffer, struct stated_range range)
{
    size_t alignment = (size_t)ctx->core.capabilities->limits.minTexelBufferOffsetAlignment;
    if (range.offset < 0 || range.size <= 0 || (size_t)range.offset + (size_t)range.size > buffer->size) {
        gl_error(ctx, GL_INVALID_VALUE, "the range is empty, or does not lie in the buffer's %zu bytes", buffer->size);
        return false;
    }
    if ((size_t)range.offset % alignment) {
        gl_error(ctx, GL_INVALID_VALUE, "the offset is not a multiple of %zu", alignment);
        return false;
    }
    return true;
}

/* Without a range, the texture has all of the buffer, whatever its size comes to be. */
static void attach(struct gl_context *ctx, struct texture_pick pick, GLenum internal_format, GLuint name,
                   const struct stated_range *range)
{
    bool known = format_is_for_textures(internal_format, ctx->core.api) &&
                 buffer_format_storage(internal_format) != STORED_NOTHING;
    struct texture_object *texture = picked_texture(ctx, pick, TARGETS_BUFFER);
    if (!texture || !check_enum(ctx, known, "internal format", internal_format))
        return;
    struct buffer_object *buffer = names_find(&ctx->core.share->buffers, name);
    if (name && !buffer)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a buffer", name);
    else if (!buffer || !range)
        buffer_texture_attach(&ctx->core, texture, internal_format, buffer, 0, 0);
    else if (check_texel_range(ctx, buffer, *range))
        buffer_texture_attach(&ctx->core, texture, internal_format, buffer, (size_t)range->offset, (size_t)range->size);
}

void gl_tex_buffer(struct gl_context *ctx, GLenum target, GLenum internalformat, GLuint buffer)
{
    attach(ctx, by_target(target), internalformat, buffer, NULL);
}

void gl_tex_buffer_range(struct gl_context *ctx, GLenum target, GLenum internalformat, GLuint buffer, GLintptr offset,
                         GLsizeiptr size)
{
    attach(ctx, by_target(target), internalformat, buffer, &(struct stated_range){offset, size});
}

void gl_texture_buffer(struct gl_context *ctx, GLuint texture, GLenum internalformat, GLuint buffer)
{
    attach(ctx, by_name(texture), internalformat, buffer, NULL);
}

void gl_texture_buffer_range(struct gl_context *ctx, GLuint texture, GLenum internalformat, GLuint buffer,
                             GLintptr offset, GLsizeiptr size)
{
    attach(ctx, by_name(texture), internalformat, buffer, &(struct stated_range){offset, size});
}
