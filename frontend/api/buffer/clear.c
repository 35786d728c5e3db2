/* Filling a buffer with one texel (ARB_clear_buffer_object). */
#include "frontend/api/buffer/access.h"
#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/objects/buffer/contents.h"
#include "translate/formats/buffer_format.h"
#include "translate/pixels/format.h"

struct clear_value {
    GLenum internal_format;
    struct pixel_format format;
    const void *data; /* NULL for zeros */
};

/* Alpha is stored where a red or a green component would be. */
static struct pixel_format texel_format(GLenum internal_format)
{
    struct pixel_format texel = storage_formats[buffer_format_storage(internal_format)].texel;
    bool integer = pixel_format_is_integer(texel.format);
    GLenum base = internal_format_find(internal_format)->base_format;
    if (base == GL_ALPHA)
        texel.format = integer ? GL_ALPHA_INTEGER : GL_ALPHA;
    else if (base == GL_LUMINANCE_ALPHA)
        texel.format = integer ? GL_LUMINANCE_ALPHA_INTEGER_EXT : GL_LUMINANCE_ALPHA;
    return texel;
}

static bool check_value(struct gl_context *ctx, struct clear_value value)
{
    bool known = format_is_for_textures(value.internal_format, ctx->core.api) &&
                 buffer_format_storage(value.internal_format) != STORED_NOTHING;
    if (!check_enum(ctx, known, "the internal format", value.internal_format))
        return false;
    if (value.format.type == PIXEL_UNSIGNED_INT_X8_24 || pixel_format_error(value.format) != GL_NO_ERROR ||
        format_describe(value.format.format)->kind != PIXEL_COLOR)
        gl_error(ctx, GL_INVALID_VALUE, "the format and the type do not describe a colour");
    else if (pixel_format_is_integer(value.format.format) !=
             pixel_format_is_integer(texel_format(value.internal_format).format))
        gl_error(ctx, GL_INVALID_OPERATION, "only one of the two formats is of integers");
    else
        return true;
    return false;
}

static void clear_range(struct gl_context *ctx, struct buffer_object *buffer, GLintptr offset, GLsizeiptr size,
                        struct clear_value value)
{
    if (!buffer || !check_value(ctx, value) || !buffer_check_range_unmapped(ctx, buffer, offset, size))
        return;
    struct pixel_format stored = texel_format(value.internal_format);
    size_t texel_size = pixel_format_size(stored);
    if ((size_t)offset % texel_size != 0 || (size_t)size % texel_size != 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the offset or the size is no multiple of %zu", texel_size);
        return;
    }
    uint32_t texel[4] = {0};
    struct pixel_extent one = {1, 1, 1};
    if (value.data)
        pixel_convert(&(struct pixel_conversion){one, value.data, pixel_layout_packed(value.format, one), texel,
                                                 .to_layout = pixel_layout_packed(stored, one)});
    if (size > 0)
        buffer_fill(&ctx->core, buffer, (size_t)offset, (size_t)size, texel, texel_size);
}

static void clear_whole(struct gl_context *ctx, struct buffer_object *buffer, struct clear_value value)
{
    clear_range(ctx, buffer, 0, buffer ? (GLsizeiptr)buffer->size : 0, value);
}

/* Unlike the other calls on a target, these count it a bad value if no buffer is bound. */
static struct buffer_object *buffer_to_clear(struct gl_context *ctx, GLenum target)
{
    struct buffer_object **binding = buffer_binding_for_target(ctx, target);
    if (binding && !*binding)
        gl_error(ctx, GL_INVALID_VALUE, "no buffer is bound to %s", gl_enum_name(target));
    return binding ? *binding : NULL;
}

void gl_clear_buffer_data(struct gl_context *ctx, GLenum target, GLenum internalformat, GLenum format, GLenum type,
                          const void *data)
{
    clear_whole(ctx, buffer_to_clear(ctx, target), (struct clear_value){internalformat, {format, type}, data});
}

void gl_clear_named_buffer_data(struct gl_context *ctx, GLuint buffer, GLenum internalformat, GLenum format,
                                GLenum type, const void *data)
{
    clear_whole(ctx, buffer_named(ctx, buffer), (struct clear_value){internalformat, {format, type}, data});
}

void gl_clear_buffer_sub_data(struct gl_context *ctx, GLenum target, GLenum internalformat, GLintptr offset,
                              GLsizeiptr size, GLenum format, GLenum type, const void *data)
{
    clear_range(ctx, buffer_to_clear(ctx, target), offset, size,
                (struct clear_value){internalformat, {format, type}, data});
}

void gl_clear_named_buffer_sub_data(struct gl_context *ctx, GLuint buffer, GLenum internalformat, GLintptr offset,
                                    GLsizeiptr size, GLenum format, GLenum type, const void *data)
{
    clear_range(ctx, buffer_named(ctx, buffer), offset, size,
                (struct clear_value){internalformat, {format, type}, data});
}
