/* Refuses source that would overflow the stack of whatever walks its syntax tree, or never let the walk end. */
#pragma once

#include "translate/glsl/source/lexer.h"

/* It also notes the size of each structure in its name's word. */
void complexity_check(struct job *job, const token_list *tokens);
