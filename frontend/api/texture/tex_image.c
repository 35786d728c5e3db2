/* glTexImage, glTexSubImage and glTextureSubImage. */
#include "frontend/api/context/context.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/image.h"
#include "translate/formats/es_formats.h"

static bool begin_unpack(struct gl_context *ctx, enum target_choice choice, struct box_size size,
                         struct pixel_format format, const void *pixels, struct pixel_conversion *conversion)
{
    struct client_pixels client = {
        .format = format,
        .extent = extent_of(size),
        .dimensions = choice == TARGETS_3D   ? 3
                      : choice == TARGETS_2D ? 2
                                             : 1,
        .pointer = pixels,
    };
    return pixels_begin_unpack(ctx, &client, conversion);
}

static void tex_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                      GLint internal_format, struct box_size size, GLint border, struct pixel_format format,
                      const void *pixels)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice | TARGETS_PROXY, &address))
        return;
    struct level_shape shape = {0};
    if (!choose_texture_format(ctx, (GLenum)internal_format, &shape.format)) {
        /* OES_depth_texture names its own error for depth pixels with any other internal format. */
        bool mismatched_depth = (ctx->core.api & API_ES2) && format_has_depth(format.format);
        bool needs_blocks =
            (ctx->core.api & API_GL) && (format_rules((GLenum)internal_format).compressed & ctx->core.api);
        gl_error(ctx, mismatched_depth || needs_blocks ? GL_INVALID_OPERATION : GL_INVALID_VALUE,
                 "internal format %s is not accepted", gl_enum_name((GLenum)internal_format));
        return;
    }
    if (ctx->core.api & API_ES2)
        widen_es_format(ctx, es_format_for_pixels(ctx->core.api, (GLenum)internal_format, format), &shape.format);
    if (!check_shape(ctx, address, size, border, &shape) || !check_pixel_format(ctx, format) ||
        !check_source_format(ctx, &shape.format, format, false) || !check_capacity(ctx, address, &shape))
        return;
    struct pixel_conversion conversion = {0};
    if (!address.proxy && !begin_unpack(ctx, choice, size, format, pixels, &conversion))
        return;
    const struct texture_level *defined = level_define(&ctx->core, address, &shape);
    if (defined && !address.proxy)
        texture_write_box(&ctx->core, address, whole_box(address.texture->target, defined), &conversion);
}

void gl_tex_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLint border, GLenum format, GLenum type, const void *pixels)
{
    tex_image(ctx, TARGETS_1D, target, level, internalformat, (struct box_size){width, 1, 1}, border,
              (struct pixel_format){format, type}, pixels);
}

void gl_tex_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLsizei height, GLint border, GLenum format, GLenum type, const void *pixels)
{
    tex_image(ctx, TARGETS_2D, target, level, internalformat, (struct box_size){width, height, 1}, border,
              (struct pixel_format){format, type}, pixels);
}

void gl_tex_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint internalformat, GLsizei width,
                     GLsizei height, GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels)
{
    tex_image(ctx, TARGETS_3D, target, level, internalformat, (struct box_size){width, height, depth}, border,
              (struct pixel_format){format, type}, pixels);
}

static void tex_sub_image(struct gl_context *ctx, enum target_choice choice, struct texture_pick pick, GLint level,
                          struct texel_box box, struct pixel_format format, const void *pixels)
{
    struct level_address address;
    if (!resolve_picked_level(ctx, pick, level, choice, &address) || !check_pixel_format(ctx, format))
        return;
    struct box_size size = box.size;
    struct face_range faces;
    bool all_faces = picks_all_faces(pick, address);
    if ((all_faces && !check_cube_level(ctx, address)) || !split_faces(ctx, address, all_faces, &box, &faces))
        return;
    const struct texture_level *changed = check_sub_image(ctx, address, box);
    struct pixel_conversion conversion = {0};
    if (!changed || !check_source_format(ctx, &changed->format, format, address.texture->is_from_image) ||
        !begin_unpack(ctx, choice, size, format, pixels, &conversion))
        return;
    for (uint32_t i = 0; i < faces.count; i++) {
        struct pixel_conversion face = conversion;
        face.from_layout.offset += i * face.from_layout.image_stride;
        address.face = faces.first + i;
        texture_write_box(&ctx->core, address, box, &face);
    }
}

void gl_tex_sub_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLsizei width,
                         GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, 0, 0, {width, 1, 1}};
    tex_sub_image(ctx, TARGETS_1D, by_target(target), level, box, (struct pixel_format){format, type}, pixels);
}

void gl_tex_sub_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, 0, {width, height, 1}};
    tex_sub_image(ctx, TARGETS_2D, by_target(target), level, box, (struct pixel_format){format, type}, pixels);
}

void gl_tex_sub_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                         const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    tex_sub_image(ctx, TARGETS_3D, by_target(target), level, box, (struct pixel_format){format, type}, pixels);
}

void gl_texture_sub_image_1d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLsizei width,
                             GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, 0, 0, {width, 1, 1}};
    tex_sub_image(ctx, TARGETS_1D, by_name(texture), level, box, (struct pixel_format){format, type}, pixels);
}

void gl_texture_sub_image_2d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                             GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, 0, {width, height, 1}};
    tex_sub_image(ctx, TARGETS_2D, by_name(texture), level, box, (struct pixel_format){format, type}, pixels);
}

void gl_texture_sub_image_3d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                             GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                             const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    tex_sub_image(ctx, TARGETS_3D, by_name(texture), level, box, (struct pixel_format){format, type}, pixels);
}
