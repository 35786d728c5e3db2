/* The indexed bindings of buffers, and the bound transform feedback object. */
#pragma once

#include "frontend/draw/state/buffer_state.h"

struct draw_context;

void buffers_init(struct draw_context *ctx);
void buffers_free(struct draw_context *ctx);

void buffers_bind_uniforms(struct draw_context *ctx, GLuint index, struct buffer_range range);

/* For a buffer that is being deleted. */
void buffers_detach(struct draw_context *ctx, const struct buffer_object *buffer);

/* Call after the bound transform feedback object was replaced, begun, ended, paused or resumed. */
void buffers_capture_changed(struct draw_context *ctx);

/* For one that is from malloc, and is not bound. */
void buffers_destroy_transform_feedback(struct draw_context *ctx, struct transform_feedback *object);
