/* NV_occlusion_query, which ARB_occlusion_query grew from. The two share their objects and their enumerants. */
#include "frontend/api/context/checks.h"
#include "frontend/api/query/occlusion_test.h"
#include "frontend/api/query/queries.h"

static bool check_none_active(struct gl_context *ctx)
{
    GLuint name = query_counting_samples(ctx);
    if (name)
        gl_error(ctx, GL_INVALID_OPERATION, "query %u is still active", name);
    return !name;
}

void gl_gen_occlusion_queries_nv(struct gl_context *ctx, GLsizei n, GLuint *ids)
{
    if (check_count(ctx, n) && check_none_active(ctx))
        gl_gen_queries(ctx, n, ids);
}

void gl_delete_occlusion_queries_nv(struct gl_context *ctx, GLsizei n, const GLuint *ids)
{
    if (check_count(ctx, n) && check_none_active(ctx))
        gl_delete_queries(ctx, n, ids);
}

GLboolean gl_is_occlusion_query_nv(struct gl_context *ctx, GLuint id)
{
    return gl_is_query(ctx, id);
}

void gl_begin_occlusion_query_nv(struct gl_context *ctx, GLuint id)
{
    if (!check_none_active(ctx))
        return;
    /* The test starts anew, so nothing need wait for the result of the query before. */
    struct query_object *before = ctx->occlusion_test.joined;
    ctx->occlusion_test.joined = NULL;
    gl_begin_query(ctx, GL_SAMPLES_PASSED, id);
    if (query_counting_samples(ctx))
        occlusion_test_restart_with(ctx, ctx->draw.queries.active[GPU_QUERY_SAMPLES]);
    else
        ctx->occlusion_test.joined = before;
}

void gl_end_occlusion_query_nv(struct gl_context *ctx)
{
    gl_end_query(ctx, GL_SAMPLES_PASSED);
}

void gl_get_occlusion_query(struct gl_context *ctx, GLuint id, GLenum pname, struct gl_results results)
{
    if (check_enum(ctx, pname == GL_PIXEL_COUNT_NV || pname == GL_PIXEL_COUNT_AVAILABLE_NV, "parameter", pname))
        query_answer(ctx, id, pname, results);
}
