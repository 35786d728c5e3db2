/* Runs of elements: between memory, 32-bit words that hold their bits, and the numbers that those mean. */
#pragma once

#include "translate/pixels/format.h"
#include "translate/pixels/small_floats.h"

/* `first` counts elements from the start of the row, which may have any alignment. */
void elements_load(uint32_t *words, const uint8_t *row, size_t first, size_t count, const struct type_description *type,
                   const struct pixel_layout *layout);
void elements_store(uint8_t *row, size_t first, size_t count, const uint32_t *words,
                    const struct type_description *type, const struct pixel_layout *layout);

/* One component of `count` pixels whose words are `step` apart. A double holds 32 bits of depth exactly. */
struct component_run {
    const struct type_description *type;
    unsigned field;
    size_t count, step;
    bool whole_numbers; /* integers are themselves, not fractions of their range */
};

/* Encoding saturates, and ORs into the words. It does not take ELEMENT_SHARED_EXPONENT. */
void components_decode(double *values, const uint32_t *words, const struct component_run *run);
void components_encode(uint32_t *words, const double *values, const struct component_run *run);

/* Integers are themselves. Encoding masks as in GL 2.1, table 4.6, and ORs into the words. */
void indices_decode(uint32_t *indices, const uint32_t *words, const struct component_run *run);
void indices_encode(uint32_t *words, const uint32_t *indices, const struct component_run *run);

/* NaN gives `low`. */
static inline double clamp_double(double value, double low, double high)
{
    return __builtin_isgreater(value, low) ? (value < high ? value : high) : low;
}
