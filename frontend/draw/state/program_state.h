/* The programs that a context has in use. draw/bindings/programs.h changes them. */
#pragma once

#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/objects.h"

struct assembly_state {
    bool enabled[GPU_STAGE_COUNT];
    struct assembly_program *bound[GPU_STAGE_COUNT], *defaults[GPU_STAGE_COUNT];
    GLint error_position;
    struct assembly_error error;
    vec4 env[GPU_STAGE_COUNT][MAX_ENV_PARAMETERS];
};

struct program_state {
    struct glsl_program *glsl;
    struct assembly_state assembly;
    bool two_side; /* GL_VERTEX_PROGRAM_TWO_SIDE */
};
