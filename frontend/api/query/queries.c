/* Query objects and conditional rendering (GL 3.3, sections 2.14, 2.15, 5.1 and 6.1.7; ES 3.0, section 2.14). */
#include "frontend/draw/bindings/queries.h"
#include "frontend/api/query/queries.h"

#include "frontend/api/context/checks.h"
#include "frontend/api/query/occlusion_test.h"
#include "frontend/core/values.h"
#include "frontend/draw/bindings/framebuffers.h"

static const struct query_target {
    GLenum name;
    enum gl_api api;
    enum gpu_query_kind kind; /* only one query of a kind is active at a time */
    GLint bits;               /* 0: the device's clock decides */
} targets[] = {
    {GL_SAMPLES_PASSED, API_GL, GPU_QUERY_SAMPLES, 32},
    {GL_ANY_SAMPLES_PASSED, API_GL | API_ES3, GPU_QUERY_SAMPLES, 1},
    {GL_ANY_SAMPLES_PASSED_CONSERVATIVE, API_MODERN, GPU_QUERY_SAMPLES, 1},
    {GL_PRIMITIVES_GENERATED, API_GL30, GPU_QUERY_PRIMITIVES_GENERATED, 32},
    {GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, API_MODERN, GPU_QUERY_PRIMITIVES_WRITTEN, 32},
    {GL_TIME_ELAPSED, API_GL30, GPU_QUERY_TIMESTAMP, 0},
    {GL_TIMESTAMP, API_GL30, GPU_QUERY_TIMESTAMP, 0},
};

/* GL_TIMESTAMP can be asked about, but neither begins nor ends. */
static const struct query_target *require_target(struct gl_context *ctx, GLenum name, bool has_duration)
{
    for (const struct query_target *target = targets; target < targets + COUNT_OF(targets); target++) {
        if (target->name == name && (target->api & ctx->core.api) && !(has_duration && name == GL_TIMESTAMP))
            return target;
    }
    gl_error_enum(ctx, "target", name);
    return NULL;
}

/* The occlusion test's own query, which has no name, is hidden from the program. */
static const struct query_object *active_of_kind(const struct gl_context *ctx, enum gpu_query_kind kind)
{
    const struct query_object *query = ctx->draw.queries.active[kind];
    return query && query->object.name ? query : NULL;
}

GLuint query_counting_samples(const struct gl_context *ctx)
{
    const struct query_object *query = active_of_kind(ctx, GPU_QUERY_SAMPLES);
    return query ? query->object.name : 0;
}

void get_current_occlusion_query(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, query_counting_samples(ctx));
}

static void set_active(struct gl_context *ctx, enum gpu_query_kind kind, struct query_object *query)
{
    queries_set_active(&ctx->draw, kind, query);
    if (ctx->occlusion_test.enabled)
        occlusion_test_follow(ctx);
}

void gl_gen_queries(struct gl_context *ctx, GLsizei n, GLuint *ids)
{
    generate_names(ctx, &ctx->draw.queries.objects, n, ids);
}

void gl_create_queries(struct gl_context *ctx, GLenum target, GLsizei n, GLuint *ids)
{
    struct name_table *table = &ctx->draw.queries.objects;
    if (!require_target(ctx, target, false) || !check_count(ctx, n) || n == 0 || !ids)
        return;
    GLuint first = names_reserve(table, (GLuint)n);
    if (!first)
        core_out_of_memory(&ctx->core);
    for (GLuint i = 0; first && i < (GLuint)n; i++) {
        ids[i] = first + i;
        query_create(&ctx->core, table, ids[i], target);
    }
}

GLboolean gl_is_query(struct gl_context *ctx, GLuint id)
{
    return names_find(&ctx->draw.queries.objects, id) != NULL;
}

void gl_delete_queries(struct gl_context *ctx, GLsizei n, const GLuint *ids)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; ids && i < n; i++) {
        struct query_object *query = names_find(&ctx->draw.queries.objects, ids[i]);
        if (ids[i])
            names_remove(&ctx->draw.queries.objects, ids[i]);
        if (!query)
            continue;
        if (queries_is_active(&ctx->draw, query))
            set_active(ctx, queries_kind_while_active(&ctx->draw, query), NULL);
        occlusion_test_release(ctx, query);
        query_destroy(query);
    }
}

