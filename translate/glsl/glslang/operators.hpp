/* glslang's operators, by the way that GLSL spells them. */
#pragma once

#include "translate/glsl/glslang/parser.hpp"

struct Spelling {
    glslang::TOperator op;
    node_kind kind;
    const char *text;
};

/* Returns nullptr for one that has no spelling of its own. */
const Spelling *spelling_of(TIntermNode &node, glslang::TOperator op);

/* Makes operators of the built-in functions, so that glslang folds calls with constant arguments. */
void relate_built_in_functions(glslang::TSymbolTable &symbols);
