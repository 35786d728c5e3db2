#include "frontend/platform/winsys/platform_context.h"

#include "frontend/api/handle/window_calls.h"
#include "frontend/core/thread_local.h"
#include "frontend/platform/frame/frame.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/exit.h"
#include "frontend/platform/winsys/refusal.h"
#include "frontend/platform/winsys/swap.h"
#include "frontend/platform/winsys/versions.h"

#include <stdlib.h>
#include <unistd.h>

static struct platform_context *contexts;
static FAST_THREAD_LOCAL struct platform_context *current;

struct platform_context *platform_context_create(enum platform_interface interface, void *display,
                                                 const struct config *config,
                                                 const struct context_description *description)
{
    struct platform_context *context = malloc(sizeof *context);
    if (!context)
        return NULL;
    struct context_description complete = *description;
    complete.fail_run = frames_fail_run;
    struct gpu_device *device = complete.share_with ? context_device(complete.share_with) : winsys_working_device();
    struct gl_context *gl = context_create(device, &complete);
    if (!gl) {
        free(context);
        return NULL;
    }
    *context = (struct platform_context){.next = contexts,
                                         .gl = gl,
                                         .interface = interface,
                                         .display = display,
                                         .config = config,
                                         .process = getpid(),
                                         .references = 1};
    contexts = context;
    return context;
}

bool platform_context_flags_agree(struct context_flags flags)
{
    if (!flags.no_error || !(flags.debug || flags.robust_access))
        return true;
    refusal_log(REFUSED_CONTEXT, "the program asked for a context without errors that is also a debug or robust one; "
                                 "switch one of those off in its settings");
    return false;
}

bool platform_context_can_share(const struct platform_context *shared, const struct context_description *description)
{
    if (shared && context_flags(shared->gl).reports_reset == description->flags.reports_reset &&
        context_flags(shared->gl).no_error == description->flags.no_error)
        return true;
    refusal_log(REFUSED_CONTEXT,
                "the program asked to share objects with a context that %s; report that to its authors",
                shared ? "has another reset strategy or no-error mode, and the two must agree" : "does not exist");
    return false;
}

struct platform_context *platform_context_retain(struct platform_context *context)
{
    context->references++;
    return context;
}

void platform_context_release(struct platform_context *context)
{
    if (--context->references > 0)
        return;
    struct platform_context **link = &contexts;
    while (*link != context)
        link = &(*link)->next;
    *link = context->next;
    context_destroy(context->gl);
    free(context);
}

void platform_context_destroy(struct platform_context *context)
{
    if (context->destroyed)
        return;
    context->destroyed = true;
    platform_context_release(context);
}

void platform_context_destroy_all_of(const void *display)
{
    struct platform_context *next;
    for (struct platform_context *context = contexts; context; context = next) {
        next = context->next;
        if (context->display == display)
            platform_context_destroy(context);
    }
}

struct platform_context *platform_context_find(enum platform_interface interface, const void *handle)
{
    for (struct platform_context *context = contexts; context; context = context->next) {
        if (context == handle)
            return context->interface == interface ? context : NULL;
    }
    return NULL;
}

struct platform_context *platform_context_current(enum platform_interface interface)
{
    return current && current->interface == interface ? current : NULL;
}

bool platform_context_is_current_elsewhere(const struct platform_context *context)
{
    return context->is_current && context != current;
}

static bool uses(const struct platform_context *context, const struct drawable *drawable)
{
    return context && (context->draw == drawable || context->read == drawable);
}

struct platform_context *platform_context_using(const struct drawable *drawable)
{
    if (uses(current, drawable))
        return current;
    struct platform_context *context = contexts;
    while (context && !uses(context, drawable))
        context = context->next;
    return context;
}

/* KHR_context_flush_control. Commands can wait only while the same recorder goes on, since another share group may
 * use the same drawable next. Submitting early is always allowed; showing the front buffer is what would be noticed. */
static void flush_for_release(const struct platform_context *context, const struct platform_context *next)
{
    if (!context_flags(context->gl).skips_release_flush)
        context_flush(context->gl);
    else if (!next || !contexts_share_objects(context->gl, next->gl))
        gpu_flush(context_recorder(context->gl));
}

static void unbind(struct platform_context *context, const struct platform_context *next)
{
    context_lock(context->gl);
    if (!exit_has_begun())
        flush_for_release(context, next);
    context_set_windows(context->gl, NULL, NULL, NULL);
    context_unlock(context->gl);
    context_make_current(NULL);
    current = NULL;

    struct drawable *draw = context->draw;
    struct drawable *read = context->read;
    context->draw = context->read = NULL;
    context->is_current = false;
    drawable_release(draw);
    drawable_release(read);
    platform_context_release(context);
}

