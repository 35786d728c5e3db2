#include "frontend/api/texture/saved_textures.h"

#include "frontend/api/context/context.h"

#include <stdlib.h>
#include <string.h>

struct saved_unit {
    struct texture_unit unit; /* its references are counted */
    struct texture_parameters parameters[TARGET_COUNT];
};

/* The units in use, and then one that stands for all the others. */
struct saved_textures {
    GLuint active_unit;
    size_t count, targets;
    struct saved_unit units[];
};

struct saved_textures *textures_save(struct gl_context *ctx)
{
    const struct texture_state *state = &ctx->draw.textures;
    size_t count = state->units_used < MAX_TEXTURE_UNITS ? state->units_used + 1 : MAX_TEXTURE_UNITS;
    struct saved_textures *saved = calloc(1, sizeof *saved + count * sizeof saved->units[0]);
    if (!saved)
        return NULL;
    saved->active_unit = state->active_unit;
    saved->count = count;
    saved->targets = state->targets_used;
    for (size_t i = 0; i < count; i++) {
        const struct texture_unit *from = &state->units[i];
        struct saved_unit *to = &saved->units[i];
        to->unit.lod_bias = from->lod_bias;
        sampler_reference(&to->unit.sampler, from->sampler);
        for (size_t target = 0; target < saved->targets; target++) {
            texture_reference(&to->unit.bound[target], from->bound[target]);
            to->parameters[target] = from->bound[target]->parameters;
        }
    }
    return saved;
}

static void restore_parameters(struct gl_context *ctx, struct texture_object *texture,
                               const struct texture_parameters *parameters)
{
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): floats that differ only as bytes cost a refresh. */
    if (memcmp(&texture->parameters, parameters, sizeof *parameters) != 0) {
        texture->parameters = *parameters;
        texture_changed(&ctx->core, texture);
    }
}

/* An object that was deleted in between stays deleted, and its binding goes back to 0. */
static void restore_unit(struct gl_context *ctx, struct texture_unit *unit, const struct saved_unit *saved,
                         size_t targets)
{
    unit->lod_bias = saved->unit.lod_bias;
    struct sampler_object *sampler = saved->unit.sampler;
    bool named = names_find(&ctx->core.share->samplers, sampler_name(sampler)) == sampler;
    sampler_reference(&unit->sampler, named ? sampler : NULL);

    for (size_t target = 0; target < targets; target++) {
        struct texture_object *texture = saved->unit.bound[target];
        restore_parameters(ctx, texture, &saved->parameters[target]);
        named = names_find(&ctx->core.share->textures, texture_name(texture)) == texture;
        texture_reference(&unit->bound[target], named ? texture : ctx->draw.textures.defaults[target]);
    }
    for (enum texture_target target = targets; target < ctx->draw.textures.targets_used; target++) {
        struct texture_parameters initial = texture_initial_parameters(target);
        texture_reference(&unit->bound[target], ctx->draw.textures.defaults[target]);
        restore_parameters(ctx, unit->bound[target], &initial);
    }
}

void textures_restore(struct gl_context *ctx, struct saved_textures *saved)
{
    struct texture_state *state = &ctx->draw.textures;
    for (size_t i = 0; i < saved->count || i < state->units_used; i++)
        restore_unit(ctx, &state->units[i], &saved->units[i < saved->count ? i : saved->count - 1], saved->targets);
    state->active_unit = saved->active_unit;
    ctx->core.dirty |= DIRTY_TEXTURES;
    textures_discard(saved);
}

void textures_discard(struct saved_textures *saved)
{
    for (size_t i = 0; saved && i < saved->count; i++) {
        struct texture_unit *unit = &saved->units[i].unit;
        sampler_reference(&unit->sampler, NULL);
        for (size_t target = 0; target < saved->targets; target++)
            texture_reference(&unit->bound[target], NULL);
    }
    free(saved);
}
