/* From a name to a transform feedback object. */
#pragma once

#include "frontend/api/context/context.h"

/* 0 is the default object. Returns NULL after GL_INVALID_OPERATION. */
struct transform_feedback *transform_feedback_named(struct gl_context *ctx, GLuint name);
