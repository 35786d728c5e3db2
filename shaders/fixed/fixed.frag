/* The fragment stage of the fixed function: texturing, the colour sum and fog (GL 2.1, sections 3.8 to 3.10). */
#version 450
#extension GL_GOOGLE_include_directive : require

#include "shaders/stage/switches.glsl"
#include "shaders/stage/shared.glsl"
#include "shaders/stage/fragment_prologue.glsl"
#include "shaders/stage/sampling.glsl"
#include "fragment_switches.glsl"
#include "lookups.glsl"

/* struct fixed_fragment_uniforms, of translate/shader/fixed_fragment.h. */
layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_FRAGMENT, std140) uniform FixedFragment {
    vec4 environment_colors[MAX_TEXTURE_COORDS];
    uint live_fog_mode, live_lookups;
};

/* The four samplers of a unit share its binding, and specialisation leaves at most one. */
#define UNIT(n) layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT + n) uniform
#define DECLARE_UNIT(n)                      \
    UNIT(n) sampler2D image_2d_##n;          \
    UNIT(n) sampler2DShadow image_depth_##n; \
    UNIT(n) sampler3D image_3d_##n;          \
    UNIT(n) samplerCube image_cube_##n;
EACH_OF_8(DECLARE_UNIT)

vec4 texels[MAX_TEXTURE_COORDS];

vec4 sample_unit(int unit, uint mode, vec4 coord, sampler2D plain, sampler2DShadow depth, sampler3D volume,
                 samplerCube cube)
{
    uint kind = SWITCH_LOOKUPS >> UNIT_BITS * unit & (1u << UNIT_BITS) - 1u, target = kind & ~UNIT_SHADOW;
    vec3 at = coord.stp / coord.q;
    if (target == UNIT_1D)
        at.t = 0.0;
    if (target == UNIT_RECTANGLE)
        at.st /= vec2(kind == target ? textureSize(plain, 0) : textureSize(depth, 0));

    vec4 texel = vec4(0);
    if (kind == UNIT_CUBE)
        texel = sample_cube(cube, mode, unit, lookup_implicit(coord.stp, 0.0));
    else if (kind == UNIT_3D)
        texel = sample_3d(volume, mode, unit, lookup_implicit(at, 0.0));
    else if (kind != target)
        texel = sample_shadow(depth, mode, unit, lookup_implicit(at, 0.0));
    else if (kind != UNIT_OFF)
        texel = sample_2d(plain, mode, unit, lookup_implicit(vec3(at.st, 0), 0.0));
    return texel;
}

vec4 argument(uint combiner, uint index, int unit, vec4 previous)
{
    uint bits = combiner >> COMBINER_ARGUMENT_SHIFT + index * COMBINER_ARGUMENT_BITS, source = bits & 15u;
    vec4 value = source == SOURCE_PREVIOUS ? previous : source == SOURCE_PRIMARY ? stage_color : vec4(0);
    if (source == SOURCE_CONSTANT)
        value = environment_colors[unit];
#define PICK_TEXEL(n) value = source == SOURCE_TEXTURE_0 + n ? texels[n] : value;
    EACH_OF_8(PICK_TEXEL)
    value = (bits & OPERAND_ALPHA) != 0u ? value.aaaa : value;
    return (bits & OPERAND_ONE_MINUS) != 0u ? 1.0 - value : value;
}

vec4 combine(uint combiner, int unit, vec4 previous)
{
    vec4 a = argument(combiner, 0u, unit, previous), b = argument(combiner, 1u, unit, previous);
    vec4 c = argument(combiner, 2u, unit, previous), d = argument(combiner, 3u, unit, previous);
    uint function = combiner & 15u, scale = combiner >> COMBINER_SCALE_SHIFT & 3u;
    vec4 result;
    switch (function) {
    case COMBINE_REPLACE: result = a; break;
    case COMBINE_MODULATE: result = a * b; break;
    case COMBINE_INTERPOLATE: result = mix(b, a, c); break;
    case COMBINE_ADD: result = a + b; break;
    case COMBINE_ADD_SIGNED: result = a + b - 0.5; break;
    case COMBINE_SUBTRACT: result = a - b; break;
    case COMBINE_MODULATE_ADD: result = a * c + b; break;
    case COMBINE_MODULATE_SIGNED_ADD: result = a * c + b - 0.5; break;
    case COMBINE_MODULATE_SUBTRACT: result = a * c - b; break;
    case COMBINE_ADD_PRODUCTS: result = a * b + c * d; break;
    case COMBINE_ADD_PRODUCTS_SIGNED: result = a * b + c * d - 0.5; break;
    default: result = vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5)); break;
    }
    /* The first three functions cannot leave the range of their arguments. */
    if (function > COMBINE_INTERPOLATE || scale != 0u || SWITCH_COLOR_RANGE == COLOR_CLAMPED_OUTPUTS)
        result = STAGE_IN_RANGE(result * float(1u << scale));
    return result;
}

vec4 apply_environment(int unit, uint rgb, uint alpha, vec4 previous)
{
    vec4 color = previous;
    if (rgb != 0u || alpha != 0u) {
        color = combine(rgb, unit, previous);
        if (rgb != alpha && (rgb & 15u) != COMBINE_DOT3_RGBA)
            color.a = combine(alpha, unit, previous).a;
    }
    return color;
}

void stage_run()
{
#define SAMPLE(n) \
    texels[n] = sample_unit(n, SAMPLER_MODE_##n, stage_tex_coord[n], image_2d_##n, image_depth_##n, image_3d_##n, image_cube_##n);
    EACH_OF_8(SAMPLE)
    if (SWITCH_STAND_IN != 0u)
        texels[0] = stage_hidden(live_lookups) != 0u ? texels[0] : vec4(1);
    vec4 color = stage_color;
#define APPLY(n) color = apply_environment(n, SWITCH_RGB_##n, SWITCH_ALPHA_##n, color);
    EACH_OF_8(APPLY)
    if (SWITCH_COLOR_SUM != 0u)
        color.rgb = STAGE_IN_RANGE(color.rgb + stage_secondary_color.rgb);
    uint fog_mode = SWITCH_STAND_IN != 0u ? stage_hidden(live_fog_mode) : SWITCH_FOG_MODE;
    color = fog_mode != 0u ? stage_apply_fog(fog_mode, color) : color;
    stage_frag_data[0] = color;
}

#include "shaders/stage/fragment_main.glsl"
