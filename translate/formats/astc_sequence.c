#include "translate/formats/astc_sequence.h"

/* To scale a value, its digit is multiplied by `step`, and each low bit but the lowest adds its entry of `adds`. */
struct scaling {
    uint8_t step;
    uint16_t adds[5];
};

static const struct range {
    uint8_t base, low_bits;
    struct scaling color, weight;
} ranges[] = {
    {1, 1, {0}, {0}},
    {3, 0, {0}, {0}},
    {1, 2, {0}, {0}},
    {5, 0, {0}, {0}},
    {3, 1, {204, {0}}, {50, {0}}},
    {1, 3, {0}, {0}},
    {5, 1, {113, {0}}, {28, {0}}},
    {3, 2, {93, {0x116}}, {23, {0x45}}},
    {1, 4, {0}, {0}},
    {5, 2, {54, {0x10C}}, {13, {0x42}}},
    {3, 3, {44, {0x85, 0x10A}}, {11, {0x21, 0x42}}},
    {1, 5, {0}, {0}},
    {5, 3, {26, {0x82, 0x105}}, {0}},
    {3, 4, {22, {0x41, 0x82, 0x104}}, {0}},
    {1, 6, {0}, {0}},
    {5, 4, {13, {0x40, 0x81, 0x102}}, {0}},
    {3, 5, {11, {0x20, 0x40, 0x81, 0x102}}, {0}},
    {1, 7, {0}, {0}},
    {5, 5, {6, {0x20, 0x40, 0x80, 0x101}}, {0}},
    {3, 6, {5, {0x10, 0x20, 0x40, 0x80, 0x101}}, {0}},
    {1, 8, {0}, {0}},
};

/* Five digits of base 3 share 8 bits, and three of base 5 share 7. Some of those follow each value's low bits. */
static const struct grouping {
    uint8_t values, shared_bits[5];
} groupings[] = {[1] = {1, {0}}, [3] = {5, {2, 2, 1, 2, 1}}, [5] = {3, {3, 2, 2}}};

unsigned astc_sequence_bits(unsigned range, unsigned count)
{
    unsigned base = ranges[range].base;
    return count * ranges[range].low_bits + (base == 3 ? (8 * count + 4) / 5 : base == 5 ? (7 * count + 2) / 3 : 0);
}

/* Two bits as a digit of base 3. */
static unsigned at_most_2(unsigned bits)
{
    return (bits & 3) == 3 ? 2 : bits & 3;
}

static void unpack_base_3(unsigned packed, unsigned digits[5])
{
    unsigned rest = packed & 31;
    bool escaped = (packed >> 5 & 3) == 3;
    digits[4] = escaped ? 2 : packed >> 7;
    digits[3] = escaped ? packed >> 7 : packed >> 5 & 3;
    if ((packed >> 2 & 7) == 7) {
        rest = (packed >> 5) << 2 | (packed & 3);
        digits[4] = digits[3] = 2;
    }
    bool low_escape = (rest & 3) == 3;
    bool high_escape = (rest >> 2 & 3) == 3;
    digits[2] = low_escape || high_escape ? 2 : rest >> 4;
    digits[1] = low_escape ? rest >> 4 : at_most_2(rest >> 2);
    digits[0] = at_most_2(low_escape ? rest >> 2 : rest);
}

static void unpack_base_5(unsigned packed, unsigned digits[5])
{
    unsigned top = packed >> 5;
    unsigned middle = packed >> 3 & 3;
    unsigned low = packed & 7;
    digits[2] = top;
    if (low >= 6 && top == 0) {
        digits[2] = low & 1 ? 4 : middle;
        digits[1] = digits[0] = 4;
        return;
    }
    if (low >= 6) {
        digits[2] = 4;
        low = (3 - top) << 1 | (low & 1);
    }
    digits[1] = low == 5 ? 4 : middle;
    digits[0] = low == 5 ? middle : low;
}

/* Gives each value as its digit above its low bits. */
static void take_sequence(struct block_bits *bits, const struct range *range, unsigned count, uint8_t *values)
{
    const struct grouping *grouping = &groupings[range->base];
    for (unsigned first = 0; first < count; first += grouping->values) {
        unsigned present = count - first < grouping->values ? count - first : grouping->values;
        unsigned packed = 0;
        for (unsigned i = 0, filled = 0; i < present; filled += grouping->shared_bits[i++]) {
            values[first + i] = (uint8_t)bits_take(bits, range->low_bits);
            packed |= bits_take(bits, grouping->shared_bits[i]) << filled;
        }
        unsigned digits[5] = {0};
        if (range->base > 1)
            (range->base == 3 ? unpack_base_3 : unpack_base_5)(packed, digits);
        for (unsigned i = 0; i < present; i++)
            values[first + i] |= (uint8_t)(digits[i] << range->low_bits);
    }
}

/* The lowest bit mirrors the result about the middle. */
static unsigned scale(unsigned value, const struct range *range, const struct scaling *scaling, unsigned width)
{
    if (range->base == 1)
        return bits_widen(value, range->low_bits, width);
    unsigned scaled = (value >> range->low_bits) * scaling->step;
    for (unsigned bit = 1; bit < range->low_bits; bit++)
        scaled += (value >> bit & 1) * scaling->adds[bit - 1];
    return scaled >> 2 ^ (value & 1 ? (1U << width) - 1 : 0);
}

void astc_take_colors(struct block_bits *bits, unsigned range, unsigned count, uint8_t *colors)
{
    take_sequence(bits, &ranges[range], count, colors);
    for (size_t i = 0; i < count; i++)
        colors[i] = (uint8_t)scale(colors[i], &ranges[range], &ranges[range].color, 8);
}

void astc_take_weights(struct block_bits *bits, unsigned range, unsigned count, uint8_t *weights)
{
    const struct range *row = &ranges[range];
    take_sequence(bits, row, count, weights);
    for (size_t i = 0; i < count; i++) {
        if (row->low_bits) {
            unsigned weight = scale(weights[i], row, &row->weight, 6);
            weights[i] = (uint8_t)(weight + (weight > 32));
        } else {
            weights[i] = (uint8_t)(weights[i] * (row->base == 3 ? 32 : 16));
        }
    }
}
