/* The getters of the rows of array_rows.def that are not a plain member of the context. */
#pragma once

#include "frontend/api/context/context.h"
#include "frontend/core/values.h"

void get_shader_buffer_binding(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_transform_feedback_state(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_largest_index(struct gl_context *ctx, GLenum name, struct gl_results results);
