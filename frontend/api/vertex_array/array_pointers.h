/* The checks that the calls on vertex arrays share. */
#pragma once

#include "translate/gl.h"

struct gl_context;

/* Whether the arrays may be changed or drawn. Returns false after GL_INVALID_OPERATION. */
bool arrays_check_object(struct gl_context *ctx);

/* Returns false after GL_INVALID_VALUE. There are as many bindings as generic attributes. */
bool arrays_check_generic_index(struct gl_context *ctx, GLuint index);

/* Returns false after an error. */
bool arrays_check_generic_format(struct gl_context *ctx, GLint size, GLenum type, bool normalized, bool integer);
