#include "frontend/api/query/occlusion_test.h"

#include "frontend/draw/bindings/queries.h"

static struct query_object *counting_query(const struct gl_context *ctx)
{
    return ctx->draw.queries.active[GPU_QUERY_SAMPLES];
}

/* Adds what a query has counted to the result, which waits for the device. One that is counting goes on from 0. */
static void take_result(struct gl_context *ctx, struct query_object *query)
{
    bool counting = query == counting_query(ctx);
    if (counting)
        queries_set_active(&ctx->draw, GPU_QUERY_SAMPLES, NULL);
    query_collect_result(&ctx->core, query, true);
    ctx->occlusion_test.passed |= query->result != 0;
    double inflation = query->inflation;
    if (counting && query_restart(&ctx->core, query)) {
        query->inflation = inflation;
        queries_set_active(&ctx->draw, GPU_QUERY_SAMPLES, query);
    }
}

static void join(struct gl_context *ctx, struct query_object *query)
{
    struct occlusion_test *test = &ctx->occlusion_test;
    if (test->joined && test->joined != query)
        take_result(ctx, test->joined);
    test->joined = query;
}

void occlusion_test_follow(struct gl_context *ctx)
{
    struct occlusion_test *test = &ctx->occlusion_test;
    struct query_object *counting = counting_query(ctx);
    if (counting == &test->own) {
        if (!test->enabled)
            queries_set_active(&ctx->draw, GPU_QUERY_SAMPLES, NULL);
    } else if (test->enabled && counting) {
        join(ctx, counting);
    } else if (test->enabled && (test->own.pending || query_restart(&ctx->core, &test->own))) {
        queries_set_active(&ctx->draw, GPU_QUERY_SAMPLES, &test->own);
    }
}

void occlusion_test_release(struct gl_context *ctx, const struct query_object *query)
{
    if (query == ctx->occlusion_test.joined)
        join(ctx, NULL);
}

void occlusion_test_restart_with(struct gl_context *ctx, struct query_object *query)
{
    struct occlusion_test *test = &ctx->occlusion_test;
    query_drop_measurement(&test->own);
    test->passed = false;
    test->joined = query;
}

/* Reading the result clears it. */
static bool read_result(struct gl_context *ctx)
{
    struct occlusion_test *test = &ctx->occlusion_test;
    if (test->own.pending)
        take_result(ctx, &test->own);
    if (test->joined)
        take_result(ctx, test->joined);
    if (test->joined != counting_query(ctx))
        test->joined = NULL;
    bool passed = test->passed;
    test->passed = false;
    return passed;
}

void get_occlusion_test(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_int(results, 0, name == GL_OCCLUSION_TEST_HP ? ctx->occlusion_test.enabled : read_result(ctx));
}

void occlusion_test_free(struct gl_context *ctx)
{
    if (counting_query(ctx) == &ctx->occlusion_test.own)
        queries_set_active(&ctx->draw, GPU_QUERY_SAMPLES, NULL);
    query_drop_measurement(&ctx->occlusion_test.own);
}
