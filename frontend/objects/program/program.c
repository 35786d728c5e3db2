#include "frontend/objects/program/program.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/program/binary.h"
#include "frontend/objects/program/compiler_loader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void glsl_program_attach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader)
{
    void *grown = reallocarray((void *)program->shaders, program->shader_count + 1, sizeof(struct glsl_shader *));
    if (!grown) {
        core_out_of_memory(core);
        return;
    }
    program->shaders = (struct glsl_shader **)grown;
    program->shaders[program->shader_count++] = shader;
    shader->base.object.references++;
}

bool glsl_program_detach(struct core_context *core, struct glsl_program *program, struct glsl_shader *shader)
{
    size_t kept = 0;
    for (size_t i = 0; i < program->shader_count; i++) {
        if (program->shaders[i] != shader)
            program->shaders[kept++] = program->shaders[i];
    }
    if (kept == program->shader_count)
        return false;
    program->shader_count = kept;
    glsl_object_release(core->share, &shader->base);
    return true;
}

static void log_with_number(struct glsl_program *program, const char *before, GLuint number, const char *after)
{
    char *log = NULL;
    if (asprintf(&log, "error: %s %u %s\n", before, number, after) < 0)
        log = NULL;
    glsl_object_set_log(&program->base, log);
}

/* Returns NULL, with the reason in the program's log, on failure. */
static struct glsl_executable *link_shaders(struct core_context *core, struct glsl_program *program)
{
    for (size_t i = 0; i < program->shader_count; i++) {
        if (!program->shaders[i]->unit) {
            log_with_number(program, "shader", program->shaders[i]->base.object.name, "is attached but not compiled");
            return NULL;
        }
    }
    const struct glsl_compiler *compiler = compiler_get();
    const struct glsl_unit **units =
        (const struct glsl_unit **)calloc(program->shader_count + 1, sizeof(struct glsl_unit *));
    if (!units) {
        core_out_of_memory(core);
        return NULL;
    }
    for (size_t i = 0; i < program->shader_count; i++)
        units[i] = program->shaders[i]->unit;
    struct glsl_options options = glsl_options_for(core);
    struct glsl_link_input input = {.units = units, .unit_count = program->shader_count, .requests = program->requests};
    char *log = NULL;
    struct glsl_executable *linked = compiler->link(&options, &input, &log);
    /* Every other failure has a log. */
    if (!linked && !log)
        core_out_of_memory(core);
    glsl_object_set_log(&program->base, log);
    free((void *)units);
    return linked;
}

static bool take_executable(struct core_context *core, struct glsl_program *program, struct glsl_executable *linked)
{
    program->linked = program->validated = false;
    if (!linked)
        return false;
    program->linked = executable_replace(&program->executable, linked);
    if (!program->linked) {
        core_out_of_memory(core);
        return false;
    }
    program->binary_hint = program->next_binary_hint;
    program->requests.separable = linked->separable;
    return true;
}

bool glsl_program_link(struct core_context *core, struct glsl_program *program)
{
    return take_executable(core, program, link_shaders(core, program));
}

bool glsl_program_load(struct core_context *core, struct glsl_program *program, const void *binary, size_t size)
{
    struct glsl_options options = glsl_options_for(core);
    const char *reason = NULL;
    struct glsl_executable *loaded = binary_load(binary, size, &options, &reason);
    char *log = NULL;
    if (!loaded && (!reason || asprintf(&log, "error: the binary %s; link the program from source\n", reason) < 0)) {
        log = NULL;
        core_out_of_memory(core);
    }
    glsl_object_set_log(&program->base, log);
    return take_executable(core, program, loaded);
}

void *glsl_program_save(struct core_context *core, const struct glsl_program *program, size_t *size)
{
    struct glsl_options options = glsl_options_for(core);
    void *binary = binary_save(program->executable.linked, &options, size);
    if (!binary)
        core_out_of_memory(core);
    return binary;
}

void glsl_program_validate(struct glsl_program *program)
{
    program->validated = program->linked && !program->executable.samplers_conflict;
    if (!program->linked && !program->base.log)
        log_with_number(program, "program", program->base.object.name, "has not been linked");
    else if (program->linked && !program->validated)
        log_with_number(program, "samplers of different types use texture unit", program->executable.conflicting_unit,
                        "at once");
}
