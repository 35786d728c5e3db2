/* The life of buffer objects. */
#include "frontend/objects/buffer/buffer.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/storage.h"

#include <stdlib.h>

void buffer_reference(struct buffer_object **reference, struct buffer_object *buffer)
{
    struct buffer_object *old = *reference;
    if (old == buffer)
        return;
    if (buffer)
        buffer->object.references++;
    *reference = buffer;
    if (old && --old->object.references == 0) {
        buffer_free_memory(old);
        free(old->object.label);
        free(old);
    }
}

struct buffer_object *buffer_create(struct core_context *core, GLuint name)
{
    struct buffer_object *buffer = malloc(sizeof *buffer);
    if (!buffer || !names_insert(&core->share->buffers, name, buffer)) {
        free(buffer);
        core_out_of_memory(core);
        return NULL;
    }
    *buffer = (struct buffer_object){
        .object = {.name = name, .references = 1},
        .usage = GL_STATIC_DRAW,
        .access = core->api & API_GL ? GL_READ_WRITE : GL_WRITE_ONLY,
    };
    return buffer;
}

static void release_name(void *object, void *user)
{
    (void)user;
    buffer_reference(&(struct buffer_object *){object}, NULL);
}

void buffers_free_shared(struct share_group *group)
{
    names_visit(&group->buffers, release_name, NULL);
    names_free(&group->buffers);
}
