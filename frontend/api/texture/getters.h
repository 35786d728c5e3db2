/* The getters of state/texture_rows.def. */
#pragma once

#include "frontend/core/values.h"

struct gl_context;

void get_texture_binding(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_sampler_binding(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_buffer_texture(struct gl_context *ctx, GLenum name, struct gl_results results);
void get_texel_buffer_alignment(struct gl_context *ctx, GLenum name, struct gl_results results);

/* For glGetIntegeri_v and its like: a binding of any unit. Returns false for a name that is none of those. */
bool textures_get_indexed(struct gl_context *ctx, GLenum name, GLuint unit, struct gl_results results);
