/* Folds the functions that reinterpret a value's bits, or pack several values into one word. */
#include "translate/glsl/fold/fold.h"

#include <math.h>
#include <string.h>

enum { HALF_SIGN = 0x8000, HALF_INFINITY = 0x7C00, HALF_NAN = 0x7E00, HALF_DIGITS = 10, HALF_LEAST_EXPONENT = -14 };

static uint32_t half_of(float value)
{
    uint32_t sign = signbit(value) ? HALF_SIGN : 0;
    if (!isfinite(value))
        return sign | (isnan(value) ? HALF_NAN : HALF_INFINITY);
    int exponent = value == 0 || ilogbf(value) < HALF_LEAST_EXPONENT ? HALF_LEAST_EXPONENT : ilogbf(value);
    /* The leading one of a normal number carries into the exponent. */
    uint32_t bits = ((uint32_t)(exponent - HALF_LEAST_EXPONENT) << HALF_DIGITS) +
                    (uint32_t)round_to_even(ldexp(fabsf(value), HALF_DIGITS - exponent));
    return sign | (bits < HALF_INFINITY ? bits : HALF_INFINITY);
}

static float value_of_half(uint32_t bits)
{
    uint32_t magnitude = bits & (HALF_SIGN - 1);
    int steps = magnitude >> HALF_DIGITS ? (int)(magnitude >> HALF_DIGITS) - 1 : 0;
    float value =
        ldexpf((float)(magnitude - ((uint32_t)steps << HALF_DIGITS)), steps + HALF_LEAST_EXPONENT - HALF_DIGITS);
    if (magnitude >= HALF_INFINITY)
        value = magnitude == HALF_INFINITY ? INFINITY : NAN;
    return bits & HALF_SIGN ? -value : value;
}

static bool is_signed(enum operation operation)
{
    return operation == OP_PACK_SNORM_2X16 || operation == OP_PACK_SNORM_4X8 || operation == OP_UNPACK_SNORM_2X16 ||
           operation == OP_UNPACK_SNORM_4X8;
}

static uint32_t pack_field(enum operation operation, float value, uint32_t mask)
{
    if (operation == OP_PACK_HALF_2X16)
        return half_of(value);
    float scaled = fminf(fmaxf(value, is_signed(operation) ? -1.0F : 0.0F), 1) * (float)(mask >> is_signed(operation));
    return (uint32_t)(int32_t)round_to_even(scaled) & mask;
}

static float unpack_field(enum operation operation, uint32_t field, uint32_t mask)
{
    if (operation == OP_UNPACK_HALF_2X16)
        return value_of_half(field);
    uint32_t largest = mask >> is_signed(operation);
    return fmaxf(((float)field - (field > largest ? (float)mask + 1 : 0)) / (float)largest, -1);
}

/* The low word comes first. */
static void fold_double_bits(const struct node *node, union scalar *result)
{
    const union scalar *value = node->operands[0]->value;
    uint64_t bits = 0;
    if (node->operation == OP_PACK_DOUBLE) {
        bits = (uint64_t)value[1].bits << 32 | value[0].bits;
        memcpy(&result->wide, &bits, sizeof bits);
        return;
    }
    memcpy(&bits, &value->wide, sizeof bits);
    result[0].bits = (uint32_t)bits;
    result[1].bits = (uint32_t)(bits >> 32);
}

void fold_bits(const struct node *node, union scalar *result)
{
    if (node->operation >= OP_PACK_DOUBLE) {
        fold_double_bits(node, result);
        return;
    }
    const struct node *operand = node->operands[0];
    bool packs = node->type == BASIC(UINT);
    unsigned count = packs ? operand->type->rows : node->type->rows;
    unsigned width = 32 / count;
    uint32_t mask = UINT32_MAX >> (32 - width);
    result->bits = 0;
    for (unsigned i = 0; i < count; i++) {
        if (node->operation == OP_BIT_CAST)
            result[i].bits = operand->value[i].bits;
        else if (packs)
            result->bits |= pack_field(node->operation, operand->value[i].real, mask) << (i * width);
        else
            result[i].real = unpack_field(node->operation, operand->value->bits >> (i * width) & mask, mask);
    }
}
