/* BPTC's blocks of half floats, which Vulkan calls BC6H. They interpolate the bits of the halves, as integers. */
#include "translate/formats/bptc.h"

#include <math.h>
#include <stdlib.h>

/* The channels of the four ends. */
enum { R0 = 1, G0, B0, R1, G1, B1, R2, G2, B2, R3, G3, B3, CHANNELS_END };

enum { HALF_SIGN = 0x8000, HALF_ONE = 0x3C00, HALF_LARGEST = 0x7BFF, ENCODED_MODE = 3, ENCODED_BITS = 10 };

/* A run of bits in the block, which go to a channel's bits from `first` to `last`, upwards or downwards. */
struct field {
    uint8_t channel, first, last;
};

/* clang-format off */
static const struct mode {
    uint8_t number, subsets;
    bool relative; /* the other ends are differences from the first */
    uint8_t end_bits, other_bits[3];
    struct field fields[24];
} modes[] = {
    {0, 2, true, 10, {5, 5, 5}, {
        {G2, 4, 4}, {B2, 4, 4}, {B3, 4, 4}, {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 4}, {G3, 4, 4},
        {G2, 0, 3}, {G1, 0, 4}, {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 4}, {B3, 1, 1}, {B2, 0, 3}, {R2, 0, 4},
        {B3, 2, 2}, {R3, 0, 4}, {B3, 3, 3}}},
    {1, 2, true, 7, {6, 6, 6}, {
        {G2, 5, 5}, {G3, 4, 4}, {G3, 5, 5}, {R0, 0, 6}, {B3, 0, 0}, {B3, 1, 1}, {B2, 4, 4}, {G0, 0, 6},
        {B2, 5, 5}, {B3, 2, 2}, {G2, 4, 4}, {B0, 0, 6}, {B3, 3, 3}, {B3, 5, 5}, {B3, 4, 4}, {R1, 0, 5},
        {G2, 0, 3}, {G1, 0, 5}, {G3, 0, 3}, {B1, 0, 5}, {B2, 0, 3}, {R2, 0, 5}, {R3, 0, 5}}},
    {2, 2, true, 11, {5, 4, 4}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 4}, {R0, 10, 10}, {G2, 0, 3}, {G1, 0, 3}, {G0, 10, 10},
        {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 3}, {B0, 10, 10}, {B3, 1, 1}, {B2, 0, 3}, {R2, 0, 4}, {B3, 2, 2},
        {R3, 0, 4}, {B3, 3, 3}}},
    {6, 2, true, 11, {4, 5, 4}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 3}, {R0, 10, 10}, {G3, 4, 4}, {G2, 0, 3}, {G1, 0, 4},
        {G0, 10, 10}, {G3, 0, 3}, {B1, 0, 3}, {B0, 10, 10}, {B3, 1, 1}, {B2, 0, 3}, {R2, 0, 3}, {B3, 0, 0},
        {B3, 2, 2}, {R3, 0, 3}, {G2, 4, 4}, {B3, 3, 3}}},
    {10, 2, true, 11, {4, 4, 5}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 3}, {R0, 10, 10}, {B2, 4, 4}, {G2, 0, 3}, {G1, 0, 3},
        {G0, 10, 10}, {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 4}, {B0, 10, 10}, {B2, 0, 3}, {R2, 0, 3}, {B3, 1, 1},
        {B3, 2, 2}, {R3, 0, 3}, {B3, 4, 4}, {B3, 3, 3}}},
    {14, 2, true, 9, {5, 5, 5}, {
        {R0, 0, 8}, {B2, 4, 4}, {G0, 0, 8}, {G2, 4, 4}, {B0, 0, 8}, {B3, 4, 4}, {R1, 0, 4}, {G3, 4, 4},
        {G2, 0, 3}, {G1, 0, 4}, {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 4}, {B3, 1, 1}, {B2, 0, 3}, {R2, 0, 4},
        {B3, 2, 2}, {R3, 0, 4}, {B3, 3, 3}}},
    {18, 2, true, 8, {6, 5, 5}, {
        {R0, 0, 7}, {G3, 4, 4}, {B2, 4, 4}, {G0, 0, 7}, {B3, 2, 2}, {G2, 4, 4}, {B0, 0, 7}, {B3, 3, 3},
        {B3, 4, 4}, {R1, 0, 5}, {G2, 0, 3}, {G1, 0, 4}, {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 4}, {B3, 1, 1},
        {B2, 0, 3}, {R2, 0, 5}, {R3, 0, 5}}},
    {22, 2, true, 8, {5, 6, 5}, {
        {R0, 0, 7}, {B3, 0, 0}, {B2, 4, 4}, {G0, 0, 7}, {G2, 5, 5}, {G2, 4, 4}, {B0, 0, 7}, {G3, 5, 5},
        {B3, 4, 4}, {R1, 0, 4}, {G3, 4, 4}, {G2, 0, 3}, {G1, 0, 5}, {G3, 0, 3}, {B1, 0, 4}, {B3, 1, 1},
        {B2, 0, 3}, {R2, 0, 4}, {B3, 2, 2}, {R3, 0, 4}, {B3, 3, 3}}},
    {26, 2, true, 8, {5, 5, 6}, {
        {R0, 0, 7}, {B3, 1, 1}, {B2, 4, 4}, {G0, 0, 7}, {B2, 5, 5}, {G2, 4, 4}, {B0, 0, 7}, {B3, 5, 5},
        {B3, 4, 4}, {R1, 0, 4}, {G3, 4, 4}, {G2, 0, 3}, {G1, 0, 4}, {B3, 0, 0}, {G3, 0, 3}, {B1, 0, 5},
        {B2, 0, 3}, {R2, 0, 4}, {B3, 2, 2}, {R3, 0, 4}, {B3, 3, 3}}},
    {30, 2, false, 6, {6, 6, 6}, {
        {R0, 0, 5}, {G3, 4, 4}, {B3, 0, 0}, {B3, 1, 1}, {B2, 4, 4}, {G0, 0, 5}, {G2, 5, 5}, {B2, 5, 5},
        {B3, 2, 2}, {G2, 4, 4}, {B0, 0, 5}, {G3, 5, 5}, {B3, 3, 3}, {B3, 5, 5}, {B3, 4, 4}, {R1, 0, 5},
        {G2, 0, 3}, {G1, 0, 5}, {G3, 0, 3}, {B1, 0, 5}, {B2, 0, 3}, {R2, 0, 5}, {R3, 0, 5}}},
    {3, 1, false, 10, {10, 10, 10}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 9}, {G1, 0, 9}, {B1, 0, 9}}},
    {7, 1, true, 11, {9, 9, 9}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 8}, {R0, 10, 10}, {G1, 0, 8}, {G0, 10, 10}, {B1, 0, 8},
        {B0, 10, 10}}},
    {11, 1, true, 12, {8, 8, 8}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 7}, {R0, 11, 10}, {G1, 0, 7}, {G0, 11, 10}, {B1, 0, 7},
        {B0, 11, 10}}},
    {15, 1, true, 16, {4, 4, 4}, {
        {R0, 0, 9}, {G0, 0, 9}, {B0, 0, 9}, {R1, 0, 3}, {R0, 15, 10}, {G1, 0, 3}, {G0, 15, 10}, {B1, 0, 3},
        {B0, 15, 10}}},
};
/* clang-format on */

