/* One channel as two ends and 16 indices between them: a block of RGTC, and the alpha of DXT5. */
#include "translate/formats/block_codecs.h"

#include <limits.h>
#include <stdlib.h>

struct channel_range {
    int lowest, highest;
};

static struct channel_range range_of(bool is_signed)
{
    return is_signed ? (struct channel_range){-INT8_MAX, INT8_MAX} : (struct channel_range){0, UINT8_MAX};
}

static int value_of(uint8_t byte, bool is_signed)
{
    return is_signed ? snorm_byte_value(byte) : byte;
}

/* The encoder chooses among the very values that the decoder gives. */
static void make_palette(uint8_t first, uint8_t second, bool is_signed, int palette[8])
{
    struct channel_range range = range_of(is_signed);
    int steps = (is_signed ? (int8_t)first > (int8_t)second : first > second) ? 7 : 5;
    palette[0] = value_of(first, is_signed);
    palette[1] = value_of(second, is_signed);
    palette[6] = range.lowest;
    palette[7] = range.highest;
    int from = palette[0] - range.lowest;
    int to = palette[1] - range.lowest;
    for (int i = 1; i < steps; i++)
        palette[i + 1] = ((steps - i) * from + i * to + steps / 2) / steps + range.lowest;
}

void rgtc_decode_channel(const uint8_t *block, bool is_signed, size_t channel, struct texel_block *decoded)
{
    int palette[8];
    make_palette(block[0], block[1], is_signed, palette);
    uint64_t indices = read_little_endian(block + 2, 6);
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        decoded->texels[i][channel] = (uint8_t)palette[indices >> (3 * i) & 7];
}

/* Makes the block between these ends, and returns its squared error. */
static int fit(const int values[BLOCK_TEXELS], int first, int second, bool is_signed, uint64_t *block)
{
    int palette[8];
    make_palette((uint8_t)first, (uint8_t)second, is_signed, palette);
    *block = (uint8_t)first | (uint32_t)(uint8_t)second << 8;
    int error = 0;
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        int least = INT_MAX; /* a distance, above the three bits of its index */
        for (int index = 0; index < 8; index++) {
            int candidate = abs(palette[index] - values[i]) << 3 | index;
            least = candidate < least ? candidate : least;
        }
        *block |= (uint64_t)(least & 7) << (16 + 3 * i);
        error += (least >> 3) * (least >> 3);
    }
    return error;
}

static void include(struct channel_range *range, int value)
{
    range->lowest = value < range->lowest ? value : range->lowest;
    range->highest = value > range->highest ? value : range->highest;
}

static uint64_t best_fit(const int values[BLOCK_TEXELS], bool is_signed)
{
    struct channel_range limits = range_of(is_signed);
    struct channel_range all = {limits.highest, limits.lowest};
    struct channel_range inner = all;
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        include(&all, values[i]);
        if (values[i] != limits.lowest && values[i] != limits.highest)
            include(&inner, values[i]);
    }
    if (all.lowest == all.highest)
        return (uint64_t)(uint8_t)all.lowest * 0x101;
    uint64_t eight_steps;
    uint64_t six_steps; /* which has the two limits besides */
    int error = fit(values, all.highest, all.lowest, is_signed, &eight_steps);
    if (error && (all.lowest == limits.lowest || all.highest == limits.highest) &&
        fit(values, inner.lowest, inner.highest, is_signed, &six_steps) < error)
        return six_steps;
    return eight_steps;
}

void rgtc_encode_channel(const struct texel_block *plain, bool is_signed, size_t channel, uint8_t *block)
{
    int values[BLOCK_TEXELS];
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        values[i] = value_of(plain->texels[i][channel], is_signed);
    write_little_endian(block, best_fit(values, is_signed), 8);
}
