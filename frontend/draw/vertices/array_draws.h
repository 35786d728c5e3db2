/* Draws from the bound vertex arrays. */
#pragma once

#include "frontend/draw/vertices/array_draw.h"

struct draw_context;
struct transform_feedback;

/* Prepares, and draws on any route. The mode is valid, and no buffer that the draw uses is mapped. Returns false after
 * an error that forbids drawing. */
bool draw_arrays(struct draw_context *ctx, const struct array_draw *draw);

/* The same, with as many vertices as the last run of transform feedback wrote. */
void draw_captured_vertices(struct draw_context *ctx, GLenum mode, const struct transform_feedback *source);
