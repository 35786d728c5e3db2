/* Reads the uniform block. Of the built-in uniforms, each vector that the code reaches gets a slot and a state binding,
 * and the rest cost nothing. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/state_names.h"

uint32_t emit_offset(struct emitter *emitter, uint32_t varying, uint32_t constant)
{
    uint32_t id = spirv_int(emitter->spirv, constant);
    return !varying ? id : constant ? EMIT(emitter, SpvOpIAdd, BASIC(INT), varying, id) : varying;
}

static uint32_t load_slot(struct emitter *emitter, uint32_t slot)
{
    return stage_hidden(&emitter->writer, stage_uniform(&emitter->writer, slot), 4);
}

static uint32_t load_packed_float(struct emitter *emitter, uint32_t varying, uint32_t constant)
{
    struct spirv_builder *spirv = emitter->spirv;
    if (!varying)
        return spirv_slice(spirv, load_slot(emitter, spirv_int(spirv, constant / 4)), constant % 4, 1);
    uint32_t offset = emit_offset(emitter, varying, constant);
    uint32_t vector =
        load_slot(emitter, EMIT(emitter, SpvOpShiftRightLogical, BASIC(INT), offset, spirv_int(spirv, 2)));
    uint32_t component = EMIT(emitter, SpvOpBitwiseAnd, BASIC(INT), offset, spirv_int(spirv, 3));
    return EMIT(emitter, SpvOpVectorExtractDynamic, BASIC(FLOAT), vector, component);
}

static uint32_t load_floats(struct emitter *emitter, struct access access)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t rows = access.type->rows;
    if (!emitter->linker->packs_uniforms)
        return spirv_slice(spirv, load_slot(emitter, emit_offset(emitter, access.id, access.offset)), 0, rows);
    uint32_t floats[4] = {0};
    for (uint32_t i = 0; i < rows; i++)
        floats[i] = load_packed_float(emitter, access.id, access.offset + i);
    return spirv_join(spirv, SPIRV_FLOAT, rows, floats, rows);
}

uint32_t emit_stored_value(struct emitter *emitter, const struct type *type, uint32_t floats)
{
    enum type_kind kind = type->kind == TYPE_BOOL ? TYPE_INT : type->kind;
    uint32_t bits = emit_bit_cast(emitter, (struct value){type_numeric(TYPE_FLOAT, 1, type->rows), floats}, kind);
    return emit_conversion(emitter, (struct value){type_numeric(kind, 1, type->rows), bits}, type->kind);
}

uint32_t emit_stored_double(struct emitter *emitter, uint32_t floats)
{
    struct value words = {BASIC(UVEC2), emit_stored_value(emitter, BASIC(UVEC2), floats)};
    return emit_operation(emitter, OP_PACK_DOUBLE, BASIC(DOUBLE), &words, 1);
}

static uint32_t load_doubles(struct emitter *emitter, struct access access)
{
    uint32_t rows = access.type->rows;
    uint32_t doubles[4] = {0};
    uint32_t floats = 0;
    for (uint32_t i = 0; i < rows; i++) {
        if (i % 2 == 0) {
            access.type = i + 1 < rows ? BASIC(VEC4) : BASIC(VEC2);
            floats = load_floats(emitter, access);
            access.offset += uniform_extent(emitter->linker, BASIC(VEC4));
        }
        doubles[i] =
            emit_stored_double(emitter, emit_components(emitter, (struct value){access.type, floats}, i % 2 * 2, 2).id);
    }
    return spirv_join(emitter->spirv, SPIRV_DOUBLE, rows, doubles, rows);
}

uint32_t load_uniform(struct emitter *emitter, struct access access)
{
    if (access.type->has_opaque)
        return emit_offset(emitter, access.id, access.offset);
    if (access.type->kind == TYPE_DOUBLE)
        return load_doubles(emitter, access);
    return emit_stored_value(emitter, access.type, load_floats(emitter, access));
}

/* ---- Built-in uniforms ---- */

/* The slots of a matrix's columns, or of a vector, in each element that an access may lead to. */
struct run {
    struct state_binding binding;
    uint32_t first_element, element_count, columns;
};

static struct state_binding binding_in_run(const struct run *run, uint32_t n)
{
    struct state_binding binding = run->binding;
    binding.index = (uint8_t)(run->first_element + n / run->columns);
    binding.part += (uint8_t)(n % run->columns);
    return binding;
}

static bool has_run_at(const struct linked_stage *stage, const struct run *run, uint32_t start)
{
    for (uint32_t n = 0; n < run->element_count * run->columns; n++) {
        struct state_binding wanted = binding_in_run(run, n);
        const struct state_binding *found = &stage->state_bindings.items[start + n];
        if (found->source != wanted.source || found->index != wanted.index || found->part != wanted.part ||
            found->modifiers != wanted.modifiers)
            return false;
    }
    return true;
}

/* Returns the first slot of the run, which it adds unless the stage has it already. */
static uint32_t bind(struct emitter *emitter, struct run run)
{
    struct linked_stage *stage = emitter->stage;
    uint32_t length = run.element_count * run.columns;
    for (uint32_t start = 0; start + length <= stage->state_bindings.count; start++) {
        if (has_run_at(stage, &run, start))
            return stage->state_bindings.items[start].slot;
    }
    for (uint32_t n = 0; n < length; n++) {
        run.binding.slot = stage->slot_count++;
        LIST_APPEND(emitter->job, &stage->state_bindings, binding_in_run(&run, n));
    }
    check_block_size(emitter->linker, stage);
    return stage->slot_count - length;
}

/* Built-in uniforms count as active too, though they have no location. */
static void list_as_active(struct linker *linker, enum gpu_stage stage, struct access access, const struct run *run)
{
    const char *name = access.state->name;
    GLenum type = access.type->gl_enum;
    bool is_array = access.state->type->kind == TYPE_ARRAY;
    if (!access.member)
        list_state_uniform(linker, stage, name, type, is_array ? run->first_element + run->element_count : 0);
    else if (!is_array)
        list_state_uniform(linker, stage, job_format(linker->job, "%s.%s", name, access.member), type, 0);
    for (uint32_t i = 0; is_array && access.member && i < run->element_count; i++)
        list_state_uniform(linker, stage,
                           job_format(linker->job, "%s[%u].%s", name, run->first_element + i, access.member), type, 0);
}

uint32_t load_state(struct emitter *emitter, struct access access)
{
    const struct type *type = access.type;
    struct state_value value;
    if (!state_value_find(access.state->name, access.member ? access.member : "", &value))
        job_fail(emitter->job, "Scoria has no value for '%s'; please report this", access.state->name);
    struct run run = {value.binding, access.offset, access.id ? access.state->type->count : 1, type->columns};
    list_as_active(emitter->linker, emitter->stage->stage, access, &run);
    if (value.pushed && emitter->stage->stage == GPU_VERTEX_STAGE)
        return wrapper_call(&emitter->writer, value.pushed, NULL, 0);

    uint32_t first = bind(emitter, run);
    uint32_t varying =
        access.id ? EMIT(emitter, SpvOpIMul, BASIC(INT), access.id, spirv_int(emitter->spirv, type->columns)) : 0;
    uint32_t columns[4] = {0};
    for (uint32_t i = 0; i < type->columns; i++) {
        uint32_t vector = load_slot(emitter, emit_offset(emitter, varying, first + i));
        columns[i] = spirv_slice(emitter->spirv, vector, (uint32_t)value.first_component, type->rows);
    }
    if (!type_is_matrix(type))
        return columns[0];
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), columns, type->columns);
}
