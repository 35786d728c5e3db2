/* glFlush and glFinish. */
#include "frontend/context/context.h"

static void show_front_buffer(struct gl_context *ctx, bool wait)
{
    struct window_buffers *window = ctx->framebuffers.draw_window;
    if (window && window->front_drawn && window->show_front)
        window->show_front(ctx, window, wait);
}

void gl_flush(struct gl_context *ctx)
{
    show_front_buffer(ctx, false);
    gpu_flush(ctx->gpu);
}

void gl_finish(struct gl_context *ctx)
{
    show_front_buffer(ctx, true);
    gpu_finish(ctx->gpu);
}
