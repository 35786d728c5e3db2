/* What operators and built-in functions compute, and GLSL's binary operators. */
#pragma once

#include "translate/glsl/language/dialect.h"

enum operation {
    NO_OPERATION,
    /* These work on each component by itself. A scalar operand goes with every component. */
    OP_NEGATE,
    OP_NOT,
    OP_COMPLEMENT,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_MODULO,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_BIT_AND,
    OP_BIT_OR,
    OP_BIT_XOR,
    OP_LESS,
    OP_GREATER,
    OP_AT_MOST,
    OP_AT_LEAST,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_RADIANS,
    OP_DEGREES,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_ATAN2,
    OP_SINH,
    OP_COSH,
    OP_TANH,
    OP_ASINH,
    OP_ACOSH,
    OP_ATANH,
    OP_POW,
    OP_EXP,
    OP_LOG,
    OP_EXP2,
    OP_LOG2,
    OP_SQRT,
    OP_INVERSE_SQRT,
    OP_ABS,
    OP_SIGN,
    OP_FLOOR,
    OP_CEIL,
    OP_TRUNC,
    OP_ROUND_EVEN, /* also round(), whose halves may go either way */
    OP_FRACT,
    OP_MIN,
    OP_MAX,
    OP_CLAMP,
    OP_MIX,
    OP_SELECT, /* mix() with booleans: if false, if true, the condition */
    OP_STEP,
    OP_SMOOTHSTEP,
    OP_FMA,
    OP_LDEXP,
    OP_IS_NAN,
    OP_IS_INF,
    OP_BIT_CAST, /* the same bits, as the node's type */
    OP_DFDX,
    OP_DFDY,
    OP_FWIDTH,
    OP_DFDX_FINE,
    OP_DFDY_FINE,
    OP_FWIDTH_FINE,
    OP_DFDX_COARSE,
    OP_DFDY_COARSE,
    OP_FWIDTH_COARSE,
    /* These take their operands whole. */
    OP_AND, /* it and the next do not evaluate the second operand if the first decides */
    OP_OR,
    OP_SAME,
    OP_DIFFERENT,
    OP_MATRIX_PRODUCT,
    OP_OUTER_PRODUCT,
    OP_TRANSPOSE,
    OP_DETERMINANT,
    OP_INVERSE,
    OP_LENGTH,
    OP_DISTANCE,
    OP_DOT,
    OP_CROSS,
    OP_NORMALIZE,
    OP_FACE_FORWARD,
    OP_REFLECT,
    OP_REFRACT,
    OP_ANY,
    OP_ALL,
    OP_PACK_SNORM_2X16,
    OP_PACK_UNORM_2X16,
    OP_PACK_SNORM_4X8,
    OP_PACK_UNORM_4X8,
    OP_PACK_HALF_2X16,
    OP_UNPACK_SNORM_2X16,
    OP_UNPACK_UNORM_2X16,
    OP_UNPACK_SNORM_4X8,
    OP_UNPACK_UNORM_4X8,
    OP_UNPACK_HALF_2X16,
    OP_PACK_DOUBLE,
    OP_UNPACK_DOUBLE,
    /* These are never constant. */
    OP_NOISE,
    OP_VOTE_ANY,
    OP_VOTE_ALL,
    OP_VOTE_EQUAL,
    OP_MODF, /* it and the next write their second operand */
    OP_FREXP,
    OP_EMIT_VERTEX,
    OP_END_PRIMITIVE,
    OP_FTRANSFORM,
    OP_TEXTURE, /* lookup.h sorts out the operands of these */
    OP_TEXTURE_LOD,
    OP_TEXTURE_GRAD,
    OP_TEXTURE_PROJ,
    OP_TEXTURE_PROJ_LOD,
    OP_TEXTURE_PROJ_GRAD,
    OP_TEXTURE_GATHER,
    OP_TEXTURE_QUERY_LOD,
    OP_TEXEL_FETCH,
    OP_TEXTURE_SIZE, /* it and the next two take no coordinate */
    OP_TEXTURE_LEVELS,
    OP_TEXTURE_SAMPLES,
    OPERATION_COUNT
};

static inline bool operation_is_componentwise(enum operation operation)
{
    return operation < OP_AND;
}

static inline bool operation_has_effect(enum operation operation)
{
    return operation >= OP_MODF && operation <= OP_END_PRIMITIVE;
}

static inline bool operation_writes_operand(enum operation operation)
{
    return operation == OP_MODF || operation == OP_FREXP;
}

static inline bool operation_is_lookup(enum operation operation)
{
    return operation >= OP_TEXTURE;
}

/* Which types an operator takes (GLSL 4.60, section 5.9). */
enum operand_rule { TAKES_NUMBERS, TAKES_INTEGERS, TAKES_SHIFT, TAKES_SCALAR_NUMBERS, TAKES_BOOLEANS, TAKES_ANYTHING };

struct binary_operator {
    const char *text;
    const char *assigning_text; /* such as "+=", or NULL */
    int precedence;             /* the higher binds tighter */
    enum operation operation;
    enum operand_rule rule;
    struct availability availability;
};

/* It ends with a row that has no text. */
extern const struct binary_operator binary_operators[];
