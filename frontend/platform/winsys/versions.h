/* Which version serves a request for a version, for GLX_ARB_create_context and EGL_KHR_create_context alike. */
#pragma once

#include "frontend/api/handle/handle.h"

struct version_request {
    bool es;
    int major, minor;
    bool compatibility_profile; /* counts from 3.2 on */
    bool forward_compatible;
};

enum version_answer {
    VERSION_OFFERED,
    VERSION_UNDEFINED, /* Khronos has published no such thing */
    VERSION_TOO_NEW,
};

/* For a version that is offered, sets the description's version, and the flags that follow from the request. */
enum version_answer version_choose(struct version_request request, struct context_description *description);

/* What the process's device and the setting `max_version` leave of a profile, or NULL. */
const struct gl_version *version_of_process(enum gl_api profile);
