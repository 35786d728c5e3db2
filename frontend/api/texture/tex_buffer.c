/* glTexBuffer. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/buffer_texture.h"
#include "translate/formats/buffer_format.h"

void gl_tex_buffer(struct gl_context *ctx, GLenum target, GLenum internalformat, GLuint buffer)
{
    bool known = format_is_for_textures(internalformat, ctx->core.api) &&
                 buffer_format_storage(internalformat) != STORED_NOTHING;
    struct level_address address;
    if (!resolve_level(ctx, target, 0, TARGETS_BUFFER, &address) ||
        !check_enum(ctx, known, "internal format", internalformat))
        return;
    struct buffer_object *object = names_find(&ctx->core.share->buffers, buffer);
    if (buffer && !object)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a buffer", buffer);
    else
        buffer_texture_attach(&ctx->core, address.texture, internalformat, object);
}
