/* Follows indices, members and swizzles to a part of a variable, and reads or writes it. */
#include "translate/glsl/emit/emitter.h"

/* A larger variable is cleared part by part, with loops: drivers take minutes over the copy of a large array. */
enum { MOST_SLOTS_CLEARED_AT_ONCE = 16 };

static struct access access_to_value(const struct type *type, uint32_t id)
{
    return (struct access){.kind = ACCESS_VALUE, .type = type, .id = id};
}

static struct access access_through(const struct type *type, SpvStorageClass storage, uint32_t pointer)
{
    return (struct access){.kind = ACCESS_POINTER, .type = type, .id = pointer, .storage = storage};
}

struct access access_to_local(struct emitter *emitter, const struct type *type)
{
    uint32_t variable = spirv_variable(emitter->spirv, SpvStorageClassFunction, emit_type(emitter, type), 0);
    return access_through(type, SpvStorageClassFunction, variable);
}

bool parameter_is_value(const struct variable *variable)
{
    return variable->storage == STORAGE_IN && !variable->written && !type_is_composite(variable->type);
}

static struct access access_to_variable(struct emitter *emitter, const struct variable *variable)
{
    if (variable_is_global(variable))
        return access_to_global(emitter, emitter->unit->symbols[variable->index]);
    uint32_t id = emitter->variable_ids[variable->index];
    return parameter_is_value(variable) ? access_to_value(variable->type, id)
                                        : access_through(variable->type, SpvStorageClassFunction, id);
}

static struct access chain(struct emitter *emitter, struct access whole, const struct type *type, uint32_t index)
{
    uint32_t pointer_type = spirv_pointer_type(emitter->spirv, whole.storage, emit_type(emitter, type));
    struct access part =
        access_through(type, whole.storage, SPIRV_OP(emitter->spirv, SpvOpAccessChain, pointer_type, whole.id, index));
    part.is_varying = whole.is_varying;
    return part;
}

/* Uniforms are read a vector at a time, and built-in ones a matrix at a time. */
static struct access loaded_if_indivisible(struct emitter *emitter, struct access access)
{
    bool indivisible = (access.kind == ACCESS_UNIFORM && access.type->columns == 1) ||
                       (access.kind == ACCESS_STATE && !type_is_composite(access.type));
    return indivisible ? access_to_value(access.type, access_load(emitter, access)) : access;
}

struct access access_part(struct emitter *emitter, struct access whole, uint32_t index)
{
    struct access part = whole = loaded_if_indivisible(emitter, whole);
    part.type = type_part(whole.type, index);
    switch (whole.kind) {
    case ACCESS_VALUE:
        part.id = emit_part(emitter, (struct value){whole.type, whole.id}, index).id;
        return part;
    case ACCESS_POINTER:
        return chain(emitter, whole, part.type,
                     spirv_int(emitter->spirv, whole.swizzled ? whole.components[index] : index));
    case ACCESS_UNIFORM:
        part.offset += uniform_part_offset(emitter->linker, whole.type, index);
        return part;
    case ACCESS_BLOCK:
        return access_block_part(whole, index);
    default:
        if (whole.type->kind == TYPE_ARRAY)
            part.offset = index;
        else
            part.member = whole.type->members[index].name;
        return part;
    }
}

/* The component of the whole vector that a varying index into its swizzle picks. */
static uint32_t unswizzled_index(struct emitter *emitter, struct access vector, uint32_t index)
{
    union scalar components[4] = {0};
    for (unsigned i = 0; i < vector.type->rows; i++)
        components[i].integer = vector.components[i];
    uint32_t table = emit_constant(emitter, BASIC(IVEC4), components);
    return EMIT(emitter, SpvOpVectorExtractDynamic, BASIC(INT), table, index);
}

/* `sum` may be 0. */
static uint32_t add_multiple(struct emitter *emitter, uint32_t sum, uint32_t index, uint32_t stride)
{
    uint32_t term =
        stride == 1 ? index : EMIT(emitter, SpvOpIMul, BASIC(INT), index, spirv_int(emitter->spirv, stride));
    return sum ? EMIT(emitter, SpvOpIAdd, BASIC(INT), sum, term) : term;
}

