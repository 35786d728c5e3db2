/* GLSL's preprocessor. glslang has one too, but that defines the macros of every extension that glslang knows,
 * and puts no bound on expansion. */
#pragma once

#include "translate/glsl/compiler.h"
#include "translate/glsl/dialect.h"
#include "translate/glsl/source/lexer.h"

struct preprocessed {
    struct lexicon *lexicon;
    token_list tokens;
    const struct dialect *dialect;
    bool enabled[EXTENSION_COUNT];
    bool all_invariant; /* #pragma STDGL invariant(all) */
};

struct preprocessed preprocess(struct job *job, const struct glsl_options *options, const char *source, size_t length);
