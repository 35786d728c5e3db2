/* The calls that take compressed texels as they are. */
#include "frontend/api/buffer/access.h"
#include "frontend/api/context/context.h"
#include "frontend/api/texture/client_blocks.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/image.h"
#include "frontend/objects/texture/mipmaps.h"
#include "frontend/objects/texture/texels.h"
#include "translate/formats/blocks.h"
#include "translate/formats/mipmap.h"
#include "translate/formats/oes_palette.h"

#include <stdlib.h>

static bool check_compressed_format(struct gl_context *ctx, GLenum format)
{
    bool known = format_rules(format).compressed & ctx->core.api;
    if (!known)
        gl_error_enum(ctx, "compressed format", format);
    return known;
}

static unsigned dimensions_of(enum target_choice choice)
{
    return choice == TARGETS_3D ? 3 : choice == TARGETS_2D ? 2 : 1;
}

static void define_from_blocks(struct gl_context *ctx, struct level_address address, const struct level_shape *shape,
                               GLsizei size, const void *data)
{
    struct client_blocks client = {shape->format.compression, shape->extent, target_dimensions(address.texture->target),
                                   data, size};
    struct unpacked_blocks given = {0};
    if (!address.proxy && !blocks_unpack(ctx, &client, &given))
        return;
    struct texture_level *level = level_define(&ctx->core, address, shape);
    if (level && level->image && given.blocks &&
        texels_write_blocks(&ctx->core, level, (VkOffset3D){0}, shape->extent, given.blocks))
        mipmaps_follow(&ctx->core, address);
    free(given.allocation);
}

/* One call gives the palette and levels 0 to `last`. */
static void define_from_palette(struct gl_context *ctx, struct level_address address, const struct level_shape *shape,
                                uint32_t last, GLsizei size, const void *data)
{
    if (last >= mipmap_level_count(shape->extent)) {
        gl_error(ctx, GL_INVALID_VALUE, "the level must be from 0 down to minus the last one that the size allows");
        return;
    }
    void *bytes = NULL;
    if (check_stated_size(ctx, size, texture_oes_palette_size(shape, last)) &&
        buffer_resolve_pointer(ctx, ctx->buffers.pixel_unpack, data, (size_t)size, &bytes))
        texture_define_oes_palette(&ctx->core, address, shape, last, bytes);
}

static void compressed_image(struct gl_context *ctx, enum target_choice choice, GLenum target, GLint level,
                             GLenum format, struct box_size size, GLint border, GLsizei bytes, const void *data)
{
    bool paletted = is_oes_palette(format);
    struct level_address address;
    struct level_shape shape = {0};
    if (!resolve_level(ctx, target, paletted ? 0 : level, choice | TARGETS_PROXY, &address) ||
        !check_compressed_format(ctx, format) || !image_format_choose(&shape.format, format, ctx->core.capabilities) ||
        !check_shape(ctx, address, size, border, &shape) || !check_capacity(ctx, address, &shape))
        return;
    if (paletted)
        define_from_palette(ctx, address, &shape, 0U - (uint32_t)level, bytes, data);
    else
        define_from_blocks(ctx, address, &shape, bytes, data);
}

void gl_compressed_tex_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLenum internalformat,
                                GLsizei width, GLint border, GLsizei imageSize, const void *data)
{
    compressed_image(ctx, TARGETS_1D, target, level, internalformat, (struct box_size){width, 1, 1}, border, imageSize,
                     data);
}

void gl_compressed_tex_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLenum internalformat,
                                GLsizei width, GLsizei height, GLint border, GLsizei imageSize, const void *data)
{
    compressed_image(ctx, TARGETS_2D, target, level, internalformat, (struct box_size){width, height, 1}, border,
                     imageSize, data);
}

void gl_compressed_tex_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLenum internalformat,
                                GLsizei width, GLsizei height, GLsizei depth, GLint border, GLsizei imageSize,
                                const void *data)
{
    compressed_image(ctx, TARGETS_3D, target, level, internalformat, (struct box_size){width, height, depth}, border,
                     imageSize, data);
}

static void compressed_sub_image(struct gl_context *ctx, enum target_choice choice, struct texture_pick pick,
                                 GLint level, struct texel_box box, GLenum format, GLsizei bytes, const void *data)
{
    struct level_address address;
    if (!resolve_picked_level(ctx, pick, level, choice, &address) || !check_compressed_format(ctx, format))
        return;
    if (level_at(address) && level_at(address)->format.compression != format) {
        gl_error(ctx, GL_INVALID_OPERATION, "the level is not in %s", gl_enum_name(format));
        return;
    }
    struct client_blocks client = {format, extent_of(box.size), dimensions_of(choice), data, bytes};
    struct face_range faces;
    bool all_faces = picks_all_faces(pick, address);
    if ((all_faces && !check_cube_level(ctx, address)) || !split_faces(ctx, address, all_faces, &box, &faces) ||
        !check_sub_image(ctx, address, box))
        return;
    struct pixel_extent extent = extent_of(box.size);
    uint64_t face_size = blocks_size(format, extent.width, extent.height) * extent.depth;
    struct unpacked_blocks given;
    if (!blocks_unpack(ctx, &client, &given))
        return;
    for (uint32_t i = 0; given.blocks && i < faces.count; i++) {
        address.face = faces.first + i;
        if (texels_write_blocks(&ctx->core, level_at(address), (VkOffset3D){box.x, box.y, box.z}, extent,
                                given.blocks + i * face_size))
            mipmaps_follow(&ctx->core, address);
    }
    free(given.allocation);
}

void gl_compressed_tex_sub_image_1d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLsizei width,
                                    GLenum format, GLsizei imageSize, const void *data)
{
    struct texel_box box = {xoffset, 0, 0, {width, 1, 1}};
    compressed_sub_image(ctx, TARGETS_1D, by_target(target), level, box, format, imageSize, data);
}

void gl_compressed_tex_sub_image_2d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                                    GLsizei width, GLsizei height, GLenum format, GLsizei imageSize, const void *data)
{
    struct texel_box box = {xoffset, yoffset, 0, {width, height, 1}};
    compressed_sub_image(ctx, TARGETS_2D, by_target(target), level, box, format, imageSize, data);
}

void gl_compressed_tex_sub_image_3d(struct gl_context *ctx, GLenum target, GLint level, GLint xoffset, GLint yoffset,
                                    GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format,
                                    GLsizei imageSize, const void *data)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    compressed_sub_image(ctx, TARGETS_3D, by_target(target), level, box, format, imageSize, data);
}

void gl_compressed_texture_sub_image_1d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset,
                                        GLsizei width, GLenum format, GLsizei imageSize, const void *data)
{
    struct texel_box box = {xoffset, 0, 0, {width, 1, 1}};
    compressed_sub_image(ctx, TARGETS_1D, by_name(texture), level, box, format, imageSize, data);
}

void gl_compressed_texture_sub_image_2d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset,
                                        GLint yoffset, GLsizei width, GLsizei height, GLenum format, GLsizei imageSize,
                                        const void *data)
{
    struct texel_box box = {xoffset, yoffset, 0, {width, height, 1}};
    compressed_sub_image(ctx, TARGETS_2D, by_name(texture), level, box, format, imageSize, data);
}

void gl_compressed_texture_sub_image_3d(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset,
                                        GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth,
                                        GLenum format, GLsizei imageSize, const void *data)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    compressed_sub_image(ctx, TARGETS_3D, by_name(texture), level, box, format, imageSize, data);
}
