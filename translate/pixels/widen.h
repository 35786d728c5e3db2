/* The road from 16-bit packed colours to four bytes, which emulators and video players take every frame. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* One byte of the result: (((pixel >> shift) & mask) * factor + addend) >> 16. */
struct widened_field {
    uint32_t shift, mask, factor, addend;
};

struct widened_field widened_field(unsigned shift, unsigned bits);
struct widened_field widened_constant(uint8_t value);

void widen_row(uint8_t *to, const uint8_t *from, size_t count, const struct widened_field fields[4]);
