#version 450
#extension GL_GOOGLE_include_directive : require
/* Signed integers from one sample of a multisampled image. */

#define COLOR ivec4
#define SAMPLER isampler2DMS
#include "shaders/pixels/blit_integers.glsl"
