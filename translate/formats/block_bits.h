/* The fields of a block of 128 bits, whose bit 0 is the lowest of its first byte. */
#pragma once

#include "translate/formats/block_codecs.h"

struct block_bits {
    uint64_t low, high;
    unsigned position; /* of the next field that is taken or appended */
};

static inline struct block_bits bits_load(const uint8_t block[16])
{
    return (struct block_bits){read_little_endian(block, 8), read_little_endian(block + 8, 8), 0};
}

static inline void bits_store(const struct block_bits *bits, uint8_t block[16])
{
    write_little_endian(block, bits->low, 8);
    write_little_endian(block + 8, bits->high, 8);
}

/* At most 32 bits. Those past the end of the block are 0. */
static inline uint32_t bits_at(const struct block_bits *bits, unsigned first, unsigned count)
{
    uint64_t rest = first >= 128  ? 0
                    : first >= 64 ? bits->high >> (first - 64)
                    : first       ? bits->low >> first | bits->high << (64 - first)
                                  : bits->low;
    return (uint32_t)(rest & ((UINT64_C(1) << count) - 1));
}

static inline uint32_t bits_take(struct block_bits *bits, unsigned count)
{
    bits->position += count;
    return bits_at(bits, bits->position - count, count);
}

/* Into bits that are still 0. */
static inline void bits_put(struct block_bits *bits, unsigned first, unsigned count, uint32_t value)
{
    uint64_t field = value & ((UINT64_C(1) << count) - 1);
    if (first < 64)
        bits->low |= field << first;
    if (first >= 64)
        bits->high |= field << (first - 64);
    else if (first)
        bits->high |= field >> (64 - first);
}

static inline void bits_append(struct block_bits *bits, unsigned count, uint32_t value)
{
    bits_put(bits, bits->position, count, value);
    bits->position += count;
}

/* Widens a number by repeating its bits, so that all ones stay all ones. */
static inline unsigned bits_widen(unsigned value, unsigned from, unsigned to)
{
    unsigned wide = value << (to - from);
    for (unsigned known = from; known && known < to; known *= 2)
        wide |= wide >> known;
    return wide;
}
