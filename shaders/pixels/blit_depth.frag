#version 450
#extension GL_GOOGLE_include_directive : require
/* Depth from an image with one sample. */

#include "shaders/pixels/source.glsl"

layout(set = 1, binding = 0) uniform sampler2D source;

void main()
{
    gl_FragDepth = read_filtered(source).r;
}
