/* Chooses the stages of a draw, how it is rasterised, and so its shaders. */
#include "frontend/draw/stage/stages.h"

#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/bindings/vendor_shading.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/shader/wrapper_key.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHANGES_TEXTURES = DIRTY_PROGRAM | DIRTY_TEXTURE_UNITS | DIRTY_TEXTURES | DIRTY_PIXEL_IMAGE,
    CHANGES_KEYS = DIRTY_PROGRAM | DIRTY_RASTER | DIRTY_ALPHA_TEST | DIRTY_CLIP_PLANES | DIRTY_LIGHTING | DIRTY_FOG |
                   DIRTY_TEXTURE_UNITS | DIRTY_TEXTURE_MATRIX | DIRTY_PIXEL_IMAGE | DIRTY_SHADER_CHOICE,
    CHANGES_ONLY_UNIFORMS = DIRTY_MODELVIEW | DIRTY_PROJECTION | DIRTY_PROGRAM_MATRIX | DIRTY_MATERIAL |
                            DIRTY_VERTEX_UNIFORMS | DIRTY_GEOMETRY_UNIFORMS | DIRTY_FRAGMENT_UNIFORMS,
};

bool stages_init(struct draw_context *ctx)
{
    struct stage_work *work = aligned_alloc(alignof(struct stage_work), sizeof *work);
    if (!work)
        return false;
    memset(work, 0, sizeof *work);
    work->view = (struct state_view){
        .api = ctx->core.api,
        .capabilities = ctx->core.capabilities,
        .matrices = &ctx->matrices,
        .transform = &ctx->transform,
        .lighting = &ctx->lighting,
        .units = ctx->fixed_units,
        .fog = &ctx->fog,
        .viewport = &ctx->viewport,
        .point = &ctx->point,
        .line = &ctx->line,
        .polygon = &ctx->polygon,
        .polygon_stipple = &ctx->polygon_stipple,
        .depth = &ctx->depth,
        .color = &ctx->color,
        .multisample = &ctx->multisample,
    };
    work->stages[GPU_VERTEX_STAGE].fixed_code = fixed_vertex_stage();
    work->stages[GPU_FRAGMENT_STAGE].fixed_code = fixed_fragment_stage();
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++)
        work->stages[i].fixed.code = &work->stages[i].fixed_code;
    ctx->stages.work = work;
    return true;
}

void stages_free(struct draw_context *ctx)
{
    struct stage_work *work = ctx->stages.work;
    if (!work)
        return;
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++)
        variant_cache_free(&work->stages[i].fixed.variants);
    pass_work_free(&work->passes);
    gpu_sampler_release(work->fetch_sampler);
    free(work);
    ctx->stages.work = NULL;
}

static bool select_programs(struct draw_context *ctx)
{
    struct program_stage *programs[GPU_STAGE_COUNT];
    if (!programs_select(ctx, programs))
        return false;
    /* A pixel rectangle's vertex was processed when the raster position was set. */
    if (ctx->prepared.kind == DRAW_PIXELS)
        programs[GPU_VERTEX_STAGE] = programs[GPU_GEOMETRY_STAGE] = NULL;
    ctx->stages.reads_captures = false;
    ctx->stages.work->stage_count = programs[GPU_GEOMETRY_STAGE] ? GPU_STAGE_COUNT : GPU_REQUIRED_STAGES;
    for (unsigned i = 0; i < GPU_STAGE_COUNT; i++) {
        struct active_stage *stage = &ctx->stages.work->stages[i];
        stage->program = programs[i];
        stage->state_dirty_bits = programs[i] ? program_state_dirty_bits(programs[i]) : 0;
        stage->running = stage->variant = NULL;
        stage->needs = (struct shader_needs){0};
    }
    return true;
}

static struct program_stage *stage_source(struct active_stage *stage)
{
    return stage->program ? stage->program : &stage->fixed;
}

/* Under the fixed function alone, the arrays that only feed a colour which textures then replace. */
static attribute_mask replaced_attributes(const struct draw_context *ctx, const struct shader_key *fragment)
{
    if (fragment->words[SWITCH_COLOR_SUM] || fixed_fragment_uses_color(fragment))
        return 0;
    return ATTRIBUTE_BIT(ATTRIBUTE_COLOR) | (ctx->stages.generated ? 0 : ATTRIBUTE_BIT(ATTRIBUTE_NORMAL));
}

