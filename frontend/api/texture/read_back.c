/* The calls that read a level or a part of one back, as pixels or as compressed blocks. */
#include "frontend/api/context/checks.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/client_blocks.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/draw/bindings/textures.h"
#include "frontend/objects/texture/image.h"
#include "frontend/objects/texture/texels.h"

#include <stdlib.h>

/* One box in each of some faces, from that of the address on. */
struct read_part {
    struct level_address address;
    uint32_t faces;
    struct texel_box box;
    unsigned dimensions;
};

static struct pixel_extent extent_of_part(const struct read_part *part)
{
    struct pixel_extent extent = extent_of(part->box.size);
    extent.depth *= part->faces;
    return extent;
}

static bool resolve_whole(struct gl_context *ctx, struct texture_pick pick, GLint level, struct read_part *part)
{
    if (!resolve_picked_level(ctx, pick, level, TARGETS_ANY_SHAPE, &part->address))
        return false;
    enum texture_target target = part->address.texture->target;
    bool all_faces = picks_all_faces(pick, part->address);
    part->faces = all_faces ? CUBE_FACES : 1;
    part->box = level_at(part->address) ? whole_box(target, level_at(part->address)) : (struct texel_box){0};
    part->dimensions = all_faces ? 3 : target_dimensions(target);
    return !all_faces || check_cube_level(ctx, part->address);
}

/* A level that is missing has no texels, so only an empty box lies in it. */
static bool resolve_box(struct gl_context *ctx, GLuint name, GLint level, struct texel_box box, struct read_part *part)
{
    struct texture_object *texture = find_texture_with_level(ctx, name, level);
    if (!texture)
        return false;
    if (target_is_multisample(texture->target)) {
        gl_error(ctx, GL_INVALID_OPERATION, "a multisample texture cannot be read back");
        return false;
    }
    bool cube = texture->target == TARGET_CUBE;
    struct level_address address = {.texture = texture, .level = (uint32_t)level};
    struct face_range faces;
    if (!split_faces(ctx, address, cube, &box, &faces) || (cube && !check_faces_alike(ctx, address)))
        return false;
    address.face = faces.count ? faces.first : 0;
    *part = (struct read_part){address, faces.count, box, cube ? 3 : target_dimensions(texture->target)};
    const struct texture_level *read = level_at(address);
    struct texel_box nothing = {.size = {0, part->dimensions < 2, part->dimensions < 3 || cube}};
    return check_box_inside(ctx, box, read ? whole_box(texture->target, read) : nothing);
}

static bool reads_as(const struct image_format *texels, GLenum format)
{
    if (format == GL_COLOR_INDEX || format == GL_DEPTH_STENCIL)
        return texels->base_format == format;
    if (format == GL_STENCIL_INDEX || format == GL_DEPTH_COMPONENT)
        return format == GL_STENCIL_INDEX ? texels->bits.stencil : texels->bits.depth;
    return texels->aspects == VK_IMAGE_ASPECT_COLOR_BIT &&
           pixel_format_is_integer(format) == image_format_is_integer(texels);
}

static void read_pixels(struct gl_context *ctx, struct read_part part, struct pixel_format format, GLsizei capacity,
                        void *pixels)
{
    struct client_pixels client = {format, extent_of_part(&part), part.dimensions, pixels, capacity};
    struct pixel_conversion conversion = {0};
    const struct texture_level *read = level_at(part.address);
    if (!check_enum(ctx, format.format != GL_STENCIL_INDEX || (ctx->core.api & API_GL30), "format", format.format) ||
        !pixels_begin_pack(ctx, &client, &conversion) || !read)
        return;
    if (!reads_as(&read->format, format.format)) {
        gl_error(ctx, GL_INVALID_OPERATION, "texels in %s cannot be read as %s",
                 gl_enum_name(read->format.internal_format), gl_enum_name(format.format));
        return;
    }
    if (!read->image || !conversion.to || !extent_texels(client.extent))
        return;
    const struct texture_palette *palette = palette_in_force(&ctx->draw, part.address.texture);
    for (uint32_t i = 0; i < part.faces; i++, part.address.face++) {
        struct pixel_conversion face = conversion;
        face.to_layout.offset += i * face.to_layout.image_stride;
        texture_read_box(&ctx->core, part.address, part.box, palette, &face);
    }
}

