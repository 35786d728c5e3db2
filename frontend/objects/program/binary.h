/* A linked program as glGetProgramBinary hands it out. Only the same build of Scoria, with the same limits, takes it
 * back. */
#pragma once

#include "translate/glsl/compiler.h"

/* GL_PROGRAM_BINARY_FORMATS. Khronos has assigned nothing near this value. */
enum { PROGRAM_BINARY_FORMAT = 0x5C01 };

/* Returns memory from malloc, or NULL when there is none. */
void *binary_save(const struct glsl_executable *executable, const struct glsl_options *options, size_t *size);

/* The result has its initial uniforms, and is freed like that of a link. On failure it is NULL, and `reason` says why,
 * or is NULL if memory ran out. */
struct glsl_executable *binary_load(const void *binary, size_t size, const struct glsl_options *options,
                                    const char **reason);
