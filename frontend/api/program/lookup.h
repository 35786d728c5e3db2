/* From the names and targets of a call to shaders and programs. */
#pragma once

#include "frontend/objects/program/assembly_program.h"
#include "frontend/objects/program/objects.h"

struct gl_context;

/* Each returns NULL after the error that GL gives for such a name. */
struct glsl_object *glsl_object_find(struct gl_context *ctx, GLuint name);
struct glsl_shader *glsl_shader_find(struct gl_context *ctx, GLuint name);
struct glsl_program *glsl_program_find(struct gl_context *ctx, GLuint name);
struct glsl_program *glsl_linked_program_find(struct gl_context *ctx, GLuint name);

/* Such as GL_VERTEX_SHADER. */
GLenum shader_type_of(enum gpu_stage stage);

/* The program bound to a target. Returns NULL after GL_INVALID_ENUM. */
struct assembly_program *assembly_bound(struct gl_context *ctx, GLenum target);
