#include "translate/glsl/link/stage_variables.h"

static const struct stage_variable stage_variables[] = {
    {"gl_Position", "stage_position", NOT_A_VARYING},
    {"gl_PointSize", "stage_point_size", NOT_A_VARYING},
    {"gl_ClipVertex", "stage_clip_vertex", NOT_A_VARYING},
    {"gl_ClipDistance", "stage_clip_distance", NOT_A_VARYING},
    {"gl_VertexID", "stage_vertex_id", NOT_A_VARYING},
    {"gl_InstanceID", "stage_instance_id", NOT_A_VARYING},
    {"gl_PrimitiveIDIn", "stage_primitive_id_in", NOT_A_VARYING},
    {"gl_PrimitiveID", "stage_primitive_id", NOT_A_VARYING},
    {"gl_Layer", "stage_layer", NOT_A_VARYING},
    {"gl_FrontColor", "stage_front_color", VARYING_FRONT_COLOR},
    {"gl_FrontSecondaryColor", "stage_front_secondary_color", VARYING_FRONT_SECONDARY_COLOR},
    {"gl_BackColor", "stage_back_color", VARYING_BACK_COLOR},
    {"gl_BackSecondaryColor", "stage_back_secondary_color", VARYING_BACK_SECONDARY_COLOR},
    {"gl_TexCoord", "stage_tex_coord", VARYING_TEX_COORD_0},
    {"gl_FogFragCoord", "stage_fog_coord", VARYING_FOG_COORD},
    {"gl_Color", "stage_color", VARYING_FRONT_COLOR},
    {"gl_SecondaryColor", "stage_secondary_color", VARYING_FRONT_SECONDARY_COLOR},
    {"gl_FragCoord", "stage_frag_coord", NOT_A_VARYING},
    {"gl_FrontFacing", "stage_front_facing", NOT_A_VARYING},
    {"gl_PointCoord", "stage_point_coord", NOT_A_VARYING},
    {"gl_FragColor", "stage_frag_data", NOT_A_VARYING},
    {"gl_FragData", "stage_frag_data", NOT_A_VARYING},
    {"gl_FragDepth", "stage_frag_depth", NOT_A_VARYING},
};

const struct stage_variable *stage_variable_of(const struct symbol *symbol)
{
    size_t i = 0;
    while (i + 1 < COUNT_OF(stage_variables) && strcmp(stage_variables[i].name, symbol->variable.name) != 0)
        i++;
    return &stage_variables[i];
}

/* An unused one if the stage does not mention the name. */
static const struct symbol *named(const struct linked_stage *stage, const char *name)
{
    static const struct symbol unused;
    const struct symbol *symbol = stage_symbol(stage, name);
    return symbol ? symbol : &unused;
}

/* GLSL ES 1.00, section 4.6.4. */
static void check_invariance(struct linker *linker, const char *input, const char *output)
{
    const struct linked_stage *vertex = &linker->stages[GPU_VERTEX_STAGE];
    if (named(&linker->stages[GPU_FRAGMENT_STAGE], input)->variable.invariant &&
        !named(vertex, output)->variable.invariant && !vertex->all_invariant)
        job_fail(linker->job, "'%s' can be invariant only if '%s' is", input, output);
}

/* A colour has one interpolation, on both faces and in both stages (GLSL 1.30, section 4.3.7). */
static void note_color(struct linker *linker, const struct linked_stage *stage, enum varying varying,
                       const char *const names[3])
{
    const struct linked_stage *writer = stage_before_fragments(linker);
    const struct variable *ends[] = {&named(writer, names[0])->variable, &named(writer, names[1])->variable,
                                     &named(&linker->stages[GPU_FRAGMENT_STAGE], names[2])->variable};
    const struct variable *first = NULL;
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (!ends[i]->used)
            continue;
        if (first && !forgives_mismatches(linker) &&
            (first->interpolation_given != ends[i]->interpolation_given ||
             first->interpolation != ends[i]->interpolation))
            job_fail(linker->job, "'%s' and '%s' have different interpolation qualifiers", first->name, ends[i]->name);
        first = ends[i];
    }
    if (!first || !first->interpolation_given)
        return;
    struct shader_stage *code = &stage->result->code;
    uint8_t *colors = first->interpolation == INTERPOLATION_FLAT     ? &code->flat_colors
                      : first->interpolation == INTERPOLATION_SMOOTH ? &code->smooth_colors
                                                                     : &code->noperspective_colors;
    *colors |= VARYING_BIT(varying);
}

