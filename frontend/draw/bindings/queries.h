/* The queries that measure the draws, and the one that decides on them. */
#pragma once

#include "frontend/objects/query/query.h"

struct draw_context;

/* Ends the one of that kind that is active, if any. `query` has been restarted, or is NULL. */
void queries_set_active(struct draw_context *ctx, enum gpu_query_kind kind, struct query_object *query);

/* Returns GPU_QUERY_KIND_COUNT for a query that is not active. */
enum gpu_query_kind queries_kind_while_active(const struct draw_context *ctx, const struct query_object *query);

static inline bool queries_is_active(const struct draw_context *ctx, const struct query_object *query)
{
    return queries_kind_while_active(ctx, query) != GPU_QUERY_KIND_COUNT;
}

/* Begins conditional rendering, or with NULL ends it. The host reads the query here, once. Without `wait`, a result
 * that is not there yet lets everything be rendered. `inverted` renders only if no sample passed. */
void queries_set_condition(struct draw_context *ctx, struct query_object *query, bool wait, bool inverted);

void queries_free(struct draw_context *ctx);
