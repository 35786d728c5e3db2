/* Turns a vertex's results from GL's into Vulkan's, in the last stage before the rasteriser. */

out gl_PerVertex {
    invariant vec4 gl_Position;
    float gl_PointSize;
    float gl_ClipDistance[MAX_CLIP_PLANES];
};

BUILT_IN(VARYING_FRONT_COLOR) out vec4 stage_out_front_color;
BUILT_IN(VARYING_FRONT_SECONDARY_COLOR) out vec4 stage_out_front_secondary_color;
BUILT_IN(VARYING_BACK_COLOR) out vec4 stage_out_back_color;
BUILT_IN(VARYING_BACK_SECONDARY_COLOR) out vec4 stage_out_back_secondary_color;
BUILT_IN(VARYING_FOG_COORD) out float stage_out_fog_coord;
#define DECLARE_TEX_COORD(n) BUILT_IN(VARYING_TEX_COORD_0 + n) out vec4 stage_out_tex_coord_##n;
EACH_OF_8(DECLARE_TEX_COORD)
BUILT_IN(VARYING_CLIP) out vec4 stage_out_clip;
BUILT_IN(VARYING_PRIMITIVE) out vec3 stage_out_primitive;

void stage_store_clip_distances()
{
#ifdef STAGE_OF_PROGRAM
    if (SWITCH_CLIP_DISTANCES != 0u) {
#define OWN_DISTANCE(n) (HAS_BIT(SWITCH_CLIP_DISTANCES, n) ? stage_clip_distance[n] : 1.0)
#define OWN_DISTANCES(n) vec4(OWN_DISTANCE(n), OWN_DISTANCE(n + 1), OWN_DISTANCE(n + 2), OWN_DISTANCE(n + 3))
#define STORE_CLIP_DISTANCE(n) gl_ClipDistance[n] = OWN_DISTANCE(n);
        if (PASSES(VARYING_CLIP)) {
            stage_out_clip = OWN_DISTANCES(0);
        } else {
            EACH_OF_8(STORE_CLIP_DISTANCE)
        }
        if (PASSES_MORE_CLIP)
            stage_out_tex_coord_7 = OWN_DISTANCES(4);
        return;
    }
#endif
    vec4 low = CLIP_DISTANCES(0, stage_clip_vertex), high = CLIP_DISTANCES(4, stage_clip_vertex);
    if (PASSES(VARYING_CLIP))
        stage_out_clip = PASSES_CLIP_VERTEX ? stage_clip_vertex : low;
    else
        gl_ClipDistance = float[8](low.x, low.y, low.z, low.w, high.x, high.y, high.z, high.w);
}

float stage_rasterised_point_size()
{
    float size = stage_raster.point_size;
    if (SWITCH_OWN_POINT_SIZE != 0u)
        size = clamp(stage_point_size, stage_raster.point_size_min, stage_raster.point_size_max);
    return SWITCH_EDGES == EDGES_ALIASED ? max(floor(size + 0.5), 1.0) : size;
}

/* GL centres a plain point on the pixel that holds it, or for an even size on the nearest corner (GL 2.1, section
 * 3.3.1). 2D games put points exactly on the edges of pixels, so a rounding error must not decide. */
void stage_snap_point()
{
    if (SWITCH_EDGES != EDGES_ALIASED)
        return;
    vec2 at = (stage_position.xy / stage_position.w + 1.0) * stage_raster.half_viewport + 1.0 / 256.0;
    float middle = fract(0.5 * stage_rasterised_point_size());
    vec2 snapped = floor(at + 0.5 - middle) + middle;
    if (stage_position.w > 0.0 && all(lessThanEqual(abs(at - stage_raster.half_viewport), stage_raster.half_viewport)))
        stage_position.xy = (snapped / stage_raster.half_viewport - 1.0) * stage_position.w;
}

/* Lavapipe drops the first pixel of a line that runs down from the very centre of one. Anywhere else in the pixel's
 * diamond means the same to GL. */
void stage_leave_centre()
{
    vec2 at = (stage_position.xy / stage_position.w + 1.0) * stage_raster.half_viewport;
    if (all(lessThan(abs(fract(at) - 0.5), vec2(1.0 / 256.0))))
        stage_position.y -= stage_position.w / (128.0 * stage_raster.half_viewport.y);
}

void stage_place_on_pixels()
{
    if (SWITCH_SHAPE == SHAPE_POINT && SWITCH_EXPANDED == 0u)
        stage_snap_point();
    if (SWITCH_SHAPE == SHAPE_LINE && SWITCH_EXPANDED == 0u && SWITCH_EDGES == EDGES_ALIASED)
        stage_leave_centre();
}

void stage_store_outputs()
{
    /* Vulkan clips z to 0..w, where GL has -w..w. */
    gl_Position = vec4(stage_position.xy, (stage_position.z + stage_position.w) * 0.5, stage_position.w);
    if (SWITCH_SHAPE == SHAPE_POINT && SWITCH_EXPANDED == 0u)
        gl_PointSize = stage_rasterised_point_size() * max(STAGE_RENDER_SCALE, 1.0);
    if (SWITCH_CLIP_PLANES != 0u)
        stage_store_clip_distances();

    if (PASSES(VARYING_FRONT_COLOR))
        stage_out_front_color = STAGE_IN_RANGE(stage_front_color);
    if (PASSES(VARYING_FRONT_SECONDARY_COLOR))
        stage_out_front_secondary_color = STAGE_IN_RANGE(stage_front_secondary_color);
    if (PASSES(VARYING_BACK_COLOR))
        stage_out_back_color = STAGE_IN_RANGE(stage_back_color);
    if (PASSES(VARYING_BACK_SECONDARY_COLOR))
        stage_out_back_secondary_color = STAGE_IN_RANGE(stage_back_secondary_color);
    if (PASSES(VARYING_FOG_COORD))
        stage_out_fog_coord = stage_fog_coord;
#define STORE_TEX_COORD(n) if (PASSES(VARYING_TEX_COORD_0 + n)) stage_out_tex_coord_##n = stage_tex_coord[n];
    EACH_OF_8(STORE_TEX_COORD)
    /* The fragment stage divides by w again, which undoes the perspective correction. */
    if (PASSES(VARYING_PRIMITIVE))
        stage_out_primitive = stage_primitive * stage_position.w;
}
