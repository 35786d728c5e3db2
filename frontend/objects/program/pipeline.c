#include "frontend/objects/program/pipeline.h"

#include <stdlib.h>

struct program_pipeline *pipeline_create(GLuint name)
{
    struct program_pipeline *pipeline = calloc(1, sizeof *pipeline);
    struct glsl_program *view = calloc(1, sizeof *view);
    if (!pipeline || !view) {
        free(pipeline);
        free(view);
        return NULL;
    }
    view->base = (struct glsl_object){.object.references = 1, .is_program = true};
    pipeline->object.name = name;
    pipeline->view = view;
    return pipeline;
}

void pipeline_free(struct share_group *group, struct program_pipeline *pipeline)
{
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        pipeline_hold(group, &pipeline->stages[i], NULL);
    pipeline_hold(group, &pipeline->active, NULL);
    /* Transform feedback may hold the view for longer. */
    pipeline->view->executable = (struct executable){0};
    glsl_object_release(group, &pipeline->view->base);
    free(pipeline->object.label);
    free(pipeline);
}

void pipeline_hold(struct share_group *group, struct glsl_program **member, struct glsl_program *program)
{
    if (program)
        program->base.object.references++;
    if (*member)
        glsl_object_release(group, &(*member)->base);
    *member = program;
}

/* NULL if no program has that stage, which a new link may also have taken away. */
static const struct executable *source_of(const struct program_pipeline *pipeline, enum gpu_stage stage)
{
    const struct glsl_program *program = pipeline->stages[stage];
    return program && program->executable.stages[stage].code ? &program->executable : NULL;
}

struct glsl_program *pipeline_view(struct program_pipeline *pipeline)
{
    struct glsl_executable *description = &pipeline->description;
    struct executable *view = &pipeline->view->executable;
    *description = (struct glsl_executable){0};
    view->linked = description;
    bool has_stages = false;
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        const struct executable *source = source_of(pipeline, stage);
        view->stages[stage].code = source ? &description->stages[stage].code : NULL;
        if (!source)
            continue;
        has_stages = true;
        description->stages[stage].code = source->linked->stages[stage].code;
        description->stages[stage].code.spirv = NULL;
        if (stage == GPU_GEOMETRY_STAGE)
            description->geometry = source->linked->geometry;
        /* The geometry stage comes after the vertex stage here too. */
        if (stage != GPU_FRAGMENT_STAGE)
            description->feedback = source->linked->feedback;
    }
    return has_stages ? pipeline->view : NULL;
}

const char *pipeline_obstacle(const struct program_pipeline *pipeline)
{
    const struct executable *sources[GPU_STAGE_COUNT];
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++)
        sources[stage] = source_of(pipeline, stage);
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        const struct executable *source = sources[stage];
        if (source && !source->linked->separable)
            return "a program of the pipeline has been linked again without GL_PROGRAM_SEPARABLE";
        for (enum gpu_stage other = 0; source && other < GPU_STAGE_COUNT; other++) {
            if (source->stages[other].code && sources[other] != source)
                return "the pipeline uses some stages of a program, but not all";
        }
    }
    const struct executable *vertex = sources[GPU_VERTEX_STAGE];
    const struct executable *geometry = sources[GPU_GEOMETRY_STAGE];
    if (geometry && !vertex)
        return "the pipeline has a geometry shader, but no vertex shader";
    if (geometry && geometry != vertex && vertex == sources[GPU_FRAGMENT_STAGE])
        return "the pipeline has a stage of one program between two of another";
    struct executable together = {0};
    for (enum gpu_stage stage = 0; stage < GPU_STAGE_COUNT; stage++) {
        if (sources[stage])
            together.stages[stage] = sources[stage]->stages[stage];
    }
    executable_check_samplers(&together);
    /* Samplers that a game never sets stay on unit 0, which Mesa lets through. */
    return together.conflicting_unit > 0 ? "samplers of different types use one texture unit at once" : NULL;
}
