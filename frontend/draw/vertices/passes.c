#include "frontend/draw/vertices/passes.h"

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"

#include <stdlib.h>
#include <string.h>

struct repeated_draw {
    void (*draw)(struct draw_context *, const void *);
    const void *vertices;
};

static bool writes_depth_or_stencil(const struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    bool changes_stencil = false;
    for (const struct stencil_face *face = ctx->stencil.faces; face < ctx->stencil.faces + STENCIL_SET_COUNT; face++)
        changes_stencil |=
            face->write_mask && (face->fail != GL_KEEP || face->depth_fail != GL_KEEP || face->pass != GL_KEEP);
    return (target->depth_bits && ctx->depth.test && ctx->depth.write) ||
           (target->stencil_bits && ctx->stencil.test && changes_stencil);
}

static void draw_pass(struct draw_context *ctx, struct repeated_draw draw, uint8_t number)
{
    struct pass_work *passes = &ctx->stages.work->passes;
    passes->running = true;
    passes->current = number;
    ctx->core.dirty |= DIRTY_BLEND;
    if (draw_prepare(ctx, ctx->prepared.kind) && stage_pass_begin(ctx))
        draw.draw(ctx, draw.vertices);
}

static void end_passes(struct draw_context *ctx)
{
    struct pass_work *passes = &ctx->stages.work->passes;
    passes->running = false;
    passes->current = 0;
    ctx->core.dirty |= DIRTY_BLEND | (ctx->stages.color_pass ? DIRTY_FRAMEBUFFER : 0);
    draw_prepare(ctx, ctx->prepared.kind);
}

/* Nothing counts or captures any pass but the last. */
static void draw_uncounted_pass(struct draw_context *ctx, struct repeated_draw draw, uint8_t number)
{
    struct query_state queries = ctx->queries;
    bool capturing = ctx->transform_feedback.capturing;
    uint32_t dirty = DIRTY_QUERY | (ctx->stages.counted ? DIRTY_TRANSFORM_FEEDBACK : 0);
    ctx->queries.active[GPU_QUERY_PRIMITIVES_GENERATED] = NULL;
    ctx->queries.counting = (struct gpu_queries){0};
    ctx->transform_feedback.capturing = false;
    ctx->core.dirty |= dirty;
    draw_pass(ctx, draw, number);
    ctx->queries = queries;
    ctx->transform_feedback.capturing = capturing;
    ctx->core.dirty |= dirty;
}

static uint8_t last_pass(const struct draw_context *ctx)
{
    uint8_t count = ctx->stages.work->passes.colors.count;
    return count ? count - 1 : 0;
}

/* The primitives of a draw hide each other, so each pass must write depth and stencil. Then that is taken back. */
void draw_in_passes(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *), const void *vertices)
{
    struct repeated_draw repeated = {draw, vertices};
    uint8_t last = last_pass(ctx);
    bool restores = last > 0 && writes_depth_or_stencil(ctx);
    if (restores && !stage_passes_save_depth_stencil(ctx))
        return;
    for (uint8_t pass = 0; pass < last; pass++) {
        draw_uncounted_pass(ctx, repeated, pass);
        if (restores)
            stage_passes_restore_depth_stencil(ctx);
    }
    draw_pass(ctx, repeated, last);
    end_passes(ctx);
}

/* ---- One primitive at a time ---- */

/* A primitive cannot hide itself, so only its last pass need write depth and stencil. */
static void draw_primitive(struct draw_context *ctx, struct repeated_draw primitive)
{
    uint8_t last = last_pass(ctx);
    struct stencil_state stencil = ctx->stencil;
    bool writes_depth = ctx->depth.write;
    ctx->depth.write = false;
    for (unsigned set = 0; set < STENCIL_SET_COUNT; set++)
        ctx->stencil.faces[set].write_mask = 0;
    ctx->core.dirty |= DIRTY_DEPTH | DIRTY_STENCIL;
    for (uint8_t pass = 0; pass < last; pass++)
        draw_uncounted_pass(ctx, primitive, pass);
    ctx->stencil = stencil;
    ctx->depth.write = writes_depth;
    ctx->core.dirty |= DIRTY_DEPTH | DIRTY_STENCIL;
    draw_pass(ctx, primitive, last);
}

/* `part` has the mode and the count, and `numbers` says which of the block's vertices it takes. */
static void draw_part(struct draw_context *ctx, struct repeated_draw whole, struct vertex_block part,
                      const uint32_t *numbers)
{
    enum { MOST_CORNERS = 4 };
    const struct vertex_block *block = whole.vertices;
    size_t width = (size_t)__builtin_popcount(block->attributes);
    vec4 vertices[MOST_CORNERS * ATTRIBUTE_COUNT];
    int32_t ids[MOST_CORNERS];
    for (uint32_t i = 0; i < part.count; i++) {
        memcpy(vertices + i * width, block->vertices + numbers[i] * width, width * sizeof(vec4));
        ids[i] = block->vertex_ids ? block->vertex_ids[numbers[i]] : (int32_t)numbers[i];
    }
    part.vertices = vertices;
    part.vertex_ids = ids;
    draw_primitive(ctx, (struct repeated_draw){whole.draw, &part});
}

static void draw_each_quad(struct draw_context *ctx, struct repeated_draw whole)
{
    const struct vertex_block *block = whole.vertices;
    struct vertex_block quad = *block;
    quad.count = 4;
    for (uint32_t i = 0; i + 4 <= block->count; i += block->mode == GL_QUADS ? 4 : 2)
        draw_part(ctx, whole, quad, (const uint32_t[]){i, i + 1, i + 2, i + 3});
}

static void draw_each_of_list(struct draw_context *ctx, struct repeated_draw whole)
{
    static const GLenum modes[] = {[DRAW_POINTS] = GL_POINTS, [DRAW_LINES] = GL_LINES, [DRAW_POLYGONS] = GL_TRIANGLES};
    const struct vertex_block *block = whole.vertices;
    size_t length = (size_t)primitive_list_length(block->mode, block->count);
    uint32_t *list = calloc(length + 1, sizeof *list);
    if (!list) {
        core_out_of_memory(&ctx->core);
        return;
    }
    primitive_write_list(list, block->mode, (struct index_source){.count = block->count}, 0,
                         provoking_order_for(ctx->lighting.provoking_vertex, false, true));
    struct vertex_block part = *block;
    part.mode = modes[draw_kind_for_mode(block->mode)];
    part.count = part.mode == GL_TRIANGLES ? 3 : part.mode == GL_LINES ? 2 : 1;
    for (size_t first = 0; first < length; first += part.count)
        draw_part(ctx, whole, part, list + first);
    free(list);
}

/* Taking a draw apart would change the primitives' numbers, and no pixel rectangle covers a pixel twice. */
bool draw_passes_need_blocks(const struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    return work->passes.colors.by_primitive && !work->plan.keeps_primitives && !work->plan.pixels;
}

void draw_block_in_passes(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *),
                          const struct vertex_block *block)
{
    if (!draw_passes_need_blocks(ctx) || block->mode == GL_POLYGON) {
        draw_in_passes(ctx, draw, block);
        return;
    }
    if (block->mode == GL_QUADS || block->mode == GL_QUAD_STRIP)
        draw_each_quad(ctx, (struct repeated_draw){draw, block});
    else
        draw_each_of_list(ctx, (struct repeated_draw){draw, block});
    end_passes(ctx);
}
