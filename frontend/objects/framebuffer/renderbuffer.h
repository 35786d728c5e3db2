/* Renderbuffer objects. */
#pragma once

#include "frontend/objects/framebuffer/surface.h"

struct core_context;

struct renderbuffer_object {
    struct gl_object object;
    struct surface surface; /* holds a reference to the image, which is made when first used */
};

/* Enters it in the share group under that name. Returns NULL after GL_OUT_OF_MEMORY. */
struct renderbuffer_object *renderbuffer_create(struct core_context *core, GLuint name);
void renderbuffers_free_shared(struct share_group *group);

/* Points a counted reference at another renderbuffer, or at NULL. */
void renderbuffer_reference(struct renderbuffer_object **reference, struct renderbuffer_object *renderbuffer);

/* 0 for NULL. */
GLuint renderbuffer_name(const struct renderbuffer_object *renderbuffer);

/* The smallest count of the format's that is enough, or 0 if none is. A request for 0 gives 1: no multisampling. */
uint32_t renderbuffer_round_samples(const struct core_context *core, const struct image_format *format,
                                    GLsizei requested);

/* Drops the contents. */
void renderbuffer_set_storage(struct core_context *core, struct renderbuffer_object *renderbuffer,
                              const struct image_format *format, uint32_t width, uint32_t height, uint32_t samples);

/* Makes its storage a place in a shared image. */
void renderbuffer_adopt(struct core_context *core, struct renderbuffer_object *renderbuffer,
                        const struct surface *surface);

/* Whether one image could hold both, as Vulkan needs of a depth and a stencil attachment. Either may be NULL. */
bool renderbuffers_can_pair(const struct renderbuffer_object *depth, const struct renderbuffer_object *stencil);
