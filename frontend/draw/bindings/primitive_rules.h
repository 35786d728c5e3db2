/* What the program in use and transform feedback ask of a draw's primitives. */
#pragma once

struct draw_context;

/* Fills ctx->prepared.rules, on DIRTY_PROGRAM and DIRTY_TRANSFORM_FEEDBACK. */
void primitive_rules_update(struct draw_context *ctx);
