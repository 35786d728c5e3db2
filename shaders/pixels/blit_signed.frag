#version 450
#extension GL_GOOGLE_include_directive : require
/* Signed integers from an image with one sample. */

#define COLOR ivec4
#define SAMPLER isampler2D
#include "shaders/pixels/blit_integers.glsl"
