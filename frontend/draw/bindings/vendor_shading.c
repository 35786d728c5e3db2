#include "frontend/draw/bindings/vendor_shading.h"

#include "frontend/draw/state/draw_context.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/sampler_object.h"
#include "translate/shader/key.h"

#include <stdlib.h>
#include <string.h>

enum { CHANGES_SETTING = DIRTY_TEXTURE_UNITS | DIRTY_TEXTURES | DIRTY_FOG | DIRTY_LIGHTING };

void vendor_shading_init(struct draw_context *ctx)
{
    ctx->programs.vendor.combiners.program = combiners_initial();
}

void vendor_shading_free(struct draw_context *ctx)
{
    struct vendor_state *state = &ctx->programs.vendor;
    vendor_stages_free(&state->stages);
    ati_shader_release(state->ati.bound);
    ati_shader_release(state->ati.unnamed);
    free(state->ati.draft);
}

void vendor_shading_bind_ati(struct draw_context *ctx, struct ati_shader_object *shader)
{
    struct ati_state *state = &ctx->programs.vendor.ati;
    if (state->bound == shader)
        return;
    if (shader)
        shader->object.references++;
    ati_shader_release(state->bound);
    state->bound = shader;
    ctx->core.dirty |= DIRTY_PROGRAM;
}

static enum vendor_texels combiner_texels(const struct texture_unit *unit, enum texture_target target)
{
    const struct texture_object *texture = unit->bound[target];
    const struct texture_level *base = level_base(texture, 0);
    if (!base || !format_has_depth(base->format.base_format))
        return VENDOR_AS_SAMPLED;
    const struct sampler_parameters *sampler =
        unit->sampler ? &unit->sampler->parameters : &texture->parameters.sampler;
    if (sampler->compare_mode != GL_NONE && target <= TARGET_RECTANGLE)
        return VENDOR_DEPTH_COMPARED;
    return texture->parameters.depth_mode == GL_ALPHA ? VENDOR_DEPTH_IN_ALPHA : VENDOR_DEPTH_IN_RED;
}

/* An ATI shader never compares depths. */
static struct vendor_unit find_unit(const struct draw_context *ctx, unsigned unit, bool is_ati)
{
    for (unsigned target = FIXED_TARGET_COUNT; target--;) {
        if (!ctx->fixed_units[unit].enabled[target])
            continue;
        enum vendor_texels texels = is_ati ? VENDOR_AS_SAMPLED : combiner_texels(&ctx->textures.units[unit], target);
        return (struct vendor_unit){(uint8_t)texels, (uint8_t)target};
    }
    return (struct vendor_unit){0};
}

static struct vendor_setting find_setting(const struct draw_context *ctx, bool is_ati)
{
    struct vendor_setting setting = {0};
    for (uint32_t units = ctx->programs.vendor.units; units; units &= units - 1) {
        unsigned unit = (unsigned)__builtin_ctz(units);
        setting.units[unit] = find_unit(ctx, unit, is_ati);
    }
    if (ctx->fog.enabled)
        setting.fog = ctx->fog.mode == GL_LINEAR ? STAGE_FOG_LINEAR
                      : ctx->fog.mode == GL_EXP  ? STAGE_FOG_EXP
                                                 : STAGE_FOG_EXP2;
    bool separate_specular = ctx->lighting.enabled && ctx->lighting.color_control == GL_SEPARATE_SPECULAR_COLOR;
    setting.color_sum = is_ati && (ctx->fog.color_sum || separate_specular);
    setting.unclamped = ctx->core.api & API_COMPAT30 && !draw_clamps_fragments(&ctx->framebuffers.target, &ctx->color);
    return setting;
}

static void gather_constants(struct vendor_state *state)
{
    vec4 *uniforms = state->stages.uniforms;
    if (!state->drawing->key.is_ati) {
        memcpy(uniforms + COMBINER_SLOT_CONSTANTS, state->combiners.constants, sizeof state->combiners.constants);
        return;
    }
    const struct ati_definition *definition = &ati_current_shader(&state->ati)->definition;
    for (unsigned i = 0; i < ATI_CONSTANTS; i++)
        uniforms[i] = definition->own_constants >> i & 1 ? definition->constants[i] : state->ati.constants[i];
}

/* `shader` is NULL for the combiners. */
static struct vendor_stage *find_stage(struct draw_context *ctx, const struct ati_shader_object *shader)
{
    struct vendor_state *state = &ctx->programs.vendor;
    struct vendor_key key;
    memset(&key, 0, sizeof key);
    key.is_ati = shader != NULL;
    if (shader) {
        key.ati = shader->definition.code;
        state->units = ati_shader_units(&key.ati);
    } else {
        key.combiners = state->combiners.program;
        combiners_strip(&key.combiners);
        state->units = combiners_units(&key.combiners);
    }
    key.setting = find_setting(ctx, key.is_ati);
    return vendor_stages_get(&ctx->core, &state->stages, &key);
}

bool vendor_shading_select(struct draw_context *ctx, struct program_stage **fragment)
{
    struct vendor_state *state = &ctx->programs.vendor;
    state->watched = 0;
    if (*fragment || !vendor_shading_is_enabled(state))
        return true;
    /* What a shader that is not valid draws is undefined. Here it draws as if it were disabled. */
    const struct ati_shader_object *shader = state->ati.enabled ? ati_current_shader(&state->ati) : NULL;
    if (shader && !shader->valid)
        shader = NULL;
    if (!shader && !state->combiners.enabled)
        return true;

    struct vendor_stage *stage = find_stage(ctx, shader);
    /* The raster position selects stages too, and the next draw must learn of a change that it found. */
    if (stage != state->drawing)
        ctx->core.dirty |= DIRTY_PROGRAM;
    state->drawing = stage;
    if (!stage)
        return false;
    state->watched = CHANGES_SETTING | DIRTY_FRAGMENT_UNIFORMS;
    gather_constants(state);
    *fragment = &stage->drawn;
    return true;
}

void vendor_shading_review(struct draw_context *ctx)
{
    struct vendor_state *state = &ctx->programs.vendor;
    if (ctx->core.dirty & DIRTY_PROGRAM)
        return;
    if (ctx->core.dirty & DIRTY_FRAGMENT_UNIFORMS)
        gather_constants(state);
    if (!(ctx->core.dirty & CHANGES_SETTING))
        return;
    struct vendor_setting setting = find_setting(ctx, state->drawing->key.is_ati);
    if (memcmp(&setting, &state->drawing->key.setting, sizeof setting) != 0)
        ctx->core.dirty |= DIRTY_PROGRAM;
}