static bool is_first_color(const struct variable *output)
{
    return strcmp(output->name, "gl_FragDepth") != 0 && strcmp(output->name, "gl_FragStencilRefARB") != 0 &&
           !strstr(output->name, "gl_SecondaryFrag");
}

static void check_fragment_outputs(struct job *job, const struct linked_stage *stage)
{
    const char *written = NULL;
    bool built_in = false;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct variable *output = &stage->symbols.items[i]->variable;
        if (output->storage != STORAGE_OUTPUT || !output->written || !is_first_color(output))
            continue;
        if (written && (built_in || output->built_in))
            job_fail(job, "the fragment shaders write both '%s' and '%s'", written, output->name);
        written = output->name;
        built_in = output->built_in;
    }
}

static void check_rules(struct linker *linker, const struct linked_stage *stage)
{
    enum { FIRST_WITHOUT_POSITION = 140 };
    if (stage->stage == GPU_VERTEX_STAGE && !linker->es && !linker->input->joins &&
        linker->version < FIRST_WITHOUT_POSITION && !named(stage, "gl_Position")->variable.written)
        job_fail(linker->job, "no vertex shader writes 'gl_Position'");
    if (named(stage, "gl_ClipVertex")->variable.written && named(stage, "gl_ClipDistance")->variable.written)
        job_fail(linker->job, "the %s shaders write both 'gl_ClipVertex' and 'gl_ClipDistance'", stage_name(stage));
    if (stage->stage != GPU_FRAGMENT_STAGE)
        return;
    check_fragment_outputs(linker->job, stage);
    if (linker->es && !linker->input->joins && !linker->input->requests.separable) {
        check_invariance(linker, "gl_FragCoord", "gl_Position");
        check_invariance(linker, "gl_PointCoord", "gl_PointSize");
        if (named(stage, "gl_FrontFacing")->variable.invariant)
            job_fail(linker->job, "'gl_FrontFacing' cannot be invariant");
    }
}

/* Whether the stage writes that output, or reads that input of a fragment shader. */
static bool passes(const struct linked_stage *stage, const struct symbol *symbol)
{
    return stage->stage == GPU_FRAGMENT_STAGE ? symbol->live : symbol->live_written;
}

void note_stage_variables(struct linker *linker, const struct linked_stage *stage)
{
    check_rules(linker, stage);
    struct shader_stage *code = &stage->result->code;
    for (size_t i = 0; i < COUNT_OF(stage_variables); i++) {
        const struct symbol *symbol = named(stage, stage_variables[i].name);
        if (passes(stage, symbol) && stage_variables[i].varying != NOT_A_VARYING)
            code->varyings |= (symbol->live_count ? symbol->live_elements : 1) << stage_variables[i].varying;
    }
    note_color(linker, stage, VARYING_FRONT_COLOR, (const char *[]){"gl_FrontColor", "gl_BackColor", "gl_Color"});
    note_color(linker, stage, VARYING_FRONT_SECONDARY_COLOR,
               (const char *[]){"gl_FrontSecondaryColor", "gl_BackSecondaryColor", "gl_SecondaryColor"});
    if (passes(stage, named(stage, "gl_ClipDistance")))
        code->clip_distances = (uint8_t)named(stage, "gl_ClipDistance")->live_count;
    code->position_meets_planes = !linker->es && linker->version >= 130;
    code->writes_clip_vertex = named(stage, "gl_ClipVertex")->live_written;
    code->writes_point_size = named(stage, "gl_PointSize")->live_written;
    code->writes_layer = named(stage, "gl_Layer")->live_written;
    code->writes_depth = named(stage, "gl_FragDepth")->live_written;
    code->reads_point_coord = named(stage, "gl_PointCoord")->live;
    code->reads_vertex_id = named(stage, "gl_VertexID")->live;
    code->reads_instance_id = named(stage, "gl_InstanceID")->live;
    code->reads_primitive_id =
        named(stage, stage->stage == GPU_FRAGMENT_STAGE ? "gl_PrimitiveID" : "gl_PrimitiveIDIn")->live;
    if (named(stage, "gl_FragData")->live_written)
        code->frag_data = (uint8_t)named(stage, "gl_FragData")->live_elements;
}
