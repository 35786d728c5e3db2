/* Writes a parsed program as SPIR-V. It has no branches, so each register is simply the id of its latest value. */
#include "translate/assembly/program.h"

#include "translate/codegen/stage_lookups.h"
#include "translate/codegen/stage_resources.h"

#include <string.h>

struct emitter {
    const struct program *program;
    struct stage_writer writer;
    struct spirv_builder *spirv; /* the writer's */
    uint32_t vec4_type;
    uint32_t inputs[ATTRIBUTE_COUNT], results[REGISTER_COUNT];
    uint32_t temporaries[MAX_ASSEMBLY_TEMPORARIES], addresses[MAX_ASSEMBLY_ADDRESS_REGISTERS];
    uint32_t killed; /* a bool, or 0 before the first KIL */
};

#define VEC4_OP(emitter, opcode, ...) SPIRV_OP((emitter)->spirv, opcode, (emitter)->vec4_type, __VA_ARGS__)

static uint32_t emit_constant(struct emitter *emitter, vec4 value)
{
    uint32_t components[4];
    for (int i = 0; i < 4; i++)
        components[i] = spirv_float(emitter->spirv, value.v[i]);
    return spirv_declare(emitter->spirv, SpvOpConstantComposite, emitter->vec4_type, components, 4);
}

static uint32_t emit_unwritten(struct emitter *emitter)
{
    return emit_constant(emitter, (vec4){.v = {0, 0, 0, 1}});
}

/* The components of `mask` come from `value`, and the others from `rest`. */
static uint32_t emit_masked(struct emitter *emitter, unsigned mask, uint32_t value, uint32_t rest)
{
    uint32_t shuffle[2 + 4] = {rest, value};
    for (unsigned i = 0; i < 4; i++)
        shuffle[2 + i] = mask >> i & 1 ? 4 + i : i;
    return mask == 0xF ? value
                       : spirv_op(emitter->spirv, SpvOpVectorShuffle, emitter->vec4_type, shuffle, COUNT_OF(shuffle));
}

static uint32_t *register_of(struct emitter *emitter, struct program_register name)
{
    uint32_t *files[] = {[FILE_TEMPORARY] = emitter->temporaries,
                         [FILE_ADDRESS] = emitter->addresses,
                         [FILE_INPUT] = emitter->inputs,
                         [FILE_OUTPUT] = emitter->results};
    return &files[name.file][name.index];
}

/* ---- Operands ---- */

static uint32_t read_register(struct emitter *emitter, const struct source_operand *source)
{
    struct spirv_builder *spirv = emitter->spirv;
    if (source->from.file < FILE_PARAMETER)
        return *register_of(emitter, source->from);
    const struct parameter *parameter = &emitter->program->parameters[source->from.index];
    if (source->from.file != FILE_ARRAY && parameter->kind == PARAMETER_CONSTANT)
        return emit_constant(emitter, parameter->constant);
    uint32_t slot = spirv_int(spirv, parameter->slot);
    if (source->from.file == FILE_ARRAY) {
        /* What lies outside the array is undefined, but must not be outside the buffer. */
        uint32_t type = spirv_vector_type(spirv, SPIRV_INT, 1);
        uint32_t last = spirv_int(spirv, parameter->slot + source->from.count - 1U);
        uint32_t base = spirv_int(spirv, (uint32_t)(parameter->slot + source->offset));
        uint32_t wanted = SPIRV_OP(spirv, SpvOpIAdd, type, emitter->addresses[source->address], base);
        slot = SPIRV_EXTENDED(spirv, GLSLstd450SClamp, type, wanted, slot, last);
    }
    return stage_uniform(&emitter->writer, slot);
}

/* Always a vec4; a scalar operand is its first component. */
static uint32_t read_source(struct emitter *emitter, const struct source_operand *source, enum operand_form form)
{
    static const uint8_t unswizzled[] = {0, 1, 2, 3};
    const uint8_t *swizzle = source->swizzle;
    uint32_t value = read_register(emitter, source);
    if (memcmp(swizzle, unswizzled, sizeof unswizzled) != 0) {
        uint32_t zero_and_one = emit_constant(emitter, (vec4){.v = {0, 1, 0, 1}}); /* SELECT_ZERO and SELECT_ONE */
        value =
            VEC4_OP(emitter, SpvOpVectorShuffle, value, zero_and_one, swizzle[0], swizzle[1], swizzle[2], swizzle[3]);
    }
    if (!source->negated)
        return value;
    return emit_masked(emitter, form == FORM_SWIZZLE ? source->negated : 0xF, VEC4_OP(emitter, SpvOpFNegate, value),
                       value);
}

