/* What BPTC's two kinds of block share. A block's texels fall into up to three subsets, by one of 64 partitions. Each
 * subset has two ends, and each texel an index that weighs them. */
#pragma once

#include "translate/formats/block_bits.h"
#include "translate/formats/color_line.h"

struct bptc_partition {
    unsigned subsets, number;
};

unsigned bptc_subset_of(struct bptc_partition partition, unsigned texel);

/* Takes a block's indices, and gives the share that each texel has of its second end, in 64ths. */
void bptc_take_weights(struct block_bits *bits, struct bptc_partition partition, unsigned index_bits,
                       uint8_t weights[BLOCK_TEXELS]);

static inline int bptc_interpolate(int from, int to, int weight)
{
    return (from * (64 - weight) + to * weight + 32) >> 6;
}

/* For encoders, which write one subset with indices of four bits. The first index has no room for its top bit, so this
 * returns whether the ends must change places; the indices allow for that already. */
bool bptc_choose_indices(const struct color_point points[BLOCK_TEXELS], const struct color_point ends[2],
                         uint8_t indices[BLOCK_TEXELS]);
void bptc_append_indices(struct block_bits *bits, const uint8_t indices[BLOCK_TEXELS]);
