#include "frontend/platform/winsys/drawable.h"

#include "frontend/api/handle/handle.h"
#include "frontend/core/settings/settings.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/swap.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_SIZE_QUERIES_IN_FRAME = 2 };

static VkExtent2D image_size(VkExtent2D size)
{
    winsys_fit_size(&size);
    return (VkExtent2D){size.width ? size.width : 1, size.height ? size.height : 1};
}

/* Notes the extent, and returns whether it was new. */
static bool remember_viewport(struct viewport_history *history, VkExtent2D extent)
{
    for (size_t i = 0; i < history->count && i < COUNT_OF(history->extents); i++) {
        if (history->extents[i].width == extent.width && history->extents[i].height == extent.height)
            return false;
    }
    history->extents[history->count++ % COUNT_OF(history->extents)] = extent;
    return true;
}

/* Each frame begins by asking for the size. In mid-frame, a program answers a resize with a viewport that reaches past
 * the old size, or that it has not used before. Only such a one is worth another round trip. */
static void refresh_size(struct gl_context *ctx, struct window_buffers *buffers, struct rectangle box)
{
    struct drawable *drawable = (struct drawable *)buffers;
    VkExtent2D extent = {(uint32_t)box.x + (uint32_t)box.width, (uint32_t)box.y + (uint32_t)box.height};
    if ((extent.width == buffers->width && extent.height == buffers->height) || buffers->outdated)
        return;
    bool reaches_past = extent.width > buffers->width || extent.height > buffers->height;
    if (drawable->viewports.queries_in_frame >= MAX_SIZE_QUERIES_IN_FRAME ||
        !(reaches_past || remember_viewport(&drawable->viewports, extent)))
        return;
    drawable->viewports.queries_in_frame++;
    drawable_take_size(ctx, drawable);
}

static void load_front(struct core_context *core, struct window_buffers *buffers)
{
    struct drawable *drawable = (struct drawable *)buffers;
    pthread_mutex_lock(&drawable->lock);
    if (!drawable->detached && drawable->platform->load)
        drawable->platform->load(context_of_core(core), drawable);
    pthread_mutex_unlock(&drawable->lock);
}

static void catch_up(struct core_context *core, struct window_buffers *buffers)
{
    struct drawable *drawable = (struct drawable *)buffers;
    if (drawable->platform->kind == DRAWABLE_WINDOW)
        drawable_take_size(context_of_core(core), drawable);
    else if (drawable->platform->kind == DRAWABLE_PIXMAP && window_buffers_color(core, buffers, false))
        load_front(core, buffers);
}

static void apply_settings(struct window_buffers *buffers)
{
    buffers->render_scale = setting_number(SETTING_RENDER_SCALE);
    buffers->least_samples = (uint32_t)setting_integer(SETTING_MSAA);
    if (setting_integer(SETTING_FORCE_STENCIL)) {
        buffers->format.stencil_bits = 8;
        buffers->format.depth_bits = buffers->format.depth_bits ? 24 : 0;
    }
}

static void set_up_buffers(struct drawable *drawable, const struct config *config, VkExtent2D size)
{
    enum drawable_kind kind = drawable->platform->kind;
    drawable->config = config;
    drawable->buffers = (struct window_buffers){
        .format = config->format,
        .width = image_size(size).width,
        .height = image_size(size).height,
        .sources = {catch_up, load_front},
        .outdated = true,
    };
    drawable->hooks = (struct window_hooks){
        .refresh_size = kind == DRAWABLE_WINDOW ? refresh_size : NULL,
        .show_front = kind == DRAWABLE_PBUFFER ? NULL : swap_show_front,
        .wait_shown = kind == DRAWABLE_PBUFFER ? NULL : swap_wait_shown,
    };
    /* A pixmap is never swapped, so a back buffer would hide all that is drawn. */
    if (kind == DRAWABLE_PIXMAP)
        drawable->buffers.format.double_buffered = false;
    else
        apply_settings(&drawable->buffers);
    drawable->swaps_at_this_size = 0;
}

