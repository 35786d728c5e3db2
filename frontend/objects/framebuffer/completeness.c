#include "frontend/objects/framebuffer/completeness.h"

#include "frontend/core/core_context.h"

bool attachment_surface(struct core_context *core, const struct attachment *attachment, struct surface *surface)
{
    if (attachment->texture &&
        texture_surface(core, attachment->texture, attachment->level, attachment->layer, surface))
        return true;
    *surface = attachment->renderbuffer ? attachment->renderbuffer->surface : (struct surface){0};
    return surface->width && surface->height;
}

static bool suits_point(enum gl_api api, const struct image_format *format, unsigned point)
{
    if (point == ATTACHMENT_DEPTH)
        return format->bits.depth;
    if (point == ATTACHMENT_STENCIL)
        return format->bits.stencil;
    return !format->compression && (api & API_GL ? format->writable : format->bits.red);
}

static bool depth_and_stencil_fit(const struct framebuffer_object *framebuffer)
{
    const struct attachment *depth = &framebuffer->attachments[ATTACHMENT_DEPTH];
    const struct attachment *stencil = &framebuffer->attachments[ATTACHMENT_STENCIL];
    return attachment_is_empty(depth) || attachment_is_empty(stencil) || attachments_equal(depth, stencil) ||
           renderbuffers_can_pair(depth->renderbuffer, stencil->renderbuffer);
}

/* Narrows what the attachments have in common by one more, and tells whether it agrees with the others. */
static GLenum combine(enum gl_api api, struct attached_surfaces *attached, const struct surface *surface)
{
    if (!attached->samples) {
        attached->width = surface->width;
        attached->height = surface->height;
        attached->samples = surface->samples;
    }
    if (!(api & API_GL) && (surface->width != attached->width || surface->height != attached->height))
        return GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT;
    attached->width = surface->width < attached->width ? surface->width : attached->width;
    attached->height = surface->height < attached->height ? surface->height : attached->height;
    return surface->samples == attached->samples ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
}

/* As ARB_ES2_compatibility has it, the draw and read buffers need not have attachments. */
GLenum framebuffer_examine(struct core_context *core, const struct framebuffer_object *framebuffer,
                           struct attached_surfaces *attached)
{
    GLenum status = GL_FRAMEBUFFER_COMPLETE;
    bool supported = depth_and_stencil_fit(framebuffer);
    *attached = (struct attached_surfaces){0};
    for (unsigned point = 0; point < ATTACHMENT_COUNT; point++) {
        const struct attachment *attachment = &framebuffer->attachments[point];
        struct surface *surface = &attached->surfaces[point];
        if (attachment_is_empty(attachment))
            continue;
        if (!attachment_surface(core, attachment, surface) || !suits_point(core->api, &surface->format, point))
            status = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
        else if (status == GL_FRAMEBUFFER_COMPLETE)
            status = combine(core->api, attached, surface);
        supported &= surface->format.renderable;
    }
    if (status != GL_FRAMEBUFFER_COMPLETE)
        return status;
    if (!attached->samples)
        return GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
    return supported ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
}
