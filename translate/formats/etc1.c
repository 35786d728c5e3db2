/* ETC1 blocks to texels (OES_compressed_ETC1_RGB8_texture). A block is two halves, each with a base colour and a
 * table of offsets in brightness. */
#include "translate/formats/block_codecs.h"

enum { FLIPPED = 1, DIFFERENTIAL = 2 };

static const int offsets[8][2] = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};

/* One byte holds a channel of both halves: as 4 and 4 bits, or as 5 bits and a signed difference of 3. */
static int base_channel(uint8_t both, bool differential, bool second_half)
{
    if (!differential)
        return (second_half ? both & 15 : both >> 4) * 17;
    int difference = (both & 3) - (both & 4);
    int value = ((both >> 3) + (second_half ? difference : 0)) & 31;
    return value << 3 | value >> 2;
}

void etc1_decode_block(const uint8_t *block, struct texel_block *decoded)
{
    unsigned negative = (unsigned)block[4] << 8 | block[5];
    unsigned large = (unsigned)block[6] << 8 | block[7];
    for (unsigned i = 0; i < BLOCK_TEXELS; i++) {
        unsigned x = i % BLOCK_SIDE;
        unsigned y = i / BLOCK_SIDE;
        unsigned bit = x * BLOCK_SIDE + y;
        bool second_half = (block[3] & FLIPPED ? y : x) >= 2;
        int offset = offsets[block[3] >> (second_half ? 2 : 5) & 7][large >> bit & 1];
        for (size_t channel = 0; channel < 3; channel++) {
            int value = base_channel(block[channel], block[3] & DIFFERENTIAL, second_half);
            value += negative >> bit & 1 ? -offset : offset;
            decoded->texels[i][channel] = (uint8_t)(value < 0 ? 0 : value > UINT8_MAX ? UINT8_MAX : value);
        }
        decoded->texels[i][3] = UINT8_MAX;
    }
}
