/* From the targets and attachment points that a call names to framebuffers of the context. */
#pragma once

#include "frontend/objects/framebuffer/framebuffer_object.h"
#include "frontend/objects/framebuffer/window_buffers.h"

struct gl_context;

/* Whether the API has the framebuffers of GL 3.0, with a target for reading and several colour attachments. */
static inline bool has_many_attachments(enum gl_api api)
{
    return api & (API_GL | API_ES3);
}

/* Gives what is bound to a target, which is NULL for the window's framebuffer. Returns false after an error. */
bool framebuffer_for_target(struct gl_context *ctx, GLenum target, struct framebuffer_object **framebuffer);

struct window_buffers *window_for_target(const struct gl_context *ctx, GLenum target);

/* The attachment points that a name stands for. Returns false after an error. */
struct point_range {
    unsigned first, last;
};

bool attachment_points(struct gl_context *ctx, GLenum name, struct point_range *points);
