#include "frontend/api/context/dispatch.h"

#include "base/log.h"
#include "frontend/api/context/context.h"

#include <string.h>

FAST_THREAD_LOCAL struct gl_context *current_context;
FAST_THREAD_LOCAL const struct dispatch_table *scoria_dispatch = &dispatch_no_context;

void dispatch_init(struct gl_context *ctx)
{
    const size_t entry_size = sizeof(void (*)(void));
    uint32_t version = 1U << version_row(ctx->core.version);
    for (size_t slot = 0; slot < sizeof dispatch_every_call / entry_size; slot++) {
        const void *table = dispatch_versions[slot] & version ? &dispatch_every_call : &dispatch_no_context;
        memcpy((char *)&ctx->dispatch.outside + slot * entry_size, (const char *)table + slot * entry_size, entry_size);
    }
    ctx->dispatch.executing = &ctx->dispatch.outside;
}

void dispatch_install(const struct gl_context *ctx)
{
    if (!ctx)
        scoria_dispatch = &dispatch_no_context;
    else
        scoria_dispatch = ctx->legacy.lists.name ? &dispatch_compile : ctx->dispatch.executing;
}

void dispatch_set_inside_begin(struct gl_context *ctx, bool inside)
{
    ctx->dispatch.executing = inside ? &dispatch_inside_begin : &ctx->dispatch.outside;
    dispatch_install(ctx);
}

void dispatch_refuse(const char *call)
{
    struct gl_context *ctx = current_context;
    if (!ctx)
        return;
    core_lock(&ctx->core);
    ctx->core.call = call;
    if (reset_install_table(ctx))
        reset_raise_error(ctx);
    else
        gl_error(ctx, GL_INVALID_OPERATION, "%s",
                 ctx->legacy.immediate.inside ? "it is not allowed between glBegin and glEnd"
                                              : "this context's version or profile lacks it");
    core_unlock(&ctx->core);
}

void scoria_unsupported(const char *name, _Atomic bool *logged)
{
    struct gl_context *ctx = current_context;
    if (!ctx)
        return;
    if (!atomic_exchange(logged, true))
        log_message(LOG_WARNING, "%s is not offered; the program should check GL_VERSION and GL_EXTENSIONS first",
                    name);
    core_lock(&ctx->core);
    ctx->core.call = "a call";
    gl_error(ctx, GL_INVALID_OPERATION, "%s is not offered", name);
    core_unlock(&ctx->core);
}
