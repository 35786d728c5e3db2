#include "translate/formats/block_codecs.h"

#include <string.h>

enum codec_family {
    FAMILY_NONE,
    FAMILY_S3TC,
    FAMILY_RGTC,
    FAMILY_ETC2,
    FAMILY_EAC,
    FAMILY_LATC,
    FAMILY_FXT1,
    FAMILY_BPTC,
    FAMILY_ASTC
};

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
    [CODEC_LATC1] = {FAMILY_LATC, 8, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_LATC1_SIGNED] = {FAMILY_LATC, 8, 4, {GL_RGBA, GL_BYTE}},
    [CODEC_LATC2] = {FAMILY_LATC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_LATC2_SIGNED] = {FAMILY_LATC, 16, 4, {GL_RGBA, GL_BYTE}},
    [CODEC_FXT1_OPAQUE] = {FAMILY_FXT1, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_FXT1_ALPHA] = {FAMILY_FXT1, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_BPTC] = {FAMILY_BPTC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_BPTC_FLOAT] = {FAMILY_BPTC, 16, 8, {GL_RGBA, GL_HALF_FLOAT}},
    [CODEC_BPTC_FLOAT_SIGNED] = {FAMILY_BPTC, 16, 8, {GL_RGBA, GL_HALF_FLOAT}},
    [CODEC_ASTC] = {FAMILY_ASTC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
    [CODEC_ASTC_SRGB] = {FAMILY_ASTC, 16, 4, {GL_RGBA, GL_UNSIGNED_BYTE}},
};

/* In the order of the formats' names, whose lowest four bits count them. */
static const uint8_t astc_sides[16][2] = {{4, 4}, {5, 4},  {5, 5},  {6, 5},  {6, 6},   {8, 5},   {8, 6},
                                          {8, 8}, {10, 5}, {10, 6}, {10, 8}, {10, 10}, {12, 10}, {12, 12}};

static enum block_codec codec_of(GLenum format)
{
    return (enum block_codec)format_rules(format).codec;
}

struct block_shape block_shape_of(GLenum format)
{
    const struct codec *codec = &codecs[codec_of(format)];
    if (codec->family == FAMILY_NONE)
        return (struct block_shape){1, 1, 0};
    if (codec->family == FAMILY_ASTC)
        return (struct block_shape){astc_sides[format % 16][0], astc_sides[format % 16][1], codec->block_bytes};
    return (struct block_shape){codec->family == FAMILY_FXT1 ? 2 * BLOCK_SIDE : BLOCK_SIDE, BLOCK_SIDE,
                                codec->block_bytes};
}

struct pixel_format blocks_texel(GLenum format)
{
    return codecs[codec_of(format)].texel;
}

bool blocks_can_encode(GLenum format)
{
    enum codec_family family = codecs[codec_of(format)].family;
    return family != FAMILY_NONE && family != FAMILY_ETC2 && family != FAMILY_EAC && family != FAMILY_ASTC;
}

bool blocks_can_be_slices(GLenum format)
{
    enum codec_family family = codecs[codec_of(format)].family;
    return family == FAMILY_BPTC || family == FAMILY_ASTC;
}

static bool is_signed(const struct codec *codec)
{
    return codec->texel.type == GL_BYTE || codec->texel.type == GL_SHORT;
}

/* LATC has RGTC's blocks, for luminance and alpha. */
static void decode_latc(const struct codec *codec, const uint8_t *block, struct texel_block *decoded)
{
    rgtc_decode_channel(block, is_signed(codec), 0, decoded);
    for (size_t i = 0; i < BLOCK_TEXELS; i++) {
        uint8_t *texel = decoded->texels[i];
        texel[1] = texel[2] = texel[0];
        texel[3] = is_signed(codec) ? INT8_MAX : UINT8_MAX;
    }
    if (codec->block_bytes > HALF_BLOCK)
        rgtc_decode_channel(block + HALF_BLOCK, is_signed(codec), 3, decoded);
}

