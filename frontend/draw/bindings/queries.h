/* The queries that measure the draws, and the one that decides on them. */
#pragma once

#include "frontend/objects/query/query.h"

struct draw_context;

/* Ends the one of that kind that is active, if any. `query` has been restarted, or is NULL. */
void queries_set_active(struct draw_context *ctx, enum gpu_query_kind kind, struct query_object *query);

/* Begins conditional rendering, or with NULL ends it. The host reads the query here, once. Without `wait`, a result
 * that is not there yet lets everything be rendered. */
void queries_set_condition(struct draw_context *ctx, struct query_object *query, bool wait);

void queries_free(struct draw_context *ctx);