static void unbind_at_thread_exit(void *unused)
{
    (void)unused;
    WINSYS_GUARDED;
    if (!current || !context_lock_between_calls(current->gl))
        return;
    context_unlock(current->gl);
    unbind(current, NULL);
}

/* A context that an ended thread left current could otherwise never be used or freed again. */
static void watch_thread(void)
{
    static pthread_key_t key;
    static bool has_key;
    has_key = has_key || pthread_key_create(&key, unbind_at_thread_exit) == 0;
    if (has_key)
        pthread_setspecific(key, &key);
}

/* Only a first meeting pays for a round trip: a context's first viewport must have the exact size. */
static struct window_buffers *meet(struct platform_context *context, struct drawable *drawable)
{
    if (!drawable)
        return NULL;
    drawable_move_to(drawable, context_device(context->gl));
    if (!drawable->was_bound || !context->was_current)
        drawable_take_size(context->gl, drawable);
    /* X may have drawn in a pixmap since. */
    drawable->buffers.outdated |= drawable->platform->kind == DRAWABLE_PIXMAP && !drawable->buffers.front_drawn;
    drawable->was_bound = true;
    return &drawable->buffers;
}

void platform_context_make_current(struct platform_context *context, struct drawable *draw, struct drawable *read)
{
    if (context == current && (!context || (context->draw == draw && context->read == read)))
        return;
    if (context) {
        platform_context_retain(context);
        drawable_retain(draw);
        drawable_retain(read);
    }
    if (current)
        unbind(current, context);
    if (!context)
        return;

    context_lock(context->gl);
    struct window_buffers *draw_buffers = meet(context, draw);
    struct window_buffers *read_buffers = read == draw ? draw_buffers : meet(context, read);
    context_set_windows(context->gl, draw_buffers, read_buffers, draw ? &draw->hooks : NULL);
    context_unlock(context->gl);
    context->draw = draw;
    context->read = read;
    context->is_current = true;
    context->was_current = context->was_current || draw;
    current = context;
    context_make_current(context->gl);
    watch_thread();
    exit_watch_this_thread();
}

void platform_context_allow_this_thread(struct platform_context *context)
{
    if (context != current)
        context_allow_other_threads(context->gl);
}

struct platform_context *platform_context_borrow_for(const struct drawable *drawable)
{
    static struct platform_context *spare;
    struct platform_context *context = platform_context_using(drawable);
    if (!context)
        context = current;
    if (!context && (!spare || context_device(spare->gl) != winsys_device()))
        spare = platform_context_create(INTERFACE_NONE, NULL, NULL,
                                        &(struct context_description){.version = version_of_process(API_COMPAT)});
    if (!context)
        context = spare;
    if (!context)
        return NULL;
    platform_context_allow_this_thread(context);
    return platform_context_retain(context);
}

void platform_context_finish(struct platform_context *context)
{
    winsys_unlock();
    context_lock(context->gl);
    context_finish(context->gl);
    context_unlock(context->gl);
    winsys_lock();
}

void platform_context_synchronize(struct platform_context *context)
{
    if (!context->draw || context_is_inside_begin(context->gl))
        return;
    context_lock(context->gl);
    drawable_synchronize(context->gl, context->draw);
    if (context->read != context->draw)
        drawable_synchronize(context->gl, context->read);
    context_unlock(context->gl);
}

void platform_context_query_size(struct drawable *drawable, VkExtent2D *size)
{
    if (!drawable_query_size(drawable, size) || !uses(current, drawable) || context_is_inside_begin(current->gl))
        return;
    context_lock(current->gl);
    drawable_resize(current->gl, drawable, *size);
    context_unlock(current->gl);
}

/* A resize that has not been noticed yet also makes the contents useless. A driver that flips two buffers has a program
 * draw two whole frames at a new size, and so does Scoria: a recording then replays where the first came too early. */
int platform_context_buffer_age(struct drawable *drawable)
{
    if (drawable->swaps_at_this_size < 2)
        return 0;
    VkExtent2D size = {drawable->buffers.width, drawable->buffers.height};
    if (drawable->buffers.outdated)
        platform_context_query_size(drawable, &size);
    winsys_fit_size(&size);
    return drawable->swaps_at_this_size > 0 && size.width == drawable->buffers.width &&
           size.height == drawable->buffers.height;
}

void platform_context_finish_at_exit(void)
{
    /* The lock may be with a thread that is waiting for this one. */
    if (!winsys_try_lock())
        return;
    for (struct platform_context *context = contexts; context; context = context->next) {
        struct gl_context *ctx = context->gl;
        /* A forked child lacks the threads of its parent's device. */
        if (platform_context_is_current_elsewhere(context) || context->process != getpid() ||
            !context_lock_between_calls(ctx))
            continue;
        gpu_finish(context_recorder(ctx));
        context_unlock(ctx);
    }
    winsys_unlock();
}
