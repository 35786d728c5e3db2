/* Defining and expanding the preprocessor's macros, by the rules of C++. */
#pragma once

#include "translate/glsl/source/lexer.h"

struct macros {
    struct lexicon *lexicon;
    bool pasting;          /* ## is an operator */
    bool spaces_count;     /* two definitions of a macro must have their spaces in the same places */
    bool can_undefine_all; /* __LINE__, __FILE__ and __VERSION__ too */
    uint32_t tokens_made;
};

/* Defines __LINE__ and __FILE__. */
void macros_init(struct macros *macros, struct lexicon *lexicon);

/* Defines one that the shader can neither redefine nor undefine. */
void macros_predefine(struct macros *macros, const char *name, int value);

/* `line` is what follows #define or #undef. */
void macros_define(struct macros *macros, struct place place, struct token_span line);
void macros_undefine(struct macros *macros, struct place place, struct token_span line);

/* Appends the expansion to `output`. In a condition, `defined NAME` becomes 0 or 1. */
void macros_expand(struct macros *macros, struct token_span input, bool is_condition, token_list *output);
