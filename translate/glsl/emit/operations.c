/* The instructions of operators and built-in functions. */
#include "translate/glsl/emit/emitter.h"

enum { EXTENDED = 1 << 16, MOST_OPERANDS = 3 };

/* By the kind of the first operand. Each is an SpvOp, or EXTENDED with an instruction of GLSL.std.450. */
struct instructions {
    uint32_t real, integer, natural, boolean;
};

/* clang-format off */
#define STD(name) (EXTENDED | GLSLstd450##name)
#define REAL(instruction) {.real = (instruction)}
#define NUMBERS(for_reals, for_signed, for_unsigned) {.real = (for_reals), .integer = (for_signed), .natural = (for_unsigned)}
#define INTEGERS(instruction) {.integer = (instruction), .natural = (instruction)}
static const struct instructions instructions[OPERATION_COUNT] = {
    [OP_NEGATE] = NUMBERS(SpvOpFNegate, SpvOpSNegate, SpvOpSNegate),
    [OP_NOT] = {.boolean = SpvOpLogicalNot},
    [OP_COMPLEMENT] = INTEGERS(SpvOpNot),
    [OP_ADD] = NUMBERS(SpvOpFAdd, SpvOpIAdd, SpvOpIAdd),
    [OP_SUBTRACT] = NUMBERS(SpvOpFSub, SpvOpISub, SpvOpISub),
    [OP_MULTIPLY] = NUMBERS(SpvOpFMul, SpvOpIMul, SpvOpIMul),
    [OP_DIVIDE] = NUMBERS(SpvOpFDiv, SpvOpSDiv, SpvOpUDiv),
    [OP_MODULO] = NUMBERS(SpvOpFMod, SpvOpSRem, SpvOpUMod),
    [OP_SHIFT_LEFT] = INTEGERS(SpvOpShiftLeftLogical),
    [OP_SHIFT_RIGHT] = {.integer = SpvOpShiftRightArithmetic, .natural = SpvOpShiftRightLogical},
    [OP_BIT_AND] = INTEGERS(SpvOpBitwiseAnd),
    [OP_BIT_OR] = INTEGERS(SpvOpBitwiseOr),
    [OP_BIT_XOR] = INTEGERS(SpvOpBitwiseXor),
    [OP_LESS] = NUMBERS(SpvOpFOrdLessThan, SpvOpSLessThan, SpvOpULessThan),
    [OP_GREATER] = NUMBERS(SpvOpFOrdGreaterThan, SpvOpSGreaterThan, SpvOpUGreaterThan),
    [OP_AT_MOST] = NUMBERS(SpvOpFOrdLessThanEqual, SpvOpSLessThanEqual, SpvOpULessThanEqual),
    [OP_AT_LEAST] = NUMBERS(SpvOpFOrdGreaterThanEqual, SpvOpSGreaterThanEqual, SpvOpUGreaterThanEqual),
    [OP_EQUAL] = {SpvOpFOrdEqual, SpvOpIEqual, SpvOpIEqual, SpvOpLogicalEqual},
    [OP_UNEQUAL] = {SpvOpFUnordNotEqual, SpvOpINotEqual, SpvOpINotEqual, SpvOpLogicalNotEqual},
    [OP_RADIANS] = REAL(STD(Radians)),
    [OP_DEGREES] = REAL(STD(Degrees)),
    [OP_SIN] = REAL(STD(Sin)),
    [OP_COS] = REAL(STD(Cos)),
    [OP_TAN] = REAL(STD(Tan)),
    [OP_ASIN] = REAL(STD(Asin)),
    [OP_ACOS] = REAL(STD(Acos)),
    [OP_ATAN] = REAL(STD(Atan)),
    [OP_ATAN2] = REAL(STD(Atan2)),
    [OP_SINH] = REAL(STD(Sinh)),
    [OP_COSH] = REAL(STD(Cosh)),
    [OP_TANH] = REAL(STD(Tanh)),
    [OP_ASINH] = REAL(STD(Asinh)),
    [OP_ACOSH] = REAL(STD(Acosh)),
    [OP_ATANH] = REAL(STD(Atanh)),
    [OP_POW] = REAL(STD(Pow)),
    [OP_EXP] = REAL(STD(Exp)),
    [OP_LOG] = REAL(STD(Log)),
    [OP_EXP2] = REAL(STD(Exp2)),
    [OP_LOG2] = REAL(STD(Log2)),
    [OP_SQRT] = REAL(STD(Sqrt)),
    [OP_INVERSE_SQRT] = REAL(STD(InverseSqrt)),
    [OP_ABS] = {.real = STD(FAbs), .integer = STD(SAbs)},
    [OP_SIGN] = {.real = STD(FSign), .integer = STD(SSign)},
    [OP_FLOOR] = REAL(STD(Floor)),
    [OP_CEIL] = REAL(STD(Ceil)),
    [OP_TRUNC] = REAL(STD(Trunc)),
    [OP_ROUND_EVEN] = REAL(STD(RoundEven)),
    [OP_FRACT] = REAL(STD(Fract)),
    [OP_MIN] = NUMBERS(STD(FMin), STD(SMin), STD(UMin)),
    [OP_MAX] = NUMBERS(STD(FMax), STD(SMax), STD(UMax)),
    [OP_CLAMP] = NUMBERS(STD(FClamp), STD(SClamp), STD(UClamp)),
    [OP_MIX] = REAL(STD(FMix)),
    [OP_STEP] = REAL(STD(Step)),
    [OP_SMOOTHSTEP] = REAL(STD(SmoothStep)),
    [OP_FMA] = REAL(STD(Fma)),
    [OP_LDEXP] = REAL(STD(Ldexp)),
    [OP_IS_NAN] = REAL(SpvOpIsNan),
    [OP_IS_INF] = REAL(SpvOpIsInf),
    [OP_BIT_CAST] = NUMBERS(SpvOpBitcast, SpvOpBitcast, SpvOpBitcast),
    [OP_DFDX] = REAL(SpvOpDPdx),
    [OP_DFDY] = REAL(SpvOpDPdy),
    [OP_FWIDTH] = REAL(SpvOpFwidth),
    [OP_DFDX_FINE] = REAL(SpvOpDPdxFine),
    [OP_DFDY_FINE] = REAL(SpvOpDPdyFine),
    [OP_FWIDTH_FINE] = REAL(SpvOpFwidthFine),
    [OP_DFDX_COARSE] = REAL(SpvOpDPdxCoarse),
    [OP_DFDY_COARSE] = REAL(SpvOpDPdyCoarse),
    [OP_FWIDTH_COARSE] = REAL(SpvOpFwidthCoarse),
    [OP_AND] = {.boolean = SpvOpLogicalAnd},
    [OP_OR] = {.boolean = SpvOpLogicalOr},
    [OP_OUTER_PRODUCT] = REAL(SpvOpOuterProduct),
    [OP_TRANSPOSE] = REAL(SpvOpTranspose),
    [OP_DETERMINANT] = REAL(STD(Determinant)),
    [OP_INVERSE] = REAL(STD(MatrixInverse)),
    [OP_LENGTH] = REAL(STD(Length)),
    [OP_DISTANCE] = REAL(STD(Distance)),
    [OP_DOT] = REAL(SpvOpDot),
    [OP_CROSS] = REAL(STD(Cross)),
    [OP_NORMALIZE] = REAL(STD(Normalize)),
    [OP_FACE_FORWARD] = REAL(STD(FaceForward)),
    [OP_REFLECT] = REAL(STD(Reflect)),
    [OP_REFRACT] = REAL(STD(Refract)),
    [OP_ANY] = {.boolean = SpvOpAny},
    [OP_ALL] = {.boolean = SpvOpAll},
    [OP_PACK_SNORM_2X16] = REAL(STD(PackSnorm2x16)),
    [OP_PACK_UNORM_2X16] = REAL(STD(PackUnorm2x16)),
    [OP_PACK_SNORM_4X8] = REAL(STD(PackSnorm4x8)),
    [OP_PACK_UNORM_4X8] = REAL(STD(PackUnorm4x8)),
    [OP_PACK_HALF_2X16] = REAL(STD(PackHalf2x16)),
    [OP_UNPACK_SNORM_2X16] = INTEGERS(STD(UnpackSnorm2x16)),
    [OP_UNPACK_UNORM_2X16] = INTEGERS(STD(UnpackUnorm2x16)),
    [OP_UNPACK_SNORM_4X8] = INTEGERS(STD(UnpackSnorm4x8)),
    [OP_UNPACK_UNORM_4X8] = INTEGERS(STD(UnpackUnorm4x8)),
    [OP_UNPACK_HALF_2X16] = INTEGERS(STD(UnpackHalf2x16)),
    [OP_PACK_DOUBLE] = INTEGERS(STD(PackDouble2x32)),
    [OP_UNPACK_DOUBLE] = REAL(STD(UnpackDouble2x32)),
};
/* clang-format on */

