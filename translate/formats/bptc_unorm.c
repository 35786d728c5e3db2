/* BPTC's blocks of 8-bit colours, which Vulkan calls BC7. */
#include "translate/formats/bptc.h"

#include <math.h>
#include <string.h>

/* Widths in bits, but for the first. Parity bits lie below every channel of an end. */
static const struct mode {
    uint8_t subsets, partition, rotation, selection, color, alpha, end_parity, subset_parity, index, second_index;
} modes[] = {
    {3, 4, 0, 0, 4, 0, 1, 0, 3, 0}, {2, 6, 0, 0, 6, 0, 0, 1, 3, 0}, {3, 6, 0, 0, 5, 0, 0, 0, 2, 0},
    {2, 6, 0, 0, 7, 0, 1, 0, 2, 0}, {1, 0, 2, 1, 5, 6, 0, 0, 2, 3}, {1, 0, 2, 0, 7, 8, 0, 0, 2, 2},
    {1, 0, 0, 0, 7, 7, 1, 0, 4, 0}, {2, 6, 0, 0, 5, 5, 1, 0, 2, 0},
};

enum { MOST_ENDS = 6, ENCODED_MODE = 6 };

static void take_ends(struct block_bits *bits, const struct mode *mode, unsigned ends[MOST_ENDS][4])
{
    unsigned count = 2U * mode->subsets;
    for (size_t channel = 0; channel < 4; channel++) {
        for (size_t end = 0; end < count; end++)
            ends[end][channel] = bits_take(bits, channel < 3 ? mode->color : mode->alpha);
    }
    unsigned parity_bits = mode->end_parity | mode->subset_parity;
    unsigned parity = 0;
    for (size_t end = 0; end < count; end++) {
        if (mode->end_parity || end % 2 == 0)
            parity = bits_take(bits, parity_bits);
        for (size_t channel = 0; channel < 4; channel++) {
            unsigned width = channel < 3 ? mode->color : mode->alpha;
            ends[end][channel] =
                width ? bits_widen(ends[end][channel] << parity_bits | parity, width + parity_bits, 8) : UINT8_MAX;
        }
    }
}

void bptc_unorm_decode_block(const uint8_t *block, struct texel_block *decoded)
{
    if (block[0] == 0) {
        memset(decoded->texels, 0, BLOCK_TEXELS * sizeof decoded->texels[0]);
        return;
    }
    struct block_bits bits = bits_load(block);
    bits.position = (unsigned)__builtin_ctz(block[0]) + 1;
    const struct mode *mode = &modes[bits.position - 1];
    struct bptc_partition partition = {mode->subsets, bits_take(&bits, mode->partition)};
    unsigned rotation = bits_take(&bits, mode->rotation);
    unsigned color_weights = bits_take(&bits, mode->selection);
    unsigned ends[MOST_ENDS][4] = {0};
    take_ends(&bits, mode, ends);

    uint8_t weights[2][BLOCK_TEXELS];
    bptc_take_weights(&bits, partition, mode->index, weights[0]);
    if (mode->second_index)
        bptc_take_weights(&bits, partition, mode->second_index, weights[1]);
    else
        memcpy(weights[1], weights[0], sizeof weights[0]);
    /* A rotation exchanges alpha with one of the colours. */
    unsigned places[4] = {0, 1, 2, (rotation + 3) % 4};
    places[places[3]] = 3;
    for (unsigned texel = 0; texel < BLOCK_TEXELS; texel++) {
        size_t first = (size_t)2 * bptc_subset_of(partition, texel);
        for (size_t channel = 0; channel < 4; channel++)
            decoded->texels[texel][places[channel]] =
                (uint8_t)bptc_interpolate((int)ends[first][channel], (int)ends[first + 1][channel],
                                          weights[color_weights ^ (channel == 3)][texel]);
    }
}

/* The nearest colour whose channels are all even, or all odd. */
static struct color_point with_parity(struct color_point end, int parity)
{
    for (size_t i = 0; i < 4; i++)
        end.channels[i] =
            (float)(2 * clamp_between((int)lroundf((end.channels[i] - (float)parity) / 2), 0, 127) + parity);
    return end;
}

/* Only an odd end can be opaque. */
static struct color_point storable(struct color_point end)
{
    struct color_point choices[2] = {with_parity(end, 0), with_parity(end, 1)};
    return choices[end.channels[3] > UINT8_MAX - 0.5F ? 1 : color_nearest(end, choices, 2)];
}

void bptc_unorm_encode_block(const struct texel_block *plain, uint8_t *block)
{
    struct color_point points[BLOCK_TEXELS];
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        const uint8_t *texel = plain->texels[i];
        points[i] = (struct color_point){{texel[0], texel[1], texel[2], texel[3]}};
    }
    struct color_point ends[2];
    color_line_fit(points, BLOCK_TEXELS, ends);
    ends[0] = storable(ends[0]);
    ends[1] = storable(ends[1]);
    uint8_t indices[BLOCK_TEXELS];
    size_t first = bptc_choose_indices(points, ends, indices);

    struct block_bits bits = {0};
    bits_append(&bits, ENCODED_MODE + 1, 1U << ENCODED_MODE);
    for (size_t i = 0; i < 8; i++)
        bits_append(&bits, 7, (uint32_t)ends[first ^ (i % 2)].channels[i / 2] / 2);
    for (size_t end = 0; end < 2; end++)
        bits_append(&bits, 1, (uint32_t)ends[first ^ end].channels[0]);
    bptc_append_indices(&bits, indices);
    bits_store(&bits, block);
}
