/* S3TC blocks to texels, as the appendix of EXT_texture_compression_s3tc lays them out. */
#include "translate/formats/block_codecs.h"

#include <string.h>

static void expand_565(uint16_t color, uint8_t texel[4])
{
    unsigned red = color >> 11;
    unsigned green = color >> 5 & 63;
    unsigned blue = color & 31;
    texel[0] = (uint8_t)(red << 3 | red >> 2);
    texel[1] = (uint8_t)(green << 2 | green >> 4);
    texel[2] = (uint8_t)(blue << 3 | blue >> 2);
    texel[3] = UINT8_MAX;
}

void s3tc_color_palette(enum block_codec codec, uint16_t first, uint16_t second, uint8_t palette[4][4])
{
    expand_565(first, palette[0]);
    expand_565(second, palette[1]);
    bool four_colors = first > second || codec == CODEC_DXT3 || codec == CODEC_DXT5;
    for (size_t channel = 0; channel < 4; channel++) {
        unsigned from = palette[0][channel];
        unsigned to = palette[1][channel];
        palette[2][channel] = (uint8_t)(four_colors ? (2 * from + to + 1) / 3 : (from + to + 1) / 2);
        palette[3][channel] = (uint8_t)(four_colors ? (from + 2 * to + 1) / 3 : 0);
    }
    if (codec == CODEC_DXT1_OPAQUE)
        palette[3][3] = UINT8_MAX;
}

static void decode_colors(enum block_codec codec, const uint8_t *block, struct texel_block *decoded)
{
    uint8_t palette[4][4];
    s3tc_color_palette(codec, (uint16_t)read_little_endian(block, 2), (uint16_t)read_little_endian(block + 2, 2),
                       palette);
    uint64_t indices = read_little_endian(block + 4, 4);
    for (size_t i = 0; i < BLOCK_TEXELS; i++)
        memcpy(decoded->texels[i], palette[indices >> (2 * i) & 3], 4);
}

void s3tc_decode_block(enum block_codec codec, const uint8_t *block, struct texel_block *decoded)
{
    decode_colors(codec, codec == CODEC_DXT3 || codec == CODEC_DXT5 ? block + 8 : block, decoded);
    if (codec == CODEC_DXT3) {
        uint64_t alphas = read_little_endian(block, 8);
        for (size_t i = 0; i < BLOCK_TEXELS; i++)
            decoded->texels[i][3] = (uint8_t)((alphas >> (4 * i) & 15) * 17);
    } else if (codec == CODEC_DXT5) {
        rgtc_decode_channel(block, false, 3, decoded);
    }
}