static uint32_t emit_instruction(struct emitter *emitter, enum operation operation, const struct type *type,
                                 const struct value *operands, uint32_t count)
{
    const struct instructions *row = &instructions[operation];
    const uint32_t by_kind[] = {[TYPE_BOOL] = row->boolean, row->integer, row->natural, row->real, row->real};
    uint32_t instruction = by_kind[operands[0].type->kind];
    uint32_t ids[MOST_OPERANDS] = {0};
    for (uint32_t i = 0; i < count; i++)
        ids[i] = operands[i].id;
    if (instruction & EXTENDED)
        return spirv_extended(emitter->spirv, (enum GLSLstd450)(instruction - EXTENDED), emit_type(emitter, type), ids,
                              count);
    return spirv_op(emitter->spirv, (SpvOp)instruction, emit_type(emitter, type), ids, count);
}

/* Lavapipe 22 rounds the halves of doubles towards zero. Half of such a value is no tie, and leads to the even one. */
static uint32_t emit_round_even(struct emitter *emitter, struct value value)
{
    const struct type *type = value.type;
    uint32_t half = emit_number(emitter, type, 0.5);
    struct value halved = {type, EMIT(emitter, SpvOpFMul, type, value.id, half)};
    uint32_t rounded_half = emit_instruction(emitter, OP_ROUND_EVEN, type, &halved, 1);
    uint32_t even = EMIT(emitter, SpvOpFAdd, type, rounded_half, rounded_half);
    uint32_t nearest = emit_instruction(emitter, OP_ROUND_EVEN, type, &value, 1);
    struct value error = {type, EMIT(emitter, SpvOpFSub, type, value.id, nearest)};
    uint32_t distance = emit_instruction(emitter, OP_ABS, type, &error, 1);
    uint32_t is_tie = EMIT(emitter, SpvOpFOrdEqual, type_numeric(TYPE_BOOL, 1, type->rows), distance, half);
    return EMIT(emitter, SpvOpSelect, type, is_tie, even, nearest);
}

