/* glGenerateMipmap and glGenerateTextureMipmap. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/mipmaps.h"
#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/views.h"

static void generate(struct gl_context *ctx, struct texture_pick pick)
{
    struct texture_object *texture = picked_texture(ctx, pick, TARGETS_ANY_SHAPE);
    if (!texture)
        return;
    if (!target_has_mipmaps(texture->target)) {
        gl_error(ctx, pick.is_name ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "a rectangle texture has no mipmaps");
        return;
    }
    uint32_t first = texture_level_range(texture).first;
    if (texture->target == TARGET_CUBE &&
        !(level_base(texture, 0) && levels_consistent(texture, (struct level_range){first, first}))) {
        gl_error(ctx, GL_INVALID_OPERATION, "the cube map needs six faces of one size and format");
        return;
    }
    const struct texture_level *base =
        first < MAX_TEXTURE_LEVELS ? texture->levels[0][first] : NULL; /* even if empty */
    if (base && !makes_mipmaps_of(ctx->core.api, &base->format)) {
        gl_error(ctx, GL_INVALID_OPERATION, "no mipmaps are made of %s", gl_enum_name(base->format.internal_format));
        return;
    }
    mipmaps_generate(&ctx->core, views_before_transfer(&ctx->core, texture));
}

void gl_generate_mipmap(struct gl_context *ctx, GLenum target)
{
    generate(ctx, by_target(target));
}

void gl_generate_texture_mipmap(struct gl_context *ctx, GLuint texture)
{
    generate(ctx, by_name(texture));
}
