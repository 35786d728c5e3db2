/* EAC blocks to one channel (OpenGL ES 3.0, appendix C.1): a base value, and a table of offsets with a multiplier. */
#include "translate/formats/block_codecs.h"

#include <stdlib.h>
#include <string.h>

static int offset_of_texel(const uint8_t *block, uint64_t bits, unsigned texel)
{
    /* Indices 0 to 3 go down by these, and 4 to 7 up by one less. */
    static const uint8_t steps[16][4] = {
        {3, 6, 9, 15}, {3, 7, 10, 13}, {2, 5, 8, 13}, {2, 4, 6, 13}, {3, 6, 8, 12}, {3, 7, 9, 11},
        {4, 7, 8, 11}, {3, 5, 8, 11},  {2, 6, 8, 10}, {2, 5, 8, 10}, {2, 4, 8, 10}, {2, 5, 7, 10},
        {3, 4, 7, 10}, {1, 2, 3, 10},  {4, 6, 8, 9},  {3, 5, 7, 9},
    };
    unsigned by_columns = texel % BLOCK_SIDE * BLOCK_SIDE + texel / BLOCK_SIDE;
    unsigned index = bits >> (45 - 3 * by_columns) & 7;
    int step = steps[block[1] & 15][index & 3];
    return index < 4 ? -step : step - 1;
}

void eac_decode_alpha(const uint8_t *block, struct texel_block *decoded)
{
    uint64_t bits = read_big_endian(block);
    for (unsigned i = 0; i < BLOCK_TEXELS; i++) {
        int alpha = block[0] + offset_of_texel(block, bits, i) * (block[1] >> 4);
        decoded->texels[i][3] = (uint8_t)clamp_between(alpha, 0, UINT8_MAX);
    }
}

void eac_decode_channel(const uint8_t *block, bool is_signed, size_t channel, struct texel_block *decoded)
{
    uint64_t bits = read_big_endian(block);
    int base = is_signed ? 8 * snorm_byte_value(block[0]) : 8 * block[0] + 4;
    int multiplier = block[1] >> 4 ? 8 * (block[1] >> 4) : 1;
    for (unsigned i = 0; i < BLOCK_TEXELS; i++) {
        int value = base + offset_of_texel(block, bits, i) * multiplier;
        value = is_signed ? clamp_between(value, -1023, 1023) : clamp_between(value, 0, 2047);
        int magnitude = abs(value) << 5 | abs(value) >> (is_signed ? 5 : 6);
        uint16_t wide = (uint16_t)(value < 0 ? -magnitude : magnitude);
        memcpy(&decoded->texels[i][channel * sizeof wide], &wide, sizeof wide);
    }
}
