/* Constructors and conversions: taking values apart, and putting them together. */
#include "translate/glsl/emit/emitter.h"

#include "translate/glsl/fold/fold.h"

enum { LARGEST_PLAIN = 16 };

struct value emit_part(struct emitter *emitter, struct value whole, uint32_t index)
{
    const struct type *type = type_part(whole.type, index);
    return (struct value){type, EMIT(emitter, SpvOpCompositeExtract, type, whole.id, index)};
}

struct value emit_components(struct emitter *emitter, struct value whole, uint32_t first, uint32_t count)
{
    static const uint8_t in_order[] = {0, 1, 2, 3};
    if (count == whole.type->rows)
        return whole;
    return (struct value){type_numeric(whole.type->kind, 1, count),
                          spirv_swizzle(emitter->spirv, scalar_of(whole.type), whole.id, in_order + first, count)};
}

uint32_t emit_bit_cast(struct emitter *emitter, struct value value, enum type_kind kind)
{
    if (value.type->kind == kind)
        return value.id;
    return EMIT(emitter, SpvOpBitcast, type_numeric(kind, 1, value.type->rows), value.id);
}

uint32_t emit_number(struct emitter *emitter, const struct type *type, double number)
{
    union scalar value = scalar_from_double(number, type->kind);
    return emit_constant(emitter, type, (union scalar[]){value, value, value, value});
}

static SpvOp conversion_opcode(enum type_kind from, enum type_kind to)
{
    if (from >= TYPE_FLOAT)
        return to >= TYPE_FLOAT ? SpvOpFConvert : to == TYPE_INT ? SpvOpConvertFToS : SpvOpConvertFToU;
    return to < TYPE_FLOAT ? SpvOpBitcast : from == TYPE_INT ? SpvOpConvertSToF : SpvOpConvertUToF;
}

uint32_t emit_conversion(struct emitter *emitter, struct value value, enum type_kind kind)
{
    if (value.type->kind == kind)
        return value.id;
    const struct type *type = type_numeric(kind, value.type->columns, value.type->rows);
    if (type_is_matrix(type)) {
        uint32_t columns[4];
        for (uint32_t i = 0; i < type->columns; i++)
            columns[i] = emit_conversion(emitter, emit_part(emitter, value, i), kind);
        return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), columns, type->columns);
    }
    if (value.type->kind == TYPE_BOOL) {
        uint32_t one = emit_number(emitter, type, 1);
        uint32_t zero = emit_number(emitter, type, 0);
        return EMIT(emitter, SpvOpSelect, type, value.id, one, zero);
    }
    if (kind == TYPE_BOOL)
        return emit_operation(emitter, OP_UNEQUAL, type,
                              (struct value[]){value, {value.type, emit_number(emitter, value.type, 0)}}, 2);
    return EMIT(emitter, conversion_opcode(value.type->kind, kind), type, value.id);
}

/* The scalars of the value that is being made, a column after another. */
struct scalars {
    const struct type *type;
    uint32_t ids[LARGEST_PLAIN];
    uint32_t count;
};

static void add_scalars(struct emitter *emitter, struct scalars *scalars, struct value value)
{
    if (type_is_scalar(value.type)) {
        scalars->ids[scalars->count++] = emit_conversion(emitter, value, scalars->type->kind);
        return;
    }
    for (uint32_t i = 0; i < type_index_range(value.type) && scalars->count < scalars->type->scalars; i++)
        add_scalars(emitter, scalars, emit_part(emitter, value, i));
}

/* A scalar fills the diagonal. A matrix is copied onto the identity. */
static void add_matrix(struct emitter *emitter, struct scalars *scalars, struct value from)
{
    const struct type *scalar = type_numeric(scalars->type->kind, 1, 1);
    for (uint32_t column = 0; column < scalars->type->columns; column++) {
        for (uint32_t row = 0; row < scalars->type->rows; row++) {
            if (type_is_scalar(from.type) && column == row)
                add_scalars(emitter, scalars, from);
            else if (type_is_matrix(from.type) && column < from.type->columns && row < from.type->rows)
                add_scalars(emitter, scalars, emit_part(emitter, emit_part(emitter, from, column), row));
            else
                scalars->ids[scalars->count++] = emit_number(emitter, scalar, column == row);
        }
    }
}

static uint32_t assemble(struct emitter *emitter, const struct type *type, const uint32_t *scalars)
{
    if (type_is_scalar(type))
        return scalars[0];
    uint32_t parts[4];
    for (size_t i = 0; i < type_index_range(type); i++)
        parts[i] = assemble(emitter, type_part(type, 0), scalars + i * type_part(type, 0)->scalars);
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), parts, type_index_range(type));
}

/* SPIR-V makes a vector from vectors, if they have its kind and none is left over. */
static bool takes_arguments_whole(const struct node *node)
{
    uint32_t scalars = 0;
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const struct type *type = node->operands[i]->type;
        scalars += type->columns == 1 && type->kind == node->type->kind ? type->rows : LARGEST_PLAIN;
    }
    return type_is_composite(node->type) ||
           (type_is_vector(node->type) && node->operand_count > 1 && scalars == node->type->rows);
}

uint32_t emit_constructor(struct emitter *emitter, const struct node *node)
{
    const struct type *type = node->type;
    uint32_t *arguments = allocate_ids(emitter, node->operand_count);
    for (uint32_t i = 0; i < node->operand_count; i++)
        arguments[i] = emit_expression(emitter, node->operands[i]);
    if (takes_arguments_whole(node))
        return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), arguments,
                        node->operand_count);

    struct value first = {node->operands[0]->type, arguments[0]};
    bool alone = node->operand_count == 1;
    if (alone && type->columns == 1 && first.type->columns == 1 &&
        (first.type->rows == type->rows || first.type->rows == 1)) {
        uint32_t converted = emit_conversion(emitter, first, type->kind);
        return first.type->rows == 1 ? spirv_splat(emitter->spirv, scalar_of(type), type->rows, converted) : converted;
    }
    struct scalars scalars = {.type = type};
    if (alone && type_is_matrix(type) && !type_is_vector(first.type))
        add_matrix(emitter, &scalars, first);
    for (uint32_t i = 0; scalars.count < type->scalars; i++)
        add_scalars(emitter, &scalars, (struct value){node->operands[i]->type, arguments[i]});
    return assemble(emitter, type, scalars.ids);
}
