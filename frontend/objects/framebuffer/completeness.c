#include "frontend/objects/framebuffer/completeness.h"

#include "frontend/core/core_context.h"

bool attachment_surface(struct core_context *core, const struct attachment *attachment, struct surface *surface)
{
    struct texture_object *texture = attachment->texture;
    if (texture &&
        (attachment->layered ? texture_layered_surface(core, texture, attachment->level, surface)
                             : texture_surface(core, texture, attachment->level, attachment->layer, surface)))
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
    return image_format_is_color_renderable(format, api);
}

/* ES 3.0 forbids two images. A program that asked for ES 2.0 and was given 3.0 may count on them. */
static bool depth_and_stencil_fit(const struct core_context *core, const struct framebuffer_object *framebuffer)
{
    const struct attachment *depth = &framebuffer->attachments[ATTACHMENT_DEPTH];
    const struct attachment *stencil = &framebuffer->attachments[ATTACHMENT_STENCIL];
    bool may_differ = !(core->api & API_ES3) || !core->flags.asked_for_modern;
    return attachment_is_empty(depth) || attachment_is_empty(stencil) || attachments_equal(depth, stencil) ||
           (may_differ && renderbuffers_can_pair(depth->renderbuffer, stencil->renderbuffer));
}

static bool layered_colors_have_one_target(const struct framebuffer_object *framebuffer)
{
    unsigned targets = 0;
    for (unsigned point = 0; point < MAX_DRAW_BUFFERS; point++) {
        if (framebuffer->attachments[point].layered)
            targets |= 1U << framebuffer->attachments[point].texture->target;
    }
    return !(targets & (targets - 1));
}

/* Narrows what the attachments have in common by one more, and tells whether it agrees with the others. */
static GLenum combine(enum gl_api api, struct attached_surfaces *attached, const struct surface *surface)
{
    if (!attached->samples) {
        attached->width = surface->width;
        attached->height = surface->height;
        attached->samples = surface->samples;
        attached->layers = surface->layers;
        attached->variable_sample_locations = surface->variable_sample_locations;
    }
    if (!(api & (API_GL | API_ES3)) && (surface->width != attached->width || surface->height != attached->height))
        return GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT;
    if (surface->samples != attached->samples ||
        surface->variable_sample_locations != attached->variable_sample_locations)
        return GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
    if (!surface->layers != !attached->layers)
        return GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;
    attached->width = surface->width < attached->width ? surface->width : attached->width;
    attached->height = surface->height < attached->height ? surface->height : attached->height;
    attached->layers = surface->layers < attached->layers ? surface->layers : attached->layers;
    return GL_FRAMEBUFFER_COMPLETE;
}

/* Gathering a cube's faces in one image moves them, so it must be over before any surface is described. */
static void gather_layers(struct core_context *core, const struct framebuffer_object *framebuffer)
{
    struct surface surface;
    for (unsigned point = 0; point < ATTACHMENT_COUNT; point++) {
        if (framebuffer->attachments[point].layered)
            attachment_surface(core, &framebuffer->attachments[point], &surface);
    }
}

static GLenum take_defaults(const struct core_context *core, const struct framebuffer_defaults *defaults,
                            struct attached_surfaces *attached)
{
    if (!defaults->width || !defaults->height)
        return GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
    /* Each count is a bit of its own value. */
    VkSampleCountFlags counts = core->capabilities->limits.framebufferNoAttachmentsSampleCounts;
    uint32_t samples = defaults->samples ? 2 : 1;
    while (samples <= counts && (samples < (uint32_t)defaults->samples || !(samples & counts)))
        samples *= 2;
    attached->width = (uint32_t)defaults->width;
    attached->height = (uint32_t)defaults->height;
    attached->layers = (uint32_t)defaults->layers;
    attached->samples = samples;
    return samples & counts ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
}

/* As ARB_ES2_compatibility has it, the draw and read buffers need not have attachments. */
GLenum framebuffer_examine(struct core_context *core, const struct framebuffer_object *framebuffer,
                           struct attached_surfaces *attached)
{
    GLenum status = GL_FRAMEBUFFER_COMPLETE;
    bool supported = depth_and_stencil_fit(core, framebuffer);
    *attached = (struct attached_surfaces){0};
    gather_layers(core, framebuffer);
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
        return take_defaults(core, &framebuffer->defaults, attached);
    if (attached->layers && !layered_colors_have_one_target(framebuffer))
        return GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;
    return supported ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNSUPPORTED;
}
