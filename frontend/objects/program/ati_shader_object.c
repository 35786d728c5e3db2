#include "frontend/objects/program/ati_shader_object.h"

#include <stdlib.h>

struct ati_shader_object *ati_shader_create(GLuint name)
{
    struct ati_shader_object *shader = aligned_alloc(alignof(struct ati_shader_object), sizeof *shader);
    if (shader)
        *shader = (struct ati_shader_object){.object = {.name = name, .references = 1}};
    return shader;
}

void ati_shader_release(struct ati_shader_object *shader)
{
    if (shader && !--shader->object.references)
        free(shader);
}

static void release_visited(void *object, __attribute__((unused)) void *user)
{
    ati_shader_release(object);
}

void ati_shaders_free_shared(struct share_group *group)
{
    names_visit(&group->ati_shaders, release_visited, NULL);
    names_free(&group->ati_shaders);
}
