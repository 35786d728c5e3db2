/* Puts a stage's text inside the wrapper of shaders/stage/, and compiles the whole.
 *
 * The text defines `void stage_run()`. vertex_prologue.glsl and fragment_prologue.glsl say what it may use, and a stage
 * with samplers also gets sampling.glsl. The wrapper's names begin with "stage_" or are in capitals. */
#pragma once

#include "translate/glsl/compiler.h"
#include "translate/glsl/job.h"

/* Makes the SPIR-V of `code`, whose other fields describe the text. */
void wrap_and_assemble(struct job *job, enum gpu_stage stage, const char *const *texts, size_t count,
                       struct shader_stage *code);
