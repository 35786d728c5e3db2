#include "frontend/draw/prepare/prepare.h"

#include "frontend/draw/bindings/arrays.h"
#include "frontend/draw/bindings/primitive_rules.h"
#include "frontend/draw/framebuffer/blending.h"
#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/fragment_ops/depth.h"
#include "translate/fragment_ops/stencil.h"
#include "translate/framebuffer/viewport.h"

#include <string.h>

/* The state that this file translates by itself. The rest is the shader stages'. */
enum { FIXED_OPERATIONS = DIRTY_STENCIL | DIRTY_DEPTH | DIRTY_SCISSOR | DIRTY_QUERY };

static void update_viewport_and_scissor(struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    struct viewport_state whole = {{0, 0, (GLsizei)target->width, (GLsizei)target->height}, {0, 1}};
    VkViewport viewport;
    VkRect2D area;
    ctx->prepared.visible = draw_scissored_pixels(ctx, &area) &&
                            translate_viewport(ctx->prepared.kind == DRAW_PIXELS ? &whole : &ctx->viewport,
                                               target->scale, &ctx->core.capabilities->limits, &viewport);
    if (!ctx->prepared.visible) {
        /* For a draw that is made all the same, to capture or count its primitives. */
        viewport = (VkViewport){0, 0, 1, 1, 0, 1};
        area = (VkRect2D){0};
    }
    gpu_set_viewport(ctx->core.gpu, &viewport);
    gpu_set_scissor(ctx->core.gpu, &area);
}

/* The triangles of a pixel rectangle, and those that replay a computed draw, are not the program's primitives. A change
 * to or from those marks DIRTY_QUERY. */
static void update_queries(struct draw_context *ctx)
{
    const bool *has = ctx->core.capabilities->has;
    bool sees_primitives = ctx->prepared.kind != DRAW_PIXELS && !ctx->stages.computed;
    struct gpu_queries queries = ctx->queries.counting;
    if (!sees_primitives || !has[GPU_PRIMITIVE_QUERIES])
        queries.by_kind[GPU_QUERY_PRIMITIVES_GENERATED] = NULL;
    if (!sees_primitives || !has[GPU_TRANSFORM_FEEDBACK])
        queries.by_kind[GPU_QUERY_PRIMITIVES_WRITTEN] = NULL;
    gpu_set_queries(ctx->core.gpu, &queries);
}

static void update_fragment_operations(struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    if (ctx->core.dirty & (DIRTY_VIEWPORT | DIRTY_SCISSOR | DIRTY_DRAW_KIND))
        update_viewport_and_scissor(ctx);
    if (ctx->core.dirty & DIRTY_STENCIL) {
        struct gpu_stencil_state stencil =
            translate_stencil(&ctx->stencil, target->stencil_bits, ctx->stages.two_faces);
        gpu_set_stencil(ctx->core.gpu, &stencil);
    }
    if (ctx->core.dirty & DIRTY_DEPTH) {
        struct gpu_depth_state depth = translate_depth(&ctx->depth, target->depth_bits);
        gpu_set_depth(ctx->core.gpu, &depth);
    }
    if (ctx->core.dirty & (DIRTY_BLEND | DIRTY_RASTER))
        framebuffer_prepare_blend(ctx);
    if (ctx->core.dirty & DIRTY_QUERY)
        update_queries(ctx);
}

/* Forgets the layouts if the vertex stage reads other attributes than before. */
static void set_shader_inputs(struct draw_context *ctx, attribute_mask attributes, const struct shader_stage *code)
{
    struct shader_inputs *shader = &ctx->input.shader;
    if (shader->attributes == attributes && shader->ints == code->int_attributes &&
        shader->uints == code->uint_attributes &&
        memcmp(shader->locations, code->attribute_locations, sizeof shader->locations) == 0)
        return;
    shader->attributes = attributes;
    shader->ints = code->int_attributes;
    shader->uints = code->uint_attributes;
    memcpy(shader->locations, code->attribute_locations, sizeof shader->locations);
    ctx->input.block_layout = NULL;
    arrays_changed(ctx);
}

static bool update_stages(struct draw_context *ctx)
{
    if (!stages_prepare(ctx))
        return false;
    const struct stage_state *stages = &ctx->stages;
    ctx->prepared.attributes = stages->attributes;
    ctx->prepared.order = provoking_order_for(ctx->lighting.provoking_vertex, stages->rotates,
                                              ctx->core.capabilities->has[GPU_PROVOKING_VERTEX]);
    if (ctx->prepared.generated != stages->generated || ctx->prepared.replaced != stages->replaced)
        arrays_changed(ctx);
    ctx->prepared.generated = stages->generated;
    ctx->prepared.replaced = stages->replaced;
    set_shader_inputs(ctx, stages->attributes, stages->vertex);
    return true;
}

static enum draw_route route_of_stages(const struct stage_state *stages)
{
    if (stages->in_passes)
        return ROUTE_PASSES;
    return !stages->expanded ? ROUTE_DEVICE : stages->computed ? ROUTE_COMPUTED : ROUTE_EXPANDED;
}

static bool update_state(struct draw_context *ctx)
{
    /* Making a texture ready can move an attached image, or draw, and then the framebuffer is dirty again. */
    do {
        if (!framebuffer_prepare_draw(ctx))
            return false;
        if (ctx->core.dirty & (DIRTY_PROGRAM | DIRTY_TRANSFORM_FEEDBACK))
            primitive_rules_update(ctx);
        if (ctx->sink) {
            ctx->prepared.route = ROUTE_SINK;
            ctx->prepared.replaced = 0;
            arrays_changed(ctx); /* the sink sets `generated` too */
            ctx->core.dirty |= DIRTY_RENDER_MODE | DIRTY_DRAW_KIND;
            return ctx->sink->prepare(ctx);
        }
        if (ctx->core.dirty & ~FIXED_OPERATIONS && !update_stages(ctx))
            return false;
    } while (ctx->core.dirty & DIRTY_FRAMEBUFFER);

    if (ctx->core.dirty & DIRTY_BLEND && !framebuffer_check_blend(ctx))
        return false;
    update_fragment_operations(ctx);
    ctx->prepared.route = route_of_stages(&ctx->stages);
    bool makes_fragments = ctx->prepared.visible && !ctx->transform_feedback.rasterizer_discard;
    if (!(makes_fragments || ctx->stages.counted) || ctx->queries.discards)
        ctx->prepared.route = ROUTE_NOWHERE;
    ctx->core.dirty = ctx->stages.always_dirty;
    return true;
}

bool draw_prepare(struct draw_context *ctx, enum draw_kind kind)
{
    if (ctx->prepared.kind != kind) {
        ctx->prepared.kind = kind;
        ctx->core.dirty |= DIRTY_DRAW_KIND;
    }
    return !ctx->core.dirty || stages_prepare_if_only_uniforms(ctx) || update_state(ctx);
}
