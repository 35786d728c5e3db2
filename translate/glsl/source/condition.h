/* The integer expressions of #if, #elif, #line and #version. */
#pragma once

#include "translate/glsl/source/lexer.h"

/* Reads one expression from the front of `tokens`, whose macros have been expanded. A name that is left counts as 0,
 * unless `names_are_errors`. */
int64_t condition_evaluate(struct job *job, struct place place, struct token_span *tokens, bool names_are_errors);
