#include "frontend/objects/framebuffer/renderbuffer.h"

#include "frontend/core/core_context.h"

#include <stdlib.h>

void renderbuffer_reference(struct renderbuffer_object **reference, struct renderbuffer_object *renderbuffer)
{
    struct renderbuffer_object *old = *reference;
    if (renderbuffer)
        renderbuffer->object.references++;
    *reference = renderbuffer;
    if (old && --old->object.references == 0) {
        gpu_image_release(old->surface.attachment.image);
        free(old->object.label);
        free(old);
    }
}

GLuint renderbuffer_name(const struct renderbuffer_object *renderbuffer)
{
    return renderbuffer ? renderbuffer->object.name : 0;
}

struct renderbuffer_object *renderbuffer_create(struct core_context *core, GLuint name)
{
    struct renderbuffer_object *renderbuffer = calloc(1, sizeof *renderbuffer);
    if (!renderbuffer || !names_insert(&core->share->renderbuffers, name, renderbuffer)) {
        free(renderbuffer);
        core_out_of_memory(core);
        return NULL;
    }
    renderbuffer->object = (struct gl_object){.name = name, .references = 1};
    renderbuffer->surface.samples = 1;
    renderbuffer->surface.format.internal_format = core->api & API_GL ? GL_RGBA : GL_RGBA4;
    return renderbuffer;
}

static VkSampleCountFlags sample_counts(const struct core_context *core, const struct image_format *format)
{
    /* OpenGL 2.1 has one limit for all formats. */
    VkSampleCountFlags counts = core->limits.sample_counts;
    return core->api & API_MODERN ? counts & image_format_sample_counts(format, core->capabilities) : counts;
}

uint32_t renderbuffer_round_samples(const struct core_context *core, const struct image_format *format,
                                    GLsizei requested)
{
    if (requested == 0)
        return 1;
    /* Even a request for one sample asks for multisampling. */
    for (uint32_t count = 2; count <= (uint32_t)core->limits.samples; count *= 2)
        if (count >= (uint32_t)requested && (sample_counts(core, format) & count))
            return count;
    return requested == 1 ? 1 : 0;
}

void renderbuffer_set_storage(struct core_context *core, struct renderbuffer_object *renderbuffer,
                              const struct image_format *format, uint32_t width, uint32_t height, uint32_t samples)
{
    gpu_image_release(renderbuffer->surface.attachment.image);
    renderbuffer->surface = (struct surface){.width = width, .height = height, .samples = samples, .format = *format};
    core->dirty |= DIRTY_FRAMEBUFFER;
}

void renderbuffer_adopt(struct core_context *core, struct renderbuffer_object *renderbuffer,
                        const struct surface *surface)
{
    gpu_image_retain(surface->attachment.image);
    gpu_image_release(renderbuffer->surface.attachment.image);
    renderbuffer->surface = *surface;
    core->dirty |= DIRTY_FRAMEBUFFER;
}

bool renderbuffers_can_pair(const struct renderbuffer_object *depth, const struct renderbuffer_object *stencil)
{
    return depth && stencil && !depth->surface.format.bits.stencil && !stencil->surface.format.bits.depth &&
           depth->surface.width == stencil->surface.width && depth->surface.height == stencil->surface.height;
}

static void release_renderbuffer(void *object, __attribute__((unused)) void *user)
{
    struct renderbuffer_object *renderbuffer = object;
    renderbuffer_reference(&renderbuffer, NULL);
}

void renderbuffers_free_shared(struct share_group *group)
{
    names_visit(&group->renderbuffers, release_renderbuffer, NULL);
    names_free(&group->renderbuffers);
}
