/* The programs that a context has in use. draw/bindings/programs.h changes them. */
#pragma once

#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/objects.h"

/* There is no ARB geometry program. */
enum { ASSEMBLY_STAGES = GPU_REQUIRED_STAGES };

struct assembly_state {
    bool enabled[ASSEMBLY_STAGES];
    struct assembly_program *bound[ASSEMBLY_STAGES], *defaults[ASSEMBLY_STAGES];
    GLint error_position;
    struct assembly_error error;
    vec4 env[ASSEMBLY_STAGES][MAX_ENV_PARAMETERS];
};

struct program_state {
    struct glsl_program *glsl;
    struct assembly_state assembly;
    bool two_side; /* GL_VERTEX_PROGRAM_TWO_SIDE */
};
