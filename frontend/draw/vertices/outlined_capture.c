#include "frontend/draw/vertices/outlined_capture.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/state/draw_context.h"

bool draw_is_outlined_capture(const struct draw_context *ctx, GLenum mode)
{
    return ctx->prepared.rules.captures && mode_set_has(LEGACY_MODES, mode) && ctx->prepared.kind == DRAW_POLYGONS &&
           (ctx->polygon.mode[0] != GL_FILL || ctx->polygon.mode[1] != GL_FILL) &&
           !ctx->transform_feedback.rasterizer_discard;
}

static bool prepare_again(struct draw_context *ctx)
{
    ctx->core.dirty |= DIRTY_TRANSFORM_FEEDBACK | DIRTY_QUERY;
    return draw_prepare(ctx, DRAW_POLYGONS);
}

void draw_outlined_capture(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *),
                           const void *vertices)
{
    struct transform_feedback_state *feedback = &ctx->transform_feedback;
    feedback->rasterizer_discard = true;
    if (prepare_again(ctx))
        draw(ctx, vertices);

    struct query_state queries = ctx->queries;
    feedback->rasterizer_discard = feedback->capturing = false;
    ctx->queries.active[GPU_QUERY_PRIMITIVES_GENERATED] = NULL;
    ctx->queries.counting.by_kind[GPU_QUERY_PRIMITIVES_GENERATED] = NULL;
    if (prepare_again(ctx))
        draw(ctx, vertices);

    feedback->capturing = true;
    ctx->queries = queries;
    prepare_again(ctx);
}
