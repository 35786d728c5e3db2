/* Putting a GLSL program together from its shaders. */
#pragma once

#include "frontend/objects/program/objects.h"

struct core_context;

void glsl_program_attach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader);
/* Returns false if the shader is not attached. */
bool glsl_program_detach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader);

/* Each returns whether the program has a new executable. If not, the log says why. */
bool glsl_program_link(struct core_context *core, struct glsl_program *program);
bool glsl_program_load(struct core_context *core, struct glsl_program *program, const void *binary, size_t size);

/* The binary of a linked program, for the caller to free(). Returns NULL after GL_OUT_OF_MEMORY. */
void *glsl_program_save(struct core_context *core, const struct glsl_program *program, size_t *size);

void glsl_program_validate(struct glsl_program *program);
