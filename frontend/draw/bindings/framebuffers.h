/* The framebuffers that a context draws to and reads, whether a window's or objects. */
#pragma once

#include "frontend/objects/framebuffer/format.h"

struct draw_context;

void framebuffers_free(struct draw_context *ctx);

/* For making a context current. The first window also sets the viewport and the scissor. The draw and read buffer
 * follow each window until the program chooses others. */
void framebuffers_set_windows(struct draw_context *ctx, struct window_buffers *draw, struct window_buffers *read);

/* NULL is the window's. */
void framebuffers_bind_for_drawing(struct draw_context *ctx, struct framebuffer_object *framebuffer);

/* Detaches a texture or a renderbuffer that is being deleted from the bound framebuffers. */
void framebuffers_detach(struct draw_context *ctx, const struct gl_object *object);

/* Makes contents of the draw framebuffer undefined: those of some draw buffers, and its depth or stencil. */
void framebuffers_discard(struct draw_context *ctx, uint32_t outputs, VkImageAspectFlags aspects);

/* What glGet reports of the draw framebuffer. It makes no image and raises no error. */
struct framebuffer_format framebuffer_describe(struct draw_context *ctx);

/* Likewise the read buffer's format, which is zero if there is none. Returns the read framebuffer's status. */
GLenum framebuffer_describe_read_buffer(struct draw_context *ctx, struct image_format *format);

/* How many samples the draw framebuffer has for each that the program knows of: 1 unless the settings add some. */
double framebuffer_hidden_samples(struct draw_context *ctx);

GLenum framebuffer_draw_buffer(const struct draw_context *ctx, GLuint index);
GLenum framebuffer_read_buffer(const struct draw_context *ctx);
