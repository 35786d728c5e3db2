#include "translate/formats/block_codecs.h"

#include <string.h>

enum codec_family { FAMILY_NONE, FAMILY_S3TC, FAMILY_RGTC, FAMILY_ETC2, FAMILY_EAC };

enum { HALF_BLOCK = 8 };

static const struct codec {
    enum codec_family family;
    uint8_t block_bytes, texel_bytes;
    struct pixel_format texel;
} codecs[] = {
    [CODEC_DXT1_OPAQUE] = {FAMILY_S3TC, 8, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_DXT1_ALPHA] = {FAMILY_S3TC, 8, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_DXT3] = {FAMILY_S3TC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_DXT5] = {FAMILY_S3TC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_RGTC1] = {FAMILY_RGTC, 8, 1, {GL_RED, GL_UNSIGNED_BYTE}},
    [CODEC_RGTC1_SIGNED] = {FAMILY_RGTC, 8, 1, {GL_RED, GL_BYTE}},
    [CODEC_RGTC2] = {FAMILY_RGTC, 16, 2, {GL_RG, GL_UNSIGNED_BYTE}},
    [CODEC_RGTC2_SIGNED] = {FAMILY_RGTC, 16, 2, {GL_RG, GL_BYTE}},
    [CODEC_ETC2] = {FAMILY_ETC2, 8, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_ETC2_PUNCHTHROUGH] = {FAMILY_ETC2, 8, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_ETC2_EAC] = {FAMILY_ETC2, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_R11] = {FAMILY_EAC, 8, 2, {GL_RED, GL_UNSIGNED_SHORT}},
    [CODEC_R11_SIGNED] = {FAMILY_EAC, 8, 2, {GL_RED, GL_SHORT}},
    [CODEC_RG11] = {FAMILY_EAC, 16, 4, {GL_RG, GL_UNSIGNED_SHORT}},
    [CODEC_RG11_SIGNED] = {FAMILY_EAC, 16, 4, {GL_RG, GL_SHORT}},
};

static enum block_codec codec_of(GLenum format)
{
    return (enum block_codec)format_rules(format).codec;
}

unsigned block_bytes(GLenum format)
{
    return codecs[codec_of(format)].block_bytes;
}

struct pixel_format blocks_texel(GLenum format)
{
    return codecs[codec_of(format)].texel;
}

bool blocks_can_encode(GLenum format)
{
    enum codec_family family = codecs[codec_of(format)].family;
    return family == FAMILY_S3TC || family == FAMILY_RGTC;
}

static bool is_signed(const struct codec *codec)
{
    return codec->texel.type == GL_BYTE || codec->texel.type == GL_SHORT;
}

static void decode_block(enum block_codec name, const uint8_t *block, struct texel_block *decoded)
{
    const struct codec *codec = &codecs[name];
    if (codec->family == FAMILY_S3TC) {
        s3tc_decode_block(name, block, decoded);
    } else if (name == CODEC_ETC2_EAC) {
        etc2_decode_block(block + HALF_BLOCK, false, decoded);
        eac_decode_alpha(block, decoded);
    } else if (codec->family == FAMILY_ETC2) {
        etc2_decode_block(block, name == CODEC_ETC2_PUNCHTHROUGH, decoded);
    } else {
        for (size_t channel = 0; channel * HALF_BLOCK < codec->block_bytes; channel++) {
            (codec->family == FAMILY_RGTC ? rgtc_decode_channel : eac_decode_channel)(
                block + channel * HALF_BLOCK, is_signed(codec), channel, decoded);
        }
    }
}

static void encode_block(enum block_codec name, const struct texel_block *plain, uint8_t *block)
{
    const struct codec *codec = &codecs[name];
    if (codec->family == FAMILY_S3TC) {
        s3tc_encode_block(name, plain, block);
        return;
    }
    for (size_t channel = 0; channel * HALF_BLOCK < codec->block_bytes; channel++)
        rgtc_encode_channel(plain, is_signed(codec), channel, block + channel * HALF_BLOCK);
}

static size_t texels_left(size_t at, size_t size)
{
    return size - at < BLOCK_SIDE ? size - at : BLOCK_SIDE;
}

static void store_texels(uint8_t *to, const struct texel_block *decoded, size_t first, size_t count, size_t texel_bytes)
{
    if (texel_bytes == sizeof decoded->texels[0]) {
        memcpy(to, decoded->texels[first], count * texel_bytes);
        return;
    }
    for (size_t i = 0; i < count * texel_bytes; i++)
        to[i] = decoded->texels[first + i / texel_bytes][i % texel_bytes];
}

void blocks_decode(GLenum format, const uint8_t *blocks, uint32_t width, uint32_t height, uint8_t *texels)
{
    enum block_codec codec = codec_of(format);
    size_t texel_bytes = codecs[codec].texel_bytes;
    struct texel_block decoded = {0};
    for (size_t y = 0; y < height; y += BLOCK_SIDE) {
        for (size_t x = 0; x < width; x += BLOCK_SIDE, blocks += codecs[codec].block_bytes) {
            decode_block(codec, blocks, &decoded);
            for (size_t row = 0; row < texels_left(y, height); row++)
                store_texels(&texels[((y + row) * width + x) * texel_bytes], &decoded, row * BLOCK_SIDE,
                             texels_left(x, width), texel_bytes);
        }
    }
}

void blocks_encode(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *blocks)
{
    enum block_codec codec = codec_of(format);
    size_t texel_bytes = codecs[codec].texel_bytes;
    struct texel_block plain = {0};
    for (size_t y = 0; y < height; y += BLOCK_SIDE) {
        for (size_t x = 0; x < width; x += BLOCK_SIDE, blocks += codecs[codec].block_bytes) {
            /* An overhang repeats the texels that are there, so that it adds no colour to fit. */
            size_t rows = texels_left(y, height);
            size_t columns = texels_left(x, width);
            for (size_t i = 0; i < BLOCK_TEXELS; i++) {
                size_t row = i / BLOCK_SIDE < rows ? i / BLOCK_SIDE : rows - 1;
                size_t column = i % BLOCK_SIDE < columns ? i % BLOCK_SIDE : columns - 1;
                memcpy(plain.texels[i], &texels[((y + row) * width + x + column) * texel_bytes], texel_bytes);
            }
            encode_block(codec, &plain, blocks);
        }
    }
}
