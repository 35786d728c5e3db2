/* What a geometry stage may use.
 *
 * The stage defines `void stage_run()`. All that it reads of its vertices, the position too, are varyings of its own.
 * For each vertex it sets the stage_x here and in vertex_results.glsl, and calls stage_emit_vertex.
 * Its uniform block is GPU_UNIFORMS_GEOMETRY, and its samplers start at GPU_TEXTURES_GEOMETRY. */

#include "shaders/stage/vertex_results.glsl"

int stage_primitive_id_in;
int stage_primitive_id, stage_layer;
