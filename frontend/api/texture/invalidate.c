/* glInvalidateTexImage and glInvalidateTexSubImage. They only permit a loss, and the texels are kept. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/buffer_texture.h"

static const struct texture_object *find_invalidated(struct gl_context *ctx, GLuint name, GLint level)
{
    const struct texture_object *texture = names_find(&ctx->core.share->textures, name);
    if (!texture)
        gl_error(ctx, GL_INVALID_VALUE, "%u is not a texture", name);
    return texture && check_level_number(ctx, texture->target, level) ? texture : NULL;
}

void gl_invalidate_tex_image(struct gl_context *ctx, GLuint texture, GLint level)
{
    find_invalidated(ctx, texture, level);
}

void gl_invalidate_tex_sub_image(struct gl_context *ctx, GLuint texture, GLint level, GLint xoffset, GLint yoffset,
                                 GLint zoffset, GLsizei width, GLsizei height, GLsizei depth)
{
    const struct texture_object *object = find_invalidated(ctx, texture, level);
    if (!object)
        return;
    struct texture_level described = {0};
    if (object->target == TARGET_BUFFER)
        described = buffer_texture_level(&ctx->core, object);
    else if (object->levels[0][level])
        described = *object->levels[0][level];
    struct texel_box whole = whole_box(object->target, &described);
    whole.size.depth *= (GLsizei)texture_face_count(object);
    check_box_inside(ctx, (struct texel_box){xoffset, yoffset, zoffset, {width, height, depth}}, whole);
}
