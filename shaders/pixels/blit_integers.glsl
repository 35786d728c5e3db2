/* Copies integers of the type COLOR from a SAMPLER. They are never filtered or averaged. */

#include "shaders/pixels/source.glsl"

layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT) uniform SAMPLER source;
layout(location = 0) out COLOR color;

COLOR choose_integers(COLOR value, ivec4 sources)
{
    COLOR chosen = COLOR(equal(sources, ivec4(CHANNEL_ONE)));
    for (int channel = 0; channel < 4; channel++)
        chosen = mix(chosen, COLOR(value[channel]), equal(sources, ivec4(channel)));
    return chosen;
}

void main()
{
    /* With one sample, first_sample is 0, and names the level. */
    COLOR texel = choose_integers(texelFetch(source, nearest_texel(), first_sample), source_channels);
    color = clamp(choose_integers(texel, stored_channels), COLOR(least), COLOR(greatest));
}
