#version 450
#extension GL_GOOGLE_include_directive : require
// For a buffer of fixed-point numbers or floats.

#define COLOR vec4
#include "shaders/clear_color.glsl"
