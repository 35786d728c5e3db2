#include "frontend/objects/program/objects.h"

#include "frontend/core/core_context.h"
#include "frontend/core/settings/settings.h"
#include "frontend/objects/program/compiler_loader.h"
#include "frontend/objects/program/requests.h"

#include <stdlib.h>

/* Whatever refers to it. */
static void glsl_object_free(struct glsl_object *object)
{
    if (object->is_program) {
        struct glsl_program *program = (struct glsl_program *)object;
        executable_free(&program->executable);
        requests_free(&program->requests);
        free((void *)program->shaders);
    } else {
        struct glsl_shader *shader = (struct glsl_shader *)object;
        if (shader->unit)
            compiler_get()->free_unit(shader->unit);
        free(shader->source);
    }
    free(object->log);
    free(object->object.label);
    free(object);
}

void glsl_object_release(struct share_group *group, struct glsl_object *object)
{
    if (--object->object.references > 0)
        return;
    if (object->is_program) {
        const struct glsl_program *program = (struct glsl_program *)object;
        for (size_t i = 0; i < program->shader_count; i++)
            glsl_object_release(group, &program->shaders[i]->base);
    }
    if (object->object.name) /* the view of a pipeline has none */
        names_remove(&group->shader_objects, object->object.name);
    glsl_object_free(object);
}

void glsl_object_set_log(struct glsl_object *object, char *log)
{
    free(object->log);
    object->log = log;
}

struct glsl_options glsl_options_for(const struct core_context *core)
{
    return (struct glsl_options){.api = core->api,
                                 .limits = &core->limits,
                                 .lenient = setting_integer(SETTING_LENIENT_GLSL),
                                 .default_version = setting_integer(SETTING_DEFAULT_GLSL)};
}

static void *create_object(struct core_context *core, size_t size, bool is_program)
{
    struct name_table *table = &core->share->shader_objects;
    struct glsl_object *object = calloc(1, size);
    GLuint name = object ? names_reserve(table, 1) : 0;
    if (!name || !names_insert(table, name, object)) {
        free(object);
        core_out_of_memory(core);
        return NULL;
    }
    *object = (struct glsl_object){.object = {.name = name, .references = 1}, .is_program = is_program};
    return object;
}

struct glsl_shader *glsl_shader_create(struct core_context *core, enum gpu_stage stage)
{
    struct glsl_shader *shader = create_object(core, sizeof *shader, false);
    if (shader)
        shader->stage = stage;
    return shader;
}

struct glsl_program *glsl_program_create(struct core_context *core)
{
    return create_object(core, sizeof(struct glsl_program), true);
}

void glsl_object_delete(struct share_group *group, struct glsl_object *object)
{
    if (object->delete_pending)
        return;
    object->delete_pending = true;
    glsl_object_release(group, object);
}

static void free_visited(void *object, void *user)
{
    (void)user;
    glsl_object_free(object);
}

void glsl_objects_free_shared(struct share_group *group)
{
    names_visit(&group->shader_objects, free_visited, NULL);
    names_free(&group->shader_objects);
}
