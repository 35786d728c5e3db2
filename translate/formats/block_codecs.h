/* The codecs behind blocks.h, each for one block. */
#pragma once

#include "translate/formats/blocks.h"
#include "translate/formats/format_table.h"

enum { MOST_BLOCK_TEXELS = 12 * 12 };

/* Row by row. Each starts with a texel of the format that blocks_texel gives. */
struct texel_block {
    union {
        uint8_t texels[MOST_BLOCK_TEXELS][4];
        uint16_t halves[BLOCK_TEXELS][4];
    };
};

void s3tc_decode_block(enum block_codec codec, const uint8_t *block, struct texel_block *decoded);
void s3tc_encode_block(enum block_codec codec, const struct texel_block *plain, uint8_t *block);
void etc2_decode_block(const uint8_t *block, bool punchthrough, struct texel_block *decoded);
void fxt1_decode_block(const uint8_t *block, bool opaque, struct texel_block *decoded);
void fxt1_encode_block(const struct texel_block *plain, uint8_t *block);
void bptc_unorm_decode_block(const uint8_t *block, struct texel_block *decoded);
void bptc_unorm_encode_block(const struct texel_block *plain, uint8_t *block);
void bptc_float_decode_block(const uint8_t *block, bool is_signed, struct texel_block *decoded);
void bptc_float_encode_block(const struct texel_block *plain, bool is_signed, uint8_t *block);
void astc_decode_block(const uint8_t *block, struct block_shape shape, bool srgb, struct texel_block *decoded);

/* These take 8 bytes, and leave the other channels alone. A channel of EAC, other than alpha, has 16 bits. */
void rgtc_decode_channel(const uint8_t *block, bool is_signed, size_t channel, struct texel_block *decoded);
void rgtc_encode_channel(const struct texel_block *plain, bool is_signed, size_t channel, uint8_t *block);
void eac_decode_channel(const uint8_t *block, bool is_signed, size_t channel, struct texel_block *decoded);
void eac_decode_alpha(const uint8_t *block, struct texel_block *decoded);

/* What the indices of an S3TC block stand for. The encoder chooses among the very values that the decoder gives. */
void s3tc_color_palette(enum block_codec codec, uint16_t first, uint16_t second, uint8_t palette[4][4]);

static inline int clamp_between(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* -128 means the same as -127. */
static inline int snorm_byte_value(uint8_t byte)
{
    return byte <= INT8_MAX ? byte : byte == INT8_MAX + 1 ? -INT8_MAX : byte - 256;
}

static inline uint64_t read_little_endian(const uint8_t *bytes, unsigned count)
{
    uint64_t value = 0;
    for (unsigned i = 0; i < count; i++)
        value |= (uint64_t)bytes[i] << (8 * i);
    return value;
}

static inline uint64_t read_big_endian(const uint8_t bytes[8])
{
    return __builtin_bswap64(read_little_endian(bytes, 8));
}

static inline void write_little_endian(uint8_t *bytes, uint64_t value, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        bytes[i] = (uint8_t)(value >> (8 * i));
}
