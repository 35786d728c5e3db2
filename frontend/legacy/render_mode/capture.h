/* The results of a program's vertex stage, for the raster position, selection and feedback. Bare Vulkan has
 * no transform feedback, so the program runs once for each of its outputs, as a point that stores that output in a
 * float texel. */
#pragma once

#include "frontend/draw/state/vertex_block.h"
#include "frontend/legacy/state/render_mode_state.h"
#include "translate/fixed_function/vertex_model.h"
#include "translate/shader/stage.h"
#include "translate/vertex/primitives.h"

struct legacy_context;

void capture_resources_free(struct capture_resources *resources);

/* Gives the vertex program in use, or NULL for the fixed function. Returns false after an error. */
bool capture_find_program(struct legacy_context *ctx, const struct shader_stage **program);

/* Runs the vertex program in use, and waits for it. Sets all of each vertex but its edge flag. Returns false after an
 * error. */
bool capture_vertices(struct legacy_context *ctx, const struct vertex_block *block, struct model_vertex *vertices);

/* ---- The steps that a geometry stage shares ---- */

/* The texels of one vertex, in the order of shaders/stage/capture.glsl. */
struct captured_vertex {
    vec4 position;
    vec4 clipping[2]; /* the distances, or else the clip vertex */
    float fog_coord, unused[3];
    vec4 colors[2], secondary_colors[2], tex_coords[MAX_TEXTURE_COORDS];
};

/* As for any draw, for their textures and uniforms. Returns false after an error. */
bool capture_prepare_stages(struct legacy_context *ctx);

/* Writes the vertices that `which` names from `first` on, as in an expanded draw: a vector for each of the stage's
 * locations, and one for its numbers if `vectors` leaves room. */
void capture_write_inputs(const struct legacy_context *ctx, vec4 *to, const struct vertex_block *block,
                          struct index_source which, uint32_t first, uint32_t vectors);

/* `unproject` is the inverse of the projection. */
void capture_read_results(const struct legacy_context *ctx, const struct shader_stage *code, const mat4 *unproject,
                          const struct captured_vertex *results, struct model_vertex *vertex);
