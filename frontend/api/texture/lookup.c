#include "frontend/api/texture/lookup.h"

#include "frontend/api/context/context.h"
#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/views.h"

/* Those of the fixed function first, and the commonest of them. */
static const struct target_names {
    GLenum binding, proxy;
    enum texture_target target;
    enum gl_api apis;
    enum target_choice choice;
} targets[] = {
    {GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, TARGET_2D, API_ALL, TARGETS_2D},
    {GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, TARGET_CUBE, API_SHADERS, TARGETS_2D},
    {GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, TARGET_RECTANGLE, API_GL, TARGETS_2D},
    {GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, TARGET_3D, API_GL | API_ES3, TARGETS_3D},
    {GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, TARGET_1D, API_GL, TARGETS_1D},
    {GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, TARGET_2D_ARRAY, API_MODERN, TARGETS_3D},
    {GL_TEXTURE_BUFFER, GL_NONE, TARGET_BUFFER, API_GL30, TARGETS_BUFFER},
    {GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, TARGET_1D_ARRAY, API_GL30, TARGETS_2D},
    {GL_TEXTURE_2D_MULTISAMPLE, GL_PROXY_TEXTURE_2D_MULTISAMPLE, TARGET_2D_MULTISAMPLE, API_GL30,
     TARGETS_2D_MULTISAMPLE},
    {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY, TARGET_2D_MULTISAMPLE_ARRAY, API_GL30,
     TARGETS_3D_MULTISAMPLE},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, TARGET_CUBE_ARRAY, API_CUBE_ARRAYS, TARGETS_3D},
};

enum texture_target binding_target(struct gl_context *ctx, GLenum target)
{
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (targets[i].binding != target || !(targets[i].apis & ctx->core.api))
            continue;
        if (i >= FIXED_TARGET_COUNT)
            ctx->draw.textures.targets_used = TARGET_COUNT;
        return targets[i].target;
    }
    gl_error_enum(ctx, "target", target);
    return TARGET_COUNT;
}

enum texture_target target_named(const struct gl_context *ctx, GLenum target)
{
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (targets[i].binding == target && (targets[i].apis & ctx->core.api))
            return targets[i].target;
    }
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
        if (!(names->apis & ctx->core.api) || !(choice & names->choice))
            continue;
        if (target && target == names->proxy && (choice & TARGETS_PROXY) && (ctx->core.api & API_GL)) {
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

bool check_level_number(struct gl_context *ctx, enum texture_target target, GLint level)
{
    GLint highest = target_highest_level(&ctx->core, target);
    if (level < 0 || level > highest)
        gl_error(ctx, GL_INVALID_VALUE, "level %d is outside 0 to %d", level, highest);
    return level >= 0 && level <= highest;
}

bool resolve_level(struct gl_context *ctx, GLenum target, GLint level, unsigned choice, struct level_address *address)
{
    if (!find_texture(ctx, target, choice, address)) {
        gl_error_enum(ctx, "target", target);
        return false;
    }
    address->level = (uint32_t)level;
    views_before_transfer(&ctx->core, address->texture);
    return check_level_number(ctx, address->texture->target, level);
}

static const struct target_names *names_of(enum texture_target target)
{
    const struct target_names *names = targets;
    while (names->target != target)
        names++;
    return names;
}

GLenum target_enumerant(enum texture_target target)
{
    return names_of(target)->binding;
}

static struct texture_object *named_texture(struct gl_context *ctx, GLuint name, unsigned choice)
{
    struct texture_object *texture = names_find(&ctx->core.share->textures, name);
    if (!texture) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a texture", name);
        return NULL;
    }
    const struct target_names *names = names_of(texture->target);
    if (choice & (texture->target == TARGET_CUBE && !(choice & TARGETS_WHOLE) ? TARGETS_3D : names->choice))
        return texture;
    gl_error(ctx, GL_INVALID_OPERATION, "this call is not for a texture of %s", gl_enum_name(names->binding));
    return NULL;
}

struct texture_object *picked_texture(struct gl_context *ctx, struct texture_pick pick, unsigned choice)
{
    if (pick.is_name)
        return named_texture(ctx, pick.value, choice | TARGETS_WHOLE);
    struct texture_object *texture = bound_texture(ctx, pick.value);
    if (!texture || (choice & names_of(texture->target)->choice))
        return texture;
    gl_error_enum(ctx, "target", pick.value);
    return NULL;
}

bool resolve_picked_level(struct gl_context *ctx, struct texture_pick pick, GLint level, unsigned choice,
                          struct level_address *address)
{
    if (!pick.is_name)
        return resolve_level(ctx, pick.value, level, choice, address);
    *address = (struct level_address){.texture = named_texture(ctx, pick.value, choice), .level = (uint32_t)level};
    return address->texture &&
           check_level_number(ctx, views_before_transfer(&ctx->core, address->texture)->target, level);
}

struct sampler_object *sampler_find(struct gl_context *ctx, GLuint name)
{
    struct sampler_object *sampler = names_find(&ctx->core.share->samplers, name);
    if (!sampler)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a sampler", name);
    return sampler;
}
