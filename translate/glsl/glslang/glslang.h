/* What the compiler asks of glslang. Only this folder is C++. Each function returns false, with the reason in the
 * job's log, on failure: a job must not jump out through C++. */
#pragma once

#include "translate/glsl/source/respell.h"
#include "translate/glsl/tree.h"

/* Checks a shader, and fills in its unit, which already has its stage and dialect. */
bool glslang_parse(struct job *job, bool lenient, const char *built_ins, const struct respelled *source,
                   struct glsl_unit *unit);

/* Compiles GLSL 4.50 for Vulkan 1.0. The texts have no #version line. */
bool glslang_assemble(struct job *job, enum gpu_stage stage, const char *const *texts, size_t count,
                      struct shader_stage *code);
