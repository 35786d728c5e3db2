/* Whether a framebuffer object can be used, and the surfaces that are attached to it. */
#pragma once

#include "frontend/objects/framebuffer/framebuffer_object.h"

struct core_context;

struct attached_surfaces {
    struct surface surfaces[ATTACHMENT_COUNT]; /* zero where nothing is attached */
    uint32_t width, height, samples;           /* that all have in common */
    uint32_t layers;                           /* likewise, or 0 if they are not layered */
    bool variable_sample_locations;
};

/* Returns false, with a zeroed surface, if there is no storage. A renderbuffer may not have its image yet. */
bool attachment_surface(struct core_context *core, const struct attachment *attachment, struct surface *surface);

/* What glCheckFramebufferStatus returns. */
GLenum framebuffer_examine(struct core_context *core, const struct framebuffer_object *framebuffer,
                           struct attached_surfaces *attached);