static const struct mode *take_mode(struct block_bits *bits)
{
    unsigned number = bits_take(bits, bits_at(bits, 0, 2) < 2 ? 2 : 5);
    for (const struct mode *mode = modes; mode < modes + COUNT_OF(modes); mode++) {
        if (mode->number == number)
            return mode;
    }
    return NULL;
}

static int with_sign(int value, unsigned width)
{
    return value >> (width - 1) ? value - (1 << width) : value;
}

/* To the 16 bits in which the ends are interpolated. */
static int widen(int value, unsigned width, bool is_signed)
{
    unsigned magnitude_bits = width - is_signed;
    int magnitude = abs(value);
    if (magnitude_bits >= 15 || magnitude == 0)
        return value;
    if (magnitude >= (1 << magnitude_bits) - 1)
        magnitude = is_signed ? INT16_MAX : UINT16_MAX;
    else
        magnitude = ((magnitude << 15) + 0x4000) >> (width - 1);
    return value < 0 ? -magnitude : magnitude;
}

static void take_ends(struct block_bits *bits, const struct mode *mode, bool is_signed, int ends[4][3])
{
    int given[CHANNELS_END] = {0};
    for (const struct field *field = mode->fields; field->channel; field++) {
        int step = field->last < field->first ? -1 : 1;
        for (int bit = field->first; bit != field->last + step; bit += step)
            given[field->channel] |= (int)bits_take(bits, 1) << bit;
    }
    for (size_t end = 0; end < 4; end++) {
        for (size_t c = 0; c < 3; c++) {
            int value = given[R0 + 3 * end + c];
            if (end && mode->relative)
                value = (given[R0 + c] + with_sign(value, mode->other_bits[c])) & ((1 << mode->end_bits) - 1);
            ends[end][c] = widen(is_signed ? with_sign(value, mode->end_bits) : value, mode->end_bits, is_signed);
        }
    }
}

