/* Gives each sampler of the stages its texture. */
#include "frontend/draw/bindings/textures.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"

#include <string.h>

static void find_program_sources(struct active_stage *stage)
{
    static const uint8_t lookups[] = {
        [SAMPLED_FLOAT] = TEXELS_FLOAT, [SAMPLED_INT] = TEXELS_INT, [SAMPLED_UINT] = TEXELS_UINT};
    const struct shader_stage *code = stage->program->code;
    stage->samplers = (1U << code->sampler_count) - 1;
    for (uint32_t i = 0; i < code->sampler_count; i++) {
        struct stage_sampler sampler = code->samplers[i];
        stage->sources[i] =
            (struct texture_source){stage->program->sampler_units[i], sampler.target,
                                    sampler.shadow ? TEXELS_COMPARED : lookups[sampler.texels], sampler.fetched};
    }
}

static void find_fixed_sources(struct active_stage *stage, const struct fixed_texture_unit *units)
{
    for (unsigned unit = 0; unit < MAX_TEXTURE_COORDS; unit++) {
        for (unsigned target = 0; target < FIXED_TARGET_COUNT; target++) {
            if (!units[unit].enabled[target])
                continue;
            enum texel_lookup shadow = target <= TARGET_RECTANGLE ? TEXELS_AS_TEXTURE_SAYS : TEXELS_FLOAT;
            stage->sources[unit] = (struct texture_source){(uint8_t)unit, (uint8_t)target, (uint8_t)shadow, false};
            stage->samplers |= 1U << unit;
        }
    }
}

/* Returns a bit for each stage that it has started afresh. */
static uint32_t find_sources(struct draw_context *ctx)
{
    struct stage_work *work = ctx->stages.work;
    memset(work->fixed_textures, 0, sizeof work->fixed_textures);
    uint32_t count = work->stages[GPU_GEOMETRY_STAGE].samplers ? GPU_STAGE_COUNT : work->stage_count;
    for (unsigned i = 0; i < count; i++) {
        struct active_stage *stage = &work->stages[i];
        stage->samplers = 0;
        memset(stage->textures, 0, sizeof stage->textures);
        memset(stage->sampler_modes, 0, sizeof stage->sampler_modes);
        if (stage->program)
            find_program_sources(stage);
        else if (i == GPU_FRAGMENT_STAGE)
            find_fixed_sources(stage, ctx->fixed_units);
    }
    return (1U << count) - 1;
}

/* Returns whether it differs from the unit's last texture in a way that the environment can tell. */
static bool note_fixed_texture(struct fixed_texture *noted, const struct sampled_texture *texture, uint8_t target)
{
    struct fixed_texture now = {0};
    if (texture->complete)
        now = (struct fixed_texture){(uint16_t)texture->base_format, target, texture->compares};
    bool changed = memcmp(noted, &now, sizeof now) != 0;
    *noted = now;
    return changed;
}

static bool fetch_textures(struct draw_context *ctx, enum gpu_stage which, bool *rekey)
{
    struct stage_work *work = ctx->stages.work;
    struct active_stage *stage = &work->stages[which];
    for (uint32_t samplers = stage->samplers; samplers; samplers &= samplers - 1) {
        unsigned i = (unsigned)__builtin_ctz(samplers);
        struct texture_source source = stage->sources[i];
        const struct sampled_texture *texture =
            texture_for_sampling(ctx, which, source.unit, source.target, source.texels, source.fetched);
        if (!texture)
            return false;
        stage->textures[i] = texture->gpu;
        *rekey |= stage->sampler_modes[i] != texture->mode;
        stage->sampler_modes[i] = texture->mode;
        if (!stage->program)
            *rekey |= note_fixed_texture(&work->fixed_textures[i], texture, source.target);
        vec4 *parameters = work->sampling[gpu_texture_binding(which, i)];
        if (texture->mode && memcmp((const char *)parameters, texture->parameters, sizeof work->sampling[0]) != 0) {
            memcpy(parameters, texture->parameters, sizeof work->sampling[0]);
            work->stale_blocks |= 1U << GPU_UNIFORMS_SAMPLING;
        }
    }
    return true;
}

/* Binds an image that the wrapper reads with texelFetch. */
static bool send_with_image(struct draw_context *ctx, unsigned binding, struct gpu_view *view)
{
    struct stage_work *work = ctx->stages.work;
    if (!work->fetch_sampler)
        work->fetch_sampler = gpu_sampler_get(ctx->core.gpu, &(struct gpu_sampler_description){0});
    if (!work->fetch_sampler || !view)
        return false;
    struct gpu_texture *textures = work->stages[GPU_FRAGMENT_STAGE].textures;
    textures[binding] = (struct gpu_texture){view, work->fetch_sampler};
    gpu_set_textures(ctx->core.gpu, GPU_FRAGMENT_STAGE, textures, binding + 1);
    return true;
}

bool stage_textures_update(struct draw_context *ctx, bool *rekey)
{
    struct stage_work *work = ctx->stages.work;
    bool new_sources = (ctx->core.dirty & (DIRTY_PROGRAM | DIRTY_TEXTURE_UNITS | DIRTY_PIXEL_IMAGE)) != 0;
    uint32_t replaced = new_sources ? find_sources(ctx) : 0;
    for (unsigned i = 0; i < GPU_STAGE_COUNT; i++) {
        const struct active_stage *stage = &work->stages[i];
        if (!stage->samplers && !(replaced >> i & 1))
            continue;
        if (!fetch_textures(ctx, i, rekey))
            return false;
        gpu_set_textures(ctx->core.gpu, i, stage->textures, stage->samplers ? 32U - __builtin_clz(stage->samplers) : 0);
    }
    return !work->pixel_image || send_with_image(ctx, BINDING_PIXEL_IMAGE, work->pixel_image);
}
