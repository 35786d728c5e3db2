#include "frontend/api/state/context_getters.h"

#include "frontend/core/renderer.h"

void get_video_memory(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    struct renderer_memory memory = renderer_memory(ctx->core.share->device);
    uint64_t bytes = name == GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX ? memory.free : memory.total;
    results_set_int(results, 0, (GLint64)(bytes >> 10));
}

void get_release_behavior(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    results_set_enum(results, 0, ctx->core.flags.skips_release_flush ? GL_NONE : GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH);
}

/* The device always checks bounds. On the desktop, the answer has to agree with GL_CONTEXT_FLAGS. */
void get_robust_access(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    (void)name;
    results_set_int(results, 0, (ctx->core.api & API_ES) || ctx->core.flags.robust_access);
}
