/* Copies glslang's syntax tree into the plain one of tree.h. */
#pragma once

#include "translate/glsl/glslang/parser.hpp"

/* The text with the shader's own names in place of the respelled ones. */
std::string with_original_names(const respelled &source, const char *text);

struct Declaration {
    const glslang::TVariable *variable;
    int line;
};

/* `globals` are in the order of their declarations, built-in ones included. */
void build_tree(job *job, const respelled &source, const std::vector<Declaration> &globals, TIntermNode *root,
                glsl_unit *unit);
