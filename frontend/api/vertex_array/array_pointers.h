/* The checks that the calls on vertex arrays share. */
#pragma once

#include "translate/gl.h"

struct gl_context;

/* Whether the arrays may be changed or drawn. Returns false after GL_INVALID_OPERATION. */
bool arrays_check_object(struct gl_context *ctx);

/* Returns false after GL_INVALID_VALUE. */
bool arrays_check_generic_index(struct gl_context *ctx, GLuint index);
