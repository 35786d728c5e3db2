#version 450
#extension GL_GOOGLE_include_directive : require
/* Unsigned integers from one sample of a multisampled image. */

#define COLOR uvec4
#define SAMPLER usampler2DMS
#include "shaders/pixels/blit_integers.glsl"
