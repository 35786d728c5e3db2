#include "frontend/api/handle/handle.h"

#include "frontend/api/buffer/bindings.h"
#include "frontend/api/query/fences.h"
#include "frontend/api/query/occlusion_test.h"
#include "frontend/api/state/attrib_stack.h"
#include "frontend/api/state/initial_values.h"
#include "frontend/draw/lifetime.h"
#include "frontend/legacy/lifetime.h"
#include "frontend/legacy/list/list.h"
#include "frontend/objects/lifetime.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static void call_begin(GLenum mode)
{
    current_context->dispatch.executing->glBegin(mode);
}

static void call_end(void)
{
    current_context->dispatch.executing->glEnd();
}

static bool init_parts(struct gl_context *ctx)
{
    static const struct list_calls list_calls = {call_begin, call_end};
    dispatch_init(ctx);
    reset_watch(ctx);
    api_state_init(ctx);
    return draw_context_init(&ctx->draw) && legacy_context_init(&ctx->legacy, &list_calls);
}

/* From the top floor down. */
static void free_parts(struct gl_context *ctx)
{
    reset_forget(ctx);
    attrib_stacks_free(ctx);
    fences_free(&ctx->fences);
    occlusion_test_free(ctx);
    buffer_bindings_free(&ctx->buffers);
    legacy_context_free(&ctx->legacy);
    draw_context_free(&ctx->draw);
    debug_free(&ctx->core.debug);
}

static const struct core_context *current_core(void)
{
    return current_context ? &current_context->core : NULL;
}

struct gl_context *context_create(struct gpu_device *device, const struct context_description *description)
{
    struct gl_context *ctx = aligned_alloc(alignof(struct gl_context), sizeof *ctx);
    if (!ctx)
        return NULL;
    memset(ctx, 0, sizeof *ctx);
    ctx->core.version = description->version;
    ctx->core.named_version = description->named_version ? description->named_version : description->version;
    ctx->core.api = version_api_on_device(description->version, gpu_device_capabilities(device));
    ctx->core.flags = description->flags;
    ctx->core.fail_run = description->fail_run;
    ctx->core.debug.output = description->flags.debug;
    ctx->core.call = "a call";
    ctx->core.dirty = DIRTY_ALL;
    ctx->core.capabilities = gpu_device_capabilities(device);
    ctx->core.limits = translate_limits(ctx->core.capabilities);

    if (description->share_with) {
        ctx->core.share = description->share_with->core.share;
        share_group_join(ctx->core.share, current_core());
    } else if (!(ctx->core.share = share_group_create(device, &ctx->core))) {
        free(ctx);
        return NULL;
    }
    ctx->core.gpu = ctx->core.share->gpu;

    context_lock(ctx);
    bool ready = init_parts(ctx);
    context_unlock(ctx);
    if (!ready) {
        context_destroy(ctx);
        return NULL;
    }
    return ctx;
}

void context_destroy(struct gl_context *ctx)
{
    context_lock(ctx);
    free_parts(ctx);
    if (share_group_leave(&ctx->core)) {
        lists_free_shared(ctx->core.share);
        objects_free_shared(ctx->core.share);
        share_group_destroy(ctx->core.share);
    }
    free(ctx);
}

void context_make_current(struct gl_context *ctx)
{
    current_context = ctx;
    if (!ctx || !reset_install_table(ctx))
        dispatch_install(ctx);
}

void context_look_at_traps(void)
{
    if (current_context)
        traps_look(&current_context->dispatch.traps);
}

void context_lock(struct gl_context *ctx)
{
    core_lock(&ctx->core);
}

void context_unlock(struct gl_context *ctx)
{
    core_unlock(&ctx->core);
}

bool context_lock_between_calls(struct gl_context *ctx)
{
    struct share_group *group = ctx->core.share;
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_sec++;
    if (ctx->core.unlocked_call || pthread_mutex_timedlock(&group->lock, &deadline) != 0)
        return false;
    bool is_between_calls = group->lock_depth == 0;
    if (is_between_calls)
        core_lock(&ctx->core);
    pthread_mutex_unlock(&group->lock);
    return is_between_calls;
}

void context_allow_other_threads(struct gl_context *ctx)
{
    share_group_use_lock(ctx->core.share, current_core());
}

enum gl_api context_api(const struct gl_context *ctx)
{
    return ctx->core.api;
}

struct context_flags context_flags(const struct gl_context *ctx)
{
    return ctx->core.flags;
}

struct gpu_device *context_device(const struct gl_context *ctx)
{
    return ctx->core.share->device;
}

bool contexts_share_objects(const struct gl_context *one, const struct gl_context *other)
{
    return one->core.share == other->core.share;
}

bool context_device_is_lost(const struct gl_context *ctx)
{
    return ctx->core.share->device_lost;
}

bool context_is_inside_begin(const struct gl_context *ctx)
{
    return ctx->legacy.immediate.inside;
}

bool context_is_compiling_list(const struct gl_context *ctx)
{
    return ctx->legacy.lists.name != 0;
}

struct gpu_recorder *context_recorder(const struct gl_context *ctx)
{
    return ctx->core.gpu;
}

struct core_context *context_core(struct gl_context *ctx)
{
    return &ctx->core;
}

struct draw_context *context_draw(struct gl_context *ctx)
{
    return &ctx->draw;
}

struct gl_context *context_of_core(struct core_context *core)
{
    return (struct gl_context *)core;
}