/* Finds or creates the query, and begins its next measurement. Returns NULL after an error. */
static struct query_object *restart_named(struct gl_context *ctx, GLenum target, GLuint id)
{
    struct query_state *state = &ctx->draw.queries;
    struct query_object *query = names_find(&state->objects, id);
    if (!id || (!(ctx->core.api & API_COMPAT) && !names_entry(&state->objects, id))) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a name from glGenQueries", id);
        return NULL;
    }
    if (query && (query->target != target || id == state->condition)) {
        gl_error(ctx, GL_INVALID_OPERATION, "query %u is in use for %s", id,
                 id == state->condition ? "conditional rendering" : gl_enum_name(query->target));
        return NULL;
    }
    if (query)
        occlusion_test_release(ctx, query);
    else
        query = query_create(&ctx->core, &state->objects, id, target);
    return query && query_restart(&ctx->core, query) ? query : NULL;
}

void gl_begin_query(struct gl_context *ctx, GLenum target, GLuint id)
{
    const struct query_target *found = require_target(ctx, target, true);
    if (!found)
        return;
    const struct query_object *active = active_of_kind(ctx, found->kind);
    if (active) {
        gl_error(ctx, GL_INVALID_OPERATION, "query %u is still active", active->object.name);
        return;
    }
    struct query_object *query = restart_named(ctx, target, id);
    if (!query)
        return;
    if (target == GL_SAMPLES_PASSED)
        query->inflation = framebuffer_hidden_samples(&ctx->draw);
    set_active(ctx, found->kind, query);
}

static const struct query_object *active_query(const struct gl_context *ctx, const struct query_target *target)
{
    const struct query_object *query = active_of_kind(ctx, target->kind);
    return query && query->target == target->name ? query : NULL;
}

void gl_end_query(struct gl_context *ctx, GLenum target)
{
    const struct query_target *found = require_target(ctx, target, true);
    if (found && active_query(ctx, found))
        set_active(ctx, found->kind, NULL);
    else if (found)
        gl_error(ctx, GL_INVALID_OPERATION, "no query for %s is active", gl_enum_name(target));
}

void gl_query_counter(struct gl_context *ctx, GLuint id, GLenum target)
{
    if (target != GL_TIMESTAMP) {
        gl_error_enum(ctx, "target", target);
        return;
    }
    struct query_object *query = restart_named(ctx, target, id);
    if (query)
        query_end(&ctx->core, query);
}

void get_timestamp(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    results_set_int(results, 0, (GLint64)query_device_time(&ctx->core));
}

void gl_get_queryiv(struct gl_context *ctx, GLenum target, GLenum pname, GLint *params)
{
    const struct query_target *found = require_target(ctx, target, false);
    if (!found)
        return;
    const struct query_object *active = active_query(ctx, found);
    if (pname != GL_CURRENT_QUERY && (pname != GL_QUERY_COUNTER_BITS || !(ctx->core.api & API_GL)))
        gl_error_enum(ctx, "parameter", pname);
    else if (params && pname == GL_CURRENT_QUERY)
        *params = active ? (GLint)active->object.name : 0;
    else if (params)
        *params = found->bits ? found->bits : (GLint)ctx->core.capabilities->timestamp_bits;
}

static bool counts_samples(const struct query_object *query)
{
    return query->target == GL_SAMPLES_PASSED || query->target == GL_ANY_SAMPLES_PASSED ||
           query->target == GL_ANY_SAMPLES_PASSED_CONSERVATIVE;
}

void gl_begin_conditional_render(struct gl_context *ctx, GLuint id, GLenum mode)
{
    struct query_object *query = names_find(&ctx->draw.queries.objects, id);
    /* The inverted modes follow the plain ones, in the same order. */
    bool inverted = mode >= GL_QUERY_WAIT_INVERTED;
    GLenum plain = inverted ? mode - (GL_QUERY_WAIT_INVERTED - GL_QUERY_WAIT) : mode;
    bool wait = plain == GL_QUERY_WAIT || plain == GL_QUERY_BY_REGION_WAIT;
    if (ctx->draw.queries.condition)
        gl_error(ctx, GL_INVALID_OPERATION, "rendering already depends on query %u", ctx->draw.queries.condition);
    else if (!wait && plain != GL_QUERY_NO_WAIT && plain != GL_QUERY_BY_REGION_NO_WAIT)
        gl_error_enum(ctx, "mode", mode);
    else if (!query)
        gl_error(ctx, GL_INVALID_VALUE, "%u is not a query", id);
    else if (!counts_samples(query) || queries_is_active(&ctx->draw, query))
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not an occlusion query that has ended", id);
    else
        queries_set_condition(&ctx->draw, query, wait, inverted);
}

void gl_end_conditional_render(struct gl_context *ctx)
{
    if (ctx->draw.queries.condition)
        queries_set_condition(&ctx->draw, NULL, false, false);
    else
        gl_error(ctx, GL_INVALID_OPERATION, "rendering is not conditional");
}
