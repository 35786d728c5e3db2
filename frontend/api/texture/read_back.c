/* glGetTexImage. */
#include "frontend/api/context/context.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/draw/bindings/textures.h"
#include "frontend/objects/texture/image.h"

static bool check_read_format(struct gl_context *ctx, const struct texture_level *level, GLenum format)
{
    GLenum base = level->format.base_format;
    bool fits = format == GL_COLOR_INDEX || format == GL_DEPTH_STENCIL
                    ? base == format
                    : format_has_depth(format) == format_has_depth(base) &&
                          pixel_format_is_integer(format) == image_format_is_integer(&level->format);
    if (!fits) {
        gl_error(ctx, GL_INVALID_OPERATION, "texels in %s cannot be read as %s",
                 gl_enum_name(level->format.internal_format), gl_enum_name(format));
    }
    return fits;
}

void gl_get_tex_image(struct gl_context *ctx, GLenum target, GLint level, GLenum format, GLenum type, GLsizei capacity,
                      void *pixels)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, TARGETS_ANY_SHAPE, &address))
        return;
    if (format == GL_STENCIL_INDEX) {
        gl_error_enum(ctx, "format", format);
        return;
    }
    const struct texture_level *read = level_at(address);
    struct client_pixels client = {
        .format = {format, type},
        .extent = read ? extent_of(whole_box(address.texture->target, read).size) : (struct pixel_extent){0},
        .dimensions = target_dimensions(address.texture->target),
        .pointer = pixels,
        .capacity = capacity,
    };
    struct pixel_conversion conversion = {0};
    if (pixels_begin_pack(ctx, &client, &conversion) && read && check_read_format(ctx, read, format) && read->image &&
        conversion.to)
        texture_read_level(&ctx->core, address, palette_in_force(&ctx->draw, address.texture), &conversion);
}
