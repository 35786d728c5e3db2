/* The tables of ARB_texture_compression_bptc's appendix, and the indices that go with them. */
#include "translate/formats/bptc.h"

enum { PARTITIONS = 64, FINEST_INDEX_BITS = 4, FINEST_INDICES = 1 << FINEST_INDEX_BITS };

/* For two subsets and for three: two bits for each texel. */
static const uint32_t partitions[2][PARTITIONS] = {
    {0x50505050, 0x40404040, 0x54545454, 0x54505040, 0x50404000, 0x55545450, 0x55545040, 0x54504000,
     0x50400000, 0x55555450, 0x55544000, 0x54400000, 0x55555440, 0x55550000, 0x55555500, 0x55000000,
     0x55150100, 0x00004054, 0x15010000, 0x00405054, 0x00004050, 0x15050100, 0x05010000, 0x40505054,
     0x00404050, 0x05010100, 0x14141414, 0x05141450, 0x01155440, 0x00555500, 0x15014054, 0x05414150,
     0x44444444, 0x55005500, 0x11441144, 0x05055050, 0x05500550, 0x11114444, 0x41144114, 0x44111144,
     0x15055054, 0x01055040, 0x05041050, 0x05455150, 0x14414114, 0x50050550, 0x41411414, 0x00141400,
     0x00041504, 0x00105410, 0x10541000, 0x04150400, 0x50410514, 0x41051450, 0x05415014, 0x14054150,
     0x41050514, 0x41505014, 0x40011554, 0x54150140, 0x50505500, 0x00555050, 0x15151010, 0x54540404},
    {0xAA685050, 0x6A5A5040, 0x5A5A4200, 0x5450A0A8, 0xA5A50000, 0xA0A05050, 0x5555A0A0, 0x5A5A5050,
     0xAA550000, 0xAA555500, 0xAAAA5500, 0x90909090, 0x94949494, 0xA4A4A4A4, 0xA9A59450, 0x2A0A4250,
     0xA5945040, 0x0A425054, 0xA5A5A500, 0x55A0A0A0, 0xA8A85454, 0x6A6A4040, 0xA4A45000, 0x1A1A0500,
     0x0050A4A4, 0xAAA59090, 0x14696914, 0x69691400, 0xA08585A0, 0xAA821414, 0x50A4A450, 0x6A5A0200,
     0xA9A58000, 0x5090A0A8, 0xA8A09050, 0x24242424, 0x00AA5500, 0x24924924, 0x24499224, 0x50A50A50,
     0x500AA550, 0xAAAA4444, 0x66660000, 0xA5A0A5A0, 0x50A050A0, 0x69286928, 0x44AAAA44, 0x66666600,
     0xAA444444, 0x54A854A8, 0x95809580, 0x96969600, 0xA85454A8, 0x80959580, 0xAA141414, 0x96960000,
     0xAAAA1414, 0xA05050A0, 0xA0A5A5A0, 0x96000000, 0x40804080, 0xA9A8A9A8, 0xAAAAAA44, 0x2A4A5254},
};

/* The texel of a subset whose index lacks its top bit: for the second of two, and the second and third of three. That
 * of the first subset is texel 0. */
static const uint8_t anchors[3][PARTITIONS] = {
    {15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 2,  8, 2, 2, 8,
     8,  15, 2,  8,  2,  2,  8,  8,  2,  2,  15, 15, 6,  8,  2,  8,  15, 15, 2, 8, 2, 2,
     2,  15, 15, 6,  6,  2,  6,  8,  15, 15, 2,  2,  15, 15, 15, 15, 15, 2,  2, 15},
    {3,  3,  15, 15, 8, 3,  15, 15, 8,  8,  6, 6,  6, 5,  3, 3,  3,  3,  8,  15, 3,  3,
     6,  10, 5,  8,  8, 6,  8,  5,  15, 15, 8, 15, 3, 5,  6, 10, 8,  15, 15, 3,  15, 5,
     15, 15, 15, 15, 3, 15, 5,  5,  5,  8,  5, 10, 5, 10, 8, 13, 15, 12, 3,  3},
    {15, 8, 8, 3,  15, 15, 3,  8,  15, 15, 15, 15, 15, 15, 15, 8,  15, 8,  15, 3,  15, 8,
     15, 8, 3, 15, 6,  10, 15, 15, 10, 8,  15, 3,  15, 10, 10, 8,  9,  10, 6,  15, 8,  15,
     3,  6, 6, 8,  15, 3,  15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 3,  15, 15, 8},
};

unsigned bptc_subset_of(struct bptc_partition partition, unsigned texel)
{
    return partition.subsets < 2 ? 0 : partitions[partition.subsets - 2][partition.number] >> (2 * texel) & 3;
}

static bool is_anchor(struct bptc_partition partition, unsigned texel)
{
    if (partition.subsets < 2 || texel == 0)
        return texel == 0;
    if (partition.subsets == 2)
        return texel == anchors[0][partition.number];
    return texel == anchors[1][partition.number] || texel == anchors[2][partition.number];
}

static uint8_t weight_of(unsigned index, unsigned index_bits)
{
    unsigned highest = (1U << index_bits) - 1;
    return (uint8_t)((64 * index + highest / 2) / highest);
}

void bptc_take_weights(struct block_bits *bits, struct bptc_partition partition, unsigned index_bits,
                       uint8_t weights[BLOCK_TEXELS])
{
    for (unsigned texel = 0; texel < BLOCK_TEXELS; texel++)
        weights[texel] = weight_of(bits_take(bits, index_bits - is_anchor(partition, texel)), index_bits);
}

bool bptc_choose_indices(const struct color_point points[BLOCK_TEXELS], const struct color_point ends[2],
                         uint8_t indices[BLOCK_TEXELS])
{
    struct color_point choices[FINEST_INDICES];
    for (unsigned i = 0; i < FINEST_INDICES; i++) {
        float share = (float)weight_of(i, FINEST_INDEX_BITS) / 64;
        for (size_t c = 0; c < 4; c++)
            choices[i].channels[c] = ends[0].channels[c] + share * (ends[1].channels[c] - ends[0].channels[c]);
    }
    bool exchanged = color_nearest(points[0], choices, FINEST_INDICES) >= FINEST_INDICES / 2;
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        indices[i] =
            (uint8_t)(color_nearest(points[i], choices, FINEST_INDICES) ^ (exchanged ? FINEST_INDICES - 1 : 0));
    return exchanged;
}

void bptc_append_indices(struct block_bits *bits, const uint8_t indices[BLOCK_TEXELS])
{
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        bits_append(bits, FINEST_INDEX_BITS - (i == 0), indices[i]);
}
