#include "frontend/objects/program/assembly_program.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/program/assembly_parameters.h"

#include <stdlib.h>
#include <string.h>

struct assembly_program *assembly_program_create(GLuint name, enum gpu_stage stage)
{
    struct assembly_program *program = calloc(1, sizeof *program);
    if (program)
        *program = (struct assembly_program){.object = {.name = name, .references = 1}, .stage = stage};
    return program;
}

static void unload(struct assembly_program *program)
{
    variant_cache_free(&program->drawn.variants);
    assembly_translation_free(&program->translation);
    free(program->text);
}

void assembly_program_release(struct assembly_program *program)
{
    if (!program || --program->object.references)
        return;
    unload(program);
    free(program->locals);
    free(program->object.label);
    free(program);
}

static void release_visited(void *object, __attribute__((unused)) void *user)
{
    assembly_program_release(object);
}

void assembly_programs_free_shared(struct share_group *group)
{
    names_visit(&group->assembly_programs, release_visited, NULL);
    names_free(&group->assembly_programs);
}

/* Takes over the text and the translation. */
static void load(struct core_context *core, struct assembly_program *program, char *text, size_t length,
                 const struct assembly_translation *translation)
{
    unload(program);
    program->text = text;
    program->length = length;
    program->translation = *translation;
    program->drawn = (struct program_stage){
        .code = &program->translation.code,
        .uniforms = translation->uniforms,
        .uniform_vectors = translation->uniform_vectors,
        .state_bindings = translation->state_bindings,
        .state_binding_count = translation->state_binding_count,
    };
    memcpy(program->drawn.sampler_units, translation->sampler_units, sizeof translation->sampler_units);
    assembly_refresh_uniforms(program, NULL, BANK_LOCAL, 0, MAX_LOCAL_PARAMETERS);
    core->dirty |= DIRTY_PROGRAM;
}

bool assembly_program_load(struct core_context *core, struct assembly_program *program, const char *string,
                           size_t length, struct assembly_error *error)
{
    struct assembly_source source = {program->stage, string, length, (unsigned)core->limits.draw_buffers,
                                     core->api & API_GL30};
    struct assembly_translation translation;
    bool valid = assembly_translate(&source, &translation, error);
    char *text = valid ? malloc(length) : NULL;
    if (text) {
        load(core, program, memcpy(text, string, length), length, &translation);
        return true;
    }
    assembly_translation_free(&translation);
    if (valid)
        core_out_of_memory(core);
    return valid;
}
