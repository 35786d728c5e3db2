#include "frontend/platform/winsys/swap.h"

#include "base/log.h"
#include "base/stop_signal.h"
#include "frontend/api/handle/window_calls.h"
#include "frontend/core/settings/program_name.h"
#include "frontend/core/settings/settings.h"
#include "frontend/platform/frame/frame.h"
#include "frontend/platform/winsys/call.h"
#include "frontend/platform/winsys/platform_context.h"

bool swap_present(struct gl_context *ctx, struct drawable *drawable, const struct gpu_window *native,
                  const struct surface *frame, int swap_interval)
{
    struct gpu_recorder *recorder = context_recorder(ctx);
    if (!drawable->swapchain)
        drawable->swapchain = gpu_swapchain_create(gpu_recorder_device(recorder), native);
    struct gpu_present present = {frame->attachment.image, {frame->width, frame->height}, swap_interval};
    if (drawable->swapchain && gpu_present(recorder, drawable->swapchain, &present))
        return true;
    gpu_swapchain_destroy(drawable->swapchain);
    drawable->swapchain = NULL;
    return false;
}

static int swap_interval_for(const struct drawable *drawable)
{
    /* A single-buffered program may flush after every shape, and must not wait for a vertical blank each time. */
    if (!drawable->buffers.format.double_buffered)
        return 0;
    return setting_integer(SETTING_VSYNC) == VSYNC_GAME ? drawable->swap_interval : setting_integer(SETTING_VSYNC);
}

static void log_change(struct drawable *drawable, const struct surface *frame, int swap_interval)
{
    struct shown_frame now = {frame->width, frame->height, swap_interval != 0};
    if (drawable->platform->kind == DRAWABLE_WINDOW &&
        (now.width != drawable->shown.width || now.height != drawable->shown.height ||
         now.waits != drawable->shown.waits))
        log_message(LOG_INFO, "showing %u by %u pixels, with vsync %s", now.width, now.height,
                    now.waits ? "on" : "off");
    drawable->shown = now;
}

/* Returns false when the window is gone. */
static bool show(struct gl_context *ctx, struct drawable *drawable, const struct surface *frame)
{
    if (!drawable->platform->show)
        return true;
    pthread_mutex_lock(&drawable->lock);
    int swap_interval = swap_interval_for(drawable);
    log_change(drawable, frame, swap_interval);
    bool shown =
        !drawable->detached && !drawable->is_gone && drawable->platform->show(ctx, drawable, frame, swap_interval);
    pthread_mutex_unlock(&drawable->lock);
    drawable->viewports.queries_in_frame = 0;
    drawable->buffers.outdated = true;
    return shown;
}

/* Takes one of the buffers through what the settings add, and to the window if there is one. */
static enum swap_result show_frame(struct gl_context *ctx, struct drawable *drawable, const struct surface *buffer,
                                   bool counts)
{
    const struct surface *frame = frame_finish(ctx, &drawable->composer, &drawable->buffers, buffer, counts);
    if (!frame)
        return SWAP_OUT_OF_MEMORY;
    if (buffer == &drawable->buffers.back && drawable->platform->kind == DRAWABLE_WINDOW)
        context_end_frame(ctx, &drawable->buffers);
    bool shown = show(ctx, drawable, frame);
    gpu_flush(context_recorder(ctx));
    if (counts)
        frame_presented();
    return shown ? SWAP_DONE : SWAP_WINDOW_GONE;
}

void swap_wait_shown(struct window_buffers *buffers, bool finish)
{
    struct drawable *drawable = (struct drawable *)buffers;
    pthread_mutex_lock(&drawable->lock);
    if (!drawable->detached && drawable->platform->wait_shown)
        drawable->platform->wait_shown(drawable, finish);
    pthread_mutex_unlock(&drawable->lock);
}

void swap_show_front(struct gl_context *ctx, struct window_buffers *buffers)
{
    struct drawable *drawable = (struct drawable *)buffers;
    if (!buffers->front.attachment.image)
        return;
    if (drawable->platform->kind == DRAWABLE_WINDOW)
        show_frame(ctx, drawable, &buffers->front, !buffers->format.double_buffered);
    else
        show(ctx, drawable, &buffers->front);
}

static enum swap_result end_frame(struct gl_context *ctx, struct drawable *drawable)
{
    struct window_buffers *buffers = &drawable->buffers;
    if (context_device_is_lost(ctx) || context_device(ctx) != drawable->device)
        return SWAP_DONE;
    if (!buffers->format.double_buffered && drawable->platform->kind != DRAWABLE_PBUFFER) {
        context_flush(ctx);
        return SWAP_DONE;
    }
    window_buffers_catch_up(context_core(ctx), buffers);
    if (drawable->swaps_to_front && !window_buffers_color(context_core(ctx), buffers, false))
        return SWAP_OUT_OF_MEMORY;
    const struct surface *frame = window_buffers_swap(context_core(ctx), buffers);
    if (!frame)
        return SWAP_OUT_OF_MEMORY;
    drawable->swaps_at_this_size += drawable->platform->kind == DRAWABLE_WINDOW;
    return show_frame(ctx, drawable, frame, true);
}

static void wait_for_turn(struct drawable *drawable)
{
    if (!drawable->platform->wait_for_turn)
        return;
    pthread_mutex_lock(&drawable->lock);
    if (!drawable->detached && swap_interval_for(drawable) != 0)
        drawable->platform->wait_for_turn(drawable);
    pthread_mutex_unlock(&drawable->lock);
}

static enum swap_result swap_in_context(struct drawable *drawable)
{
    struct platform_context *context = platform_context_borrow_for(drawable);
    if (!context)
        return SWAP_OUT_OF_MEMORY;
    drawable_retain(drawable);
    winsys_unlock();

    wait_for_turn(drawable);
    context_lock(context->gl);
    enum swap_result result = end_frame(context->gl, drawable);
    context_unlock(context->gl);

    winsys_lock();
    drawable_release(drawable);
    platform_context_release(context);
    return result;
}

/* A thread that draws does most of its waiting here. */
enum swap_result swap_buffers(struct drawable *drawable)
{
    if (!program_name_is_of_windows(program_name()))
        return swap_in_context(drawable);
    sigset_t signals = stop_signal_hold();
    enum swap_result result = swap_in_context(drawable);
    signals_restore(&signals);
    return result;
}
