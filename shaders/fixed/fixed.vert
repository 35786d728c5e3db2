/* The vertex stage of the fixed function. It computes everything; specialisation removes what a draw does not use. */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/constants/attributes.glsl"
#include "shaders/stage/switches.glsl"
#include "shaders/stage/shared.glsl"
#include "shaders/stage/vertex_prologue.glsl"
#include "vertex_switches.glsl"

/* ATTRIBUTE takes only a literal. The build inlines this, and leaves one line of it. */
vec4 attribute_in(const uint slot)
{
    vec4 value = vec4(0);
#define PICK(n) if (slot == n) value = ATTRIBUTE(n);
    EACH_OF_8(PICK) PICK(8) PICK(9) PICK(10) PICK(11) PICK(12) PICK(13) PICK(14) PICK(15)
    return value;
}

#define POSITION attribute_in(ATTRIBUTE_POSITION)
#define NORMAL attribute_in(ATTRIBUTE_NORMAL)
#define COLOR attribute_in(ATTRIBUTE_COLOR)
#define SECONDARY_COLOR attribute_in(ATTRIBUTE_SECONDARY_COLOR)
#define FOG_COORD attribute_in(ATTRIBUTE_FOG_COORD)
#define POINT_SIZE attribute_in(ATTRIBUTE_POINT_SIZE)
#define MATERIAL_INDEX attribute_in(ATTRIBUTE_MATERIAL_INDEX)
#define PIXEL_TEXEL attribute_in(ATTRIBUTE_PIXEL_TEXEL)

/* struct fixed_vertex_uniforms, of translate/shader/fixed_vertex.h. */
struct Unit {
    mat4 matrix, planes;
};

layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_VERTEX, std140) uniform FixedVertex {
    vec3 point_attenuation;
    float point_fade_threshold;
    uint live_LIGHTING, live_LIGHT_COUNT, live_LOCAL_LIGHTS, live_SPOT_LIGHTS, live_LOCAL_VIEWER, live_COLOR_MATERIAL;
    uint live_NORMALIZE, live_RESCALE_NORMAL, live_FOG_SOURCE;
    Unit units[MAX_TEXTURE_COORDS];
};

/* A switch that a stand-in reads from the block. */
#define LIVE(name) (SWITCH_STAND_IN != 0u ? stage_hidden(live_##name) : SWITCH_##name)

vec3 unit_or_zero(vec3 v)
{
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

#include "lighting.glsl"
#include "texgen.glsl"

vec3 eye_normal()
{
    mat3 matrix = stage_normal_matrix();
    vec3 normal = matrix * NORMAL.xyz;
    if (LIVE(NORMALIZE) != 0u)
        normal = unit_or_zero(normal);
    else if (LIVE(RESCALE_NORMAL) != 0u)
        normal /= length(matrix[2]);
    return normal;
}

void set_colors(vec4 eye, vec3 normal)
{
    if (LIVE(LIGHTING) != 0u) {
        vec3 position = eye.w != 0.0 ? eye.xyz / eye.w : eye.xyz;
        light_face(0u, position, normal, stage_front_color, stage_front_secondary_color);
        if (SWITCH_TWO_SIDED != 0u)
            light_face(1u, position, -normal, stage_back_color, stage_back_secondary_color);
    } else {
        stage_front_color = COLOR;
        stage_front_secondary_color = SECONDARY_COLOR;
    }
}

/* Section 3.3. Fading applies only under multisampling. */
void set_point_size(float range)
{
    stage_point_size = SWITCH_POINT_SIZE_ARRAY != 0u ? POINT_SIZE.x : stage_raster.point_size;
    if (SWITCH_POINT_ATTENUATION != 0u)
        stage_point_size *= inversesqrt(dot(point_attenuation, vec3(1, range, range * range)));
    if (SWITCH_POINT_FADE != 0u) {
        float size = clamp(stage_point_size, stage_raster.point_size_min, stage_raster.point_size_max);
        float fade = min(size / point_fade_threshold, 1.0);
        stage_front_color.a *= fade * fade;
        stage_point_size = max(size, point_fade_threshold);
    }
}

vec4 tex_coord(uint unit, uint texgen, vec4 given, vec4 eye, vec3 normal)
{
    if (texgen != 0u)
        given = generate_tex_coord(texgen, units[unit].planes, given, eye, normal);
    return HAS_BIT(SWITCH_TEXTURE_MATRICES, unit) ? units[unit].matrix * given : given;
}

void stage_run()
{
    vec4 eye = stage_matrices.modelview * POSITION;
    vec3 normal = eye_normal();
    stage_position = stage_transform(POSITION);
    stage_clip_vertex = eye;
    set_colors(eye, normal);
    set_point_size(abs(eye.z));
    uint fog_source = LIVE(FOG_SOURCE);
    stage_fog_coord = fog_source == FOG_COORDINATE   ? FOG_COORD.x
                      : fog_source == FOG_EYE_RADIAL ? length(eye.xyz)
                      : fog_source == FOG_EYE_PLANE  ? eye.z
                                                     : abs(eye.z);
#define SET_TEX_COORD(n) \
    stage_tex_coord[n] = tex_coord(n, SWITCH_TEXGEN_##n, attribute_in(ATTRIBUTE_TEX_COORD_0 + n), eye, normal);
    EACH_OF_8(SET_TEX_COORD)
    if (SWITCH_PIXEL_IMAGE != 0u)
        stage_primitive.xy = PIXEL_TEXEL.xy;
}

#include "shaders/stage/vertex_main.glsl"
