/* Copies glslang's syntax tree into the plain one of tree.h. */
#pragma once

#include "translate/glsl/glslang/parser.hpp"

/* The text with the shader's own names in place of the respelled ones. */
std::string with_original_names(const respelled &source, const char *text);

/* `globals` are in the order of their declarations, built-in ones included. */
void build_tree(job *job, const respelled &source, const std::vector<const glslang::TVariable *> &globals,
                TIntermNode *root, glsl_unit *unit);
