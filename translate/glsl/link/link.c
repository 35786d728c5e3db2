/* The order of a link. */
#include "translate/glsl/link/stage_variables.h"

static void find_stages(struct linker *linker)
{
    const struct glsl_link_input *input = linker->input;
    for (size_t i = 0; i < input->unit_count; i++) {
        const struct dialect *first = input->units[0]->dialect;
        const struct dialect *dialect = input->units[i]->dialect;
        if (!input->joins && (dialect->es != first->es || (dialect->es && dialect->version != first->version)))
            job_fail(linker->job, "shaders in %s and in %s cannot be linked together", first->name, dialect->name);
        linker->stages[input->units[i]->stage].present = true;
        linker->es = dialect->es;
        if (dialect->version > linker->version)
            linker->version = dialect->version;
    }
    bool has_vertex = linker->stages[GPU_VERTEX_STAGE].present;
    if ((linker->options->api & API_ES2) && !(has_vertex && linker->stages[GPU_FRAGMENT_STAGE].present))
        job_fail(linker->job, "an OpenGL ES program needs both a vertex and a fragment shader");
    if ((linker->options->api & API_CORE) && input->unit_count == 0)
        job_fail(linker->job, "the program has no shaders; attach some");
    if (linker->stages[GPU_GEOMETRY_STAGE].present && !has_vertex && !input->requests.separable)
        job_fail(linker->job, "a program with a geometry shader needs a vertex shader");
}

static void chain_stages(struct linker *linker)
{
    static const enum gpu_stage pipeline[] = {GPU_VERTEX_STAGE, GPU_GEOMETRY_STAGE, GPU_FRAGMENT_STAGE};
    struct linked_stage *previous = NULL;
    for (size_t i = 0; i < COUNT_OF(pipeline); i++) {
        struct linked_stage *stage = &linker->stages[pipeline[i]];
        stage->stage = pipeline[i];
        stage->result = &linker->executable->stages[pipeline[i]];
        if (!stage->present)
            continue;
        stage->previous = previous;
        *(previous ? &previous->next : &linker->first_stage) = stage;
        previous = stage;
    }
}

void link_begin(struct linker *linker, struct job *job, const struct glsl_options *options,
                const struct glsl_link_input *input, struct glsl_executable *executable)
{
    *linker = (struct linker){.job = job, .options = options, .input = input, .executable = executable};
    executable->separable = input->requests.separable;
    find_stages(linker);
    chain_stages(linker);
    for (struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        merge_units(linker, stage);
        join_stage_layout(linker, stage);
        find_live_code(linker, stage);
    }
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next)
        note_stage_variables(linker, stage);
    if (!input->joins)
        check_block_declarations(linker);
    assign_attributes(linker);
    assign_outputs(linker);
    find_captures(linker);
    assign_varyings(linker);
    lay_out_uniforms(linker);
    lay_out_uniform_blocks(linker);
}

void link_finish(struct linker *linker, struct glsl_executable *executable)
{
    struct job *job = linker->job;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        fill_uniform_block(linker, &linker->stages[i]);
    if (linker->input->joins)
        return;
    assign_uniform_locations(linker);
    list_outer_interfaces(linker);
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
