/* The steps that draws of primitives share, whatever their vertices come from. */
#pragma once

#include "frontend/draw/prepare/prepare.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/vertex/index_list.h"

bool draw_check_rules(struct draw_context *ctx, GLenum mode);

/* draw_prepare, and the errors that depend on the mode. */
static inline bool draw_prepare_mode(struct draw_context *ctx, GLenum mode)
{
    return draw_prepare(ctx, draw_kind_for_mode(mode)) && (!ctx->prepared.rules.any || draw_check_rules(ctx, mode));
}

/* For a draw on ROUTE_DEVICE with any of the rules, or on ROUTE_COMPUTED, before its vertices are bound. */
void draw_apply_rules(struct draw_context *ctx, GLenum mode);

/* Whether the caller has to tell draw_count_primitives of each draw. */
static inline bool draw_is_counted_by_host(const struct draw_context *ctx)
{
    return ctx->prepared.rules.counted_by_host && ctx->prepared.kind != DRAW_PIXELS &&
           (ctx->prepared.route == ROUTE_DEVICE || ctx->prepared.route == ROUTE_EXPANDED);
}

void draw_count_primitives(struct draw_context *ctx, const struct index_list *list, uint32_t instances);

/* Draws from the bound vertex buffers, as a list of points, lines or triangles that can merge with the last. It is the
 * quick way, for one instance of a mode without adjacency, with no rules and no restarts. */
void draw_as_list(struct draw_context *ctx, GLenum mode, struct index_source indices, uint32_t bias);

struct list_draw {
    GLenum mode;
    struct index_source indices;
    struct restart restart;
    uint32_t bias;
    uint32_t first_instance, instances;
};

/* The same for any draw, also on ROUTE_COMPUTED. */
void draw_as_any_list(struct draw_context *ctx, const struct list_draw *draw);
