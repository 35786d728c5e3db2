/* Folds what works on one component at a time. Integers wrap around, and whatever GLSL leaves undefined gets some
 * value: a constant expression never traps. */
#include "translate/glsl/fold/fold.h"

#include <math.h>

double scalar_to_double(union scalar value, enum type_kind kind)
{
    if (kind == TYPE_FLOAT || kind == TYPE_DOUBLE)
        return kind == TYPE_FLOAT ? value.real : value.wide;
    return kind == TYPE_UINT ? (double)value.bits : (double)value.integer;
}

union scalar scalar_from_double(double value, enum type_kind kind)
{
    switch (kind) {
    case TYPE_DOUBLE:
        return (union scalar){.wide = value};
    case TYPE_FLOAT:
        return (union scalar){.real = (float)value};
    case TYPE_BOOL:
        return (union scalar){.integer = value != 0};
    default:
        value = isnan(value) ? 0 : fmin(fmax(value, INT32_MIN), kind == TYPE_INT ? INT32_MAX : UINT32_MAX);
        return (union scalar){.bits = (uint32_t)(int64_t)value};
    }
}

union scalar fold_conversion(union scalar value, enum type_kind from, enum type_kind to)
{
    bool keeps_bits = from == to || (from <= TYPE_UINT && (to == TYPE_INT || to == TYPE_UINT));
    return keeps_bits ? value : scalar_from_double(scalar_to_double(value, from), to);
}

/* Returns false for an operation that gives the same on doubles. */
static bool fold_integers(enum operation operation, int64_t a, int64_t b, uint64_t *result)
{
    /* clang-format off */
    switch (operation) {
    case OP_NEGATE: *result = (uint64_t)-a; return true;
    case OP_ABS: *result = (uint64_t)(a < 0 ? -a : a); return true;
    case OP_COMPLEMENT: *result = ~(uint64_t)a; return true;
    case OP_ADD: *result = (uint64_t)(a + b); return true;
    case OP_SUBTRACT: *result = (uint64_t)(a - b); return true;
    case OP_MULTIPLY: *result = (uint64_t)a * (uint64_t)b; return true;
    case OP_DIVIDE: *result = b ? (uint64_t)(a / b) : 0; return true;
    case OP_MODULO: *result = b ? (uint64_t)(a % b) : 0; return true;
    case OP_SHIFT_LEFT: *result = (uint64_t)a << (b & 31); return true;
    case OP_SHIFT_RIGHT: *result = (uint64_t)(a >> (b & 31)); return true;
    case OP_BIT_AND: *result = (uint64_t)(a & b); return true;
    case OP_BIT_OR: *result = (uint64_t)(a | b); return true;
    case OP_BIT_XOR: *result = (uint64_t)(a ^ b); return true;
    default: return false;
    }
    /* clang-format on */
}

/* Whatever rounding mode the game has set. */
double round_to_even(double value)
{
    return isfinite(value) ? copysign(value - remainder(value, 1), value) : value;
}

static double smooth_step(double low, double high, double x)
{
    double t = fmin(fmax((x - low) / (high - low), 0), 1);
    return t * t * (3 - 2 * t);
}

/* A double has enough digits that rounding its sum, product or quotient to a float is as exact as a float's own. */
static double fold_reals(enum operation operation, double a, double b, double c)
{
    /* clang-format off */
    switch (operation) {
    case OP_NEGATE: return -a;
    case OP_NOT: return a == 0;
    case OP_ADD: return a + b;
    case OP_SUBTRACT: return a - b;
    case OP_MULTIPLY: return a * b;
    case OP_DIVIDE: return a / b;
    case OP_MODULO: return a - b * floor(a / b);
    case OP_LESS: return a < b;
    case OP_GREATER: return a > b;
    case OP_AT_MOST: return a <= b;
    case OP_AT_LEAST: return a >= b;
    case OP_EQUAL: return a == b;
    case OP_UNEQUAL: return a != b;
    case OP_RADIANS: return a * (M_PI / 180);
    case OP_DEGREES: return a * (180 / M_PI);
    case OP_SIN: return sin(a);
    case OP_COS: return cos(a);
    case OP_TAN: return tan(a);
    case OP_ASIN: return asin(a);
    case OP_ACOS: return acos(a);
    case OP_ATAN: return atan(a);
    case OP_ATAN2: return atan2(a, b);
    case OP_SINH: return sinh(a);
    case OP_COSH: return cosh(a);
    case OP_TANH: return tanh(a);
    case OP_ASINH: return asinh(a);
    case OP_ACOSH: return acosh(a);
    case OP_ATANH: return atanh(a);
    case OP_POW: return pow(a, b);
    case OP_EXP: return exp(a);
    case OP_LOG: return log(a);
    case OP_EXP2: return exp2(a);
    case OP_LOG2: return log2(a);
    case OP_SQRT: return sqrt(a);
    case OP_INVERSE_SQRT: return 1 / sqrt(a);
    case OP_ABS: return fabs(a);
    case OP_SIGN: return (a > 0) - (a < 0);
    case OP_FLOOR: return floor(a);
    case OP_CEIL: return ceil(a);
    case OP_TRUNC: return trunc(a);
    case OP_ROUND_EVEN: return round_to_even(a);
    case OP_FRACT: return a - floor(a);
    case OP_MIN: return fmin(a, b);
    case OP_MAX: return fmax(a, b);
    case OP_CLAMP: return fmin(fmax(a, b), c);
    case OP_MIX: return a * (1 - c) + b * c;
    case OP_SELECT: return c != 0 ? b : a;
    case OP_FMA: return fma(a, b, c);
    case OP_LDEXP: return ldexp(a, (int)b);
    case OP_IS_NAN: return isnan(a) != 0;
    case OP_IS_INF: return isinf(a) != 0;
    case OP_STEP: return b >= a;
    case OP_SMOOTHSTEP: return smooth_step(a, b, c);
    default: return 0; /* the derivatives of a constant */
    }
    /* clang-format on */
}

void fold_componentwise(const struct node *node, union scalar *result)
{
    for (uint32_t component = 0; component < node->type->scalars; component++) {
        double in[3] = {0};
        for (uint32_t i = 0; i < node->operand_count; i++) {
            const struct node *operand = node->operands[i];
            in[i] = scalar_to_double(operand->value[operand->type->scalars > 1 ? component : 0], operand->type->kind);
        }
        uint64_t bits = 0;
        if (type_is_integer(node->type) && fold_integers(node->operation, (int64_t)in[0], (int64_t)in[1], &bits))
            result[component].bits = (uint32_t)bits;
        else
            result[component] = scalar_from_double(fold_reals(node->operation, in[0], in[1], in[2]), node->type->kind);
    }
}
