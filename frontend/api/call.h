/* What each generated thunk does around its function: name the call, and take the lock if the group needs it.
 * share_group_join has the other half of the handshake through `unlocked_call`. */
#pragma once

#include "frontend/context/context.h"

enum call_guard { GUARD_NESTED, GUARD_UNLOCKED, GUARD_LOCKED };

static inline enum call_guard call_enter(struct gl_context *ctx, enum gl_call call)
{
    ctx->dispatch.call = call;
    /* A display list runs its calls inside glCallList's guard. */
    if (atomic_load_explicit(&ctx->dispatch.unlocked_call, memory_order_relaxed))
        return GUARD_NESTED;
    atomic_store_explicit(&ctx->dispatch.unlocked_call, true, memory_order_relaxed);
    atomic_signal_fence(memory_order_seq_cst);
    if (__builtin_expect(!atomic_load_explicit(&ctx->share->threaded, memory_order_relaxed), 1))
        return GUARD_UNLOCKED;
    atomic_store_explicit(&ctx->dispatch.unlocked_call, false, memory_order_release);
    context_lock(ctx);
    return GUARD_LOCKED;
}

static inline void call_leave(struct gl_context *ctx, enum call_guard guard)
{
    if (guard == GUARD_UNLOCKED)
        atomic_store_explicit(&ctx->dispatch.unlocked_call, false, memory_order_release);
    else if (guard == GUARD_LOCKED)
        context_unlock(ctx);
}