/* SPIR-V wants operands of one size, and has no such instructions for matrices. */
static uint32_t emit_componentwise(struct emitter *emitter, enum operation operation, const struct type *type,
                                   const struct value *operands, uint32_t count)
{
    struct value widened[MOST_OPERANDS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        widened[i] = operands[i];
        if (type_is_scalar(operands[i].type))
            widened[i].id = spirv_splat(emitter->spirv, scalar_of(operands[i].type), type->rows, operands[i].id);
    }
    if (operation >= OP_DFDX_FINE && operation <= OP_FWIDTH_COARSE)
        spirv_require(emitter->spirv, SpvCapabilityDerivativeControl);
    if (operation == OP_ROUND_EVEN && type->kind == TYPE_DOUBLE)
        return emit_round_even(emitter, operands[0]);
    if (operation == OP_SELECT)
        return EMIT(emitter, SpvOpSelect, type, widened[2].id, widened[1].id, widened[0].id);
    if (!type_is_matrix(type))
        return emit_instruction(emitter, operation, type, widened, count);
    uint32_t columns[4];
    for (uint32_t column = 0; column < type->columns; column++) {
        struct value parts[MOST_OPERANDS] = {0};
        for (uint32_t i = 0; i < count; i++)
            parts[i] = type_is_matrix(widened[i].type) ? emit_part(emitter, widened[i], column) : widened[i];
        columns[column] = emit_instruction(emitter, operation, type_part(type, 0), parts, count);
    }
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), columns, type->columns);
}

