/* The fragment stage of an ATI fragment shader, or else of the register combiners. */
#pragma once

#include "frontend/objects/program/ati_shader_object.h"
#include "frontend/objects/program/program_stage.h"

struct draw_context;

void vendor_shading_init(struct draw_context *ctx);
void vendor_shading_free(struct draw_context *ctx);

/* NULL is the default shader. */
void vendor_shading_bind_ati(struct draw_context *ctx, struct ati_shader_object *shader);

/* Fills in the fragment stage, unless a program has. It stays NULL for the fixed function. Returns false after an
 * error. */
bool vendor_shading_select(struct draw_context *ctx, struct program_stage **fragment);

/* Call before a draw that finds one of the watched dirty bits. It brings the constants up to date, and marks
 * DIRTY_PROGRAM if the state now needs another stage. */
void vendor_shading_review(struct draw_context *ctx);
