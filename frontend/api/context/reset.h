/* What becomes of a context whose device is lost, if it asked to be told (KHR_robustness). Its dispatch table is
 * overwritten with one that refuses nearly every call, so no call of a healthy context checks for this. */
#pragma once

#include <stdbool.h>

struct gl_context;

struct reset_state {
    struct gl_context *next; /* among the contexts that asked */
    bool was_reported;
};

/* For the start and the end of a context's life. The caller holds its lock. */
void reset_watch(struct gl_context *ctx);
void reset_forget(struct gl_context *ctx);

/* If the context is lost, gives this thread its table, even inside glBegin or a list, and returns true. */
bool reset_install_table(const struct gl_context *ctx);

/* The error of every call on a lost context. */
void reset_raise_error(struct gl_context *ctx);
