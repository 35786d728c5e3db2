/* Putting a GLSL program together from its shaders. */
#pragma once

#include "frontend/objects/program/objects.h"

struct core_context;

void glsl_program_attach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader);
/* Returns false if the shader is not attached. */
bool glsl_program_detach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader);

/* Returns whether the program has a new executable. If not, the log says why. */
bool glsl_program_link(struct core_context *core, struct glsl_program *program);
void glsl_program_validate(struct glsl_program *program);
