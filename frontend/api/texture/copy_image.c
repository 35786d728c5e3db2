/* glCopyTexImage, glCopyTexSubImage and glCopyTextureSubImage. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/draw/framebuffer/copy_to_texture.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "translate/formats/blocks.h"
#include "translate/formats/es_formats.h"

static const char *conversion_problem(enum gl_api api, const struct image_format *level,
                                      const struct image_format *source, bool defines)
{
    if (!(api & API_GL))
        return es_copy_problem(level, source, defines);
    if (image_format_is_integer(level) != image_format_is_integer(source))
        return "only one of the texture and the read buffer holds integers";
    return level->compression && !blocks_can_encode(level->compression) ? "texels cannot be compressed to ETC2 or ASTC"
                                                                        : NULL;
}

/* Finds the buffer that texels of this format are copied from. Returns false after an error. */
static bool choose_source(struct gl_context *ctx, const struct image_format *format, struct surface *source)
{
    struct read_surfaces read;
    if (!framebuffer_prepare_read(&ctx->draw, &read))
        return false;
    *source = format->bits.depth ? read.depth : format->bits.stencil ? read.stencil : read.color;

    const char *problem = NULL;
    if (read.samples > 1 && !read.is_window)
        problem = "the read framebuffer is multisampled";
    else if (format->base_format == GL_COLOR_INDEX)
        problem = "the read framebuffer has no colour indices";
    else if (!source->attachment.image || (format->bits.stencil && !read.stencil.attachment.image))
        problem = "the read framebuffer lacks a buffer that the texture's format needs";
    if (problem)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", problem);
    return !problem;
}

static bool check_conversion(struct gl_context *ctx, const struct image_format *format, const struct surface *source,
                             bool defines)
{
    const char *problem = conversion_problem(ctx->core.api, format, &source->format, defines);
    if (problem)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", problem);
    return !problem;
}

/* Each row of the source goes to its own layer of a 1D array. */
static void copy_box(struct gl_context *ctx, struct level_address address, struct texel_box box,
                     const struct surface *source, GLint x, GLint y)
{
    if (address.texture->target != TARGET_1D_ARRAY) {
        copy_to_texture(&ctx->draw, address, box, source, x, y);
        return;
    }
    for (GLint row = 0; row < box.size.height && (int64_t)y + row <= INT32_MAX; row++) {
        struct texel_box layer = {box.x, 0, box.y + row, {box.size.width, 1, 1}};
        copy_to_texture(&ctx->draw, address, layer, source, x, y + row);
    }
}

static void copy_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                       GLenum internal_format, struct rectangle area, GLint border)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice, &address))
        return;
    struct level_shape shape = {0};
    if (internal_format <= 4 || !choose_texture_format(ctx, internal_format, &shape.format)) {
        bool needs_blocks = (ctx->core.api & API_GL) && (format_rules(internal_format).compressed & ctx->core.api);
        gl_error(ctx, needs_blocks ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "internal format %s is not accepted",
                 gl_enum_name(internal_format));
        return;
    }
    struct surface source;
    if (!check_shape(ctx, address, (struct box_size){area.width, area.height, 1}, border, &shape) ||
        !choose_source(ctx, &shape.format, &source))
        return;
    if (ctx->core.api & API_ES2)
        widen_es_format(ctx, es_format_for_copy(internal_format, &source.format), &shape.format);
    if (!check_conversion(ctx, &shape.format, &source, true) || !check_capacity(ctx, address, &shape))
        return;
    /* The source may be the very level that is replaced. */
    struct gpu_image *kept = gpu_image_retain(source.attachment.image);
    const struct texture_level *defined = level_define(&ctx->core, address, &shape);
    if (defined)
        copy_box(ctx, address, whole_box(address.texture->target, defined), &source, area.x, area.y);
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

static void copy_sub_image(struct gl_context *ctx, enum target_choice choice, struct texture_pick pick, GLint level,
                           struct texel_box box, GLint x, GLint y)
{
    struct level_address address;
    struct face_range faces;
    if (!resolve_picked_level(ctx, pick, level, choice, &address) ||
        !split_faces(ctx, address, picks_all_faces(pick, address), &box, &faces))
        return;
    address.face = faces.first;
    const struct texture_level *changed = check_sub_image(ctx, address, box);
    struct surface source;
    if (changed && choose_source(ctx, &changed->format, &source) &&
        check_conversion(ctx, &changed->format, &source, false))
        copy_box(ctx, address, box, &source, x, y);
}

void gl_copy_tex_sub_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint x, GLint y,
                              GLsizei width)
{
    copy_sub_image(ctx, TARGETS_1D, by_target(target), level, (struct texel_box){xoffset, 0, 0, {width, 1, 1}}, x, y);
}

void gl_copy_tex_sub_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x,
                              GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_2D, by_target(target), level,
                   (struct texel_box){xoffset, yoffset, 0, {width, height, 1}}, x, y);
}

void gl_copy_tex_sub_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                              GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_3D, by_target(target), level,
                   (struct texel_box){xoffset, yoffset, zoffset, {width, height, 1}}, x, y);
}

void gl_copy_texture_sub_image_1d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint x, GLint y,
                                  GLsizei width)
{
    copy_sub_image(ctx, TARGETS_1D, by_name(texture), level, (struct texel_box){xoffset, 0, 0, {width, 1, 1}}, x, y);
}

void gl_copy_texture_sub_image_2d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                                  GLint x, GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_2D, by_name(texture), level,
                   (struct texel_box){xoffset, yoffset, 0, {width, height, 1}}, x, y);
}

void gl_copy_texture_sub_image_3d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                                  GLint zoffset, GLint x, GLint y, GLsizei width, GLsizei height)
{
    copy_sub_image(ctx, TARGETS_3D, by_name(texture), level,
                   (struct texel_box){xoffset, yoffset, zoffset, {width, height, 1}}, x, y);
}
