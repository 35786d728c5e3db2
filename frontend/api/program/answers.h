/* What the calls that ask about a program share. */
#pragma once

#include "frontend/objects/program/objects.h"

struct gl_context;

/* Nothing is active in a program that is not linked. */
const struct glsl_executable *active_in(const struct glsl_program *program);

/* What follows the name of an active array. */
static inline const char *name_suffix(bool is_array)
{
    return is_array ? "[0]" : "";
}

/* As GL counts: with the terminating zero, and 0 for no text. */
GLint text_size(const char *text, const char *suffix);

/* Copies as much of `text` and `suffix` as fits with a terminating zero. `text` may be NULL. */
void return_text(const char *text, const char *suffix, GLsizei capacity, GLsizei *length, GLchar *buffer);

/* Where the name of an input, an output or an element of one leads; both are -1 if nowhere. `name` may be NULL. */
struct variable_place {
    GLint location, index;
};

struct variable_place find_variable(const struct glsl_variable *variables, uint32_t count, const char *name);

/* Each returns false after GL_INVALID_VALUE. */
bool capacity_is_valid(struct gl_context *ctx, GLsizei capacity);
bool index_is_active(struct gl_context *ctx, GLuint index, uint32_t count);
