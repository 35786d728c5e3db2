/* Loads the GLSL compiler, which a program that keeps to the fixed function never needs. */
#pragma once

#include "translate/glsl/compiler.h"

/* Returns NULL, having logged why, if the module cannot be loaded. */
const struct glsl_compiler *compiler_load(void);

/* For the info log of whatever needed the compiler then. */
#define COMPILER_MISSING_TEXT \
    "ERROR: the shader compiler, " GLSL_COMPILER_FILE ", cannot be loaded. Reinstall Scoria.\n"
