/* The fixed function's work on one vertex, on the CPU (GL 2.1, sections 2.11 and 2.14). It serves the raster position,
 * selection and feedback, whose results the program reads at once. */
#pragma once

#include "translate/state/attributes.h"
#include "translate/state/raster.h"
#include "translate/state/texture_unit.h"

/* The state that the model reads. */
struct vertex_model {
    const struct matrix_state *matrices;
    const struct transform_state *transform;
    const struct lighting_state *lighting;
    const struct fog_state *fog;
    const struct fixed_texture_unit *units;
    mat4 inverse_modelview;
};

struct model_vertex {
    vec4 eye, clip;
    vec4 colors[2], secondary_colors[2]; /* front, back */
    vec4 tex_coords[MAX_TEXTURE_COORDS];
    vec4 clip_distances[MAX_CLIP_PLANES / 4];
    float fog_distance;
    bool has_clip_distances; /* a shader's, which stand for the planes */
    bool edge;               /* the edge that starts here is a boundary of its polygon */
};

/* Sets all of the vertex but its edge flag and what is about clip distances. */
void vertex_model_run(const struct vertex_model *model, const vec4 attributes[ATTRIBUTE_GENERIC_0],
                      const struct material_pair *materials, struct model_vertex *vertex);

/* x, y and z in the window, with z clamped to the depth range, and the clip coordinates' w. */
vec4 vertex_model_window_position(const struct viewport_state *viewport, vec4 clip);
