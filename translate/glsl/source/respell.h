/* Writes preprocessed tokens as text for glslang, and turns its messages back into the shader's own terms.
 *
 * Each of the shader's own names becomes a number with a prefix. That way glslang cannot mistake one for a keyword
 * of some other version, or find it too long. */
#pragma once

#include "translate/glsl/source/preprocessor.h"
#include "translate/glsl/text.h"

struct respelled {
    struct text text;
    const struct lexicon *lexicon;
    LIST(struct place) lines; /* where each line of the text is from */
};

/* The words that are built in must have their role already. Fails on reserved words and stray characters. */
struct respelled respell(struct job *job, const struct preprocessed *source);

/* `line` counts from 1. */
struct place respelled_place(const struct respelled *respelled, int line);

/* If `*text` begins with a respelled name, steps over it and returns the original. Otherwise returns NULL. */
const char *respelled_take_name(const struct respelled *respelled, const char **text);