struct drawable *drawable_create(const struct drawable_platform *platform, const struct config *config, VkExtent2D size,
                                 const void *system, size_t system_size)
{
    struct drawable *drawable = calloc(1, sizeof *drawable + system_size);
    if (!drawable)
        return NULL;
    drawable->system = system ? memcpy(drawable + 1, system, system_size) : NULL;
    drawable->device = winsys_device();
    drawable->process = getpid();
    drawable->platform = platform;
    drawable->references = 1;
    drawable->swap_interval = 1;
    pthread_mutex_init(&drawable->lock, NULL);
    set_up_buffers(drawable, config, size);
    return drawable;
}

struct drawable *drawable_create_pbuffer(const struct config *config, VkExtent2D size)
{
    static const struct drawable_platform pbuffer = {.kind = DRAWABLE_PBUFFER};
    return drawable_create(&pbuffer, config, size, NULL, 0);
}

struct drawable *drawable_retain(struct drawable *drawable)
{
    if (drawable)
        drawable->references++;
    return drawable;
}

void drawable_release(struct drawable *drawable)
{
    if (!drawable || --drawable->references > 0)
        return;
    drawable_detach(drawable);
    composer_free(&drawable->composer);
    window_buffers_free(&drawable->buffers);
    pthread_mutex_destroy(&drawable->lock);
    free(drawable);
}

void drawable_detach(struct drawable *drawable)
{
    pthread_mutex_lock(&drawable->lock);
    if (drawable->swapchain)
        gpu_swapchain_destroy(drawable->swapchain);
    drawable->swapchain = NULL;
    if (!drawable->detached && drawable->platform->detach)
        drawable->platform->detach(drawable);
    drawable->detached = true;
    pthread_mutex_unlock(&drawable->lock);
}

void drawable_change_config(struct drawable *drawable, const struct config *config)
{
    VkExtent2D size = {drawable->buffers.width, drawable->buffers.height};
    window_buffers_free(&drawable->buffers);
    set_up_buffers(drawable, config, size);
}

void drawable_move_to(struct drawable *drawable, struct gpu_device *device)
{
    if (drawable->device == device)
        return;
    if (drawable->process == getpid()) {
        gpu_swapchain_destroy(drawable->swapchain);
        composer_free(&drawable->composer);
        window_buffers_free(&drawable->buffers);
    }
    drawable->device = device;
    drawable->process = getpid();
    drawable->swapchain = NULL;
    drawable->composer = (struct composer){0};
    set_up_buffers(drawable, drawable->config, (VkExtent2D){drawable->buffers.width, drawable->buffers.height});
}

bool drawable_query_size(struct drawable *drawable, VkExtent2D *size)
{
    *size = (VkExtent2D){drawable->buffers.width, drawable->buffers.height};
    pthread_mutex_lock(&drawable->lock);
    const struct drawable_platform *platform = drawable->platform;
    bool exists = !drawable->detached && (!platform->query_size || platform->query_size(drawable, size));
    drawable->is_gone = !exists;
    pthread_mutex_unlock(&drawable->lock);
    return exists;
}

void drawable_resize(struct gl_context *ctx, struct drawable *drawable, VkExtent2D size)
{
    size = image_size(size);
    if (size.width == drawable->buffers.width && size.height == drawable->buffers.height)
        return;
    window_buffers_resize(context_core(ctx), &drawable->buffers, size.width, size.height);
    drawable->viewports = (struct viewport_history){0};
    drawable->swaps_at_this_size = 0;
}

void drawable_take_size(struct gl_context *ctx, struct drawable *drawable)
{
    VkExtent2D size;
    if (drawable_query_size(drawable, &size))
        drawable_resize(ctx, drawable, size);
}

void drawable_synchronize(struct gl_context *ctx, struct drawable *drawable)
{
    drawable_take_size(ctx, drawable);
    /* What GL has drawn and not yet shown is newer. */
    if (drawable->buffers.front.attachment.image && !drawable->buffers.front_drawn)
        load_front(context_core(ctx), &drawable->buffers);
}
