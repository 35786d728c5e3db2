/* From a target to the buffer that is bound there. */
#pragma once

#include "frontend/api/context/context.h"

/* Returns NULL after an error. */
struct buffer_object *buffer_bound_to(struct gl_context *ctx, GLenum target);

/* The buffer of a name other than 0, which binding it creates. Returns NULL after an error. */
struct buffer_object *buffer_for_binding(struct gl_context *ctx, GLuint name);

void buffer_bindings_free(struct buffer_bindings *bindings);
