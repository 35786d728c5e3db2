#include "frontend/draw/bindings/textures.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/texture/placeholders.h"

#include <stdlib.h>

bool textures_init(struct draw_context *ctx)
{
    struct texture_state *state = &ctx->textures;
    state->units_used = 1;
    state->targets_used = FIXED_TARGET_COUNT;
    state->seamless_cube_maps = (ctx->core.api & API_ES3) != 0;
    for (enum texture_target target = 0; target < TARGET_COUNT; target++) {
        state->defaults[target] = texture_create(0, target);
        state->proxies[target] = texture_create(0, target);
        if (!state->defaults[target] || !state->proxies[target])
            return false;
        for (size_t unit = 0; unit < MAX_TEXTURE_UNITS; unit++)
            texture_reference(&state->units[unit].bound[target], state->defaults[target]);
    }
    return true;
}

void textures_free(struct draw_context *ctx)
{
    struct texture_state *state = &ctx->textures;
    for (enum texture_target target = 0; target < TARGET_COUNT; target++) {
        for (size_t unit = 0; unit < MAX_TEXTURE_UNITS; unit++)
            texture_reference(&state->units[unit].bound[target], NULL);
        texture_reference(&state->defaults[target], NULL);
        texture_reference(&state->proxies[target], NULL);
    }
    for (size_t unit = 0; unit < MAX_TEXTURE_UNITS; unit++)
        sampler_reference(&state->units[unit].sampler, NULL);
    free(state->palette);
    placeholders_free(state->placeholders);
}

void textures_unbind(struct draw_context *ctx, const struct texture_object *texture)
{
    enum texture_target target = texture->target;
    for (size_t unit = 0; unit < ctx->textures.units_used; unit++) {
        struct texture_object **binding = &ctx->textures.units[unit].bound[target];
        if (*binding == texture) {
            texture_reference(binding, ctx->textures.defaults[target]);
            ctx->core.dirty |= DIRTY_TEXTURES;
        }
    }
}

const struct texture_palette *palette_in_force(const struct draw_context *ctx, const struct texture_object *texture)
{
    const struct texture_palette *palette = ctx->textures.shared_palette ? ctx->textures.palette : texture->palette;
    return palette && palette->width ? palette : NULL;
}

const struct sampled_texture *texture_for_sampling(struct draw_context *ctx, enum gpu_stage stage, GLuint unit,
                                                   enum texture_target target, enum texel_lookup texels, bool fetched)
{
    const struct texture_unit *state = &ctx->textures.units[unit];
    struct texture_object *texture = state->bound[target];
    struct texture_lookup lookup = {
        .sampler = state->sampler,
        .palette = texture->paletted ? palette_in_force(ctx, texture) : NULL,
        .unit_bias = state->lod_bias,
        .texels = texels,
        .fetched = fetched,
        .in_vertex_stage = stage != GPU_FRAGMENT_STAGE,
        .seamless = target_is_cube(target) && ctx->textures.seamless_cube_maps,
        .multisampled = ctx->framebuffers.target.samples > 1,
    };
    const struct sampled_texture *sampled = sampling_get(&ctx->core, texture, &lookup);
    if (!sampled || sampled->complete)
        return sampled;
    return placeholders_get(&ctx->core, &ctx->textures.placeholders, target, texels, fetched);
}