static void read_blocks(struct gl_context *ctx, struct read_part part, GLsizei capacity, void *pixels)
{
    const struct texture_level *read = level_at(part.address);
    if (!read || !read->format.compression) {
        gl_error(ctx, GL_INVALID_OPERATION, "level %u is not compressed", part.address.level);
        return;
    }
    struct client_blocks client = {read->format.compression, extent_of_part(&part), part.dimensions, pixels, capacity};
    struct block_layout layout;
    void *to = NULL;
    if (!check_box_on_blocks(ctx, read, part.box, GL_INVALID_VALUE) || !blocks_begin_pack(ctx, &client, &layout, &to) ||
        !to || !layout.end)
        return;
    layout.images = (size_t)part.box.size.depth;
    for (uint32_t i = 0; i < part.faces; i++, part.address.face++, layout.offset += layout.image_stride) {
        uint8_t *blocks =
            texels_read_blocks(&ctx->core, level_at(part.address), (VkOffset3D){part.box.x, part.box.y, part.box.z},
                               extent_of(part.box.size));
        if (blocks)
            block_layout_scatter(layout, to, blocks);
        free(blocks);
    }
}

static void read_pixels_of(struct gl_context *ctx, struct texture_pick pick, GLint level, struct pixel_format format,
                           GLsizei capacity, void *pixels)
{
    struct read_part part;
    if (resolve_whole(ctx, pick, level, &part))
        read_pixels(ctx, part, format, capacity, pixels);
}

static void read_blocks_of(struct gl_context *ctx, struct texture_pick pick, GLint level, GLsizei capacity,
                           void *pixels)
{
    struct read_part part;
    if (resolve_whole(ctx, pick, level, &part))
        read_blocks(ctx, part, capacity, pixels);
}

void gl_get_tex_image(struct gl_context *ctx, GLenum target, GLint level, GLenum format, GLenum type, GLsizei capacity,
                      void *pixels)
{
    read_pixels_of(ctx, by_target(target), level, (struct pixel_format){format, type}, capacity, pixels);
}

void gl_get_texture_image(struct gl_context *ctx, GLuint texture, GLint level, GLenum format, GLenum type,
                          GLsizei bufSize, void *pixels)
{
    read_pixels_of(ctx, by_name(texture), level, (struct pixel_format){format, type}, bufSize, pixels);
}

void gl_get_compressed_tex_image(struct gl_context *ctx, GLenum target, GLint level, GLsizei capacity, void *pixels)
{
    read_blocks_of(ctx, by_target(target), level, capacity, pixels);
}

void gl_get_compressed_texture_image(struct gl_context *ctx, GLuint texture, GLint level, GLsizei bufSize, void *pixels)
{
    read_blocks_of(ctx, by_name(texture), level, bufSize, pixels);
}

void gl_get_texture_sub_image(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                              GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                              GLsizei bufSize, void *pixels)
{
    struct read_part part;
    if (resolve_box(ctx, texture, level, (struct texel_box){xoffset, yoffset, zoffset, {width, height, depth}}, &part))
        read_pixels(ctx, part, (struct pixel_format){format, type}, bufSize, pixels);
}

void gl_get_compressed_texture_sub_image(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset,
                                         GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth,
                                         GLsizei bufSize, void *pixels)
{
    struct read_part part;
    if (resolve_box(ctx, texture, level, (struct texel_box){xoffset, yoffset, zoffset, {width, height, depth}}, &part))
        read_blocks(ctx, part, bufSize, pixels);
}
