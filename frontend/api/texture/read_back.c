/* The calls that read a level back, as pixels or as compressed blocks. */
#include "frontend/api/context/checks.h"
#include "frontend/api/pixels/client_pixels.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/draw/bindings/textures.h"
#include "frontend/objects/texture/image.h"
#include "frontend/objects/texture/texels.h"
#include "translate/formats/blocks.h"

#include <string.h>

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

/* Returns how many faces are read from the address on, or 0 after an error. */
static uint32_t resolve_faces(struct gl_context *ctx, struct texture_pick pick, GLint level,
                              struct level_address *address)
{
    if (!resolve_picked_level(ctx, pick, level, TARGETS_ANY_SHAPE, address))
        return 0;
    return !picks_all_faces(pick, *address) ? 1 : check_cube_level(ctx, *address) ? CUBE_FACES : 0;
}

static void read_pixels_of(struct gl_context *ctx, struct texture_pick pick, GLint level, struct pixel_format format,
                           GLsizei capacity, void *pixels)
{
    struct level_address address;
    uint32_t faces = resolve_faces(ctx, pick, level, &address);
    if (!faces || !check_enum(ctx, format.format != GL_STENCIL_INDEX, "format", format.format))
        return;
    const struct texture_level *read = level_at(address);
    struct client_pixels client = {
        .format = format,
        .extent = read ? extent_of(whole_box(address.texture->target, read).size) : (struct pixel_extent){0},
        .dimensions = faces > 1 ? 3 : target_dimensions(address.texture->target),
        .pointer = pixels,
        .capacity = capacity,
    };
    client.extent.depth *= faces;
    struct pixel_conversion conversion = {0};
    if (!pixels_begin_pack(ctx, &client, &conversion) || !read || !check_read_format(ctx, read, format.format) ||
        !read->image || !conversion.to)
        return;
    for (uint32_t i = 0; i < faces; i++, address.face++) {
        struct pixel_conversion face = conversion;
        face.to_layout.offset += i * face.to_layout.image_stride;
        texture_read_level(&ctx->core, address, palette_in_force(&ctx->draw, address.texture), &face);
    }
}

static void read_blocks_of(struct gl_context *ctx, struct texture_pick pick, GLint level, GLsizei capacity,
                           void *pixels)
{
    struct level_address address;
    uint32_t faces = resolve_faces(ctx, pick, level, &address);
    if (!faces)
        return;
    const struct texture_level *read = level_at(address);
    if (!read || !read->format.compression) {
        gl_error(ctx, GL_INVALID_OPERATION, "level %d is not compressed", level);
        return;
    }
    size_t size =
        (size_t)blocks_size(read->format.compression, read->extent.width, read->extent.height) * read->extent.depth;
    void *to = NULL;
    if (!pixels_resolve_pack(ctx, pixels, size * faces, capacity, &to) || !to || !size)
        return;
    for (uint32_t i = 0; i < faces; i++, address.face++) {
        const uint8_t *blocks = texels_read_blocks(&ctx->core, level_at(address));
        if (blocks)
            memcpy((uint8_t *)to + i * size, blocks, size);
    }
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
