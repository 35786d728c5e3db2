/* Joins what the layout qualifiers of a stage's units say about the whole stage (GLSL 1.50, section 4.3.8). */
#include "translate/glsl/link/linker.h"

static void join(struct job *job, int32_t *joined, int32_t declared, const char *what)
{
    if (declared == NOT_DECLARED)
        return;
    if (*joined != NOT_DECLARED && *joined != declared)
        job_fail(job, "two geometry shaders declare a different %s", what);
    *joined = declared;
}

static uint32_t required(struct job *job, int32_t joined, const char *what)
{
    if (joined == NOT_DECLARED)
        job_fail(job, "no geometry shader declares its %s with a layout qualifier", what);
    return (uint32_t)joined;
}

static void size_inputs(struct job *job, const struct linked_stage *stage, uint32_t vertices)
{
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct variable *input = &stage->symbols.items[i]->variable;
        if (!input->per_vertex || input->type->count == vertices)
            continue;
        if (!input->unsized || input->type->count > vertices)
            job_fail(job, "input '%s' has %u elements, but the input primitive has %u vertices", input->interface_name,
                     input->type->count, vertices);
        input->type = type_array(job, (struct place){0}, input->type->element, vertices);
    }
}

static void join_geometry(struct linker *linker, struct linked_stage *stage)
{
    struct job *job = linker->job;
    struct stage_layout *layout = &stage->layout;
    layout->input_primitive = layout->output_primitive = layout->max_vertices = NOT_DECLARED;
    for (uint32_t i = 0; i < stage->units.count; i++) {
        const struct stage_layout *declared = &stage->units.items[i]->unit->layout;
        join(job, &layout->input_primitive, declared->input_primitive, "input primitive");
        join(job, &layout->output_primitive, declared->output_primitive, "output primitive");
        join(job, &layout->max_vertices, declared->max_vertices, "max_vertices");
    }
    struct glsl_geometry *geometry = &linker->executable->geometry;
    geometry->input = required(job, layout->input_primitive, "input primitive");
    geometry->output = required(job, layout->output_primitive, "output primitive");
    geometry->max_vertices = required(job, layout->max_vertices, "max_vertices");
    if (geometry->max_vertices > MAX_GEOMETRY_OUTPUT_VERTICES)
        job_fail(job, "max_vertices is %u; the limit is %d", geometry->max_vertices, MAX_GEOMETRY_OUTPUT_VERTICES);
    geometry->input_vertices = input_primitive_vertices(geometry->input);
    stage->result->code.geometry = (struct stage_geometry){(uint8_t)geometry->input_vertices, (uint8_t)geometry->output,
                                                           (uint16_t)geometry->max_vertices};
    size_inputs(job, stage, geometry->input_vertices);
}

/* Returns NULL unless the unit uses it or declares it again. */
static const struct variable *built_in_of(const struct glsl_unit *unit, const char *name)
{
    for (uint32_t i = 0; i < unit->global_count; i++) {
        const struct variable *variable = unit->globals[i];
        if (strcmp(variable->name, name) == 0 && (variable->used || variable->redeclared))
            return variable;
    }
    return NULL;
}

static void join_frag_coord(struct job *job, struct linked_stage *stage)
{
    const struct variable *first = NULL;
    for (uint32_t i = 0; i < stage->units.count; i++) {
        const struct glsl_unit *unit = stage->units.items[i]->unit;
        const struct variable *variable = built_in_of(unit, "gl_FragCoord");
        if (!variable)
            continue;
        if (first && (first->redeclared != variable->redeclared ||
                      stage->layout.origin_upper_left != unit->layout.origin_upper_left ||
                      stage->layout.pixel_center_integer != unit->layout.pixel_center_integer))
            job_fail(job, "the fragment shaders that use 'gl_FragCoord' do not all declare it alike");
        first = variable;
        stage->layout = unit->layout;
    }
    stage->result->code.origin_upper_left = stage->layout.origin_upper_left;
    stage->result->code.pixel_center_integer = stage->layout.pixel_center_integer;
}

/* The promise is only checked, and not handed to Vulkan: the wrapper may change the depth afterwards. */
static void check_depth_layouts(struct job *job, const struct linked_stage *stage)
{
    const struct glsl_unit *first = NULL;
    bool redeclared = false;
    for (uint32_t i = 0; i < stage->units.count; i++) {
        const struct glsl_unit *unit = stage->units.items[i]->unit;
        const struct variable *depth = built_in_of(unit, "gl_FragDepth");
        if (!depth || (!depth->written && !depth->redeclared))
            continue;
        if (first && (redeclared != depth->redeclared || first->layout.depth != unit->layout.depth))
            job_fail(job, "the fragment shaders that write 'gl_FragDepth' do not all declare it alike");
        first = unit;
        redeclared = depth->redeclared;
    }
}

void join_stage_layout(struct linker *linker, struct linked_stage *stage)
{
    if (stage->stage == GPU_GEOMETRY_STAGE)
        join_geometry(linker, stage);
    if (stage->stage != GPU_FRAGMENT_STAGE)
        return;
    join_frag_coord(linker->job, stage);
    check_depth_layouts(linker->job, stage);
}
