/* Chooses the stages of a draw, how it is rasterised, and so its shaders. */
#include "frontend/draw/stage/stages.h"

#include "frontend/draw/bindings/programs.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/shader/wrapper_key.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHANGES_PLAN = DIRTY_PROGRAM | DIRTY_DRAW_KIND | DIRTY_RASTER | DIRTY_FACES | DIRTY_BLEND,
    CHANGES_TEXTURES = DIRTY_PROGRAM | DIRTY_TEXTURE_UNITS | DIRTY_TEXTURES | DIRTY_PIXEL_IMAGE,
    CHANGES_KEYS = DIRTY_PROGRAM | DIRTY_RASTER | DIRTY_ALPHA_TEST | DIRTY_CLIP_PLANES | DIRTY_LIGHTING | DIRTY_FOG |
                   DIRTY_TEXTURE_UNITS | DIRTY_TEXTURE_MATRIX | DIRTY_PIXEL_IMAGE | DIRTY_SHADER_CHOICE,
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
    gpu_image_release(work->destination);
    gpu_sampler_release(work->fetch_sampler);
    free(work);
    ctx->stages.work = NULL;
}

static float largest_integer(unsigned bits)
{
    return (float)((1U << (bits && bits < 16 ? bits : 16)) - 1);
}

static struct target_summary summarise_target(const struct draw_surfaces *surfaces)
{
    struct target_summary target = {
        .samples = surfaces->samples,
        .samples_are_forced = surfaces->samples_are_forced,
        .scale = surfaces->scale,
        .depth_bits = surfaces->depth_bits,
        .one_output = surfaces->one_output,
        .depth_format = surfaces->depth_stencil.format.vk_format,
    };
    for (uint32_t i = 0; i < surfaces->color_count; i++) {
        const struct channel_bits *bits = &surfaces->color[i].format.bits;
        if (!surfaces->color[i].attachment.image)
            continue;
        target.outputs |= 1U << i;
        target.spread |= (bits->intensity ? SPREAD_INTENSITY : bits->luminance ? SPREAD_LUMINANCE : 0U) << 2 * i;
    }
    if (target.outputs & 1) {
        const struct channel_bits *bits = &surfaces->color[0].format.bits;
        unsigned grey = bits->luminance | bits->intensity;
        target.float_color = surfaces->color[0].format.is_float;
        target.unblendable = !surfaces->color[0].format.blendable;
        target.color_maximum =
            (vec4){{largest_integer(bits->red | grey), largest_integer(bits->green | grey),
                    largest_integer(bits->blue | grey), largest_integer(bits->alpha | bits->intensity)}};
    }
    return target;
}

static bool select_programs(struct draw_context *ctx)
{
    struct program_stage *programs[GPU_STAGE_COUNT];
    if (!programs_select(ctx, programs))
        return false;
    /* A pixel rectangle's vertex was processed when the raster position was set. */
    if (ctx->prepared.kind == DRAW_PIXELS)
        programs[GPU_VERTEX_STAGE] = NULL;
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++) {
        struct active_stage *stage = &ctx->stages.work->stages[i];
        stage->program = programs[i];
        stage->state_dirty_bits = programs[i] ? program_state_dirty_bits(programs[i]) : 0;
        stage->running = stage->variant = NULL;
    }
    return true;
}

static struct fixed_vertex_options fixed_vertex_options(const struct draw_context *ctx)
{
    return (struct fixed_vertex_options){
        .point_size_array = (ctx->arrays.bound->enabled & ATTRIBUTE_BIT(ATTRIBUTE_POINT_SIZE)) != 0,
        .vertex_materials = ctx->stages.work->vertex_materials,
    };
}

static bool vertex_stage_sets_point_size(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const struct program_stage *program = work->stages[GPU_VERTEX_STAGE].program;
    if (!program)
        return fixed_vertex_sets_point_size(&work->view, fixed_vertex_options(ctx));
    return program->code->writes_point_size && (ctx->point.program_size || (ctx->core.api & API_ES2));
}

static bool must_keep_vertex_order(const struct draw_context *ctx)
{
    if (ctx->core.capabilities->has[GPU_PROVOKING_VERTEX] || ctx->prepared.flat_shading == FLAT_BY_ROTATING)
        return false;
    const struct program_stage *fragment = ctx->stages.work->stages[GPU_FRAGMENT_STAGE].program;
    bool reads_colors = !fragment || fragment->code->varyings & (VARYING_BIT(VARYING_FOG_COORD) - 1);
    return reads_colors && ctx->framebuffers.target.depth_bits &&
           ctx->lighting.provoking_vertex != GL_FIRST_VERTEX_CONVENTION;
}

/* Returns whether the shaders may have to change. */
static bool update_plan(struct draw_context *ctx)
{
    static const uint8_t shapes[] = {[DRAW_POINTS] = SHAPE_POINT,
                                     [DRAW_LINES] = SHAPE_LINE,
                                     [DRAW_POLYGONS] = SHAPE_FILL,
                                     [DRAW_PIXELS] = SHAPE_FILL};
    struct stage_work *work = ctx->stages.work;
    struct raster_request request = {
        .primitive = shapes[ctx->prepared.kind],
        .pass = work->pass,
        .pixels = ctx->prepared.kind == DRAW_PIXELS,
        .own_point_size = vertex_stage_sets_point_size(ctx),
        .keeps_order = ctx->prepared.kind == DRAW_POLYGONS && must_keep_vertex_order(ctx),
    };
    struct raster_plan plan = raster_plan(&work->view, request);
    if (plan.flat && request.keeps_order)
        ctx->prepared.flat_shading = FLAT_BY_EXPANDING;
    if (ctx->core.dirty & CHANGES_PLAN & ~DIRTY_BLEND) {
        struct gpu_raster_state raster = translate_raster(&work->view, &plan);
        gpu_set_raster(ctx->core.gpu, &raster);
    }
    /* Only then does a shader read the blend colour. */
    if (plan.blend.enable)
        work->stale_blocks |= 1U << GPU_UNIFORMS_RASTER;
    /* These two change often, and no shader depends on them. */
    work->plan.cull = plan.cull;
    work->plan.offset = plan.offset;
    bool changed = memcmp(&work->plan, &plan, sizeof plan) != 0;
    work->plan = plan;
    return changed;
}

