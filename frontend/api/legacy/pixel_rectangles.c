/* The calls that draw rectangles in window coordinates, and the raster position (GL 2.1, sections 2.13, 3.6.4, 3.7 and
 * 4.3.3, and OES_draw_texture). */
#include "frontend/api/context/checks.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/draw/pixels/surface_transfer.h"
#include "frontend/legacy/pixels/bitmap.h"
#include "frontend/legacy/pixels/copy_pixels.h"
#include "frontend/legacy/pixels/draw_texture.h"
#include "frontend/legacy/pixels/pixel_rectangle.h"
#include "frontend/legacy/render_mode/raster_position.h"

void gl_raster_pos(struct gl_context *ctx, vec4 position)
{
    raster_position_set(&ctx->legacy, position);
}

void gl_window_pos(struct gl_context *ctx, vec4 position)
{
    raster_position_set_in_window(&ctx->legacy, position);
}

void gl_draw_pixels(struct gl_context *ctx, GLsizei width, GLsizei height, GLenum format, GLenum type,
                    const void *pixels)
{
    if (!check_size(ctx, width, height))
        return;
    if (pixel_format_is_integer(format) && (ctx->core.api & API_GL30)) {
        gl_error(ctx, GL_INVALID_OPERATION, "pixels of integers cannot be drawn");
        return;
    }
    struct client_pixels client = {{format, type}, {(uint32_t)width, (uint32_t)height, 1}, 2, pixels, INT32_MAX};
    struct pixel_conversion conversion = {0};
    struct pixel_mapping mapping;
    if (pixels_begin_unpack(ctx, &client, &conversion) &&
        pixel_rectangle_begin(&ctx->legacy, surface_aspects_for(format), GL_DRAW_PIXEL_TOKEN, &mapping) &&
        conversion.from)
        pixel_rectangle_draw_memory(&ctx->legacy, &conversion, mapping);
}

void gl_bitmap(struct gl_context *ctx, GLsizei width, GLsizei height, GLfloat xorig, GLfloat yorig, GLfloat xmove,
               GLfloat ymove, const GLubyte *bitmap)
{
    if (!check_size(ctx, width, height))
        return;
    struct client_pixels client = {
        {GL_COLOR_INDEX, GL_BITMAP}, {(uint32_t)width, (uint32_t)height, 1}, 2, bitmap, INT32_MAX};
    struct pixel_conversion bits = {0};
    bool has_bits = width && height;
    if (!has_bits || pixels_begin_unpack(ctx, &client, &bits))
        bitmap_draw(&ctx->legacy, &bits, xorig, yorig, xmove, ymove);
}

/* Each type, and a format that carries its pixels through host memory with no loss. */
static const struct {
    GLenum type;
    struct pixel_format format;
} COPY_TYPES[] = {
    {GL_COLOR, {GL_RGBA, GL_FLOAT}},
    {GL_DEPTH, {GL_DEPTH_COMPONENT, GL_FLOAT}},
    {GL_STENCIL, {GL_STENCIL_INDEX, GL_UNSIGNED_BYTE}},
    {GL_DEPTH_STENCIL, {GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV}},
};

static const struct pixel_format *format_for_type(GLenum type)
{
    for (size_t i = 0; i < COUNT_OF(COPY_TYPES); i++) {
        if (COPY_TYPES[i].type == type)
            return &COPY_TYPES[i].format;
    }
    return NULL;
}

void gl_copy_pixels(struct gl_context *ctx, GLint x, GLint y, GLsizei width, GLsizei height, GLenum type)
{
    const struct pixel_format *format = format_for_type(type);
    if (!check_size(ctx, width, height))
        return;
    struct rectangle area = {x, y, width, height};
    if (type == GL_DEPTH_STENCIL_TO_RGBA_NV || type == GL_DEPTH_STENCIL_TO_BGRA_NV)
        copy_depth_stencil_to_color(&ctx->legacy, area, type == GL_DEPTH_STENCIL_TO_RGBA_NV ? GL_RGBA : GL_BGRA);
    else if (format)
        copy_pixels(&ctx->legacy, area, *format);
    else
        gl_error_enum(ctx, "type", type);
}

void gl_draw_tex(struct gl_context *ctx, GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height)
{
    if (!(width > 0 && height > 0)) {
        gl_error(ctx, GL_INVALID_VALUE, "the width and the height must be above 0");
        return;
    }
    draw_texture(&ctx->legacy, x, y, z, width, height);
}
