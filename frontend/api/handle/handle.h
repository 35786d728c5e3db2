/* A context as the window systems see it: a handle, and what they may do with it. */
#pragma once

#include "frontend/core/core_context.h"
#include "vk_backend/recorder.h"

struct draw_context;
struct gl_context;

struct context_description {
    const struct gl_version *version;       /* one that the device can honour */
    const struct gl_version *named_version; /* or NULL for the same */
    struct gl_context *share_with;          /* or NULL */
    struct context_flags flags;
    void (*fail_run)(const char *reason); /* ends the process at a GL error, under the setting `strict` */
};

/* Returns NULL when out of memory. */
struct gl_context *context_create(struct gpu_device *device, const struct context_description *description);

/* The context must not be current. */
void context_destroy(struct gl_context *ctx);

/* Makes it this thread's context, or none for NULL. The window system sets its framebuffers. */
void context_make_current(struct gl_context *ctx);

/* Asks this thread's context, if it has one, to notice the program's floating-point traps anew. */
void context_look_at_traps(void);

/* For work on a context outside a GL call, such as a swap. They nest. */
void context_lock(struct gl_context *ctx);
void context_unlock(struct gl_context *ctx);
/* For the end of a thread or of the process, which may come in the middle of a call: from a signal handler, or from
 * Wine, which stops threads wherever they are. Fails if a call was cut short, or does not end within a second. */
bool context_lock_between_calls(struct gl_context *ctx);
/* Makes context_lock enough to work on a context that another thread may be using. */
void context_allow_other_threads(struct gl_context *ctx);

enum gl_api context_api(const struct gl_context *ctx);
struct context_flags context_flags(const struct gl_context *ctx);
struct gpu_device *context_device(const struct gl_context *ctx);
bool contexts_share_objects(const struct gl_context *one, const struct gl_context *other);
bool context_device_is_lost(const struct gl_context *ctx);
bool context_is_inside_begin(const struct gl_context *ctx);
bool context_is_compiling_list(const struct gl_context *ctx);

/* What the functions of the lower floors take, for work on a window's images. */
struct gpu_recorder *context_recorder(const struct gl_context *ctx);
struct core_context *context_core(struct gl_context *ctx);
struct draw_context *context_draw(struct gl_context *ctx);

/* The way back, for a function that a lower floor calls. */
struct gl_context *context_of_core(struct core_context *core);
