/* Vertices that the CPU processes: the raster position, selection, feedback and evaluators. */
#pragma once

#include "translate/gl.h"

struct gl_context;
struct vertex_block;

struct render_mode_state {
    GLenum mode; /* GL_RENDER, GL_SELECT or GL_FEEDBACK */
};

struct evaluator_state {
    bool auto_normal;
};

bool transform_init(struct gl_context *ctx);
void transform_free(struct gl_context *ctx);

/* A draw in selection or feedback mode. */
void render_mode_draw(struct gl_context *ctx, const struct vertex_block *block);

/* A pixel rectangle in those modes, at a valid raster position; `token` is GL_BITMAP_TOKEN or its like. */
void render_mode_pixels(struct gl_context *ctx, GLenum token);
