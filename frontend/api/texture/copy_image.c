/* glCopyTexImage and glCopyTexSubImage. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/draw/framebuffer/copy_to_texture.h"
#include "frontend/draw/framebuffer/resolve.h"

/* Finds the buffer that texels of this format are copied from. Returns false after an error. */
static bool choose_source(struct gl_context *ctx, const struct image_format *format, struct surface *source)
{
    struct read_surfaces read;
    if (!framebuffer_prepare_read(&ctx->draw, &read))
        return false;
    bool depth = format_has_depth(format->base_format);
    *source = depth ? read.depth : read.color;

    const char *problem = NULL;
    if (read.samples > 1 && !read.is_window)
        problem = "the read framebuffer is multisampled";
    else if (format->base_format == GL_COLOR_INDEX)
        problem = "the read framebuffer has no colour indices";
    else if (!source->attachment.image || (format->bits.stencil && !read.stencil.attachment.image))
        problem = "the read framebuffer lacks a buffer that the texture's format needs";
    else if (!(ctx->core.api & API_GL) &&
             (depth || format->compression || (format->bits.alpha && !source->format.bits.alpha)))
        problem = "OpenGL ES copies only colour channels that the read framebuffer has, and does not compress";
    if (problem)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", problem);
    return !problem;
}

static void copy_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                       GLenum internal_format, struct rectangle area, GLint border)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice, &address))
        return;
    struct level_shape shape;
    if (internal_format <= 4 || !choose_texture_format(ctx, internal_format, &shape.format)) {
        gl_error_enum(ctx, "internal format", internal_format);
        return;
    }
    struct surface source;
    if (!check_shape(ctx, address, (struct box_size){area.width, area.height, 1}, border, &shape) ||
        !choose_source(ctx, &shape.format, &source) || !check_capacity(ctx, address, &shape))
        return;
    /* The source may be the very level that is replaced. */
    struct gpu_image *kept = gpu_image_retain(source.attachment.image);
    const struct texture_level *defined = level_define(&ctx->core, address, &shape);
    if (defined)
        copy_to_texture(&ctx->draw, address, whole_box(address.texture->target, defined), &source, area.x, area.y);
    gpu_image_release(kept);
}

void gl_copy_tex_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y,
                          GLsizei width, GLint border)
{
    copy_image(ctx, TARGETS_1D, target, level, internalformat, (struct rectangle){x, y, width, 1}, border);
}

void gl_copy_tex_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLenum internalformat, GLint x, GLint y,
                          GLsizei width, GLsizei height, GLint border)
{
    copy_image(ctx, TARGETS_2D, target, level, internalformat, (struct rectangle){x, y, width, height}, border);
}

static void copy_sub_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                           struct texel_box box, GLint x, GLint y)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice, &address))
        return;
    const struct texture_level *changed = check_sub_image(ctx, address, box);
    struct surface source;
    if (changed && choose_source(ctx, &changed->format, &source))
        copy_to_texture(&ctx->draw, address, box, &source, x, y);
}

void gl_copy_tex_sub_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint x, GLint y,
                              GLsizei width)
{
    copy_sub_image(ctx, TARGETS_1D, target, level, (struct texel_box){xoffset, 0, 0, {width, 1, 1}}, x, y);
}

void gl_copy_tex_sub_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x,
                              GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_2D, target, level, (struct texel_box){xoffset, yoffset, 0, {width, height, 1}}, x, y);
}

void gl_copy_tex_sub_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                              GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_3D, target, level, (struct texel_box){xoffset, yoffset, zoffset, {width, height, 1}}, x,
                   y);
}
