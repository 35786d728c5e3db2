#include "translate/formats/block_codecs.h"

#include <string.h>

static enum block_codec codec_of(GLenum format)
{
    return (enum block_codec)format_rules(format).codec;
}

unsigned block_bytes(GLenum format)
{
    enum block_codec codec = codec_of(format);
    return codec == CODEC_NONE ? 0 : codec == CODEC_DXT3 || codec == CODEC_DXT5 || codec == CODEC_RGTC2 || codec == CODEC_RGTC2_SIGNED ? 16 : 8;
}

static size_t texels_left(size_t at, size_t size)
{
    return size - at < BLOCK_SIDE ? size - at : BLOCK_SIDE;
}

void blocks_decode(GLenum format, const uint8_t *blocks, uint32_t width, uint32_t height, uint8_t *texels)
{
    enum block_codec codec = codec_of(format);
    unsigned step = block_bytes(format);
    for (size_t y = 0; y < height; y += BLOCK_SIDE) {
        for (size_t x = 0; x < width; x += BLOCK_SIDE, blocks += step) {
            struct texel_block decoded;
            if (codec == CODEC_ETC2)
                etc1_decode_block(blocks, &decoded);
            else
                s3tc_decode_block(codec, blocks, &decoded);
            for (size_t row = 0; row < texels_left(y, height); row++)
                memcpy(&texels[((y + row) * width + x) * 4], decoded.texels[row * BLOCK_SIDE],
                       texels_left(x, width) * 4);
        }
    }
}

void blocks_encode(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *blocks)
{
    enum block_codec codec = codec_of(format);
    unsigned step = block_bytes(format);
    for (size_t y = 0; y < height; y += BLOCK_SIDE) {
        for (size_t x = 0; x < width; x += BLOCK_SIDE, blocks += step) {
            /* An overhang repeats the texels that are there, so that it adds no colour to fit. */
            size_t rows = texels_left(y, height);
            size_t columns = texels_left(x, width);
            struct texel_block plain;
            for (size_t i = 0; i < BLOCK_TEXELS; i++) {
                size_t row = i / BLOCK_SIDE < rows ? i / BLOCK_SIDE : rows - 1;
                size_t column = i % BLOCK_SIDE < columns ? i % BLOCK_SIDE : columns - 1;
                memcpy(plain.texels[i], &texels[((y + row) * width + x + column) * 4], 4);
            }
            s3tc_encode_block(codec, &plain, blocks);
        }
    }
}