/* ---- Instructions ---- */

static uint32_t emit_dot(struct emitter *emitter, uint32_t components, const uint32_t *sources)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t left = spirv_slice(spirv, sources[0], 0, components);
    uint32_t right = spirv_slice(spirv, sources[1], 0, components);
    return spirv_splat(spirv, SPIRV_FLOAT, 4, SPIRV_OP(spirv, SpvOpDot, spirv_float_type(spirv, 1), left, right));
}

static uint32_t compute(struct emitter *emitter, const struct opcode *opcode, const uint32_t *sources)
{
    switch (opcode->method) {
    case BY_INSTRUCTION:
        return spirv_op(emitter->spirv, (SpvOp)opcode->number, emitter->vec4_type, sources, opcode->sources);
    case BY_EXTENDED:
        return spirv_extended(emitter->spirv, (enum GLSLstd450)opcode->number, emitter->vec4_type, sources,
                              opcode->sources);
    case BY_DOT:
        return emit_dot(emitter, opcode->number, sources);
    case BY_MULTIPLY_ADD:
        return VEC4_OP(emitter, SpvOpFAdd, VEC4_OP(emitter, SpvOpFMul, sources[0], sources[1]), sources[2]);
    case BY_FUNCTION:
        return wrapper_call(&emitter->writer, opcode->function, sources, opcode->sources);
    default:
        return sources[0];
    }
}

static uint32_t emit_lookup(struct emitter *emitter, const struct instruction *instruction, uint32_t at)
{
    struct stage_lookup lookup = {.kind = LOOKUP_IMPLICIT, .at = spirv_slice(emitter->spirv, at, 0, 3)};
    if (instruction->opcode->method == BY_BIASED_LOOKUP)
        lookup.lod = spirv_slice(emitter->spirv, at, 3, 1);
    return stage_look_up(&emitter->writer, instruction->sampler, lookup);
}

static void emit_instruction(struct emitter *emitter, const struct instruction *instruction)
{
    struct spirv_builder *spirv = emitter->spirv;
    const struct opcode *opcode = instruction->opcode;
    uint32_t sources[COUNT_OF(instruction->sources)] = {0};
    for (unsigned i = 0; i < opcode->sources; i++)
        sources[i] = read_source(emitter, &instruction->sources[i], opcode->form);
    uint32_t value = compute(emitter, opcode, sources);
    if (opcode->form == FORM_KILL) {
        uint32_t type = spirv_vector_type(spirv, SPIRV_BOOL, 1);
        emitter->killed = emitter->killed ? SPIRV_OP(spirv, SpvOpLogicalOr, type, emitter->killed, value) : value;
        return;
    }
    if (opcode->form == FORM_SAMPLE)
        value = emit_lookup(emitter, instruction, value);
    if (instruction->saturates) {
        uint32_t zero = spirv_zero(spirv, emitter->vec4_type);
        uint32_t one = emit_constant(emitter, (vec4){.v = {1, 1, 1, 1}});
        value = SPIRV_EXTENDED(spirv, GLSLstd450FClamp, emitter->vec4_type, value, zero, one);
    }
    uint32_t *target = register_of(emitter, instruction->to);
    *target = opcode->form == FORM_ADDRESS ? value : emit_masked(emitter, instruction->write_mask, value, *target);
}

/* ---- Inputs and results ---- */

/* The wrapper's variable for a register. A scalar one is a single component of the register. */
struct stage_register {
    const char *in_vertex_stage, *in_fragment_stage;
    bool is_scalar;
    uint8_t component;
};

static const struct stage_register stage_registers[REGISTER_COUNT] = {
    [VARYING_FRONT_COLOR] = {"stage_front_color", "stage_color", false, 0},
    [VARYING_FRONT_SECONDARY_COLOR] = {"stage_front_secondary_color", "stage_secondary_color", false, 0},
    [VARYING_BACK_COLOR] = {"stage_back_color", NULL, false, 0},
    [VARYING_BACK_SECONDARY_COLOR] = {"stage_back_secondary_color", NULL, false, 0},
    [VARYING_FOG_COORD] = {"stage_fog_coord", "stage_fog_coord", true, 0},
    [REGISTER_POSITION] = {"stage_position", "stage_frag_coord", false, 0},
    [REGISTER_POINT_SIZE] = {"stage_point_size", NULL, true, 0},
    [REGISTER_DEPTH] = {NULL, "stage_frag_depth", true, 2},
};