static int magnitude_of(int wide, bool is_signed)
{
    return abs(wide) * 31 / (is_signed ? 32 : 64);
}

void bptc_float_decode_block(const uint8_t *block, bool is_signed, struct texel_block *decoded)
{
    struct block_bits bits = bits_load(block);
    const struct mode *mode = take_mode(&bits);
    struct bptc_partition partition = {1, 0};
    int ends[4][3] = {0};
    uint8_t weights[BLOCK_TEXELS] = {0};
    /* A reserved mode is black. */
    if (mode) {
        take_ends(&bits, mode, is_signed, ends);
        partition = (struct bptc_partition){mode->subsets, bits_take(&bits, mode->subsets > 1 ? 5 : 0)};
        bptc_take_weights(&bits, partition, mode->subsets > 1 ? 3 : 4, weights);
    }
    for (unsigned texel = 0; texel < BLOCK_TEXELS; texel++) {
        size_t first = (size_t)2 * bptc_subset_of(partition, texel);
        for (size_t c = 0; c < 3; c++) {
            int wide = bptc_interpolate(ends[first][c], ends[first + 1][c], weights[texel]);
            decoded->halves[texel][c] = (uint16_t)(magnitude_of(wide, is_signed) | (wide < 0 ? HALF_SIGN : 0));
        }
        decoded->halves[texel][3] = HALF_ONE;
    }
}

/* A number that rises with the half float, within what the format holds. */
static float ordinal_of(uint16_t half, bool is_signed)
{
    int magnitude = clamp_between(half & ~HALF_SIGN, 0, HALF_LARGEST);
    return (float)(!(half & HALF_SIGN) ? magnitude : is_signed ? -magnitude : 0);
}

/* Returns the stored value that is nearest to an ordinal, and moves the ordinal there. */
static int quantize(float *ordinal, bool is_signed)
{
    int steps = 1 << (ENCODED_BITS - is_signed);
    int magnitude = clamp_between((int)(fabsf(*ordinal) * (float)steps / (HALF_LARGEST + 1)), 0, steps - 1);
    int stored = *ordinal >= 0 ? magnitude : is_signed ? -magnitude : 0;
    *ordinal = copysignf((float)magnitude_of(widen(stored, ENCODED_BITS, is_signed), is_signed), *ordinal);
    return stored;
}

void bptc_float_encode_block(const struct texel_block *plain, bool is_signed, uint8_t *block)
{
    struct color_point points[BLOCK_TEXELS] = {0};
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        for (size_t c = 0; c < 3; c++)
            points[i].channels[c] = ordinal_of(plain->halves[i][c], is_signed);
    }
    struct color_point ends[2];
    color_line_fit(points, BLOCK_TEXELS, ends);
    int stored[2][3];
    for (size_t i = 0; i < 6; i++)
        stored[i / 3][i % 3] = quantize(&ends[i / 3].channels[i % 3], is_signed);
    uint8_t indices[BLOCK_TEXELS];
    size_t first = bptc_choose_indices(points, ends, indices);

    struct block_bits bits = {0};
    bits_append(&bits, 5, ENCODED_MODE);
    for (size_t i = 0; i < 6; i++)
        bits_append(&bits, ENCODED_BITS, (uint32_t)stored[first ^ (i / 3)][i % 3]);
    bptc_append_indices(&bits, indices);
    bits_store(&bits, block);
}
