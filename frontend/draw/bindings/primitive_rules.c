#include "frontend/draw/bindings/primitive_rules.h"

#include "frontend/draw/state/draw_context.h"
#include "vk_backend/capture.h"

static mode_set modes_allowed(const struct draw_context *ctx, const struct glsl_geometry *geometry)
{
    const struct transform_feedback_state *feedback = &ctx->transform_feedback;
    mode_set captured = feedback->capturing ? modes_for_capture(feedback->bound->mode, ctx->core.api) : ALL_MODES;
    if (!geometry)
        return captured;
    return mode_set_has(captured, geometry->output) ? modes_for_geometry_input(geometry->input) : 0;
}

void primitive_rules_update(struct draw_context *ctx)
{
    const struct glsl_executable *linked = ctx->programs.glsl ? ctx->programs.glsl->executable.linked : NULL;
    struct primitive_rules *rules = &ctx->prepared.rules;
    rules->has_geometry = linked && linked->geometry.input_vertices;
    rules->captures = ctx->transform_feedback.capturing;
    rules->keeps_vertex_ids = linked && linked->stages[GPU_VERTEX_STAGE].code.reads_vertex_id;
    rules->numbers_primitives = linked && (linked->stages[GPU_GEOMETRY_STAGE].code.reads_primitive_id ||
                                           linked->stages[GPU_FRAGMENT_STAGE].code.reads_primitive_id);
    rules->counted_by_host =
        ctx->queries.active[GPU_QUERY_PRIMITIVES_GENERATED] && !ctx->core.capabilities->has[GPU_PRIMITIVE_QUERIES];
    rules->refused_modes = ALL_MODES & ~modes_allowed(ctx, rules->has_geometry ? &linked->geometry : NULL);
    rules->any = rules->has_geometry || rules->captures || rules->keeps_vertex_ids || rules->numbers_primitives ||
                 rules->counted_by_host;
    if (ctx->core.dirty & DIRTY_TRANSFORM_FEEDBACK && !rules->captures)
        gpu_set_capture(ctx->core.gpu, NULL, NULL);
}
