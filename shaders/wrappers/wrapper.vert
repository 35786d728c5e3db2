/* The module that each vertex stage of GLSL or ARB assembly is written into. */
#version 450
#extension GL_GOOGLE_include_directive : require
#define STAGE_OF_PROGRAM

#include "shaders/stage/switches.glsl"
#include "shaders/stage/shared.glsl"
#include "shaders/stage/vertex_prologue.glsl"
#include "shaders/stage/sampling.glsl"
#include "assembly.glsl"
#include "for_programs.glsl"
#include "shaders/stage/vertex_main.glsl"
#include "replay.glsl"
