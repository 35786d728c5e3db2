/* How a call finds its code: through this thread's table, to a generated thunk, to the function that does the work.
 * A context has a table of its version's calls. There is one for inside glBegin, one for compiling a list and one for
 * no context, so the functions check none of that. */
#pragma once

#include "frontend/api/context/traps.h"
#include "frontend/core/thread_local.h"
#include "generated/gl_dispatch.h"

struct gl_context;

extern FAST_THREAD_LOCAL struct gl_context *current_context;
extern FAST_THREAD_LOCAL __attribute__((visibility("default"))) const struct dispatch_table *scoria_dispatch;

struct dispatch_state {
    const struct dispatch_table *executing; /* `outside`, or the table for inside glBegin */
    struct trap_state traps;
    struct dispatch_table outside;
};

void dispatch_init(struct gl_context *ctx);

/* For glBegin and glEnd. It installs the table too. */
void dispatch_set_inside_begin(struct gl_context *ctx, bool inside);

/* Sets this thread's table from the context's state, or for no context. */
void dispatch_install(const struct gl_context *ctx);

/* For the generated code: the call is not allowed now, or is not offered at all. */
void dispatch_refuse(const char *call);
__attribute__((visibility("default"))) void scoria_unsupported(const char *name, _Atomic bool *logged);
