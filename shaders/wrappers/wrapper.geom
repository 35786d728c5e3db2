/* The module that each geometry stage is written into. */
#version 450
#extension GL_GOOGLE_include_directive : require
#define STAGE_OF_PROGRAM

#include "shaders/stage/switches.glsl"
#include "shaders/stage/shared.glsl"
#include "shaders/stage/geometry_prologue.glsl"
#include "shaders/stage/sampling.glsl"
#include "for_programs.glsl"
#include "shaders/stage/geometry_main.glsl"
