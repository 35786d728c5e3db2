/* The general way to draw from arrays, for any route and any indices: the CPU fetches each vertex by itself, within
 * its buffer's bounds, into a block. */
#pragma once

#include "frontend/draw/vertices/array_draw.h"

struct draw_context;

void draw_gathered(struct draw_context *ctx, const struct array_draw *draw);