static void decode_block(enum block_codec name, struct block_shape shape, const uint8_t *block,
                         struct texel_block *decoded)
{
    const struct codec *codec = &codecs[name];
    if (codec->family == FAMILY_S3TC) {
        s3tc_decode_block(name, block, decoded);
    } else if (name == CODEC_ETC2_EAC) {
        etc2_decode_block(block + HALF_BLOCK, false, decoded);
        eac_decode_alpha(block, decoded);
    } else if (codec->family == FAMILY_ETC2) {
        etc2_decode_block(block, name == CODEC_ETC2_PUNCHTHROUGH, decoded);
    } else if (codec->family == FAMILY_LATC) {
        decode_latc(codec, block, decoded);
    } else if (codec->family == FAMILY_FXT1) {
        fxt1_decode_block(block, name == CODEC_FXT1_OPAQUE, decoded);
    } else if (name == CODEC_BPTC) {
        bptc_unorm_decode_block(block, decoded);
    } else if (codec->family == FAMILY_BPTC) {
        bptc_float_decode_block(block, name == CODEC_BPTC_FLOAT_SIGNED, decoded);
    } else if (codec->family == FAMILY_ASTC) {
        astc_decode_block(block, shape, name == CODEC_ASTC_SRGB, decoded);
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
    } else if (codec->family == FAMILY_FXT1) {
        fxt1_encode_block(plain, block);
    } else if (name == CODEC_BPTC) {
        bptc_unorm_encode_block(plain, block);
    } else if (codec->family == FAMILY_BPTC) {
        bptc_float_encode_block(plain, name == CODEC_BPTC_FLOAT_SIGNED, block);
    } else {
        rgtc_encode_channel(plain, is_signed(codec), 0, block);
        if (codec->block_bytes > HALF_BLOCK)
            rgtc_encode_channel(plain, is_signed(codec), codec->family == FAMILY_LATC ? 3 : 1, block + HALF_BLOCK);
    }
}

static size_t texels_left(size_t at, size_t size, size_t side)
{
    return size - at < side ? size - at : side;
}

static uint8_t *texel_in_block(struct texel_block *block, size_t index, size_t texel_bytes)
{
    return texel_bytes == sizeof block->halves[0] ? (uint8_t *)block->halves[index] : block->texels[index];
}

static void store_texels(uint8_t *to, struct texel_block *decoded, size_t first, size_t count, size_t texel_bytes)
{
    if (texel_bytes >= sizeof decoded->texels[0]) {
        memcpy(to, texel_in_block(decoded, first, texel_bytes), count * texel_bytes);
        return;
    }
    for (size_t i = 0; i < count * texel_bytes; i++)
        to[i] = decoded->texels[first + i / texel_bytes][i % texel_bytes];
}

void blocks_decode(GLenum format, const uint8_t *blocks, uint32_t width, uint32_t height, uint8_t *texels)
{
    enum block_codec codec = codec_of(format);
    struct block_shape shape = block_shape_of(format);
    size_t texel_bytes = codecs[codec].texel_bytes;
    struct texel_block decoded = {0};
    for (size_t y = 0; y < height; y += shape.height) {
        for (size_t x = 0; x < width; x += shape.width, blocks += shape.bytes) {
            decode_block(codec, shape, blocks, &decoded);
            for (size_t row = 0; row < texels_left(y, height, shape.height); row++)
                store_texels(&texels[((y + row) * width + x) * texel_bytes], &decoded, row * shape.width,
                             texels_left(x, width, shape.width), texel_bytes);
        }
    }
}

void blocks_encode(GLenum format, const uint8_t *texels, uint32_t width, uint32_t height, uint8_t *blocks)
{
    enum block_codec codec = codec_of(format);
    struct block_shape shape = block_shape_of(format);
    size_t texel_bytes = codecs[codec].texel_bytes;
    struct texel_block plain = {0};
    for (size_t y = 0; y < height; y += shape.height) {
        for (size_t x = 0; x < width; x += shape.width, blocks += shape.bytes) {
            /* An overhang repeats the texels that are there, so that it adds no colour to fit. */
            size_t rows = texels_left(y, height, shape.height);
            size_t columns = texels_left(x, width, shape.width);
            for (size_t row = 0; row < shape.height; row++) {
                const uint8_t *first = &texels[((y + (row < rows ? row : rows - 1)) * width + x) * texel_bytes];
                for (size_t column = 0; column < shape.width; column++)
                    memcpy(texel_in_block(&plain, row * shape.width + column, texel_bytes),
                           first + (column < columns ? column : columns - 1) * texel_bytes, texel_bytes);
            }
            encode_block(codec, &plain, blocks);
        }
    }
}
