/* What a vertex stage or a geometry stage computes for a vertex, in GL's terms. */

vec4 stage_position, stage_clip_vertex;
vec4 stage_front_color, stage_front_secondary_color, stage_back_color, stage_back_secondary_color;
vec4 stage_tex_coord[MAX_TEXTURE_COORDS];
float stage_point_size, stage_fog_coord;
#ifdef STAGE_OF_PROGRAM
float stage_clip_distance[MAX_CLIP_PLANES];
#endif

void stage_reset_results()
{
    stage_position = stage_clip_vertex = STAGE_UNWRITTEN;
    stage_front_color = stage_front_secondary_color = stage_back_color = stage_back_secondary_color = STAGE_UNWRITTEN;
#define RESET_TEX_COORD(n) stage_tex_coord[n] = STAGE_UNWRITTEN;
    EACH_OF_8(RESET_TEX_COORD)
    stage_point_size = 1.0;
    stage_fog_coord = 0.0;
#ifdef STAGE_OF_PROGRAM
    if (SWITCH_CLIP_DISTANCES != 0u)
        stage_clip_distance = float[](0, 0, 0, 0, 0, 0, 0, 0);
#endif
}

vec4 stage_vertex_color(const vec4 color)
{
    return STAGE_IN_RANGE(color);
}
