/* Which of the extensions in offer.def a context gets. */
#pragma once

#include "translate/gl.h"

enum {
    /* Old games print GL_EXTENSIONS into 4,096 bytes, after some words of their own. Wine may add names too. */
    SHORT_EXTENSION_STRING_SIZE = 4000,
    /* It holds every name. */
    EXTENSION_STRING_SIZE = SHORT_EXTENSION_STRING_SIZE + sizeof(""
#define EXTENSION(name, apis, year) #name " "
#include "frontend/core/offer.def"
                                                                 ),
};

struct extension {
    const char *name;
    enum gl_api apis;
    int year;
};

/* Writes those of the rows that the API has, in their order, within `size` bytes. Room goes first to the names up to
 * 2005, then to those of sought_extensions.def, and then to the earliest of the rest. */
void extensions_join(const struct extension *rows, size_t count, enum gl_api api, char *text, size_t size);

/* The same for offer.def: GL_EXTENSIONS. */
void extensions_list(enum gl_api api, char *text, size_t size);

/* For glGetStringi. Returns NULL past the last. */
const char *extensions_name(enum gl_api api, size_t index);
size_t extensions_count(enum gl_api api);
