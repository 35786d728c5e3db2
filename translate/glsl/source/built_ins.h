/* Declares to glslang the built-ins that a shader mentions, from shaders/compiler/built_ins.glsl.
 * glslang's own declarations take longer to parse than most shaders, and have names that our dialects lack. */
#pragma once

#include "translate/glsl/source/preprocessor.h"

/* Returns the declarations, and gives their names a role in the shader's lexicon. */
const char *built_ins_declare(struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                              const struct preprocessed *shader);