static struct access access_varying_part(struct emitter *emitter, struct access whole, uint32_t index)
{
    if (whole.kind == ACCESS_BLOCK && !block_stride_in_vectors(whole))
        whole = access_to_value(whole.type, access_load(emitter, whole));
    struct access part = whole = loaded_if_indivisible(emitter, whole);
    part.type = type_part(whole.type, 0);
    if (whole.kind == ACCESS_STATE) {
        part.id = index;
    } else if (whole.kind == ACCESS_UNIFORM) {
        part.id = add_multiple(emitter, whole.id, index, uniform_extent(emitter->linker, part.type));
    } else if (whole.kind == ACCESS_BLOCK) {
        part = access_block_part(whole, 0);
        part.id = add_multiple(emitter, whole.id, index, block_stride_in_vectors(whole));
    } else if (whole.kind == ACCESS_POINTER) {
        part = chain(emitter, whole, part.type, whole.swizzled ? unswizzled_index(emitter, whole, index) : index);
    } else if (type_is_vector(whole.type)) {
        part.id = EMIT(emitter, SpvOpVectorExtractDynamic, part.type, whole.id, index);
    } else {
        struct access copy = access_to_local(emitter, whole.type);
        access_store(emitter, copy, whole.id);
        part = chain(emitter, copy, part.type, index);
    }
    return part;
}

static struct access access_indexed(struct emitter *emitter, const struct node *base, const struct node *index)
{
    struct spirv_builder *spirv = emitter->spirv;
    if (index->kind == NODE_CONSTANT)
        return access_part(emitter, emit_access(emitter, base), index->value->bits);
    struct access whole =
        base->kind == NODE_CONSTANT && !type_is_vector(base->type)
            ? access_through(base->type, SpvStorageClassPrivate, emit_constant_table(emitter, base->type, base->value))
            : emit_access(emitter, base);
    /* GL leaves the result of a bad index undefined, but in Vulkan it may reach other memory. */
    uint32_t given = emit_bit_cast(emitter, emit_value(emitter, index), TYPE_INT);
    uint32_t first = spirv_int(spirv, 0);
    uint32_t last = spirv_int(spirv, type_index_range(whole.type) - 1);
    return access_varying_part(
        emitter, whole, SPIRV_EXTENDED(spirv, GLSLstd450SClamp, emit_type(emitter, BASIC(INT)), given, first, last));
}

static struct access access_swizzled(struct emitter *emitter, const struct node *node)
{
    struct access vector = emit_access(emitter, node->operands[0]);
    if (node->type->rows == 1)
        return access_part(emitter, vector, node->components[0]);
    if (vector.kind != ACCESS_POINTER) {
        uint32_t whole = access_load(emitter, vector);
        return access_to_value(node->type, spirv_swizzle(emitter->spirv, scalar_of(node->type), whole, node->components,
                                                         node->type->rows));
    }
    struct access swizzle = vector;
    swizzle.type = node->type;
    swizzle.swizzled = vector.swizzled ? vector.swizzled : vector.type;
    for (unsigned i = 0; i < node->type->rows; i++)
        swizzle.components[i] = vector.swizzled ? vector.components[node->components[i]] : node->components[i];
    return swizzle;
}

struct access emit_access(struct emitter *emitter, const struct node *node)
{
    switch (node->kind) {
    case NODE_VARIABLE:
        return access_to_variable(emitter, node->variable);
    case NODE_INDEX:
        return access_indexed(emitter, node->operands[0], node->operands[1]);
    case NODE_MEMBER:
        return access_part(emitter, emit_access(emitter, node->operands[0]), node->member);
    case NODE_SWIZZLE:
        return access_swizzled(emitter, node);
    default:
        return access_to_value(node->type, emit_expression(emitter, node));
    }
}

/* ---- Reading and writing ---- */