static uint32_t emit_same(struct emitter *emitter, struct value left, struct value right)
{
    const struct type *type = left.type;
    check_progress(emitter);
    if (type->columns == 1) {
        uint32_t equal = emit_instruction(emitter, OP_EQUAL, type_numeric(TYPE_BOOL, 1, type->rows),
                                          (struct value[]){left, right}, 2);
        return type->rows == 1 ? equal : EMIT(emitter, SpvOpAll, BASIC(BOOL), equal);
    }
    uint32_t same = 0;
    for (uint32_t i = 0; i < type_index_range(type); i++) {
        struct value left_part = emit_part(emitter, left, i);
        uint32_t part = emit_same(emitter, left_part, emit_part(emitter, right, i));
        same = same ? EMIT(emitter, SpvOpLogicalAnd, BASIC(BOOL), same, part) : part;
    }
    return same;
}

static SpvOp product_opcode(const struct value *operands)
{
    if (!type_is_matrix(operands[0].type))
        return SpvOpVectorTimesMatrix;
    return type_is_matrix(operands[1].type) ? SpvOpMatrixTimesMatrix : SpvOpMatrixTimesVector;
}

uint32_t emit_operation(struct emitter *emitter, enum operation operation, const struct type *type,
                        const struct value *operands, uint32_t count)
{
    if (operation_is_componentwise(operation))
        return emit_componentwise(emitter, operation, type, operands, count);
    switch (operation) {
    case OP_SAME:
        return emit_same(emitter, operands[0], operands[1]);
    case OP_DIFFERENT: {
        uint32_t same = emit_same(emitter, operands[0], operands[1]);
        return EMIT(emitter, SpvOpLogicalNot, type, same);
    }
    case OP_MATRIX_PRODUCT:
        return EMIT(emitter, product_opcode(operands), type, operands[0].id, operands[1].id);
    case OP_DOT:
        return emit_instruction(emitter, type_is_scalar(operands[0].type) ? OP_MULTIPLY : OP_DOT, type, operands,
                                count);
    case OP_NOISE: /* GLSL 4.40 defined it as zero, which is what drivers had long returned. */
        return spirv_zero(emitter->spirv, emit_type(emitter, type));
    /* How invocations form groups is left to the implementation. Vulkan 1.0 has no votes, so each is a group by itself.
     */
    case OP_VOTE_ANY:
    case OP_VOTE_ALL:
        return operands[0].id;
    case OP_VOTE_EQUAL:
        return spirv_bool(emitter->spirv, true);
    case OP_FTRANSFORM:
        list_state_uniform(emitter->linker, GPU_VERTEX_STAGE, "gl_ModelViewProjectionMatrix", GL_FLOAT_MAT4, 0);
        return WRAPPER_CALL(&emitter->writer, "stage_transform", load_attribute(emitter, ATTRIBUTE_POSITION).id);
    case OP_EMIT_VERTEX:
        if (!emitter->emit_vertex)
            emitter->emit_vertex = spirv_new_id(emitter->spirv);
        return EMIT(emitter, SpvOpFunctionCall, type, emitter->emit_vertex);
    case OP_END_PRIMITIVE:
        return wrapper_call(&emitter->writer, "stage_end_primitive", NULL, 0);
    default:
        return emit_instruction(emitter, operation, type, operands, count);
    }
}
