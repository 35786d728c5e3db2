/* The lowest part of a context: what every floor needs in order to record work and to report an error. */
#pragma once

#include "frontend/core/debug.h"
#include "frontend/core/dirty.h"
#include "frontend/core/error.h"
#include "frontend/core/share_group.h"
#include "frontend/core/version.h"

/* What the program asked for when it made the context. */
struct context_flags {
    bool debug, forward_compatible, robust_access;
    bool reports_reset;       /* it wants to be told of a lost device, in place of being ended */
    bool no_error;            /* glGetError tells only of memory that ran out */
    bool skips_release_flush; /* it is not flushed when it stops being current */
    bool asked_for_modern;    /* it named version 3.0 or later, so it is no old game */
};

struct core_context {
    uint32_t dirty; /* enum dirty_bit */
    GLenum error;
    enum gl_api api;
    struct context_flags flags;
    _Atomic bool unlocked_call; /* a call is running that began without the share group's lock */
    const char *call;           /* "glStencilMask" while that call runs */
    struct share_group *share;
    struct gpu_recorder *gpu; /* the share group's */
    const struct gpu_capabilities *capabilities;
    struct device_limits limits;
    const struct gl_version *version;
    const struct gl_version *named_version; /* what GL_VERSION says, which may be less */
    void (*fail_run)(const char *reason);   /* ends the process at an error, under the setting `strict` */
    struct debug_state debug;
};