/* The fragment stage goes first, since the fixed vertex stage computes only what that one reads. */
static void build_keys(struct draw_context *ctx, struct shader_key keys[GPU_STAGE_COUNT])
{
    struct stage_work *work = ctx->stages.work;
    struct active_stage *vertex = &work->stages[GPU_VERTEX_STAGE];
    struct active_stage *fragment = &work->stages[GPU_FRAGMENT_STAGE];
    bool lit = !vertex->program && ctx->lighting.enabled && !work->plan.pixels;
    struct stage_pair pair = {
        .vertex = stage_source(&work->stages[last_vertex_stage(work)])->code,
        .fragment = stage_source(fragment)->code,
        .two_sided = vertex->program ? ctx->programs.two_side : lit && ctx->lighting.two_side,
        .pixel_image = work->plan.pixels && work->pixel_image,
    };
    if (!fragment->program)
        fragment->fixed_code.varyings =
            fixed_fragment_key(&keys[GPU_FRAGMENT_STAGE], &work->view, work->fixed_textures, lit);
    if (!vertex->program) {
        uint32_t wanted = wanted_varyings(&work->view, &work->plan, &pair);
        vertex->fixed_code.attributes = fixed_vertex_key(&keys[GPU_VERTEX_STAGE], &work->view, &work->plan, wanted,
                                                         stage_fixed_vertex_options(ctx)) |
                                        (pair.pixel_image ? ATTRIBUTE_BIT(ATTRIBUTE_PIXEL_TEXEL) : 0);
    }
    wrapper_keys(&keys[last_vertex_stage(work)], &keys[GPU_FRAGMENT_STAGE], &work->view, &work->plan, &pair);
    keys[GPU_FRAGMENT_STAGE].words[SWITCH_NO_OWN_VARYINGS] = work->plan.pixels && fragment->program;
    if (last_vertex_stage(work) != GPU_VERTEX_STAGE) {
        keys[GPU_VERTEX_STAGE].words[SWITCH_HIDDEN_UNIFORMS] = keys[GPU_FRAGMENT_STAGE].words[SWITCH_HIDDEN_UNIFORMS];
        keys[GPU_VERTEX_STAGE].words[SWITCH_CAPTURE] = CAPTURE_FEED;
    }
    for (unsigned i = 0; i < work->stage_count; i++)
        memcpy(&keys[i].words[SWITCH_SAMPLER_0], work->stages[i].sampler_modes, sizeof work->stages[i].sampler_modes);
}

/* Tells the rest of the draw what the stages want of it. */
static void note_inputs(struct draw_context *ctx, const struct shader_key keys[GPU_STAGE_COUNT])
{
    struct stage_work *work = ctx->stages.work;
    struct active_stage *vertex = &work->stages[GPU_VERTEX_STAGE];
    const struct active_stage *fragment = &work->stages[GPU_FRAGMENT_STAGE];
    ctx->stages.vertex = stage_source(vertex)->code;
    ctx->stages.vertex_is_program = vertex->program != NULL;
    ctx->stages.attributes = ctx->stages.vertex->attributes;
    ctx->stages.expanded = work->plan.expanded;
    bool rotates_all = ctx->prepared.flat_shading == FLAT_BY_ROTATING && work->plan.has_faces && !work->plan.computed;
    ctx->stages.rotates = keys[GPU_FRAGMENT_STAGE].words[SWITCH_FLAT] ||
                          (work->plan.flat_varyings && !work->plan.expanded) || rotates_all;
    ctx->stages.generated = vertex->program || work->plan.pixels ? 0 : fixed_vertex_generated(ctx->fixed_units);
    ctx->stages.replaced =
        vertex->program || fragment->program ? 0 : replaced_attributes(ctx, &keys[GPU_FRAGMENT_STAGE]);
    if (work->plan.expanded && (work->plan.stipple || work->plan.has_faces))
        ctx->stages.attributes |= ATTRIBUTE_BIT(ATTRIBUTE_POSITION);
    if (work->plan.from_polygon || work->plan.passes > 1)
        ctx->stages.attributes |= ATTRIBUTE_BIT(ATTRIBUTE_EDGE_FLAG);
    /* Both passes read one block, and the second may want the coordinates that the first one's sprites replace. */
    if (work->plan.passes > 1 && !vertex->program)
        ctx->stages.attributes |= keys[GPU_FRAGMENT_STAGE].words[SWITCH_COORD_REPLACE] << ATTRIBUTE_TEX_COORD_0;
}

