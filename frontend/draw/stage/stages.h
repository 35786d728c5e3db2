/* Chooses the shader stages of a draw, specialises them, and feeds them uniforms and textures. */
#pragma once

#include "frontend/draw/state/vertex_block.h"
#include "vk_backend/resource.h"

struct draw_context;

bool stages_init(struct draw_context *ctx);
void stages_free(struct draw_context *ctx);

/* Acts on ctx->core.dirty for a draw of ctx->prepared.kind, after the framebuffer is set: sets the recorder's shaders,
 * textures, uniforms, push constants and raster state. Returns false after an error. */
bool stages_prepare(struct draw_context *ctx);

/* Between most draws nothing changes but matrices and uniforms. Then this is all the preparing that a draw needs, and
 * it settles ctx->core.dirty. Otherwise it returns false. */
bool stages_prepare_if_only_uniforms(struct draw_context *ctx);

/* After a draw that gave the recorder shaders and a raster state of its own, and left the uniforms alone. */
void stages_note_other_shaders(struct draw_context *ctx);

/* Lights the next draw with the block's materials; NULL goes back to the context's. Call draw_prepare after it. */
void stages_set_materials(struct draw_context *ctx, const struct vertex_block *block);

/* Comes before each draw on the device while ctx->stages.numbers_primitives is set. It gives the triangles of one
 * polygon one number, and keeps the draw from merging with the last, whose count it would continue. */
void stages_number_primitives(struct draw_context *ctx, GLenum mode);

/* With DRAW_PIXELS: the primary colour comes from this image, at the texel that ATTRIBUTE_PIXEL_TEXEL names.
 * NULL goes back to ATTRIBUTE_COLOR. Call draw_prepare after it. */
void stages_set_pixel_image(struct draw_context *ctx, struct gpu_view *image);
