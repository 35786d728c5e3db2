/* Decides how the primitives of a draw are rasterised, and tells the recorder. */
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/fragment_ops/depth_bounds.h"

#include <string.h>

struct fixed_vertex_options stage_fixed_vertex_options(const struct draw_context *ctx)
{
    return (struct fixed_vertex_options){
        .point_size_array = (ctx->arrays.bound->enabled & ATTRIBUTE_BIT(ATTRIBUTE_POINT_SIZE)) != 0,
        .vertex_materials = ctx->stages.work->vertex_materials,
    };
}

static bool vertex_stage_sets_point_size(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const struct program_stage *program = work->stages[last_vertex_stage(work)].program;
    if (!program)
        return fixed_vertex_sets_point_size(&work->view, stage_fixed_vertex_options(ctx));
    return program->code->writes_point_size && (ctx->point.program_size || ctx->core.api & API_ES2);
}

/* Only a device without GPU_PROVOKING_VERTEX need know. */
static bool has_flat_varyings(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    const struct program_stage *vertex = work->stages[GPU_VERTEX_STAGE].program;
    return !ctx->core.capabilities->has[GPU_PROVOKING_VERTEX] && vertex && vertex->code->has_flat_outputs &&
           last_vertex_stage(work) == GPU_VERTEX_STAGE;
}

static bool must_keep_vertex_order(const struct draw_context *ctx)
{
    if (ctx->core.capabilities->has[GPU_PROVOKING_VERTEX] || ctx->prepared.flat_shading == FLAT_BY_ROTATING)
        return false;
    const struct program_stage *fragment = ctx->stages.work->stages[GPU_FRAGMENT_STAGE].program;
    bool reads_colors = !fragment || fragment->code->varyings & (VARYING_BIT(VARYING_FOG_COORD) - 1);
    return (reads_colors || has_flat_varyings(ctx)) && ctx->framebuffers.target.depth_bits &&
           ctx->lighting.provoking_vertex != GL_FIRST_VERTEX_CONVENTION;
}

static uint8_t rasterised_shape(const struct draw_context *ctx)
{
    const struct program_stage *geometry = ctx->stages.work->stages[GPU_GEOMETRY_STAGE].program;
    enum draw_kind kind = geometry ? draw_kind_for_mode(geometry->code->geometry.output) : ctx->prepared.kind;
    return kind == DRAW_POINTS ? SHAPE_POINT : kind == DRAW_LINES ? SHAPE_LINE : SHAPE_FILL;
}

static bool reads_primitive_id(const struct active_stage *stage)
{
    return stage->program && stage->program->code->reads_primitive_id;
}

/* Works out what a draw does besides making fragments. Returns whether the device must see its own primitives. */
static bool note_primitive_use(struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    bool pixels = ctx->prepared.kind == DRAW_PIXELS;
    bool queried = ctx->queries.active[GPU_QUERY_PRIMITIVES_GENERATED] != NULL;
    ctx->stages.counted = !pixels && (ctx->transform_feedback.capturing || queried);
    ctx->stages.numbers_primitives =
        reads_primitive_id(&work->stages[GPU_FRAGMENT_STAGE]) || reads_primitive_id(&work->stages[GPU_GEOMETRY_STAGE]);
    bool device_counts = ctx->transform_feedback.capturing || !ctx->prepared.rules.counted_by_host;
    return (ctx->stages.counted && device_counts) || ctx->stages.numbers_primitives ||
           last_vertex_stage(work) != GPU_VERTEX_STAGE;
}

/* Blending changes often. It bears on the plan only by a second colour, or by a fallback. */
static bool is_plain_change_of_blending(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    return (ctx->core.dirty & CHANGES_PLAN) == DIRTY_BLEND && !work->plan.dual_source && !work->plan.alpha_to_one &&
           !ctx->stages.color_pass && !work->passes.needed &&
           !blend_has_dual_source(color_blend_rule(&ctx->color, 0)) && !stage_passes_may_be_needed(ctx);
}

bool stage_plan_update(struct draw_context *ctx)
{
    if (is_plain_change_of_blending(ctx))
        return false;
    struct stage_work *work = ctx->stages.work;
    const struct program_stage *vertex = work->stages[GPU_VERTEX_STAGE].program;
    bool keeps_primitives = note_primitive_use(ctx);
    ctx->stages.color_pass = stage_passes_plan(ctx);
    struct raster_request request = {
        .primitive = rasterised_shape(ctx),
        .pass = work->pass,
        .pixels = ctx->prepared.kind == DRAW_PIXELS,
        .own_point_size = vertex_stage_sets_point_size(ctx),
        .keeps_order = ctx->prepared.kind == DRAW_POLYGONS && must_keep_vertex_order(ctx),
        .keeps_primitives = keeps_primitives,
        .computed = keeps_primitives && computed_stages_are_needed(ctx),
        .may_compute = vertex != NULL,
        .reads_captures = ctx->stages.reads_captures,
        .keeps_instances = vertex && vertex->code->reads_instance_id,
        .flat_varyings = has_flat_varyings(ctx),
        .fills_locations = vertex && vertex->code->fills_locations,
        .depth_bounds = depth_bounds_apply(&ctx->depth, work->view.target.depth_bits),
        .changes_alpha = work->passes.colors.uses_shader,
        .unattached_outputs = (uint8_t)(work->view.target.outputs & ~0U << ctx->core.limits.attached_buffers),
        .color_pass = ctx->stages.color_pass,
    };
    struct raster_plan plan = raster_plan(&work->view, request);
    if ((plan.flat || plan.flat_varyings) && request.keeps_order)
        ctx->prepared.flat_shading = FLAT_BY_EXPANDING;
    if (ctx->core.dirty & CHANGES_PLAN & ~DIRTY_BLEND) {
        struct gpu_raster_state raster = translate_raster(&work->view, &plan);
        raster.discard = ctx->transform_feedback.rasterizer_discard;
        gpu_set_raster(ctx->core.gpu, &raster);
    }
    if (ctx->stages.two_faces != plan.has_faces)
        ctx->core.dirty |= DIRTY_STENCIL;
    ctx->stages.two_faces = plan.has_faces;
    if (ctx->stages.computed != plan.computed)
        ctx->core.dirty |= DIRTY_QUERY;
    ctx->stages.computed = plan.computed;
    ctx->stages.repeats = plan.whole_pixels;
    ctx->stages.changes_alpha = request.changes_alpha;
    work->passes.needed |= plan.bounded_samples != 0;
    ctx->stages.in_passes = work->passes.needed && !work->passes.running;
    /* Only then does a shader read the blend colour. */
    if (request.changes_alpha)
        work->stale_blocks |= 1U << GPU_UNIFORMS_RASTER;
    /* These two change often, and no shader depends on them. */
    work->plan.cull = plan.cull;
    work->plan.offset = plan.offset;
    /* A computed draw that discards its primitives has no replay. */
    bool changed =
        memcmp(&work->plan, &plan, sizeof plan) != 0 || (plan.computed && ctx->core.dirty & DIRTY_TRANSFORM_FEEDBACK);
    work->plan = plan;
    return changed;
}
