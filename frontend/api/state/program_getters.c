#include "frontend/api/state/program_getters.h"

void get_combined_uniform_components(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    GLint64 in_block = ctx->core.limits.uniform_block_size / (GLint)sizeof(float);
    results_set_int(results, 0, MAX_UNIFORM_COMPONENTS + max_stage_uniform_blocks(&ctx->core.limits) * in_block);
}

void get_uniform_block_limit(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    GLint64 stages = name == GL_MAX_COMBINED_UNIFORM_BLOCKS ? GPU_STAGE_COUNT : 1;
    results_set_int(results, 0, stages * max_stage_uniform_blocks(&ctx->core.limits));
}

/* On the desktop, these two are reached only beside a geometry shader. */
void get_interface_components(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct device_limits *limits = &ctx->core.limits;
    GLint desktop =
        name == GL_MAX_VERTEX_OUTPUT_COMPONENTS ? limits->vertex_output_components : MAX_INTERFACE_COMPONENTS;
    GLint position = name == GL_MAX_VERTEX_OUTPUT_COMPONENTS;
    results_set_int(results, 0, ctx->core.api & API_GL ? desktop : 4 * (max_varying_vectors(limits) + position));
}

void get_pipeline_binding(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    const struct program_pipeline *pipeline = ctx->draw.programs.pipeline;
    results_set_enum(results, 0, pipeline ? pipeline->object.name : 0);
}

void get_compiler_threads(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    results_set_enum(results, 0, ctx->draw.programs.compiler_threads);
}
