/* Which of the extensions in offer.def a context gets. */
#pragma once

#include "translate/gl.h"

enum {
    SHORT_EXTENSION_STRING_SIZE = 4096, /* old games copy GL_EXTENSIONS into a buffer of this size */
    EXTENSION_STRING_SIZE = 8192,
};

/* Writes GL_EXTENSIONS. Unless `whole`, it leaves out the newest names until it fits the short size. */
void extensions_list(enum gl_api api, bool whole, char text[EXTENSION_STRING_SIZE]);

/* For glGetStringi. Returns NULL past the last. */
const char *extensions_name(enum gl_api api, size_t index);
size_t extensions_count(enum gl_api api);
