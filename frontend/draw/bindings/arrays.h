/* The bound vertex array object. A change to it goes through here, so that the next draw lays its vertices out anew. */
#pragma once

#include "frontend/objects/vertex_array/vertex_array.h"

struct draw_context;

void arrays_init(struct draw_context *ctx);
void arrays_free(struct draw_context *ctx);

/* By name, where 0 is the default object. Returns NULL if there is none. */
struct vertex_array_object *arrays_find(struct draw_context *ctx, GLuint name);
void arrays_bind(struct draw_context *ctx, struct vertex_array_object *object);

/* Call after any change to the bound object's arrays or enables. */
void arrays_changed(struct draw_context *ctx);
/* In its place, after an array has moved within its buffer, or from one address to another. */
void arrays_moved(struct draw_context *ctx);

void arrays_enable(struct draw_context *ctx, enum attribute slot, bool enabled);

/* For a buffer that is being deleted. */
void arrays_detach_buffer(struct draw_context *ctx, const struct buffer_object *buffer);
