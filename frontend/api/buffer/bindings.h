/* From a target or a name to a buffer. */
#pragma once

#include "frontend/api/context/context.h"

/* Each returns NULL after an error. */
struct buffer_object **buffer_binding_for_target(struct gl_context *ctx, GLenum target);
struct buffer_object *buffer_named(struct gl_context *ctx, GLuint name);
struct buffer_object *buffer_bound_to(struct gl_context *ctx, GLenum target);

/* The buffer of a name other than 0, which binding it creates. Returns NULL after an error. */
struct buffer_object *buffer_for_binding(struct gl_context *ctx, GLuint name);

void buffer_bindings_free(struct buffer_bindings *bindings);
