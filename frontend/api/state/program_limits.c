#include "frontend/api/state/program_limits.h"

void get_combined_uniform_components(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    GLint64 in_block = ctx->core.limits.uniform_block_size / (GLint)sizeof(float);
    results_set_int(results, 0, MAX_UNIFORM_COMPONENTS + MAX_STAGE_UNIFORM_BLOCKS * in_block);
}

void get_fragment_input_components(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    if (ctx->core.api & API_GL)
        results_set_int(results, 0, MAX_INTERFACE_COMPONENTS);
    else
        get_vertex_output_components(ctx, name, results);
}

void get_vertex_output_components(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    results_set_int(results, 0, 4 * (GLint64)max_varying_vectors(&ctx->core.limits));
}