static uint32_t pointer_to(struct emitter *emitter, unsigned index)
{
    const struct stage_register *row = &stage_registers[index];
    const char *name = emitter->program->stage == GPU_VERTEX_STAGE ? row->in_vertex_stage : row->in_fragment_stage;
    if (name)
        return wrapper_global(&emitter->writer, name, 0);
    return index >= REGISTER_FRAG_DATA_0
               ? stage_array_element(&emitter->writer, "stage_frag_data", index - REGISTER_FRAG_DATA_0)
               : stage_array_element(&emitter->writer, "stage_tex_coord", index - VARYING_TEX_COORD_0);
}

static uint32_t load_register(struct emitter *emitter, unsigned index)
{
    uint32_t pointer = pointer_to(emitter, index);
    if (!stage_registers[index].is_scalar)
        return VEC4_OP(emitter, SpvOpLoad, pointer);
    uint32_t scalar = SPIRV_OP(emitter->spirv, SpvOpLoad, spirv_float_type(emitter->spirv, 1), pointer);
    return VEC4_OP(emitter, SpvOpCompositeInsert, scalar, emit_unwritten(emitter), stage_registers[index].component);
}

static uint32_t load_attribute(struct emitter *emitter, enum attribute attribute)
{
    unsigned mask = attribute == ATTRIBUTE_NORMAL ? 0x7 : attribute == ATTRIBUTE_FOG_COORD ? 0x1 : 0xF;
    uint32_t value = stage_attribute(&emitter->writer, attribute_alias(attribute));
    return emit_masked(emitter, mask, value, emit_unwritten(emitter));
}

static void start_registers(struct emitter *emitter)
{
    const struct program *program = emitter->program;
    for (attribute_mask inputs = program->inputs; inputs;) {
        unsigned index = attribute_take(&inputs);
        emitter->inputs[index] =
            program->stage == GPU_VERTEX_STAGE ? load_attribute(emitter, index) : load_register(emitter, index);
    }
    for (unsigned i = 0; i < REGISTER_COUNT; i++) {
        if (program->outputs >> i & 1)
            emitter->results[i] = i == REGISTER_DEPTH ? load_register(emitter, i) : emit_unwritten(emitter);
    }
    for (unsigned i = 0; i < program->usage.temporaries; i++)
        emitter->temporaries[i] = spirv_zero(emitter->spirv, emitter->vec4_type);
    for (unsigned i = 0; i < program->usage.address_registers; i++)
        emitter->addresses[i] = spirv_int(emitter->spirv, 0);
}

static void store_result(struct emitter *emitter, unsigned index, uint32_t value)
{
    if (stage_registers[index].is_scalar)
        value = spirv_slice(emitter->spirv, value, stage_registers[index].component, 1);
    if (index >= REGISTER_FRAG_DATA_0 && emitter->program->fog)
        value =
            WRAPPER_CALL(&emitter->writer, "stage_apply_fog", spirv_uint(emitter->spirv, emitter->program->fog), value);
    SPIRV_OP(emitter->spirv, SpvOpStore, 0, pointer_to(emitter, index), value);
}

static void emit_body(struct emitter *emitter)
{
    const struct program *program = emitter->program;
    start_registers(emitter);
    for (uint32_t i = 0; i < program->usage.instructions; i++)
        emit_instruction(emitter, &program->instructions[i]);
    for (unsigned i = 0; i < REGISTER_COUNT; i++) {
        if (program->outputs >> i & 1)
            store_result(emitter, i, emitter->results[i]);
    }
    if (program->position_invariant)
        store_result(emitter, REGISTER_POSITION,
                     WRAPPER_CALL(&emitter->writer, "stage_transform", emitter->inputs[ATTRIBUTE_POSITION]));
    /* KIL takes effect at the end, so that later lookups still have their neighbours for the level of detail. */
    if (emitter->killed) {
        struct spirv_selection selection = spirv_if(emitter->spirv, emitter->killed);
        spirv_end_block(emitter->spirv, SpvOpKill, NULL, 0);
        spirv_else(emitter->spirv, &selection, 0);
        spirv_end_if(emitter->spirv, &selection, 0, 0);
    }
}

bool program_emit(const struct program *program, uint32_t slot_count, struct shader_stage *code)
{
    struct arena memory = {0};
    struct emitter emitter = {.program = program};
    emitter.spirv = &emitter.writer.spirv;
    bool written = stage_writer_start(&emitter.writer, &memory, program->stage, code);
    if (written) {
        emitter.vec4_type = spirv_float_type(emitter.spirv, 4);
        stage_begin_run(&emitter.writer);
        emit_body(&emitter);
        stage_end_run(&emitter.writer);
        written = stage_writer_finish(&emitter.writer, slot_count) == SPIRV_NO_FAILURE;
    }
    arena_free(memory);
    return written;
}
