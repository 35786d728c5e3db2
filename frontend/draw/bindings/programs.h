/* Which programs a context has in use: GLSL first, then ARB assembly, then a vendor's shading
 * (vendor_shading.h), then the fixed function. */
#pragma once

#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/pipeline.h"

struct draw_context;

bool programs_init(struct draw_context *ctx);
void programs_free(struct draw_context *ctx);

/* NULL ends the use of GLSL. */
void programs_use(struct draw_context *ctx, struct glsl_program *program);
void programs_bind_pipeline(struct draw_context *ctx, struct program_pipeline *pipeline);

/* Call after a change to the stages of the program or the pipeline in use. */
void programs_changed(struct draw_context *ctx);

void programs_bind_assembly(struct draw_context *ctx, struct assembly_program *program);

/* The name of the GLSL program in use, or 0. */
GLuint programs_current_name(const struct draw_context *ctx);

/* Gives the stages for a draw, with their uniforms up to date, and NULL for a stage of the fixed function.
 * Called when DIRTY_PROGRAM is set. Returns false after GL_INVALID_OPERATION for programs that cannot run. */
bool programs_select(struct draw_context *ctx, struct program_stage *stages[GPU_STAGE_COUNT]);
