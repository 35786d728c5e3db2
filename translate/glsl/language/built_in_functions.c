#include "translate/glsl/language/built_in_functions.h"

/* The generic types. All those of one overload have its number of rows, or of columns. */
enum {
    GEN_F = BASIC_TYPE_COUNT, /* a scalar or a vector */
    GEN_I,
    GEN_U,
    GEN_B,
    VEC,
    IVEC,
    UVEC,
    BVEC,
    MAT,
    SQUARE_MAT,
    TRANSPOSED_MAT,
    MAT_ROW,
    VOID = BASIC_VOID,
    UINT = BASIC_UINT,
    FLOAT = BASIC_FLOAT,
    INT = BASIC_INT,
    BOOL = BASIC_BOOL,
    VEC2 = BASIC_VEC2,
    VEC3 = BASIC_VEC3,
    VEC4 = BASIC_VEC4,
    DOUBLE = BASIC_DOUBLE,
    UVEC2 = BASIC_UVEC2,
};

#define ALWAYS ALL_STAGES, SINCE(110, 100)
#define DESKTOP ALL_STAGES, SINCE(110, NEVER)
#define DERIVATIVE FRAGMENT_ONLY, SINCE_OR(110, 300, WITH(DERIVATIVES))
#define DERIVATIVE_CONTROL FRAGMENT_ONLY, SINCE_OR(450, NEVER, WITH(DERIVATIVE_CONTROL))
/* The specification has these from 1.30 on, but drivers have long taken them earlier, and shaders rely on that. */
#define FOR_INTEGERS ALWAYS
#define MODERN ALL_STAGES, SINCE(130, 300)
#define MODEL_4 ALL_STAGES, SHADER_MODEL_4
#define ENCODING ALL_STAGES, SINCE_OR(330, 300, WITH(BIT_ENCODING))
#define MODEL_5(es) ALL_STAGES, SINCE(400, es)
#define DOUBLES ALL_STAGES, HAS_DOUBLES
#define INTEGER_MIX ALL_STAGES, SINCE_OR(450, 310, WITH(INTEGER_MIX) | WITH(ES_INTEGER_MIX))
#define PACKING(desktop, es) ALL_STAGES, SINCE_OR(desktop, es, WITH(PACKING))

/* clang-format off */
#define ROW(name, operation, where, result, ...) {name, OP_##operation, where, result, {__VA_ARGS__}}
#define ORDERING(name, operation) \
    ROW(name, operation, ALWAYS, BVEC, VEC, VEC), ROW(name, operation, ALWAYS, BVEC, IVEC, IVEC), \
    ROW(name, operation, MODEL_4, BVEC, UVEC, UVEC)