static uint32_t load_whole(struct emitter *emitter, struct access access, const struct type *type)
{
    if (!access.is_varying)
        return EMIT(emitter, SpvOpLoad, type, access.id);
    struct spirv_builder *spirv = emitter->spirv;
    struct spirv_selection absent = spirv_if(spirv, stage_switch_is_on(&emitter->writer, "SWITCH_NO_OWN_VARYINGS", 0));
    spirv_else(spirv, &absent, spirv_zero(spirv, emit_type(emitter, type)));
    uint32_t value = EMIT(emitter, SpvOpLoad, type, access.id);
    return spirv_end_if(spirv, &absent, emit_type(emitter, type), value);
}

static uint32_t load_by_parts(struct emitter *emitter, struct access access)
{
    uint32_t count = type_index_range(access.type);
    uint32_t *parts = allocate_ids(emitter, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = access_load(emitter, access_part(emitter, access, i));
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, access.type), parts, count);
}

uint32_t access_load(struct emitter *emitter, struct access access)
{
    switch (access.kind) {
    case ACCESS_VALUE:
        return access.id;
    case ACCESS_UNIFORM:
        return access.type->columns == 1 ? load_uniform(emitter, access) : load_by_parts(emitter, access);
    case ACCESS_BLOCK:
        return access.type->columns == 1 ? load_from_block(emitter, access) : load_by_parts(emitter, access);
    case ACCESS_STATE:
        return type_is_composite(access.type) ? load_by_parts(emitter, access) : load_state(emitter, access);
    default:
        break;
    }
    if (!access.swizzled)
        return access.by_element ? load_by_parts(emitter, access) : load_whole(emitter, access, access.type);
    uint32_t vector = load_whole(emitter, access, access.swizzled);
    return spirv_swizzle(emitter->spirv, scalar_of(access.type), vector, access.components, access.type->rows);
}

void access_store(struct emitter *emitter, struct access access, uint32_t value)
{
    if (access.by_element) {
        for (uint32_t i = 0; i < access.type->count; i++) {
            uint32_t element = emit_part(emitter, (struct value){access.type, value}, i).id;
            access_store(emitter, access_part(emitter, access, i), element);
        }
        return;
    }
    if (access.swizzled) {
        uint32_t shuffle[2 + 4] = {load_whole(emitter, access, access.swizzled), value, 0, 1, 2, 3};
        for (unsigned i = 0; i < access.type->rows; i++)
            shuffle[2 + access.components[i]] = access.swizzled->rows + i;
        value = spirv_op(emitter->spirv, SpvOpVectorShuffle, emit_type(emitter, access.swizzled), shuffle,
                         2U + access.swizzled->rows);
    }
    EMIT_STORE(emitter, access.id, value);
}

static void clear_elements(struct emitter *emitter, struct access array)
{
    struct spirv_builder *spirv = emitter->spirv;
    struct access counter = access_to_local(emitter, BASIC(INT));
    access_store(emitter, counter, spirv_int(spirv, 0));
    struct spirv_loop loop = spirv_loop(spirv);
    uint32_t index = access_load(emitter, counter);
    spirv_loop_while(spirv, &loop,
                     EMIT(emitter, SpvOpSLessThan, BASIC(BOOL), index, spirv_int(spirv, array.type->count)));
    access_clear(emitter, access_varying_part(emitter, array, index));
    spirv_loop_step(spirv, &loop);
    access_store(emitter, counter, EMIT(emitter, SpvOpIAdd, BASIC(INT), index, spirv_int(spirv, 1)));
    spirv_end_loop(spirv, &loop, 0);
}

void access_clear(struct emitter *emitter, struct access access)
{
    check_progress(emitter);
    if (access.type->slots <= MOST_SLOTS_CLEARED_AT_ONCE || access.storage == SpvStorageClassOutput) {
        access_store(emitter, access, spirv_zero(emitter->spirv, emit_type(emitter, access.type)));
    } else if (access.type->kind == TYPE_ARRAY) {
        clear_elements(emitter, access);
    } else {
        for (uint32_t i = 0; i < access.type->count; i++)
            access_clear(emitter, access_part(emitter, access, i));
    }
}
