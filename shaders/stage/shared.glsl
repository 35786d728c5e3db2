/* What the wrappers of all stages declare. */

#include "shaders/constants/bindings.glsl"
#include "shaders/constants/varyings.glsl"

#define BUILT_IN(index) layout(location = BUILT_IN_LOCATION + index)
#define HAS_BIT(mask, bit) (((mask) >> (bit) & 1u) != 0u)
#define PASSES(index) HAS_BIT(SWITCH_VARYINGS, index)
#define EACH_OF_8(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7)

const vec4 STAGE_UNWRITTEN = vec4(0, 0, 0, 1);

#ifdef GL_FRAGMENT_SHADER
#define STAGE_UNKNOWN_ZERO (floatBitsToUint(gl_FragCoord.x) >> 31)
#define STAGE_TEXTURES GPU_TEXTURES_FRAGMENT
#elif defined GL_GEOMETRY_SHADER
#define STAGE_UNKNOWN_ZERO (uint(gl_PrimitiveIDIn) >> 31)
#define STAGE_TEXTURES GPU_TEXTURES_GEOMETRY
#else
#define STAGE_UNKNOWN_ZERO (uint(gl_VertexIndex) >> 31)
#define STAGE_TEXTURES GPU_TEXTURES_VERTEX
#endif

#define STAGE_RENDER_SCALE (SWITCH_RENDER_SCALE != 0u ? uintBitsToFloat(SWITCH_RENDER_SCALE) : 1.0)
#define STAGE_IN_RANGE(color) (SWITCH_COLOR_RANGE == COLOR_UNCLAMPED ? (color) : clamp(color, 0.0, 1.0))

/* Lavapipe compiles a shader that branches on a uniform again at each draw, with uniforms' values as constants. So
 * a uniform that may decide a branch goes through here, and no longer looks like one. */
uint stage_hidden(const uint value)
{
    return SWITCH_HIDDEN_UNIFORMS != 0u ? value | STAGE_UNKNOWN_ZERO : value;
}

vec4 stage_hidden(const vec4 value)
{
    return SWITCH_HIDDEN_UNIFORMS != 0u ? uintBitsToFloat(floatBitsToUint(value) | STAGE_UNKNOWN_ZERO) : value;
}

/* What VARYING_PRIMITIVE carries, interpolated without perspective.
 * xy: the place in a point; or a line's stipple counter and the distance from its middle; or a pixel image's texel.
 * z: the depth before the shaders clamp it, or STAGE_DEPTH_IN_RANGE.
 * Under SWITCH_WHOLE_PIXELS, y also carries the sample's number, in steps above any line's width. A fourth component
 * would not fit: the point size takes its place in the device's count. */
vec3 stage_primitive;
const float STAGE_DEPTH_IN_RANGE = 1e20;
const float STAGE_SAMPLE_STEP = 512.0;

/* From a pixel's centre to one of its samples. Each digit is a coordinate of Vulkan's standard locations, in 16ths. */
vec2 stage_sample_offset(uint number)
{
    uvec2 digits = SWITCH_WHOLE_PIXELS == 2u   ? uvec2(0x4Cu, 0x4Cu)
                   : SWITCH_WHOLE_PIXELS == 4u ? uvec2(0xA2E6u, 0xEA62u)
                                               : uvec2(0xFB135D79u, 0x1F7D39B5u);
    return vec2(digits >> 4u * number & 15u) / 16.0 - 0.5;
}

/* struct raster_uniforms, of translate/shader/raster_uniforms.h. */
layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_RASTER, std140) uniform stage_raster_block {
    vec2 half_viewport;
    float depth_near, depth_far;
    float point_size, point_size_min, point_size_max, line_width;
    float offset_factor, offset_constant, alpha_reference;
    uint alpha_rejects;
    uint line_pattern, line_repeat;
    float fog_density, fog_end;
    vec3 fog_color;
    float fog_scale;
    float target_height;
    uint primitive_shift;
    vec2 depth_bounds, offset_bounds;
    vec4 color_maximum, blend_color;
    vec4 clip_planes[MAX_CLIP_PLANES];
    uvec4 polygon_stipple[8];
} stage_raster;

/* VARYING_CLIP carries the distances from up to four planes, which stay exactly 0 across a polygon that lies in a
 * plane. With more planes, it carries the clip vertex. */
#define CLIP_DISTANCE(n, vertex) (n < SWITCH_CLIP_PLANES ? dot(stage_raster.clip_planes[n], vertex) : 1.0)
#define CLIP_DISTANCES(n, vertex)                                                                \
    vec4(CLIP_DISTANCE(n, vertex), CLIP_DISTANCE(n + 1, vertex), CLIP_DISTANCE(n + 2, vertex), \
         CLIP_DISTANCE(n + 3, vertex))
#define PASSES_CLIP_VERTEX (SWITCH_CLIP_PLANES > 4u && SWITCH_CLIP_DISTANCES == 0u)

/* A stage's own distances pass as they are: four in VARYING_CLIP, and the rest in VARYING_MORE_CLIP. */
#define PASSES_MORE_CLIP (PASSES(VARYING_CLIP) && SWITCH_CLIP_DISTANCES > 15u)
