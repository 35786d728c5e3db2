/* Framebuffer objects, and what is attached to them. */
#pragma once

#include "frontend/objects/framebuffer/color_buffers.h"
#include "frontend/objects/framebuffer/renderbuffer.h"

struct core_context;

/* The colour attachments come first. */
enum { ATTACHMENT_DEPTH = MAX_DRAW_BUFFERS, ATTACHMENT_STENCIL, ATTACHMENT_COUNT };

/* Holds a reference to one of the two objects, or to none. */
struct attachment {
    struct renderbuffer_object *renderbuffer;
    struct texture_object *texture;
    GLint level, layer; /* the layer may also be a cube's face or a 3D texture's slice */
    bool layered;       /* all of those are attached */
};

/* What stands for the attachments while there are none. */
struct framebuffer_defaults {
    GLint width, height, layers, samples, fixed_sample_locations;
};

struct framebuffer_object {
    struct gl_object object;
    struct attachment attachments[ATTACHMENT_COUNT];
    struct color_buffer_choice choice;
    struct framebuffer_defaults defaults;
};

static inline bool attachment_is_empty(const struct attachment *attachment)
{
    return !attachment->renderbuffer && !attachment->texture;
}

static inline bool attachments_equal(const struct attachment *a, const struct attachment *b)
{
    return a->renderbuffer == b->renderbuffer && a->texture == b->texture && a->level == b->level &&
           a->layer == b->layer && a->layered == b->layered;
}

/* Enters it in the share group under that name. Returns NULL after GL_OUT_OF_MEMORY. */
struct framebuffer_object *framebuffer_create(struct core_context *core, GLuint name);

/* Points a counted reference at another framebuffer, or at NULL. */
void framebuffer_reference(struct framebuffer_object **reference, struct framebuffer_object *framebuffer);
void framebuffers_free_shared(struct share_group *group);

void framebuffer_attach(struct core_context *core, struct framebuffer_object *framebuffer, unsigned point,
                        const struct attachment *value);
/* Empties each attachment point that has this texture or renderbuffer. */
void framebuffer_detach(struct core_context *core, struct framebuffer_object *framebuffer,
                        const struct gl_object *object);
