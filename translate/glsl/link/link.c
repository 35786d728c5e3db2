/* The order of a link. */
#include "translate/glsl/link/stage_variables.h"

static void find_stages(struct linker *linker)
{
    const struct glsl_link_input *input = linker->input;
    for (size_t i = 0; i < input->unit_count; i++) {
        linker->stages[input->units[i]->stage].present = true;
        linker->es = input->units[i]->dialect->es;
        if (linker->es != input->units[0]->dialect->es)
            job_fail(linker->job, "shaders in %s and in %s cannot be linked together", input->units[0]->dialect->name,
                     input->units[i]->dialect->name);
    }
    if ((linker->options->api & API_ES2) &&
        !(linker->stages[GPU_VERTEX_STAGE].present && linker->stages[GPU_FRAGMENT_STAGE].present))
        job_fail(linker->job, "an OpenGL ES program needs both a vertex and a fragment shader");
}

void link_begin(struct linker *linker, struct job *job, const struct glsl_options *options,
                const struct glsl_link_input *input, struct glsl_executable *executable)
{
    *linker = (struct linker){.job = job, .options = options, .input = input, .executable = executable};
    find_stages(linker);
    for (enum gpu_stage i = 0; i < GPU_STAGE_COUNT; i++) {
        struct linked_stage *stage = &linker->stages[i];
        stage->stage = i;
        stage->result = &executable->stages[i];
        if (stage->present) {
            merge_units(linker, stage);
            find_live_code(linker, stage);
            note_stage_variables(linker, stage);
        }
    }
    assign_attributes(linker);
    assign_varyings(linker);
    lay_out_uniforms(linker);
}

void link_finish(struct linker *linker, struct glsl_executable *executable)
{
    struct job *job = linker->job;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        fill_uniform_block(linker, &linker->stages[i]);
    struct glsl_uniform *uniforms =
        job_keep(job, linker->uniforms.count + linker->state_uniforms.count, sizeof *uniforms);
    for (uint32_t i = 0; i < linker->uniforms.count; i++)
        uniforms[executable->uniform_count++] = *linker->uniforms.items[i];
    for (uint32_t i = 0; i < linker->state_uniforms.count; i++)
        uniforms[executable->uniform_count++] = *linker->state_uniforms.items[i];
    executable->uniforms = uniforms;

    executable->attributes = LIST_KEEP(job, &linker->attributes);
    executable->attribute_count = linker->attributes.count;
}
