#include "frontend/api/context/reset.h"

#include "frontend/api/context/context.h"
#include "vk_backend/hardware.h"

#include <pthread.h>

static pthread_mutex_t watched_lock = PTHREAD_MUTEX_INITIALIZER;
static struct gl_context *watched;

/* A program that polls must get the answer that ends its loop. */
static void lost_get_synciv(GLsync sync, GLenum pname, GLsizei count, GLsizei *length, GLint *values)
{
    (void)sync, (void)count, (void)length;
    dispatch_refuse("glGetSynciv");
    if (pname == GL_SYNC_STATUS && values)
        *values = GL_SIGNALED;
}

static GLenum lost_client_wait_sync(GLsync sync, GLbitfield flags, GLuint64 timeout)
{
    (void)sync, (void)flags, (void)timeout;
    dispatch_refuse("glClientWaitSync");
    return GL_ALREADY_SIGNALED;
}

#define LOST_GET_QUERY_OBJECT(suffix, type)                                                        \
    static void lost_get_query_object_##suffix(GLuint id, GLenum pname, __typeof__(type) params[]) \
    {                                                                                              \
        (void)id;                                                                                  \
        dispatch_refuse("glGetQueryObject" #suffix);                                               \
        if (pname == GL_QUERY_RESULT_AVAILABLE && params)                                          \
            *params = GL_TRUE;                                                                     \
    }
LOST_GET_QUERY_OBJECT(iv, GLint)
LOST_GET_QUERY_OBJECT(uiv, GLuint)
LOST_GET_QUERY_OBJECT(i64v, GLint64)
LOST_GET_QUERY_OBJECT(ui64v, GLuint64)

static GLboolean lost_test_fence(GLuint fence)
{
    (void)fence;
    dispatch_refuse("glTestFenceNV");
    return GL_TRUE;
}

static void lost_get_fenceiv(GLuint fence, GLenum pname, GLint *params)
{
    (void)fence;
    dispatch_refuse("glGetFenceivNV");
    if (pname == GL_FENCE_STATUS_NV && params)
        *params = GL_TRUE;
}

static void overwrite_table(struct gl_context *ctx)
{
    struct dispatch_table lost = dispatch_no_context;
    lost.glGetError = dispatch_every_call.glGetError;
    lost.glGetGraphicsResetStatus = dispatch_every_call.glGetGraphicsResetStatus;
    lost.glGetSynciv = lost_get_synciv;
    lost.glClientWaitSync = lost_client_wait_sync;
    lost.glTestFenceNV = lost_test_fence;
    lost.glGetFenceivNV = lost_get_fenceiv;
    /* GL_PIXEL_COUNT_AVAILABLE_NV has the number of GL_QUERY_RESULT_AVAILABLE. */
    lost.glGetOcclusionQueryivNV = lost_get_query_object_iv;
    lost.glGetOcclusionQueryuivNV = lost_get_query_object_uiv;
    lost.glGetQueryObjectiv = lost_get_query_object_iv;
    lost.glGetQueryObjectuiv = lost_get_query_object_uiv;
    lost.glGetQueryObjecti64v = lost_get_query_object_i64v;
    lost.glGetQueryObjectui64v = lost_get_query_object_ui64v;

    /* Another thread may be calling through the table, and must find either entry whole. */
    typedef void (*__attribute__((may_alias)) entry)(void);
    for (size_t slot = 0; slot < sizeof lost / sizeof(entry); slot++)
        __atomic_store_n((entry *)&ctx->dispatch.outside + slot, ((const entry *)&lost)[slot], __ATOMIC_RELAXED);
}

/* The caller holds the group's lock, or is its only context. */
static void lose_contexts(struct share_group *group)
{
    pthread_mutex_lock(&watched_lock);
    for (struct gl_context *ctx = watched; ctx; ctx = ctx->reset.next) {
        if (ctx->core.share == group)
            overwrite_table(ctx);
    }
    pthread_mutex_unlock(&watched_lock);
    core_error_as_answer(group->owner, GL_CONTEXT_LOST);
}

void reset_watch(struct gl_context *ctx)
{
    if (!ctx->core.flags.reports_reset)
        return;
    pthread_mutex_lock(&watched_lock);
    ctx->reset.next = watched;
    watched = ctx;
    pthread_mutex_unlock(&watched_lock);
    ctx->core.share->lose_contexts = lose_contexts;
    if (ctx->core.share->device_lost)
        overwrite_table(ctx);
}

void reset_forget(struct gl_context *ctx)
{
    if (!ctx->core.flags.reports_reset)
        return;
    pthread_mutex_lock(&watched_lock);
    struct gl_context **link = &watched;
    while (*link && *link != ctx)
        link = &(*link)->reset.next;
    if (*link)
        *link = ctx->reset.next;
    pthread_mutex_unlock(&watched_lock);
}

bool reset_install_table(const struct gl_context *ctx)
{
    if (!ctx->core.flags.reports_reset || !ctx->core.share->device_lost)
        return false;
    scoria_dispatch = &ctx->dispatch.outside;
    return true;
}

void reset_raise_error(struct gl_context *ctx)
{
    gl_error(ctx, GL_CONTEXT_LOST, "the device was lost; make a new context");
}

/* Told once: the GL_NO_ERROR that follows means that a new context can be made. */
GLenum gl_get_graphics_reset_status(struct gl_context *ctx)
{
    struct share_group *group = ctx->core.share;
    if (!ctx->core.flags.reports_reset || ctx->reset.was_reported || !gpu_device_is_lost(group->device))
        return GL_NO_ERROR;
    /* It may be another share group's work that found out. */
    if (!group->device_lost) {
        group->device_lost = true;
        lose_contexts(group);
    }
    ctx->reset.was_reported = true;
    /* Vulkan does not say whose work lost the device. */
    return GL_UNKNOWN_CONTEXT_RESET;
}
