#include "frontend/draw/bindings/queries.h"

#include "frontend/draw/state/draw_context.h"

void queries_set_active(struct draw_context *ctx, enum gpu_query_kind kind, struct query_object *query)
{
    if (ctx->queries.active[kind])
        query_end(&ctx->core, ctx->queries.active[kind]);
    ctx->queries.active[kind] = query;
    if (kind == GPU_QUERY_TIMESTAMP)
        return;
    ctx->queries.counting.by_kind[kind] = query ? query->pending : NULL;
    /* At once, since the result may be asked for before the next draw. */
    gpu_set_queries(ctx->core.gpu, NULL);
    /* Counting primitives changes the rules of a draw, as capturing them does. */
    ctx->core.dirty |= DIRTY_QUERY | (kind == GPU_QUERY_PRIMITIVES_GENERATED ? DIRTY_TRANSFORM_FEEDBACK : 0);
}

enum gpu_query_kind queries_kind_while_active(const struct draw_context *ctx, const struct query_object *query)
{
    enum gpu_query_kind kind = 0;
    while (kind < GPU_QUERY_KIND_COUNT && ctx->queries.active[kind] != query)
        kind++;
    return kind;
}

void queries_set_condition(struct draw_context *ctx, struct query_object *query, bool wait, bool inverted)
{
    /* A poll of a batch that is still open could only submit it. */
    if (query && (wait || query->serial < gpu_batch_serial(ctx->core.gpu)))
        query_collect_result(&ctx->core, query, wait);
    ctx->queries.condition = query ? query->object.name : 0;
    ctx->queries.discards = query && !query->pending && (query->result == 0) != inverted;
    ctx->core.dirty |= DIRTY_QUERY;
}

static void destroy_visited(void *object, __attribute__((unused)) void *user)
{
    query_destroy(object);
}

void queries_free(struct draw_context *ctx)
{
    for (enum gpu_query_kind kind = 0; kind < GPU_QUERY_KIND_COUNT; kind++) {
        if (ctx->queries.active[kind])
            queries_set_active(ctx, kind, NULL);
    }
    names_visit(&ctx->queries.objects, destroy_visited, NULL);
    names_free(&ctx->queries.objects);
}
