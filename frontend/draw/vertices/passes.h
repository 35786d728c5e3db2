/* ROUTE_PASSES: a draw is repeated for each pass of translate/fragment_ops/color_passes.h, by its usual route. Depth,
 * stencil, queries and transform feedback see it once. */
#pragma once

#include "frontend/draw/state/vertex_block.h"

struct draw_context;

/* Whether the draw must come as blocks, so that it can be taken apart. */
bool draw_passes_need_blocks(const struct draw_context *ctx);

/* `draw` makes the whole draw again. */
void draw_in_passes(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *), const void *vertices);

/* The same for a block, which `draw` gets whole or one primitive at a time. */
void draw_block_in_passes(struct draw_context *ctx, void (*draw)(struct draw_context *, const void *),
                          const struct vertex_block *block);
