/* The module's entry points. Each runs one job. */
#include "translate/glsl/compiler.h"

#include "translate/glsl/emit/emit.h"
#include "translate/glsl/parse/parse.h"

#include <stdlib.h>

struct compilation {
    const struct glsl_options *options;
    enum gpu_stage stage;
    const char *source;
    size_t length;
    struct glsl_unit *unit;
};

static void run_compilation(struct job *job, void *argument)
{
    struct compilation *work = argument;
    work->unit = parse_unit(job, work->options, work->stage, work->source, work->length);
}

static struct glsl_unit *compile(const struct glsl_options *options, enum gpu_stage stage, const char *source,
                                 size_t length, char **log)
{
    struct compilation work = {options, stage, source, length, NULL};
    struct arena memory;
    if (!job_run(run_compilation, &work, &memory, log))
        return NULL;
    work.unit->memory = memory;
    return work.unit;
}

static void free_unit(struct glsl_unit *unit)
{
    arena_free(unit->memory);
}

/* The executable comes first, so that a pointer to it is one to this. */
struct executable_storage {
    struct glsl_executable executable;
    struct arena memory;
};

struct link {
    const struct glsl_options *options;
    const struct glsl_link_input *input;
    struct glsl_executable *executable;
};

static void run_link(struct job *job, void *argument)
{
    const struct link *work = argument;
    struct linker linker;
    link_begin(&linker, job, work->options, work->input, work->executable);
    for (enum gpu_stage i = 0; i < GPU_STAGE_COUNT; i++) {
        linker.packs_uniforms = linker.stages[i].packs_uniforms;
        if (linker.stages[i].present)
            emit_stage(&linker, &linker.stages[i]);
    }
    link_finish(&linker, work->executable);
}

static void free_executable(struct glsl_executable *executable)
{
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        free(executable->stages[i].code.spirv);
    arena_free(((struct executable_storage *)executable)->memory);
    free(executable);
}

static struct glsl_executable *link(const struct glsl_options *options, const struct glsl_link_input *input, char **log)
{
    *log = NULL;
    struct executable_storage *storage = calloc(1, sizeof *storage);
    if (!storage)
        return NULL;
    if (job_run(run_link, &(struct link){options, input, &storage->executable}, &storage->memory, log))
        return &storage->executable;
    free_executable(&storage->executable);
    return NULL;
}

__attribute__((visibility("default"))) const struct glsl_compiler scoria_glsl_compiler = {
    .compile = compile,
    .free_unit = free_unit,
    .link = link,
    .free_executable = free_executable,
};
