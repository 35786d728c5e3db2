/* Runs the steps of a translation, and describes the stage that it makes. */
#include "translate/assembly/assembly.h"

#include "translate/assembly/program.h"

#include <stdlib.h>
#include <string.h>

enum { VARYING_REGISTERS = (1 << REGISTER_POSITION) - 1 };

static struct shader_stage describe_stage(const struct program *program)
{
    struct shader_stage code = {.sampler_count = program->sampler_count};
    memcpy(code.samplers, program->samplers, sizeof code.samplers);
    if (program->stage == GPU_VERTEX_STAGE) {
        code.attributes = program->inputs;
        for (attribute_mask inputs = program->inputs; inputs;) {
            enum attribute attribute = attribute_take(&inputs);
            code.attribute_locations[attribute] = (uint8_t)attribute_alias(attribute);
        }
        code.varyings = program->outputs & VARYING_REGISTERS;
        code.writes_point_size = program->outputs & (1U << REGISTER_POINT_SIZE);
    } else {
        code.varyings = (program->inputs & VARYING_REGISTERS) | (program->fog ? 1U << VARYING_FOG_COORD : 0);
        code.writes_depth = program->outputs & (1U << REGISTER_DEPTH);
        code.origin_upper_left = program->conventions & FRAG_COORD_FROM_TOP;
        code.pixel_center_integer = program->conventions & FRAG_COORD_WHOLE;
        code.frag_data = program->separate_draw_buffers ? (uint8_t)(program->outputs >> REGISTER_FRAG_DATA_0) : 0;
    }
    return code;
}

/* ARB_fragment_program, section 3.11.6: a lookup starts a new indirection if its coordinates are a temporary that
 * this one wrote, or its result is a temporary that this one's arithmetic used. */
static void count_instructions(const struct program *program, struct assembly_usage *usage)
{
    uint32_t written_in[MAX_ASSEMBLY_TEMPORARIES] = {0};
    uint32_t computed_in[MAX_ASSEMBLY_TEMPORARIES] = {0};
    uint32_t indirection = 1;
    for (uint32_t i = 0; i < program->usage.instructions; i++) {
        const struct instruction *instruction = &program->instructions[i];
        const struct program_register *coordinates = &instruction->sources[0].from;
        enum operand_form form = instruction->opcode->form;
        bool writes = form != FORM_KILL && instruction->to.file == FILE_TEMPORARY;
        if (form == FORM_SAMPLE || form == FORM_KILL) {
            usage->texture_instructions++;
            indirection += (coordinates->file == FILE_TEMPORARY && written_in[coordinates->index] == indirection) ||
                           (writes && computed_in[instruction->to.index] == indirection);
        } else {
            usage->alu_instructions++;
            for (unsigned source = 0; source < instruction->opcode->sources; source++)
                if (instruction->sources[source].from.file == FILE_TEMPORARY)
                    computed_in[instruction->sources[source].from.index] = indirection;
            if (writes)
                computed_in[instruction->to.index] = indirection;
        }
        if (writes)
            written_in[instruction->to.index] = indirection;
    }
    usage->texture_indirections = indirection;
}

static int compare_indices(const void *a, const void *b)
{
    return ((const struct parameter_slot *)a)->index - ((const struct parameter_slot *)b)->index;
}

static void describe_slot(const struct parameter *parameter, struct assembly_translation *translation)
{
    translation->uniforms[parameter->slot] = parameter->constant;
    if (parameter->kind == PARAMETER_STATE) {
        struct state_binding *binding = &translation->state_bindings[translation->state_binding_count++];
        *binding = parameter->state;
        binding->slot = parameter->slot;
    } else if (parameter->kind != PARAMETER_CONSTANT) {
        translation->slots[parameter->kind][translation->slot_counts[parameter->kind]++] =
            (struct parameter_slot){parameter->index, parameter->slot};
    }
}

static bool describe_uniforms(const struct program *program, struct assembly_translation *translation)
{
    size_t count = translation->uniform_vectors;
    if (!count)
        return true;
    translation->uniforms = aligned_alloc(alignof(vec4), count * sizeof(vec4));
    translation->state_bindings = calloc(count, sizeof(struct state_binding));
    translation->slots[BANK_ENV] = calloc(count, sizeof(struct parameter_slot));
    translation->slots[BANK_LOCAL] = calloc(count, sizeof(struct parameter_slot));
    if (!translation->uniforms || !translation->state_bindings || !translation->slots[BANK_ENV] ||
        !translation->slots[BANK_LOCAL])
        return false;

    bool described[MAX_ASSEMBLY_PARAMETERS] = {false};
    for (uint32_t i = 0; i < program->parameter_count; i++) {
        const struct parameter *parameter = &program->parameters[i];
        if (parameter->slot < count && !described[parameter->slot])
            describe_slot(parameter, translation);
        described[parameter->slot] = true;
    }
    for (int bank = 0; bank < BANK_COUNT; bank++)
        qsort(translation->slots[bank], translation->slot_counts[bank], sizeof(struct parameter_slot), compare_indices);
    return true;
}

static bool translate_parsed(const struct assembly_source *source, struct program *program,
                             struct assembly_translation *translation, struct assembly_error *error)
{
    const char *refusal = program_assign_slots(program, &translation->uniform_vectors);
    if (refusal) {
        error->position = source->length;
        snprintf(error->message, sizeof error->message, "%s", refusal);
        return false;
    }
    translation->code = describe_stage(program);
    memcpy(translation->sampler_units, program->sampler_units, sizeof translation->sampler_units);
    translation->usage = program->usage;
    count_instructions(program, &translation->usage);
    error->out_of_memory = !program_emit(program, translation->uniform_vectors, &translation->code) ||
                           !describe_uniforms(program, translation);
    return !error->out_of_memory;
}

bool assembly_translate(const struct assembly_source *source, struct assembly_translation *translation,
                        struct assembly_error *error)
{
    *translation = (struct assembly_translation){0};
    struct program *program = calloc(1, sizeof *program);
    *error = (struct assembly_error){.out_of_memory = !program};
    bool translated =
        program && program_parse(source, program, error) && translate_parsed(source, program, translation, error);
    free(program);
    if (!translated)
        assembly_translation_free(translation);
    return translated;
}

void assembly_translation_free(struct assembly_translation *translation)
{
    free(translation->code.spirv);
    free(translation->uniforms);
    free(translation->state_bindings);
    free(translation->slots[BANK_ENV]);
    free(translation->slots[BANK_LOCAL]);
    *translation = (struct assembly_translation){0};
}
