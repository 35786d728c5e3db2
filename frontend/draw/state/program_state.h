/* The programs that a context has in use. draw/bindings/programs.h changes them. */
#pragma once

#include "frontend/draw/state/vendor_state.h"
#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/joined_stages.h"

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
    struct glsl_program *glsl;           /* that draws: `used`, or else the view of `pipeline` */
    struct glsl_program *takes_uniforms; /* `used`, or else the pipeline's active one */
    struct glsl_program *used;           /* by glUseProgram; only this holds a reference */
    struct program_pipeline *pipeline;
    struct name_table pipelines;
    struct joined_stages *joined;
    struct assembly_state assembly;
    bool two_side;           /* GL_VERTEX_PROGRAM_TWO_SIDE */
    GLuint compiler_threads; /* a hint, which only glGet reads */
    struct vendor_state vendor;
};
