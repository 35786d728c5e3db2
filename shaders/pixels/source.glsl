/* What the fragment shaders of frontend/draw/pixels/surface_draw.c share: their uniforms, and reading the source. */

#include "shaders/constants/bindings.glsl"
#include "shaders/constants/channels.glsl"

layout(set = SET_UNIFORMS, binding = GPU_UNIFORMS_FRAGMENT, std140) uniform SurfaceDraw {
    vec2 corner;    /* of the destination rectangle */
    vec2 origin;    /* the source coordinates of that corner */
    vec2 step_size; /* source pixels for each destination pixel */
    ivec2 last_texel;
    vec4 scale, bias;
    ivec4 source_channels, stored_channels; /* enum channel */
    ivec4 least, greatest;                  /* the bits of the integers that the destination can hold */
    int first_sample, sample_count;
    uint stencil_bit;
    bool linear, clamps;
    bool decodes, encodes; /* sRGB, in the source and in the destination */
};

vec2 source_position()
{
    return origin + (gl_FragCoord.xy - corner) * step_size;
}

ivec2 clamp_to_edge(ivec2 texel)
{
    return clamp(texel, ivec2(0), last_texel);
}

ivec2 nearest_texel()
{
    return clamp_to_edge(ivec2(floor(source_position())));
}

vec4 decoded(vec4 texel)
{
    if (!decodes)
        return texel;
    vec3 curve = pow((texel.rgb + 0.055) / 1.055, vec3(2.4));
    return vec4(mix(curve, texel.rgb / 12.92, lessThanEqual(texel.rgb, vec3(0.04045))), texel.a);
}

vec4 encoded(vec4 color)
{
    if (!encodes)
        return color;
    vec3 light = clamp(color.rgb, 0.0, 1.0);
    vec3 curve = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
    return vec4(mix(curve, light * 12.92, lessThan(light, vec3(0.0031308))), color.a);
}

vec4 read_texel(sampler2D source, ivec2 texel)
{
    return decoded(texelFetch(source, texel, 0));
}

/* Filters by arithmetic, since a device need not filter float and depth formats. */
vec4 read_filtered(sampler2D source)
{
    if (!linear)
        return read_texel(source, nearest_texel());

    vec2 position = source_position() - 0.5;
    vec2 weight = fract(position);
    ivec2 low = clamp_to_edge(ivec2(floor(position)));
    ivec2 high = clamp_to_edge(ivec2(floor(position)) + 1);
    vec4 below = mix(read_texel(source, low), read_texel(source, ivec2(high.x, low.y)), weight.x);
    vec4 above = mix(read_texel(source, ivec2(low.x, high.y)), read_texel(source, high), weight.x);
    return mix(below, above, weight.y);
}

vec4 choose_channels(vec4 color, ivec4 sources)
{
    vec4 chosen = vec4(equal(sources, ivec4(CHANNEL_ONE)));
    for (int channel = 0; channel < 4; channel++)
        chosen = mix(chosen, vec4(color[channel]), equal(sources, ivec4(channel)));
    return chosen;
}

/* From a texel of the source to one of the destination. */
vec4 stored_color(vec4 texel)
{
    vec4 color = choose_channels(texel, source_channels) * scale + bias;
    return choose_channels(encoded(clamps ? clamp(color, 0.0, 1.0) : color), stored_channels);
}
