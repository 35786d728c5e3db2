/* glTexImage, glTexSubImage, glTexStorage and glGenerateMipmap. */
#include "frontend/api/context/context.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/image.h"
#include "frontend/objects/texture/mipmaps.h"
#include "translate/formats/mipmap.h"

static bool begin_unpack(struct gl_context *ctx, struct level_address address, struct box_size size,
                         struct pixel_format format, const void *pixels, struct pixel_conversion *conversion)
{
    struct client_pixels client = {
        .format = format,
        .extent = extent_of(size),
        .dimensions = target_dimensions(address.texture->target),
        .pointer = pixels,
    };
    return pixels_begin_unpack(ctx, &client, conversion);
}

/* Checks a format and type alone, for a proxy and for a size that is refused anyway. */
static bool check_pixel_format(struct gl_context *ctx, struct pixel_format format)
{
    GLenum error = pixel_format_error(format);
    if (error) {
        gl_error(ctx, error, "format %s with type %s is not accepted", gl_enum_name(format.format),
                 gl_enum_name(format.type));
    }
    return !error;
}

static void tex_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                      GLint internal_format, struct box_size size, GLint border, struct pixel_format format,
                      const void *pixels)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice | TARGETS_PROXY, &address))
        return;
    struct level_shape shape;
    if (!choose_texture_format(ctx, (GLenum)internal_format, &shape.format)) {
        /* OES_depth_texture names its own error for depth pixels with any other internal format. */
        bool mismatched_depth = (ctx->core.api & API_ES2) && format_has_depth(format.format);
        gl_error(ctx, mismatched_depth ? GL_INVALID_OPERATION : GL_INVALID_VALUE, "internal format %s is not accepted",
                 gl_enum_name((GLenum)internal_format));
        return;
    }
    if (!check_shape(ctx, address, size, border, &shape) || !check_pixel_format(ctx, format) ||
        !check_source_format(ctx, &shape.format, format.format) || !check_capacity(ctx, address, &shape))
        return;
    struct pixel_conversion conversion = {0};
    if (!address.proxy && !begin_unpack(ctx, address, size, format, pixels, &conversion))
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

static void tex_sub_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                          struct texel_box box, struct pixel_format format, const void *pixels)
{
    struct level_address address;
    if (!resolve_level(ctx, target, level, choice, &address) || !check_pixel_format(ctx, format))
        return;
    const struct texture_level *changed = check_sub_image(ctx, address, box);
    struct pixel_conversion conversion = {0};
    if (changed && check_source_format(ctx, &changed->format, format.format) &&
        begin_unpack(ctx, address, box.size, format, pixels, &conversion))
        texture_write_box(&ctx->core, address, box, &conversion);
}

void gl_tex_sub_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLsizei width,
                         GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, 0, 0, {width, 1, 1}};
    tex_sub_image(ctx, TARGETS_1D, target, level, box, (struct pixel_format){format, type}, pixels);
}

void gl_tex_sub_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLsizei width, GLsizei height, GLenum format, GLenum type, const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, 0, {width, height, 1}};
    tex_sub_image(ctx, TARGETS_2D, target, level, box, (struct pixel_format){format, type}, pixels);
}

void gl_tex_sub_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                         GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                         const void *pixels)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    tex_sub_image(ctx, TARGETS_3D, target, level, box, (struct pixel_format){format, type}, pixels);
}

static bool check_storage_levels(struct gl_context *ctx, struct level_address address, GLsizei levels,
                                 struct pixel_extent extent)
{
    if (levels < 1 || !extent.width || !extent.height || !extent.depth) {
        gl_error(ctx, GL_INVALID_VALUE, "the number of levels and every side must be at least 1");
        return false;
    }
    uint32_t most = address.texture->target == TARGET_RECTANGLE ? 1 : mipmap_level_count(extent);
    if ((uint32_t)levels > most) {
        gl_error(ctx, GL_INVALID_OPERATION, "this texture cannot have more than %u levels", most);
        return false;
    }
    if (!address.proxy && texture_name(address.texture) == 0) {
        gl_error(ctx, GL_INVALID_OPERATION, "a default texture cannot be made immutable");
        return false;
    }
    return true;
}

static void tex_storage(struct gl_context *ctx, enum target_choice choice, GLenum target, GLsizei levels,
                        GLenum internal_format, struct box_size size)
{
    struct level_address address;
    if (!resolve_level(ctx, target, 0, choice | TARGETS_PROXY | TARGETS_WHOLE, &address))
        return;
    struct level_shape shape;
    if (!choose_texture_format(ctx, internal_format, &shape.format) || !format_rules(internal_format).sized) {
        gl_error_enum(ctx, "internal format", internal_format);
        return;
    }
    if (!check_shape(ctx, address, size, 0, &shape) || !check_storage_levels(ctx, address, levels, shape.extent))
        return;
    if (address.proxy)
        levels_free(address.texture);
    if (check_capacity(ctx, address, &shape) && levels_define_all(&ctx->core, address, &shape, (uint32_t)levels) &&
        !address.proxy)
        address.texture->immutable_levels = levels;
}

void gl_tex_storage_1d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width)
{
    tex_storage(ctx, TARGETS_1D, target, levels, internalformat, (struct box_size){width, 1, 1});
}

void gl_tex_storage_2d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                       GLsizei height)
{
    tex_storage(ctx, TARGETS_2D, target, levels, internalformat, (struct box_size){width, height, 1});
}

void gl_tex_storage_3d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                       GLsizei height, GLsizei depth)
{
    tex_storage(ctx, TARGETS_3D, target, levels, internalformat, (struct box_size){width, height, depth});
}

void gl_generate_mipmap(struct gl_context *ctx, GLenum target)
{
    if (target == GL_TEXTURE_RECTANGLE) {
        gl_error_enum(ctx, "target", target);
        return;
    }
    struct texture_object *texture = bound_texture(ctx, target);
    if (!texture)
        return;
    const struct texture_level *base = level_base(texture, 0);
    uint32_t first = texture_level_range(texture).first;
    if (texture->target == TARGET_CUBE && !(base && levels_consistent(texture, (struct level_range){first, first}))) {
        gl_error(ctx, GL_INVALID_OPERATION, "the cube map needs six faces of one size and format");
        return;
    }
    const struct texture_level *given = texture->levels[0][0]; /* even if it is empty */
    if (given && !(ctx->core.api & API_GL) &&
        (given->format.compression || format_has_depth(given->format.base_format))) {
        gl_error(ctx, GL_INVALID_OPERATION, "OpenGL ES makes no mipmaps of compressed or depth textures");
        return;
    }
    mipmaps_generate(&ctx->core, texture);
}
