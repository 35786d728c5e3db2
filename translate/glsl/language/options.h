/* What a context tells the compiler. */
#pragma once

#include "translate/shader/glsl_limits.h"
#include "vk_backend/stage.h"

struct glsl_options {
    enum gl_api api;     /* API_ES2 takes only GLSL ES */
    bool lenient;        /* accept what old drivers let through */
    int default_version; /* of a shader that names none; the oldest is taken if the API lacks it */
    const struct device_limits *limits;
};
