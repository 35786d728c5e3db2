/* glFlush and glFinish. */
#include "frontend/context/context.h"

void gl_flush(struct gl_context *ctx)
{
    framebuffers_show_front(ctx, false);
    gpu_flush(ctx->gpu);
}

void gl_finish(struct gl_context *ctx)
{
    framebuffers_show_front(ctx, true);
    gpu_finish(ctx->gpu);
}
