/* The indexed bindings of uniform buffers, transform feedback and vertex arrays. */
#pragma once

#include "frontend/api/context/context.h"
#include "frontend/core/values.h"

/* For glGetIntegeri_v and its like. Returns false if the name is not one of theirs. */
bool buffers_get_indexed(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results);
