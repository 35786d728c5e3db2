/* The built-in functions that read textures. There are some nine hundred overloads, so they are not listed: they follow
 * from the parts of the name, as in shadow + 2D + Proj + Lod + Offset, and from the sampler. */
#pragma once

#include "translate/glsl/language/built_in_functions.h"

enum { MOST_LOOKUP_OVERLOADS = 4 };

/* A name, taken apart. */
struct lookup_form {
    enum operation operation;
    bool projected, takes_lod, takes_gradients, takes_offset;
    const struct type *sampler; /* the one of floats that an old name is for; NULL for the names of GLSL 1.30 */
    enum { NO_SUFFIX, SUFFIX_ARB, SUFFIX_EXT } suffix;
    const struct availability *availability; /* of a name that came after GLSL 1.30; otherwise NULL */
};

/* Returns false if the name is not that of a lookup in any version. */
bool lookup_form_of(const char *name, struct lookup_form *form);

/* Those that take this type first. Returns their number. */
uint32_t lookup_overloads(const struct lookup_form *form, const struct type *sampler, const struct language *language,
                          enum gpu_stage stage, struct built_in_overload overloads[MOST_LOOKUP_OVERLOADS]);
