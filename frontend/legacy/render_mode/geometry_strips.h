/* What a geometry shader makes, for selection and feedback. On every device it runs as in a computed draw, and the host
 * reads the scratch memory. */
#pragma once

#include "frontend/draw/state/vertex_block.h"
#include "translate/fixed_function/vertex_model.h"

struct legacy_context;

/* Takes the strips, one at a time. */
struct strip_sink {
    void (*take)(void *user, GLenum mode, const struct model_vertex *vertices, uint32_t count);
    void *user;
};

/* Runs the vertex and geometry shaders in use, and waits for them. */
void capture_strips(struct legacy_context *ctx, const struct vertex_block *block, struct strip_sink sink);
