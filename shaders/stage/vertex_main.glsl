/* Runs a vertex stage. */

#include "shaders/stage/vertex_outputs.glsl"
#include "shaders/stage/expansion.glsl"
#ifdef STAGE_OF_PROGRAM
#include "shaders/stage/capture.glsl"
#endif

void main()
{
    stage_primitive = vec3(0);
#ifdef STAGE_OF_PROGRAM
    if (SWITCH_CAPTURE != 0u)
        stage_run_captured();
    else
#endif
    if (SWITCH_EXPANDED != 0u)
        stage_expand();
    else
        stage_run_vertex();

    stage_place_on_pixels();
    if (SWITCH_WHOLE_PIXELS != 0u) {
        vec2 pixels = stage_raster.half_viewport * STAGE_RENDER_SCALE;
        stage_position.xy += stage_sample_offset(gl_InstanceIndex) / pixels * stage_position.w;
        stage_primitive.y += float(gl_InstanceIndex) * STAGE_SAMPLE_STEP;
    }
#ifdef STAGE_OF_PROGRAM
    if (SWITCH_CAPTURE != CAPTURE_FEED)
#endif
    stage_store_outputs();
}