static struct program_stage *stage_source(struct active_stage *stage)
{
    return stage->program ? stage->program : &stage->fixed;
}

/* The fragment stage goes first, since the fixed vertex stage computes only what that one reads. */
/* Under the fixed function alone, the arrays that only feed a colour which textures then replace. */
static attribute_mask replaced_attributes(const struct draw_context *ctx, const struct shader_key *fragment)
{
    if (fragment->words[SWITCH_COLOR_SUM] || fixed_fragment_uses_color(fragment))
        return 0;
    return ATTRIBUTE_BIT(ATTRIBUTE_COLOR) | (ctx->stages.generated ? 0 : ATTRIBUTE_BIT(ATTRIBUTE_NORMAL));
}

static void build_keys(struct draw_context *ctx, struct shader_key keys[GPU_STAGE_COUNT])
{
    struct stage_work *work = ctx->stages.work;
    struct active_stage *vertex = &work->stages[GPU_VERTEX_STAGE];
    struct active_stage *fragment = &work->stages[GPU_FRAGMENT_STAGE];
    bool lit = !vertex->program && ctx->lighting.enabled && !work->plan.pixels;
    struct stage_pair pair = {
        .vertex = stage_source(vertex)->code,
        .fragment = stage_source(fragment)->code,
        .two_sided = vertex->program ? ctx->programs.two_side : lit && ctx->lighting.two_side,
        .pixel_image = work->plan.pixels && work->pixel_image,
    };
    if (!fragment->program)
        fragment->fixed_code.varyings =
            fixed_fragment_key(&keys[GPU_FRAGMENT_STAGE], &work->view, work->fixed_textures, lit);
    if (!vertex->program) {
        uint32_t wanted = wanted_varyings(&work->view, &work->plan, &pair);
        vertex->fixed_code.attributes =
            fixed_vertex_key(&keys[GPU_VERTEX_STAGE], &work->view, &work->plan, wanted, fixed_vertex_options(ctx)) |
            (pair.pixel_image ? ATTRIBUTE_BIT(ATTRIBUTE_PIXEL_TEXEL) : 0);
    }
    wrapper_keys(&keys[GPU_VERTEX_STAGE], &keys[GPU_FRAGMENT_STAGE], &work->view, &work->plan, &pair);
    keys[GPU_FRAGMENT_STAGE].words[SWITCH_NO_OWN_VARYINGS] = work->plan.pixels && fragment->program;
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++)
        memcpy(&keys[i].words[SWITCH_SAMPLER_0], work->stages[i].sampler_modes, sizeof work->stages[i].sampler_modes);

    ctx->stages.vertex = pair.vertex;
    ctx->stages.vertex_is_program = vertex->program != NULL;
    ctx->stages.attributes = pair.vertex->attributes;
    ctx->stages.expanded = work->plan.expanded;
    ctx->stages.rotates = keys[GPU_FRAGMENT_STAGE].words[SWITCH_FLAT] ||
                          (ctx->prepared.flat_shading == FLAT_BY_ROTATING && work->plan.has_faces);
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
    struct shader_key keys[GPU_STAGE_COUNT] = {0};
    build_keys(ctx, keys);
    struct shader_variant *chosen[GPU_STAGE_COUNT];
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++) {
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
    for (unsigned i = 0; i < GPU_REQUIRED_STAGES; i++) {
        *changed |= stages[i].running != chosen[i];
        stages[i].running = chosen[i];
        stages[i].needs = chosen[i]->needs;
    }
    if (*changed)
        gpu_set_shaders(ctx->core.gpu,
                        &(struct gpu_shaders){{chosen[GPU_VERTEX_STAGE]->shader, chosen[GPU_FRAGMENT_STAGE]->shader}});
    return true;
}

bool stages_prepare(struct draw_context *ctx)
{
    struct stage_work *work = ctx->stages.work;
    if (ctx->core.dirty & DIRTY_DRAW_KIND && work->plan.pixels != (ctx->prepared.kind == DRAW_PIXELS))
        ctx->core.dirty |= DIRTY_PROGRAM;
    if (ctx->core.dirty & DIRTY_PROGRAM) {
        if (!select_programs(ctx))
            return false;
        /* A change of framebuffer marks this bit too. */
        work->view.target = summarise_target(&ctx->framebuffers.target);
    }

    bool rekey = (ctx->core.dirty & CHANGES_KEYS) != 0;
    bool new_shaders = false;
    if (ctx->core.dirty & CHANGES_PLAN)
        rekey |= update_plan(ctx);
    if ((ctx->core.dirty & CHANGES_TEXTURES && !stage_textures_update(ctx, &rekey)) ||
        (rekey && !update_shaders(ctx, &new_shaders))) {
        ctx->core.dirty |= DIRTY_PROGRAM; /* so that the next draw starts over */
        return false;
    }
    stage_uniforms_update(ctx, new_shaders);
    return true;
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
