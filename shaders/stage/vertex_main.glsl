/* Runs a vertex stage. */

#include "shaders/stage/vertex_outputs.glsl"
#include "shaders/stage/expansion.glsl"

/* Turns the vertex into a point on the texel of its index, which carries one of its outputs in VARYING_CLIP. */
void stage_capture(uint index)
{
#define LIST_TEX_COORD(n) , stage_tex_coord[n]
    vec4 outputs[] = {stage_position, stage_clip_vertex, stage_front_color, stage_back_color,
                      stage_front_secondary_color, stage_back_secondary_color, vec4(stage_fog_coord),
                      vec4(0) EACH_OF_8(LIST_TEX_COORD)};
    stage_out_clip = outputs[index % CAPTURE_OUTPUTS];
    stage_position = vec4((vec2(index % CAPTURE_SIZE, index / CAPTURE_SIZE) + 0.5) * 2.0 / CAPTURE_SIZE - 1.0, 0, 1);
    gl_PointSize = 1.0;
}

void main()
{
    stage_primitive = vec3(0);
    if (SWITCH_CAPTURE != 0u)
        stage_fetched.x = uint(gl_VertexIndex) / CAPTURE_OUTPUTS * uint(bitCount(SWITCH_LOCATIONS));
    if (SWITCH_EXPANDED != 0u && SWITCH_CAPTURE == 0u)
        stage_expand();
    else
        stage_run_vertex();
    if (SWITCH_CAPTURE != 0u)
        stage_capture(uint(gl_VertexIndex));

    stage_place_on_pixels();
    if (SWITCH_WHOLE_PIXELS != 0u) {
        vec2 pixels = stage_raster.half_viewport * STAGE_RENDER_SCALE;
        stage_position.xy += stage_sample_offset(gl_InstanceIndex) / pixels * stage_position.w;
        stage_primitive.y += float(gl_InstanceIndex) * STAGE_SAMPLE_STEP;
    }
    stage_store_outputs();
}
