/* Writing and mapping a buffer's contents. Ranges lie within the buffer. */
#pragma once

#include "frontend/objects/buffer/buffer.h"

struct core_context;

/* Replaces the contents, and ends any mapping. `data` may be NULL. */
void buffer_set_data(struct core_context *core, struct buffer_object *buffer, size_t size, const void *data,
                     GLenum usage);
/* The same, for good: `flags` are those of glBufferStorage. */
void buffer_set_storage(struct core_context *core, struct buffer_object *buffer, size_t size, const void *data,
                        GLbitfield flags);

void buffer_write(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size,
                  const void *data);
/* Repeats a pattern over a range that is not empty. Another part of the buffer may be mapped. */
void buffer_fill(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t size,
                 const void *pattern, size_t pattern_size);
void buffer_copy(struct core_context *core, struct buffer_object *to, size_t to_offset, struct buffer_object *from,
                 size_t from_offset, size_t size);

/* The contents need not be kept, so later writes need not wait for the draws that read them. */
void buffer_invalidate(struct core_context *core, struct buffer_object *buffer);

/* Returns NULL after GL_OUT_OF_MEMORY. */
void *buffer_map(struct core_context *core, struct buffer_object *buffer, size_t offset, size_t length,
                 GLbitfield access);
void buffer_unmap(struct core_context *core, struct buffer_object *buffer);

/* Whether a lack of memory may have left it smaller than the program thinks. */
bool buffer_may_be_too_small(const struct core_context *core, const struct buffer_object *buffer);
