/* Making and drawing vertex blocks. */
#pragma once

#include "frontend/draw/state/vertex_block.h"
#include "translate/vertex/primitives.h"

struct draw_context;

/* Whether a block may have that many vertices. A call that would make more of them refuses before it starts. */
bool vertex_block_fits(attribute_mask attributes, uint64_t count);

/* Room for a block's vertices, which `free` takes back. Returns NULL when out of memory. */
vec4 *vertex_block_allocate(attribute_mask attributes, size_t count);

/* The same for one draw: it is the context's, and lasts until the next call. Gives GL_OUT_OF_MEMORY with its NULL. */
vec4 *draw_scratch_block(struct draw_context *ctx, attribute_mask attributes, size_t count);

/* Of one vertex: from the block, or else the current value. */
vec4 vertex_block_attribute(const struct draw_context *ctx, const struct vertex_block *block, uint32_t index,
                            enum attribute slot);

/* Draws on any route, after draw_prepare. With DRAW_PIXELS a position is x, y, z in window coordinates and 1, and
 * the other slots are what the raster position holds: colours, texture coordinates and the fog distance. */
void draw_block(struct draw_context *ctx, const struct vertex_block *block);
