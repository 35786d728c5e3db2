#version 450
#extension GL_GOOGLE_include_directive : require
// For a buffer of signed integers.

#define COLOR ivec4
#include "shaders/clear_color.glsl"
