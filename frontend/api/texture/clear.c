/* glClearTexImage and glClearTexSubImage. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/objects/texture/fill.h"
#include "translate/pixels/format.h"

static bool clears_with(const struct image_format *texels, GLenum format)
{
    if (texels->compression || texels->base_format == GL_COLOR_INDEX)
        return false;
    if (texels->aspects != VK_IMAGE_ASPECT_COLOR_BIT)
        return format == texels->base_format;
    return format_describe(format)->kind == PIXEL_COLOR &&
           pixel_format_is_integer(format) == image_format_is_integer(texels);
}

/* Without a box, all of the level. */
static void clear(struct gl_context *ctx, GLuint name, GLint level, const struct texel_box *box,
                  struct pixel_format format, const void *data)
{
    struct level_address address = {find_texture_with_level(ctx, name, level), .level = (uint32_t)level};
    if (!address.texture || !check_pixel_format(ctx, format))
        return;
    enum texture_target target = address.texture->target;
    struct face_range faces = {0, texture_face_count(address.texture)};
    if (!check_faces_alike(ctx, address))
        return;
    const struct image_format *texels = &level_at(address)->format;
    struct texel_box whole = whole_box(target, level_at(address));
    whole.size.depth *= (GLsizei)faces.count;
    struct texel_box cleared = box ? *box : whole;
    if (!clears_with(texels, format.format)) {
        gl_error(ctx, GL_INVALID_OPERATION, "texels in %s cannot be cleared with a value in %s",
                 gl_enum_name(texels->internal_format), gl_enum_name(format.format));
    } else if (!box_is_inside(cleared, whole)) {
        bool negative = cleared.size.width < 0 || cleared.size.height < 0 || cleared.size.depth < 0;
        gl_error(ctx, negative ? GL_INVALID_VALUE : GL_INVALID_OPERATION, "the box does not lie in the level");
    } else if (split_faces(ctx, address, target == TARGET_CUBE, &cleared, &faces)) {
        for (address.face = faces.first; address.face < faces.first + faces.count; address.face++)
            texture_fill_box(&ctx->core, address, cleared, format, data);
    }
}

void gl_clear_tex_image(struct gl_context *ctx, GLuint texture, GLint level, GLenum format, GLenum type,
                        const void *data)
{
    clear(ctx, texture, level, NULL, (struct pixel_format){format, type}, data);
}

void gl_clear_tex_sub_image(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                            GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type,
                            const void *data)
{
    struct texel_box box = {xoffset, yoffset, zoffset, {width, height, depth}};
    clear(ctx, texture, level, &box, (struct pixel_format){format, type}, data);
}
