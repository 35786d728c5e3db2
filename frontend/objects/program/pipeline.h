/* Program pipeline objects, which take each stage from a separable program (ARB_separate_shader_objects). */
#pragma once

#include "frontend/objects/program/objects.h"

struct program_pipeline {
    struct gl_object object;
    struct glsl_program *stages[GPU_STAGE_COUNT], *active; /* each holds a reference, or is NULL */
    bool validated;
    const char *log; /* a constant, or NULL */
    /* What stands for the pipeline as the program in use. It only describes the stages, and has no SPIR-V. */
    struct glsl_program *view;
    struct glsl_executable description;
};

/* Returns NULL when out of memory. */
struct program_pipeline *pipeline_create(GLuint name);
void pipeline_free(struct share_group *group, struct program_pipeline *pipeline);

/* For an element of `stages`, or for `active`. */
void pipeline_hold(struct share_group *group, struct glsl_program **member, struct glsl_program *program);

/* Brings the view up to date with the programs. Returns it, or NULL if there are no stages. */
struct glsl_program *pipeline_view(struct program_pipeline *pipeline);

/* Why it cannot draw, or NULL (GL 4.1, section 2.11.11). One without stages leaves all to the fixed function. */
const char *pipeline_obstacle(const struct program_pipeline *pipeline);
