#version 450
#extension GL_GOOGLE_include_directive : require
/* Colour from a multisampled image: the mean of a range of its samples. */

#include "shaders/pixels/source.glsl"

layout(set = SET_TEXTURES, binding = GPU_TEXTURES_FRAGMENT) uniform sampler2DMS source;
layout(location = 0) out vec4 color;

void main()
{
    vec4 sum = vec4(0.0);
    for (int i = 0; i < sample_count; i++)
        sum += decoded(texelFetch(source, nearest_texel(), first_sample + i));
    color = stored_color(sum / float(sample_count));
}
