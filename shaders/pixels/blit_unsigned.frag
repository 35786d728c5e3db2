#version 450
#extension GL_GOOGLE_include_directive : require
/* Unsigned integers from an image with one sample. */

#define COLOR uvec4
#define SAMPLER usampler2D
#include "shaders/pixels/blit_integers.glsl"