static bool update_shaders(struct draw_context *ctx, bool *changed)
{
    struct active_stage *stages = ctx->stages.work->stages;
    uint32_t count = ctx->stages.work->stage_count;
    struct shader_key keys[GPU_STAGE_COUNT];
    memset(keys, 0, count * sizeof keys[0]);
    build_keys(ctx, keys);
    if (!stage_check_room(ctx))
        return false;
    note_inputs(ctx, keys);
    if (ctx->stages.computed && !computed_stages_adapt_keys(ctx, keys, changed))
        return false;
    struct shader_variant *chosen[GPU_STAGE_COUNT];
    for (unsigned i = 0; i < count; i++) {
        if (!stages[i].variant || memcmp(&stages[i].variant->key, &keys[i], sizeof keys[i]) != 0) {
            struct program_stage *source = stage_source(&stages[i]);
            stages[i].variant = variant_get(&ctx->core, &source->variants, source->code, &keys[i]);
            *changed = true;
        }
        chosen[i] = stages[i].variant;
        if (!chosen[i])
            return false;
    }
    if (!stand_in_choose(ctx, chosen))
        return false;
    struct gpu_shaders shaders = {0};
    for (unsigned i = 0; i < count; i++) {
        shaders.stages[i] = chosen[i]->shader;
        *changed |= stages[i].running != chosen[i];
        stages[i].running = chosen[i];
        stages[i].needs = chosen[i]->needs;
    }
    if (ctx->stages.computed)
        computed_stages_replace_shaders(ctx->stages.work, &shaders);
    if (*changed) {
        ctx->stages.work->shaders = shaders;
        ctx->stages.work->shaders_are_set = false;
    }
    return true;
}

bool stages_prepare(struct draw_context *ctx)
{
    struct stage_work *work = ctx->stages.work;
    if (ctx->core.dirty & DIRTY_DRAW_KIND && work->plan.pixels != (ctx->prepared.kind == DRAW_PIXELS))
        ctx->core.dirty |= DIRTY_PROGRAM | DIRTY_QUERY;
    if (ctx->core.dirty & ctx->programs.vendor.watched)
        vendor_shading_review(ctx);
    if (ctx->core.dirty & DIRTY_PROGRAM) {
        if (!select_programs(ctx))
            return false;
        /* A change of framebuffer marks this bit too. */
        work->view.target = stage_target_summary(&ctx->framebuffers.target);
    }

    bool rekey = (ctx->core.dirty & CHANGES_KEYS) != 0;
    bool new_shaders = false;
    if (ctx->core.dirty & CHANGES_PLAN)
        rekey |= stage_plan_update(ctx);
    if ((work->view.target.integers && !stage_target_check_integers(ctx)) ||
        (ctx->core.dirty & CHANGES_TEXTURES && !stage_textures_update(ctx, &rekey)) ||
        (ctx->core.dirty & (DIRTY_PROGRAM | DIRTY_UNIFORM_BUFFERS) && !stage_uniform_buffers_update(ctx)) ||
        (rekey && !update_shaders(ctx, &new_shaders))) {
        ctx->core.dirty |= DIRTY_PROGRAM; /* so that the next draw starts over */
        return false;
    }
    if (!work->shaders_are_set)
        gpu_set_shaders(ctx->core.gpu, &work->shaders);
    work->shaders_are_set = true;
    stage_uniforms_update(ctx, new_shaders);
    return true;
}

bool stages_prepare_if_only_uniforms(struct draw_context *ctx)
{
    if (ctx->core.dirty & (~CHANGES_ONLY_UNIFORMS | ctx->programs.vendor.watched) || ctx->sink)
        return false;
    stage_uniforms_update(ctx, false);
    ctx->core.dirty = ctx->stages.always_dirty;
    return true;
}

void stages_note_other_shaders(struct draw_context *ctx)
{
    ctx->stages.work->shaders_are_set = false;
    ctx->core.dirty |= DIRTY_FACES;
}

void stages_set_materials(struct draw_context *ctx, const struct vertex_block *block)
{
    struct material_uniforms *materials = NULL;
    if (block && block->material_count)
        materials = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_MATERIALS, block->material_count * sizeof *materials);
    for (uint32_t i = 0; materials && i < block->material_count; i++)
        materials[i] = material_uniforms(&block->materials[i]);
    ctx->stages.work->vertex_materials = materials != NULL;
    ctx->core.dirty |= DIRTY_LIGHTING;
}

void stages_set_pixel_image(struct draw_context *ctx, struct gpu_view *image)
{
    ctx->stages.work->pixel_image = image;
    ctx->core.dirty |= DIRTY_PIXEL_IMAGE;
}
