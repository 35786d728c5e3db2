#include "translate/pixels/small_floats.h"

#include "translate/math/normalize.h"

#include <string.h>

/* The bits of some 32-bit floats. */
enum { INFINITE = 0x7F800000, OVERFLOWS = 0x47800000, NORMAL = 0x38800000, BIAS_DIFFERENCE = 112 << 23 };

enum { EXPONENT_BITS = 5, LAST_EXPONENT = 31, EXPONENT_BIAS = 15, SHARED_MANTISSA_BITS = 9 };

static uint32_t bits_of(float value)
{
    uint32_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static uint32_t shift_right_to_even(uint32_t value, unsigned places)
{
    return (value + (1U << (places - 1)) - 1 + ((value >> places) & 1)) >> places;
}

/* From the bits of a float without its sign, to five bits of exponent and `mantissa` more. */
static uint32_t narrow(uint32_t magnitude, unsigned mantissa)
{
    if (magnitude >= OVERFLOWS)
        return (uint32_t)LAST_EXPONENT << mantissa | (magnitude > INFINITE ? 1U << (mantissa - 1) : 0);
    if (magnitude >= NORMAL)
        return shift_right_to_even(magnitude - BIAS_DIFFERENCE, 23 - mantissa);
    unsigned places = 136 - mantissa - (magnitude >> 23);
    return places <= 24 ? shift_right_to_even((magnitude & 0x7FFFFF) | 0x800000, places) : 0;
}

/* A filter turns an infinity into NaN even where its weight is 0, and programs upload tables with garbage as padding.
 */
static uint32_t narrow_finitely(uint32_t magnitude, unsigned mantissa_bits)
{
    uint32_t narrowed = narrow(magnitude, mantissa_bits);
    uint32_t largest = ((uint32_t)LAST_EXPONENT << mantissa_bits) - 1;
    return magnitude < INFINITE && narrowed > largest ? largest : narrowed;
}

uint16_t half_from_float(float value)
{
    uint32_t bits = bits_of(value);
    return (uint16_t)(narrow_finitely(bits & INT32_MAX, 10) | ((bits >> 16) & 0x8000));
}

uint32_t small_float_from_float(float value, unsigned bits)
{
    uint32_t magnitude = bits_of(value) & INT32_MAX;
    if (magnitude != bits_of(value) && magnitude <= INFINITE)
        return 0;
    return narrow_finitely(magnitude, bits - EXPONENT_BITS);
}

float float_from_small_float(uint32_t value, unsigned bits)
{
    return float_from_half((uint16_t)(value << (15 - bits)));
}

/* What a mantissa of 1 stands for. */
static double unit_of_exponent(uint32_t exponent)
{
    return (double)(UINT32_C(1) << exponent) / (1 << (EXPONENT_BIAS + SHARED_MANTISSA_BITS));
}

uint32_t shared_exponent_from_color(double red, double green, double blue)
{
    enum { LARGEST_MANTISSA = (1 << SHARED_MANTISSA_BITS) - 1 };
    double largest = LARGEST_MANTISSA * unit_of_exponent(LAST_EXPONENT);
    double color[3] = {red, green, blue};
    double brightest = 0;
    for (unsigned i = 0; i < 3; i++) {
        color[i] = __builtin_isgreater(color[i], 0) ? (color[i] < largest ? color[i] : largest) : 0;
        brightest = color[i] > brightest ? color[i] : brightest;
    }
    /* Start from the float's own exponent, which rounding can leave one too small. */
    int least = (int)(bits_of((float)brightest) >> 23) - 127 + EXPONENT_BIAS;
    uint32_t exponent = least > 0 ? (uint32_t)least : 0;
    while (brightest >= (LARGEST_MANTISSA + 0.5) * unit_of_exponent(exponent))
        exponent++;
    uint32_t pixel = exponent << (3 * SHARED_MANTISSA_BITS);
    for (unsigned i = 0; i < 3; i++)
        pixel |= (uint32_t)(color[i] / unit_of_exponent(exponent) + 0.5) << (i * SHARED_MANTISSA_BITS);
    return pixel;
}

double float_from_shared_exponent(uint32_t pixel, unsigned channel)
{
    uint32_t mantissa = (pixel >> (channel * SHARED_MANTISSA_BITS)) & ((1U << SHARED_MANTISSA_BITS) - 1);
    return mantissa * unit_of_exponent(pixel >> (3 * SHARED_MANTISSA_BITS));
}
