/* The words that can stand inside layout(). */
#pragma once

#include "translate/glsl/language/dialect.h"

/* What a word sets. Words that set the same thing exclude one another. */
enum layout_aspect {
    LAYOUT_LOCATION,
    LAYOUT_INDEX,
    LAYOUT_BINDING,
    LAYOUT_MAX_VERTICES,
    LAYOUT_PACKING,
    LAYOUT_ROW_MAJOR,
    LAYOUT_PRIMITIVE,
    LAYOUT_UPPER_LEFT,
    LAYOUT_INTEGER_CENTER,
    LAYOUT_DEPTH,
    LAYOUT_ASPECT_COUNT
};

enum { TAKES_A_NUMBER = -1 };

struct layout_name {
    const char *text;
    enum layout_aspect aspect;
    int32_t value; /* or TAKES_A_NUMBER */
    struct availability availability;
};

/* Returns NULL for a word that the language lacks. Only GLSL ES minds its case. */
const struct layout_name *layout_name_find(const struct language *language, const char *text);
