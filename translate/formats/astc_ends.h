/* The two colours between which a partition of an ASTC block is interpolated (section C.2.14 of the extension). */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct astc_color {
    int channels[4];
};

static inline unsigned astc_end_values(unsigned mode)
{
    return 2 * (mode / 4 + 1);
}

/* From that many values of 0..255. Returns false for a mode of high dynamic range. */
bool astc_make_ends(unsigned mode, const uint8_t *values, struct astc_color ends[2]);
