#include "frontend/api/texture/lookup.h"

#include "frontend/api/context/context.h"
#include "frontend/objects/texture/targets.h"

/* The commonest first. */
static const struct target_names {
    GLenum binding, proxy;
    enum texture_target target;
    enum gl_api apis;
} targets[] = {
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, TARGET_2D, API_ALL},
    {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, TARGET_CUBE, API_SHADERS},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, TARGET_RECTANGLE, API_GL},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, TARGET_3D, API_GL},
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, TARGET_1D, API_GL},
};

enum texture_target binding_target(struct gl_context *ctx, GLenum target)
{
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (targets[i].binding == target && (targets[i].apis & ctx->core.api))
            return targets[i].target;
    }
    gl_error_enum(ctx, "target", target);
    return TARGET_COUNT;
}

struct texture_object *bound_texture(struct gl_context *ctx, GLenum target)
{
    enum texture_target kind = binding_target(ctx, target);
    return kind == TARGET_COUNT ? NULL : ctx->draw.textures.units[ctx->draw.textures.active_unit].bound[kind];
}

static bool find_texture(struct gl_context *ctx, GLenum target, unsigned choice, struct level_address *address)
{
    for (const struct target_names *names = targets; names < targets + COUNT_OF(targets); names++) {
        if (!(names->apis & ctx->core.api) || !(choice & 1U << (target_dimensions(names->target) - 1)))
            continue;
        if (target == names->proxy && (choice & TARGETS_PROXY) && (ctx->core.api & API_GL)) {
            *address = (struct level_address){.texture = ctx->draw.textures.proxies[names->target], .proxy = true};
            return true;
        }
        bool by_face = names->target == TARGET_CUBE && !(choice & TARGETS_WHOLE);
        uint32_t face = by_face ? target - GL_TEXTURE_CUBE_MAP_POSITIVE_X : 0;
        if (by_face ? face < CUBE_FACES : target == names->binding) {
            const struct texture_unit *unit = &ctx->draw.textures.units[ctx->draw.textures.active_unit];
            *address = (struct level_address){.texture = unit->bound[names->target], .face = face};
            return true;
        }
    }
    return false;
}

bool resolve_level(struct gl_context *ctx, GLenum target, GLint level, unsigned choice, struct level_address *address)
{
    if (!find_texture(ctx, target, choice, address)) {
        gl_error_enum(ctx, "target", target);
        return false;
    }
    enum texture_target kind = address->texture->target;
    GLint highest = kind == TARGET_RECTANGLE ? 0 : __builtin_ctz(target_size_limit(&ctx->core, kind));
    if (level < 0 || level > highest) {
        gl_error(ctx, GL_INVALID_VALUE, "level %d is outside 0 to %d", level, highest);
        return false;
    }
    address->level = (uint32_t)level;
    return true;
}

struct sampler_object *sampler_find(struct gl_context *ctx, GLuint name)
{
    struct sampler_object *sampler = names_find(&ctx->core.share->samplers, name);
    if (!sampler)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a sampler", name);
    return sampler;
}
