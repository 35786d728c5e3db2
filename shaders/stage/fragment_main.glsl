/* Runs a fragment stage, with the parts of GL's rasterisation and fragment operations that Vulkan lacks. */

#include "shaders/stage/depth_bounds.glsl"
#include "shaders/stage/fragment_outputs.glsl"

BUILT_IN(VARYING_FRONT_COLOR) in vec4 stage_in_front_color;
BUILT_IN(VARYING_FRONT_SECONDARY_COLOR) in vec4 stage_in_front_secondary_color;
BUILT_IN(VARYING_BACK_COLOR) in vec4 stage_in_back_color;
BUILT_IN(VARYING_BACK_SECONDARY_COLOR) in vec4 stage_in_back_secondary_color;
BUILT_IN(VARYING_FOG_COORD) in float stage_in_fog_coord;
#define DECLARE_TEX_COORD(n) BUILT_IN(VARYING_TEX_COORD_0 + n) in vec4 stage_in_tex_coord_##n;
EACH_OF_8(DECLARE_TEX_COORD)
BUILT_IN(VARYING_CLIP) in vec4 stage_in_clip;
BUILT_IN(VARYING_PRIMITIVE) in vec3 stage_in_primitive;
#ifdef STAGE_OF_PROGRAM
in float gl_ClipDistance[MAX_CLIP_PLANES];
#endif

layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + BINDING_PIXEL_IMAGE) uniform sampler2D stage_pixel_image;

#define LOAD(index, from, to) if (PASSES(index)) to = STAGE_CENTRED(from);
#define STAGE_SAMPLE uint(stage_in_primitive.y * gl_FragCoord.w / STAGE_SAMPLE_STEP + 0.5)

