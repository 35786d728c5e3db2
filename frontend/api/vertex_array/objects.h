/* From a name to a vertex array object. Each returns NULL after GL_INVALID_OPERATION. */
#pragma once

#include "frontend/api/context/context.h"

struct vertex_array_object *vertex_array_named(struct gl_context *ctx, GLuint name);
struct vertex_array_object *vertex_array_bound(struct gl_context *ctx);

/* A name from glGenVertexArrays gets its object here. */
struct vertex_array_object *vertex_array_for_binding(struct gl_context *ctx, GLuint name);
