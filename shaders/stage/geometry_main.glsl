/* Runs a geometry stage on the device's own. translate/computed/kernel.c replaces these functions without that. */

/* translate/codegen/stage_writer.c puts the stage's own in the place of these. */
layout(points) in;
layout(points, max_vertices = 1) out;

#include "shaders/stage/vertex_outputs.glsl"

/* The results keep their values, since programs count on that although GL does not promise it. */
void stage_emit_vertex()
{
    vec4 position = stage_position;
    if (SWITCH_CLIP_VERTEX == 0u)
        stage_clip_vertex = stage_position;
    stage_place_on_pixels();
    stage_store_outputs();
    stage_position = position;
    if (SWITCH_NUMBERED != 0u)
        gl_PrimitiveID = stage_primitive_id;
    if (SWITCH_LAYERED != 0u)
        gl_Layer = stage_layer;
    EmitVertex();
}

void stage_end_primitive()
{
    EndPrimitive();
}

void main()
{
    stage_primitive = vec3(0);
    stage_reset_results();
    stage_primitive_id_in = gl_PrimitiveIDIn;
    stage_primitive_id = stage_primitive_id_in;
    stage_layer = 0;
    stage_run();
}