#define EQUALITY(name, operation) ORDERING(name, operation), ROW(name, operation, ALWAYS, BVEC, BVEC, BVEC)
#define VOTE(name, operation) \
    {name, OP_##operation, ALL_STAGES, SINCE(460, NEVER), BOOL, {BOOL}}, \
    {name "ARB", OP_##operation, ALL_STAGES, ONLY(WITH(VOTE)), BOOL, {BOOL}}
#define BOUND(name, operation) \
    ROW(name, operation, ALWAYS, GEN_F, GEN_F, GEN_F), ROW(name, operation, ALWAYS, VEC, VEC, FLOAT), \
    ROW(name, operation, FOR_INTEGERS, GEN_I, GEN_I, GEN_I), ROW(name, operation, FOR_INTEGERS, IVEC, IVEC, INT), \
    ROW(name, operation, MODEL_4, GEN_U, GEN_U, GEN_U), ROW(name, operation, MODEL_4, UVEC, UVEC, UINT)

const struct built_in_function built_in_functions[] = {
    ROW("radians", RADIANS, ALWAYS, GEN_F, GEN_F),
    ROW("degrees", DEGREES, ALWAYS, GEN_F, GEN_F),
    ROW("sin", SIN, ALWAYS, GEN_F, GEN_F),
    ROW("cos", COS, ALWAYS, GEN_F, GEN_F),
    ROW("tan", TAN, ALWAYS, GEN_F, GEN_F),
    ROW("asin", ASIN, ALWAYS, GEN_F, GEN_F),
    ROW("acos", ACOS, ALWAYS, GEN_F, GEN_F),
    ROW("atan", ATAN, ALWAYS, GEN_F, GEN_F),
    ROW("atan", ATAN2, ALWAYS, GEN_F, GEN_F, GEN_F),
    ROW("sinh", SINH, MODERN, GEN_F, GEN_F),
    ROW("cosh", COSH, MODERN, GEN_F, GEN_F),
    ROW("tanh", TANH, MODERN, GEN_F, GEN_F),
    ROW("asinh", ASINH, MODERN, GEN_F, GEN_F),
    ROW("acosh", ACOSH, MODERN, GEN_F, GEN_F),
    ROW("atanh", ATANH, MODERN, GEN_F, GEN_F),

    ROW("pow", POW, ALWAYS, GEN_F, GEN_F, GEN_F),
    ROW("exp", EXP, ALWAYS, GEN_F, GEN_F),
    ROW("log", LOG, ALWAYS, GEN_F, GEN_F),
    ROW("exp2", EXP2, ALWAYS, GEN_F, GEN_F),
    ROW("log2", LOG2, ALWAYS, GEN_F, GEN_F),
    ROW("sqrt", SQRT, ALWAYS, GEN_F, GEN_F),
    ROW("inversesqrt", INVERSE_SQRT, ALWAYS, GEN_F, GEN_F),

    ROW("abs", ABS, ALWAYS, GEN_F, GEN_F),
    ROW("abs", ABS, FOR_INTEGERS, GEN_I, GEN_I),
    ROW("sign", SIGN, ALWAYS, GEN_F, GEN_F),
    ROW("sign", SIGN, FOR_INTEGERS, GEN_I, GEN_I),
    ROW("floor", FLOOR, ALWAYS, GEN_F, GEN_F),
    ROW("ceil", CEIL, ALWAYS, GEN_F, GEN_F),
    ROW("trunc", TRUNC, MODERN, GEN_F, GEN_F),
    {"truncate", OP_TRUNC, ALL_STAGES, ONLY(WITH(GPU_SHADER4)), GEN_F, {GEN_F}},
    ROW("round", ROUND_EVEN, MODEL_4, GEN_F, GEN_F),
    ROW("roundEven", ROUND_EVEN, MODERN, GEN_F, GEN_F),
    ROW("modf", MODF, MODERN, GEN_F, GEN_F, GEN_F),
    ROW("fract", FRACT, ALWAYS, GEN_F, GEN_F),
    ROW("mod", MODULO, ALWAYS, GEN_F, GEN_F, GEN_F),
    ROW("mod", MODULO, ALWAYS, VEC, VEC, FLOAT),
    BOUND("min", MIN),
    BOUND("max", MAX),
    ROW("clamp", CLAMP, ALWAYS, GEN_F, GEN_F, GEN_F, GEN_F),
    ROW("clamp", CLAMP, ALWAYS, VEC, VEC, FLOAT, FLOAT),
    ROW("clamp", CLAMP, FOR_INTEGERS, GEN_I, GEN_I, GEN_I, GEN_I),
    ROW("clamp", CLAMP, FOR_INTEGERS, IVEC, IVEC, INT, INT),
    ROW("clamp", CLAMP, MODEL_4, GEN_U, GEN_U, GEN_U, GEN_U),
    ROW("clamp", CLAMP, MODEL_4, UVEC, UVEC, UINT, UINT),
    ROW("mix", MIX, ALWAYS, GEN_F, GEN_F, GEN_F, GEN_F),
    ROW("mix", MIX, ALWAYS, VEC, VEC, VEC, FLOAT),
    ROW("mix", SELECT, MODERN, GEN_F, GEN_F, GEN_F, GEN_B),
    ROW("mix", SELECT, INTEGER_MIX, GEN_I, GEN_I, GEN_I, GEN_B),
    ROW("mix", SELECT, INTEGER_MIX, GEN_U, GEN_U, GEN_U, GEN_B),
    ROW("mix", SELECT, INTEGER_MIX, GEN_B, GEN_B, GEN_B, GEN_B),
    ROW("step", STEP, ALWAYS, GEN_F, GEN_F, GEN_F),
    ROW("step", STEP, ALWAYS, VEC, FLOAT, VEC),
    ROW("smoothstep", SMOOTHSTEP, ALWAYS, GEN_F, GEN_F, GEN_F, GEN_F),
    ROW("smoothstep", SMOOTHSTEP, ALWAYS, VEC, FLOAT, FLOAT, VEC),
    ROW("fma", FMA, MODEL_5(320), GEN_F, GEN_F, GEN_F, GEN_F),
    ROW("frexp", FREXP, MODEL_5(310), GEN_F, GEN_F, GEN_I),
    ROW("ldexp", LDEXP, MODEL_5(310), GEN_F, GEN_F, GEN_I),
    ROW("isnan", IS_NAN, MODERN, GEN_B, GEN_F),
    ROW("isinf", IS_INF, MODERN, GEN_B, GEN_F),

    ROW("floatBitsToInt", BIT_CAST, ENCODING, GEN_I, GEN_F),
    ROW("floatBitsToUint", BIT_CAST, ENCODING, GEN_U, GEN_F),
    ROW("intBitsToFloat", BIT_CAST, ENCODING, GEN_F, GEN_I),
    ROW("uintBitsToFloat", BIT_CAST, ENCODING, GEN_F, GEN_U),
    ROW("packSnorm2x16", PACK_SNORM_2X16, PACKING(420, 300), UINT, VEC2),
    ROW("unpackSnorm2x16", UNPACK_SNORM_2X16, PACKING(420, 300), VEC2, UINT),
    ROW("packUnorm2x16", PACK_UNORM_2X16, PACKING(400, 300), UINT, VEC2),
    ROW("unpackUnorm2x16", UNPACK_UNORM_2X16, PACKING(400, 300), VEC2, UINT),
    ROW("packSnorm4x8", PACK_SNORM_4X8, PACKING(400, 310), UINT, VEC4),
    ROW("unpackSnorm4x8", UNPACK_SNORM_4X8, PACKING(400, 310), VEC4, UINT),
    ROW("packUnorm4x8", PACK_UNORM_4X8, PACKING(400, 310), UINT, VEC4),
    ROW("unpackUnorm4x8", UNPACK_UNORM_4X8, PACKING(400, 310), VEC4, UINT),
    ROW("packHalf2x16", PACK_HALF_2X16, PACKING(420, 300), UINT, VEC2),
    ROW("unpackHalf2x16", UNPACK_HALF_2X16, PACKING(420, 300), VEC2, UINT),
    ROW("packDouble2x32", PACK_DOUBLE, DOUBLES, DOUBLE, UVEC2),
    ROW("unpackDouble2x32", UNPACK_DOUBLE, DOUBLES, UVEC2, DOUBLE),

    ROW("length", LENGTH, ALWAYS, FLOAT, GEN_F),
    ROW("distance", DISTANCE, ALWAYS, FLOAT, GEN_F, GEN_F),
    ROW("dot", DOT, ALWAYS, FLOAT, GEN_F, GEN_F),
    ROW("cross", CROSS, ALWAYS, VEC3, VEC3, VEC3),
    ROW("normalize", NORMALIZE, ALWAYS, GEN_F, GEN_F),
    ROW("faceforward", FACE_FORWARD, ALWAYS, GEN_F, GEN_F, GEN_F, GEN_F),
    ROW("reflect", REFLECT, ALWAYS, GEN_F, GEN_F, GEN_F),
    ROW("refract", REFRACT, ALWAYS, GEN_F, GEN_F, GEN_F, FLOAT),
    {"ftransform", OP_FTRANSFORM, VERTEX_ONLY, FIXED_FUNCTION, VEC4, {0}},

    ROW("matrixCompMult", MULTIPLY, ALWAYS, MAT, MAT, MAT),
    {"outerProduct", OP_OUTER_PRODUCT, ALL_STAGES, SINCE(120, 300), MAT, {VEC, MAT_ROW}},
    {"transpose", OP_TRANSPOSE, ALL_STAGES, SINCE(120, 300), TRANSPOSED_MAT, {MAT}},
    {"inverse", OP_INVERSE, ALL_STAGES, SINCE(140, 300), SQUARE_MAT, {SQUARE_MAT}},
    {"determinant", OP_DETERMINANT, ALL_STAGES, SINCE(150, 300), FLOAT, {SQUARE_MAT}},

    ORDERING("lessThan", LESS),
    ORDERING("lessThanEqual", AT_MOST),
    ORDERING("greaterThan", GREATER),
    ORDERING("greaterThanEqual", AT_LEAST),
    EQUALITY("equal", EQUAL),
    EQUALITY("notEqual", UNEQUAL),
    ROW("any", ANY, ALWAYS, BOOL, BVEC),
    ROW("all", ALL, ALWAYS, BOOL, BVEC),
    ROW("not", NOT, ALWAYS, BVEC, BVEC),

    ROW("dFdx", DFDX, DERIVATIVE, GEN_F, GEN_F),
    ROW("dFdy", DFDY, DERIVATIVE, GEN_F, GEN_F),
    ROW("fwidth", FWIDTH, DERIVATIVE, GEN_F, GEN_F),
    ROW("dFdxFine", DFDX_FINE, DERIVATIVE_CONTROL, GEN_F, GEN_F),
    ROW("dFdyFine", DFDY_FINE, DERIVATIVE_CONTROL, GEN_F, GEN_F),
    ROW("fwidthFine", FWIDTH_FINE, DERIVATIVE_CONTROL, GEN_F, GEN_F),
    ROW("dFdxCoarse", DFDX_COARSE, DERIVATIVE_CONTROL, GEN_F, GEN_F),
    ROW("dFdyCoarse", DFDY_COARSE, DERIVATIVE_CONTROL, GEN_F, GEN_F),
    ROW("fwidthCoarse", FWIDTH_COARSE, DERIVATIVE_CONTROL, GEN_F, GEN_F),

    ROW("noise1", NOISE, DESKTOP, FLOAT, GEN_F),
    ROW("noise2", NOISE, DESKTOP, VEC2, GEN_F),
    ROW("noise3", NOISE, DESKTOP, VEC3, GEN_F),
    ROW("noise4", NOISE, DESKTOP, VEC4, GEN_F),

    VOTE("anyInvocation", VOTE_ANY),
    VOTE("allInvocations", VOTE_ALL),
    VOTE("allInvocationsEqual", VOTE_EQUAL),

    {"EmitVertex", OP_EMIT_VERTEX, GEOMETRY_ONLY, SINCE(110, 320), VOID, {0}},
    {"EndPrimitive", OP_END_PRIMITIVE, GEOMETRY_ONLY, SINCE(110, 320), VOID, {0}},
    {0},
};
/* clang-format on */

/* GLSL 4.00, chapter 8: angles, powers, logarithms, bits, derivatives and noise are only for floats. */
bool built_in_takes_doubles(const struct built_in_function *function)
{
    enum operation operation = function->operation;
    uint8_t first = function->parameters[0];
    bool takes_floats = first == FLOAT || first == VEC3 || first == GEN_F || first == VEC || first >= MAT;
    return takes_floats &&
           (operation < OP_RADIANS || (operation >= OP_SQRT && operation <= OP_IS_INF) ||
            (operation >= OP_OUTER_PRODUCT && operation <= OP_REFRACT) || operation_writes_operand(operation));
}

struct size {
    enum type_kind real;
    unsigned columns, rows;
    bool uses_columns, uses_rows;
};

/* Returns NULL for a size that the generic type cannot have. */
static const struct type *resolve(uint8_t pattern, struct size *size)
{
    if (pattern < BASIC_TYPE_COUNT) {
        const struct type *type = &basic_types[pattern];
        return type->kind == TYPE_FLOAT ? type_numeric(size->real, 1, type->rows) : type;
    }
    size->uses_rows = true;
    size->uses_columns |= pattern >= MAT;
    if ((pattern >= VEC && size->rows == 1) || (pattern >= MAT && size->columns == 1))
        return NULL;
    switch (pattern) {
    case GEN_I:
    case IVEC:
        return type_numeric(TYPE_INT, 1, size->rows);
    case GEN_U:
    case UVEC:
        return type_numeric(TYPE_UINT, 1, size->rows);
    case GEN_B:
    case BVEC:
        return type_numeric(TYPE_BOOL, 1, size->rows);
    case MAT:
        return type_numeric(size->real, size->columns, size->rows);
    case SQUARE_MAT:
        return size->columns == size->rows ? type_numeric(size->real, size->columns, size->rows) : NULL;
    case TRANSPOSED_MAT:
        return type_numeric(size->real, size->rows, size->columns);
    default:
        return type_numeric(size->real, 1, pattern == MAT_ROW ? size->columns : size->rows);
    }
}

bool built_in_overload(const struct built_in_function *function, enum type_kind real, unsigned columns, unsigned rows,
                       struct built_in_overload *overload)
{
    struct size size = {.real = real, .columns = columns, .rows = rows};
    *overload = (struct built_in_overload){.result = resolve(function->result, &size)};
    bool exists = overload->result != NULL;
    for (uint32_t i = 0; exists && i < MOST_BUILT_IN_PARAMETERS && function->parameters[i] != BASIC_VOID; i++) {
        overload->parameters[overload->parameter_count++] = resolve(function->parameters[i], &size);
        exists = overload->parameters[i] != NULL;
    }
    return exists && (size.uses_columns || columns == 1) && (size.uses_rows || rows == 1);
}
