/* Which of the extensions in offer.def a context gets. */
#pragma once

#include "translate/gl.h"

enum {
    SHORT_EXTENSION_STRING_SIZE = 4096, /* old games copy GL_EXTENSIONS into a buffer of this size */
    EXTENSION_STRING_SIZE = 8192,
};

/* Writes GL_EXTENSIONS. It leaves out the newest names that came with version 3 until the rest fit; `size` holds the
 * others. */
void extensions_list(enum gl_api api, char *text, size_t size);

/* For glGetStringi. Returns NULL past the last. */
const char *extensions_name(enum gl_api api, size_t index);
size_t extensions_count(enum gl_api api);
