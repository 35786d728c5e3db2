/* The versions of GLSL, and their extensions. What differs in the built-ins is in shaders/compiler/built_ins.glsl. */
#pragma once

#include "translate/gl.h"

enum extension {
    EXTENSION_DRAW_BUFFERS,
    EXTENSION_TEXTURE_RECTANGLE,
    EXTENSION_TEXTURE_LOD,
    EXTENSION_DERIVATIVES,
    EXTENSION_COUNT
};

struct extension_description {
    const char *name;
    bool es;
    bool enabled_at_first; /* it is older than #extension */
    const char *keywords;
};

extern const struct extension_description extensions[EXTENSION_COUNT];

struct dialect {
    const char *name;
    int version;
    int lenient_version; /* whose rules lenient GLSL follows */
    enum gl_api apis;
    bool es;
    /* Lists of words with a space after each. Any other word is the program's to use. */
    const char *keywords, *reserved;
};

/* Returns NULL for a version that the API lacks. */
const struct dialect *dialect_find(enum gl_api api, int64_t version);

/* For a shader without #version. */
const struct dialect *dialect_default(enum gl_api api);