void stage_load_inputs()
{
    stage_frag_coord = gl_FragCoord;
    if (SWITCH_RENDER_SCALE != 0u)
        stage_frag_coord.xy /= uintBitsToFloat(SWITCH_RENDER_SCALE);
    stage_front_facing = gl_FrontFacing;
    stage_primitive = vec3(0);
    if (SWITCH_WHOLE_PIXELS != 0u)
        stage_shift = stage_sample_offset(STAGE_SAMPLE);
    LOAD(VARYING_PRIMITIVE, stage_in_primitive * gl_FragCoord.w, stage_primitive)
    if (SWITCH_WHOLE_PIXELS != 0u)
        stage_primitive.y -= float(STAGE_SAMPLE) * STAGE_SAMPLE_STEP;

    stage_color = stage_secondary_color = STAGE_UNWRITTEN;
    LOAD(VARYING_FRONT_COLOR, stage_in_front_color, stage_color)
    LOAD(VARYING_FRONT_SECONDARY_COLOR, stage_in_front_secondary_color, stage_secondary_color)
    if (SWITCH_TWO_SIDED != 0u) {
        if (PASSES(VARYING_BACK_COLOR))
            stage_color = gl_FrontFacing ? stage_color : STAGE_CENTRED(stage_in_back_color);
        if (PASSES(VARYING_BACK_SECONDARY_COLOR))
            stage_secondary_color = gl_FrontFacing ? stage_secondary_color : STAGE_CENTRED(stage_in_back_secondary_color);
    }
    if (SWITCH_PIXEL_IMAGE != 0u) {
        ivec2 last = textureSize(stage_pixel_image, 0) - 1;
        stage_color = texelFetch(stage_pixel_image, clamp(ivec2(stage_primitive.xy), ivec2(0), last), 0);
    }
    stage_fog_coord = 0.0;
    LOAD(VARYING_FOG_COORD, stage_in_fog_coord, stage_fog_coord)

    /* Images keep GL's row order, so Vulkan's upper left is GL's lower left. */
    stage_point_coord = vec2(0);
    if (SWITCH_SHAPE == SHAPE_POINT)
        stage_point_coord = SWITCH_EXPANDED != 0u ? stage_primitive.xy : gl_PointCoord;
    if (SWITCH_POINT_ORIGIN_ABOVE != 0u)
        stage_point_coord.y = 1.0 - stage_point_coord.y;
#define LOAD_TEX_COORD(n)                                                                                    \
    stage_tex_coord[n] = HAS_BIT(SWITCH_COORD_REPLACE, n) ? vec4(stage_point_coord, 0, 1) : STAGE_UNWRITTEN; \
    LOAD(VARYING_TEX_COORD_0 + n, stage_in_tex_coord_##n, stage_tex_coord[n])
    EACH_OF_8(LOAD_TEX_COORD)
}

#ifdef STAGE_OF_PROGRAM
void stage_load_program_inputs()
{
    if (SWITCH_CLIP_DISTANCES != 0u && PASSES(VARYING_CLIP)) {
        vec4 low = stage_in_clip, high = vec4(1);
        if (PASSES_MORE_CLIP)
            high = stage_in_tex_coord_7;
        stage_clip_distance = float[8](low.x, low.y, low.z, low.w, high.x, high.y, high.z, high.w);
    } else if (SWITCH_CLIP_DISTANCES != 0u) {
        stage_clip_distance = gl_ClipDistance;
    }
    if ((SWITCH_FRAG_COORD & FRAG_COORD_FROM_TOP) != 0u)
        stage_frag_coord.y = stage_raster.target_height - stage_frag_coord.y;
    if ((SWITCH_FRAG_COORD & FRAG_COORD_WHOLE) != 0u)
        stage_frag_coord.xy -= 0.5;
}
#endif

/* The window z of a fragment whose primitive the vertex stage may have moved; see stage_avoid_depth_clipping. */
float stage_unclipped_depth()
{
    float depth = mix(stage_raster.depth_near, stage_raster.depth_far, stage_primitive.z * 0.5 + 0.5);
    float middle = 0.5 * (stage_raster.depth_near + stage_raster.depth_far);
    float slope = max(abs(dFdx(depth)), abs(dFdy(depth)));
    /* The device has added the constant part of the polygon offset. */
    float offset = SWITCH_SHAPE == SHAPE_FILL ? gl_FragCoord.z - middle + slope * stage_raster.offset_factor : 0.0;
    offset = clamp(offset, stage_raster.offset_bounds.x, stage_raster.offset_bounds.y);
    return stage_primitive.z > 0.5 * STAGE_DEPTH_IN_RANGE ? gl_FragCoord.z : depth + offset;
}

/* A pixel centre that lies on a plane follows the top-left rule, as it does on a polygon's edge: the distances are
 * taken a little to its right and, by less, below it. */
#define NUDGED(distances) (STAGE_CENTRED(distances) + dFdx(distances) / 512.0 + dFdy(distances) / 1500.0)

bool stage_clipped_away()
{
    vec4 distances = NUDGED(stage_in_clip);
#ifdef STAGE_OF_PROGRAM
    if (PASSES_MORE_CLIP)
        distances = min(distances, NUDGED(stage_in_tex_coord_7));
#endif
    if (PASSES_CLIP_VERTEX)
        distances = min(CLIP_DISTANCES(0, distances), CLIP_DISTANCES(4, distances));
    return any(lessThan(distances, vec4(0)));
}

bool stage_stippled_away()
{
    if (SWITCH_SHAPE == SHAPE_LINE)
        return !HAS_BIT(stage_raster.line_pattern, uint(stage_primitive.x) / stage_raster.line_repeat & 15u);
    uvec2 place = uvec2(stage_frag_coord.xy) & 31u;
    return !HAS_BIT(stage_raster.polygon_stipple[place.y >> 2][place.y & 3u], place.x);
}

/* How much of the pixel a smooth point or line covers, from its distance to the edge. */
float stage_coverage()
{
    float size = stage_raster.line_width;
    if (SWITCH_SHAPE == SHAPE_POINT) {
        /* The place in a point grows by 1 across it. */
        size = 1.0 / abs(dFdx(stage_primitive.x) * STAGE_RENDER_SCALE);
    }
    float from_middle = SWITCH_SHAPE == SHAPE_LINE ? abs(stage_primitive.y) : length(stage_primitive.xy - 0.5) * size;
    return clamp(0.5 * size + 0.5 - from_middle, 0.0, min(size, 1.0));
}

bool stage_fails_alpha_test(float alpha)
{
    float reference = stage_raster.alpha_reference;
    if (SWITCH_COLOR_RANGE == COLOR_CLAMPED_OUTPUTS)
        alpha = clamp(alpha, 0.0, 1.0);
    if (SWITCH_FLOAT_COLOR == 0u) {
        alpha = floor(clamp(alpha, 0.0, 1.0) * 255.0 + 0.5);
        reference = floor(reference * 255.0 + 0.5);
    }
    uint rejects = SWITCH_STAND_IN != 0u ? stage_raster.alpha_rejects : SWITCH_ALPHA_REJECTS;
    return (rejects & (alpha < reference ? 1u : alpha == reference ? 2u : 4u)) != 0u;
}

void main()
{
    stage_load_inputs();
    if (SWITCH_DEPTH_CLAMP != 0u)
        stage_frag_coord.z = stage_unclipped_depth();
    stage_frag_depth = stage_frag_coord.z;
    float coverage = SWITCH_EDGES == EDGES_SMOOTH ? stage_coverage() : 1.0;
    bool clipped = PASSES(VARYING_CLIP) && stage_clipped_away();
#define RESET_OUTPUT(n) stage_frag_data[n] = vec4(0);
    EACH_OF_8(RESET_OUTPUT)
    stage_frag_second = vec4(0);
    bool stippled = SWITCH_STIPPLE != 0u && stage_stippled_away();
#ifdef STAGE_OF_PROGRAM
    stage_load_program_inputs();
#endif

    /* The wrapper discards only afterwards, so that the stage's derivatives have their neighbours. */
    stage_run();

#define DISCARD_IF(enabled, condition) if (enabled) { if (condition) discard; }
    DISCARD_IF(SWITCH_EDGES == EDGES_SMOOTH, coverage == 0.0)
    DISCARD_IF(PASSES(VARYING_CLIP), clipped)
    DISCARD_IF(SWITCH_STIPPLE != 0u, stippled)
    DISCARD_IF((SWITCH_ALPHA_REJECTS | SWITCH_STAND_IN) != 0u, stage_fails_alpha_test(stage_frag_data[0].a * coverage))

    int samples = -1;
    if (SWITCH_DEPTH_BOUNDS != 0u)
        samples = stage_samples_in_bounds();
    DISCARD_IF(SWITCH_DEPTH_BOUNDS != 0u, samples == 0)
    if (SWITCH_WHOLE_PIXELS != 0u)
        samples &= 1 << STAGE_SAMPLE;
    if (SWITCH_COVERAGE_SAMPLES != 0u)
        samples &= (1 << int(clamp(stage_frag_data[0].a, 0.0, 1.0) * float(SWITCH_COVERAGE_SAMPLES) + 0.5)) - 1;
    if ((SWITCH_WHOLE_PIXELS | SWITCH_COVERAGE_SAMPLES | SWITCH_DEPTH_BOUNDS >> 1) != 0u)
        gl_SampleMask[0] = samples;

    if (SWITCH_DEPTH_CLAMP != 0u) {
        vec2 range = vec2(stage_raster.depth_near, stage_raster.depth_far);
        gl_FragDepth = clamp(stage_frag_depth, min(range.x, range.y), max(range.x, range.y));
    } else if (SWITCH_OWN_DEPTH != 0u) {
        gl_FragDepth = clamp(stage_frag_depth, 0.0, 1.0);
    }
    stage_store_colors(coverage);
}
