#include "frontend/objects/framebuffer/framebuffer_object.h"

#include "frontend/core/core_context.h"

#include <stdlib.h>

struct framebuffer_object *framebuffer_create(struct core_context *core, GLuint name)
{
    struct framebuffer_object *framebuffer = calloc(1, sizeof *framebuffer);
    if (!framebuffer || !names_insert(&core->share->framebuffers, name, framebuffer)) {
        free(framebuffer);
        core_out_of_memory(core);
        return NULL;
    }
    framebuffer->object = (struct gl_object){.name = name, .references = 1};
    framebuffer->choice = (struct color_buffer_choice){{GL_COLOR_ATTACHMENT0}, GL_COLOR_ATTACHMENT0};
    return framebuffer;
}

static void attachment_set(struct attachment *attachment, const struct attachment *value)
{
    renderbuffer_reference(&attachment->renderbuffer, value->renderbuffer);
    texture_reference(&attachment->texture, value->texture);
    attachment->level = value->level;
    attachment->layer = value->layer;
    attachment->layered = value->layered;
}

void framebuffer_reference(struct framebuffer_object **reference, struct framebuffer_object *framebuffer)
{
    struct framebuffer_object *old = *reference;
    if (framebuffer)
        framebuffer->object.references++;
    *reference = framebuffer;
    if (!old || --old->object.references)
        return;
    for (unsigned point = 0; point < ATTACHMENT_COUNT; point++)
        attachment_set(&old->attachments[point], &(struct attachment){0});
    free(old->object.label);
    free(old);
}

static void release_framebuffer(void *object, __attribute__((unused)) void *user)
{
    struct framebuffer_object *framebuffer = object;
    framebuffer_reference(&framebuffer, NULL);
}

void framebuffers_free_shared(struct share_group *group)
{
    names_visit(&group->framebuffers, release_framebuffer, NULL);
    names_free(&group->framebuffers);
}

void framebuffer_attach(struct core_context *core, struct framebuffer_object *framebuffer, unsigned point,
                        const struct attachment *value)
{
    if (!attachments_equal(&framebuffer->attachments[point], value))
        core->dirty |= DIRTY_FRAMEBUFFER;
    attachment_set(&framebuffer->attachments[point], value);
}

void framebuffer_detach(struct core_context *core, struct framebuffer_object *framebuffer,
                        const struct gl_object *object)
{
    for (unsigned point = 0; point < ATTACHMENT_COUNT; point++) {
        const struct attachment *attachment = &framebuffer->attachments[point];
        if ((attachment->renderbuffer && &attachment->renderbuffer->object == object) ||
            (attachment->texture && &attachment->texture->object == object))
            framebuffer_attach(core, framebuffer, point, &(struct attachment){0});
    }
}
