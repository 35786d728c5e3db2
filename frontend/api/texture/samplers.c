/* The names of sampler objects, and their bindings (ARB_sampler_objects). Their parameters are set in
 * parameter_calls.c. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/lookup.h"

void gl_gen_samplers(struct gl_context *ctx, GLsizei count, GLuint *samplers)
{
    if (!generate_names(ctx, &ctx->core.share->samplers, count, samplers))
        return;
    for (GLsizei i = 0; i < count; i++)
        if (!sampler_create(&ctx->core, samplers[i]))
            return;
}

void gl_bind_sampler(struct gl_context *ctx, GLuint unit, GLuint sampler)
{
    if (unit >= MAX_TEXTURE_UNITS) {
        gl_error(ctx, GL_INVALID_VALUE, "unit %u is not below %d", unit, MAX_TEXTURE_UNITS);
        return;
    }
    struct sampler_object *object = sampler ? sampler_find(ctx, sampler) : NULL;
    if ((sampler && !object) || object == ctx->draw.textures.units[unit].sampler)
        return;
    sampler_reference(&ctx->draw.textures.units[unit].sampler, object);
    if (unit >= ctx->draw.textures.units_used)
        ctx->draw.textures.units_used = unit + 1;
    ctx->core.dirty |= DIRTY_TEXTURES;
}

void gl_delete_samplers(struct gl_context *ctx, GLsizei count, const GLuint *samplers)
{
    if (!check_count(ctx, count))
        return;
    for (GLsizei i = 0; samplers && i < count; i++) {
        struct sampler_object *sampler = names_find(&ctx->core.share->samplers, samplers[i]);
        if (!sampler)
            continue;
        for (GLuint unit = 0; unit < ctx->draw.textures.units_used; unit++) {
            if (ctx->draw.textures.units[unit].sampler == sampler)
                gl_bind_sampler(ctx, unit, 0);
        }
        names_remove(&ctx->core.share->samplers, samplers[i]);
        sampler_reference(&sampler, NULL);
    }
}

GLboolean gl_is_sampler(struct gl_context *ctx, GLuint sampler)
{
    return names_find(&ctx->core.share->samplers, sampler) != NULL;
}

void gl_create_samplers(struct gl_context *ctx, GLsizei n, GLuint *samplers)
{
    gl_gen_samplers(ctx, n, samplers);
}
