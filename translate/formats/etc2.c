/* ETC2 colour blocks to texels (OpenGL ES 3.0, appendix C.1). Every valid block of ETC1 is one of these.
 *
 * A block is mostly two halves, each with a base colour and a table of offsets in brightness. Where the second colour,
 * given as a difference, leaves its range in red, green or blue, the block is in one of three other modes. */
#include "translate/formats/block_codecs.h"

#include <string.h>

enum { FLIPPED = 1, DIFFERENTIAL = 2, TRANSPARENT_INDEX = 2 };

struct palette {
    uint8_t colors[4][4];
};

static int bits_of(uint64_t block, unsigned lowest, unsigned count)
{
    return (int)(block >> lowest & ((1U << count) - 1));
}

static int widen(int value, unsigned bits)
{
    return value << (8 - bits) | value >> (2 * bits - 8);
}

static void set_color(uint8_t color[4], const int base[3], int offset)
{
    for (size_t channel = 0; channel < 3; channel++)
        color[channel] = (uint8_t)clamp_between(base[channel] + offset, 0, UINT8_MAX);
    color[3] = UINT8_MAX;
}

/* A channel's byte is 5 bits and a signed difference of 3. */
static int second_of_difference(uint8_t both)
{
    return (both >> 3) + (both & 3) - (both & 4);
}

static bool overflows(uint8_t both)
{
    return second_of_difference(both) < 0 || second_of_difference(both) > 31;
}

static struct palette half_palette(const uint8_t *block, bool differential, bool opaque, bool second)
{
    static const int offsets[8][2] = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};
    int base[3];
    for (size_t channel = 0; channel < 3; channel++) {
        uint8_t both = block[channel];
        base[channel] = differential ? widen(second ? second_of_difference(both) : both >> 3, 5)
                                     : widen(second ? both & 15 : both >> 4, 4);
    }
    const int *sizes = offsets[block[3] >> (second ? 2 : 5) & 7];
    struct palette palette;
    for (unsigned index = 0; index < 4; index++) {
        int size = opaque || (index & 1) ? sizes[index & 1] : 0;
        set_color(palette.colors[index], base, index & 2 ? -size : size);
    }
    return palette;
}

static const int distances[8] = {3, 6, 11, 16, 23, 32, 41, 64};

/* One colour alone, and three in a row. */
static struct palette t_palette(uint64_t block)
{
    const int alone[3] = {widen(bits_of(block, 59, 2) << 2 | bits_of(block, 56, 2), 4), widen(bits_of(block, 52, 4), 4),
                          widen(bits_of(block, 48, 4), 4)};
    const int middle[3] = {widen(bits_of(block, 44, 4), 4), widen(bits_of(block, 40, 4), 4),
                           widen(bits_of(block, 36, 4), 4)};
    int distance = distances[bits_of(block, 34, 2) << 1 | bits_of(block, 32, 1)];
    struct palette palette;
    set_color(palette.colors[0], alone, 0);
    for (int i = 0; i < 3; i++)
        set_color(palette.colors[1 + i], middle, distance * (1 - i));
    return palette;
}

/* Two pairs of colours. The order of their centres is the lowest bit of the distance's index. */
static struct palette h_palette(uint64_t block)
{
    const int centres[2] = {bits_of(block, 56, 7) << 5 | bits_of(block, 51, 2) << 3 | bits_of(block, 47, 3),
                            bits_of(block, 35, 12)};
    int distance = distances[bits_of(block, 34, 1) << 2 | bits_of(block, 32, 1) << 1 | (centres[0] >= centres[1])];
    struct palette palette;
    for (unsigned index = 0; index < 4; index++) {
        int centre = centres[index / 2];
        const int base[3] = {widen(centre >> 8, 4), widen(centre >> 4 & 15, 4), widen(centre & 15, 4)};
        set_color(palette.colors[index], base, index & 1 ? -distance : distance);
    }
    return palette;
}

/* A gradient, through the colours at the origin and at four texels along each axis. */
static void decode_plane(uint64_t block, struct texel_block *decoded)
{
    const int origin[3] = {widen(bits_of(block, 57, 6), 6),
                           widen(bits_of(block, 56, 1) << 6 | bits_of(block, 49, 6), 7),
                           widen(bits_of(block, 48, 1) << 5 | bits_of(block, 43, 2) << 3 | bits_of(block, 39, 3), 6)};
    const int across[3] = {widen(bits_of(block, 34, 5) << 1 | bits_of(block, 32, 1), 6),
                           widen(bits_of(block, 25, 7), 7), widen(bits_of(block, 19, 6), 6)};
    const int down[3] = {widen(bits_of(block, 13, 6), 6), widen(bits_of(block, 6, 7), 7),
                         widen(bits_of(block, 0, 6), 6)};
    for (int i = 0; i < BLOCK_TEXELS; i++) {
        int color[3];
        for (size_t c = 0; c < 3; c++) {
            int steps = i % BLOCK_SIDE * (across[c] - origin[c]) + i / BLOCK_SIDE * (down[c] - origin[c]);
            color[c] = (4 * origin[c] + steps + 2) / 4;
        }
        set_color(decoded->texels[i], color, 0);
    }
}

void etc2_decode_block(const uint8_t *block, bool punchthrough, struct texel_block *decoded)
{
    uint64_t bits = read_big_endian(block);
    /* With punch-through alpha, every block is differential, and that bit says that it is opaque. */
    bool differential = punchthrough || (block[3] & DIFFERENTIAL);
    bool opaque = !punchthrough || (block[3] & DIFFERENTIAL);
    struct palette halves[2];
    if (differential && overflows(block[0])) {
        halves[0] = halves[1] = t_palette(bits);
    } else if (differential && overflows(block[1])) {
        halves[0] = halves[1] = h_palette(bits);
    } else if (differential && overflows(block[2])) {
        decode_plane(bits, decoded);
        return;
    } else {
        halves[0] = half_palette(block, differential, opaque, false);
        halves[1] = half_palette(block, differential, opaque, true);
    }
    for (size_t half = 0; !opaque && half < 2; half++)
        memset(halves[half].colors[TRANSPARENT_INDEX], 0, 4);
    for (unsigned i = 0; i < BLOCK_TEXELS; i++) {
        unsigned x = i % BLOCK_SIDE;
        unsigned y = i / BLOCK_SIDE;
        unsigned bit = x * BLOCK_SIDE + y;
        int index = bits_of(bits, 16 + bit, 1) << 1 | bits_of(bits, bit, 1);
        memcpy(decoded->texels[i], halves[(block[3] & FLIPPED ? y : x) / 2].colors[index], 4);
    }
}
