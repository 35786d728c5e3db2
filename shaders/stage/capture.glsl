/* Stores a vertex stage's results in texels, for the host to read; see frontend/legacy/render_mode/capture.h. */

/* Turns the vertex into a point on that texel, which carries one of its results in VARYING_CLIP. The results are in
 * the order of struct captured_vertex. */
void stage_capture(const uint texel)
{
    vec4 low = stage_clip_vertex, high = vec4(0);
    if (SWITCH_CLIP_DISTANCES != 0u) {
        low = vec4(stage_clip_distance[0], stage_clip_distance[1], stage_clip_distance[2], stage_clip_distance[3]);
        high = vec4(stage_clip_distance[4], stage_clip_distance[5], stage_clip_distance[6], stage_clip_distance[7]);
    }
#define LIST_TEX_COORD(n) , stage_tex_coord[n]
    vec4 results[] = {stage_position, low, high, vec4(stage_fog_coord), stage_front_color,
                      stage_back_color, stage_front_secondary_color, stage_back_secondary_color
                      EACH_OF_8(LIST_TEX_COORD)};
    stage_out_clip = results[texel % CAPTURE_OUTPUTS];
    stage_position = vec4((vec2(texel % CAPTURE_SIZE, texel / CAPTURE_SIZE) + 0.5) * 2.0 / CAPTURE_SIZE - 1.0, 0, 1);
    gl_PointSize = 1.0;
}

void stage_run_captured()
{
    uint vertex = uint(gl_VertexIndex) / (SWITCH_CAPTURE == CAPTURE_RESULTS ? CAPTURE_OUTPUTS : 1u);
    stage_fetched.x = vertex * (uint(bitCount(SWITCH_LOCATIONS)) + SWITCH_NUMBERED);
    stage_run_vertex();
    if (SWITCH_CAPTURE == CAPTURE_RESULTS)
        stage_capture(uint(gl_VertexIndex));
}
