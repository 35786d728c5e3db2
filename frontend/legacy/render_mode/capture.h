/* The results of a program's vertex or geometry stage, for the raster position, selection and feedback. Bare Vulkan has
 * no transform feedback, so the program runs once for each of its outputs, as a point that stores that output in a
 * float texel. */
#pragma once

#include "frontend/draw/state/vertex_block.h"
#include "frontend/legacy/state/render_mode_state.h"
#include "translate/fixed_function/vertex_model.h"
#include "translate/shader/stage.h"

struct legacy_context;

void capture_resources_free(struct capture_resources *resources);

/* Gives the vertex program in use, or NULL for the fixed function. Returns false after an error. */
bool capture_find_program(struct legacy_context *ctx, const struct shader_stage **program);

/* Runs the vertex program in use, and waits for it. Sets all of each vertex but its edge flag. Returns false after an
 * error. */
bool capture_vertices(struct legacy_context *ctx, const struct vertex_block *block, struct model_vertex *vertices);

/* Takes the strips that a geometry shader makes, one at a time. */
struct strip_sink {
    void (*take)(void *user, GLenum mode, const struct model_vertex *vertices, uint32_t count);
    void *user;
};

/* Runs the vertex and geometry shaders in use, and waits for them. Of the colours and texture coordinates, it sets
 * only those that feedback reports. */
void capture_strips(struct legacy_context *ctx, const struct vertex_block *block, struct strip_sink sink);
