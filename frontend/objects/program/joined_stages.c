#include "frontend/objects/program/joined_stages.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/program/compiler_loader.h"
#include "frontend/objects/program/requests.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SETS = 1024 };

/* The list has the last one used first. */
struct joined_stages {
    struct joined_stages *next;
    uint64_t serials[GPU_STAGE_COUNT];
    struct executable executable;
};

typedef const struct executable *stage_sources[GPU_STAGE_COUNT];

static bool bind_all(struct glsl_bindings *bindings, const struct glsl_variable *variables, uint32_t count)
{
    for (const struct glsl_variable *variable = variables; count-- > 0; variable++) {
        if (variable->location != GLSL_UNUSED &&
            !requests_bind(bindings, variable->name, (GLuint)variable->location, variable->index))
            return false;
    }
    return true;
}

/* Asks for what the programs' own links gave. */
static bool repeat_requests(struct glsl_requests *requests, stage_sources sources)
{
    const struct executable *vertex = sources[GPU_VERTEX_STAGE];
    const struct executable *fragment = sources[GPU_FRAGMENT_STAGE];
    if (fragment && !bind_all(&requests->outputs, fragment->linked->outputs, fragment->linked->output_count))
        return false;
    if (!vertex)
        return true;
    const struct glsl_feedback *feedback =
        &(sources[GPU_GEOMETRY_STAGE] ? sources[GPU_GEOMETRY_STAGE] : vertex)->linked->feedback;
    const char *names[MAX_FEEDBACK_INTERLEAVED_COMPONENTS];
    for (uint32_t i = 0; i < feedback->varying_count; i++)
        names[i] = feedback->varyings[i].name;
    return bind_all(&requests->attributes, vertex->linked->attributes, vertex->linked->attribute_count) &&
           requests_capture(requests, names, feedback->varying_count, feedback->separate);
}

static bool compile_sources(struct glsl_options options, stage_sources sources, const struct glsl_unit **units,
                            size_t *count, char **log)
{
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        for (uint32_t i = 0; sources[stage] && i < sources[stage]->linked->source_count; i++) {
            const struct glsl_source *source = &sources[stage]->linked->sources[i];
            if (source->stage != stage)
                continue;
            options.api = source->api;
            units[*count] = compiler_get()->compile(&options, stage, source->text, strlen(source->text), log);
            if (!units[*count])
                return false;
            ++*count;
            free(*log);
            *log = NULL;
        }
    }
    return true;
}

static struct glsl_executable *link_sources(const struct glsl_options *options, stage_sources sources, char **log)
{
    struct glsl_link_input input = {.joins = true};
    size_t room = 1;
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        room += sources[i] ? sources[i]->linked->source_count : 0;
        while (sources[input.program_of[i]] != sources[i])
            input.program_of[i]++;
    }
    const struct glsl_unit **units = (const struct glsl_unit **)calloc(room, sizeof(struct glsl_unit *));
    if (!units)
        return NULL;
    input.units = units;
    bool ready =
        repeat_requests(&input.requests, sources) && compile_sources(*options, sources, units, &input.unit_count, log);
    struct glsl_executable *linked = ready ? compiler_get()->link(options, &input, log) : NULL;
    for (size_t i = 0; i < input.unit_count; i++)
        compiler_get()->free_unit((struct glsl_unit *)units[i]);
    free((void *)units);
    requests_free(&input.requests);
    return linked;
}

static struct joined_stages *join(struct core_context *core, stage_sources sources)
{
    struct glsl_options options = glsl_options_for(core);
    char *log = NULL;
    struct joined_stages *joined = calloc(1, sizeof *joined);
    struct glsl_executable *linked = joined ? link_sources(&options, sources, &log) : NULL;
    if (!linked || !executable_replace(&joined->executable, linked)) {
        if (!linked && log)
            core_error(core, GL_INVALID_OPERATION, "the stages of the pipeline do not fit together: %s", log);
        else
            core_out_of_memory(core);
        free(joined);
        joined = NULL;
    }
    free(log);
    return joined;
}

/* Takes it out of the list. If it is not there, this makes room for it. */
static struct joined_stages *take(struct joined_stages **link, const uint64_t serials[GPU_STAGE_COUNT])
{
    for (size_t count = 1; *link && count < MOST_SETS; link = &(*link)->next, count++) {
        struct joined_stages *found = *link;
        if (memcmp(found->serials, serials, sizeof found->serials) == 0) {
            *link = found->next;
            return found;
        }
    }
    joined_stages_free(*link);
    *link = NULL;
    return NULL;
}

static void borrow_values(struct program_stage *stage, const struct program_stage *source)
{
    stage->uniforms = source->uniforms;
    memcpy(stage->sampler_units, source->sampler_units, sizeof stage->sampler_units);
    memcpy(stage->block_bindings, source->block_bindings, sizeof stage->block_bindings);
    memcpy(stage->block_sizes, source->block_sizes, sizeof stage->block_sizes);
}

struct executable *joined_stages_get(struct core_context *core, struct joined_stages **list,
                                     const struct program_pipeline *pipeline)
{
    stage_sources sources = {0};
    uint64_t serials[GPU_STAGE_COUNT] = {0};
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        if (pipeline->view->executable.stages[i].code) {
            sources[i] = &pipeline->stages[i]->executable;
            serials[i] = sources[i]->serial;
        }
    }
    struct joined_stages *joined = take(list, serials);
    if (!joined)
        joined = join(core, sources);
    if (!joined)
        return NULL;
    memcpy(joined->serials, serials, sizeof serials);
    joined->next = *list;
    *list = joined;
    for (int i = 0; i < GPU_STAGE_COUNT; i++) {
        if (sources[i])
            borrow_values(&joined->executable.stages[i], &sources[i]->stages[i]);
    }
    return &joined->executable;
}

void joined_stages_free(struct joined_stages *list)
{
    while (list) {
        struct joined_stages *next = list->next;
        executable_free(&list->executable);
        free(list);
        list = next;
    }
}
