#version 450
#extension GL_GOOGLE_include_directive : require
// For a buffer of unsigned integers.

#define COLOR uvec4
#include "shaders/clear_color.glsl"
