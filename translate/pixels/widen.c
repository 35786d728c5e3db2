#include "translate/pixels/widen.h"

#include <string.h>

struct widened_field widened_field(unsigned shift, unsigned bits)
{
    uint32_t mask = (1U << bits) - 1;
    return (struct widened_field){shift, mask, (UINT8_MAX << 16) / mask, 1U << 15};
}

struct widened_field widened_constant(uint8_t value)
{
    return (struct widened_field){.addend = (uint32_t)value << 16};
}

static uint8_t widen(uint32_t pixel, struct widened_field field)
{
    return (uint8_t)((((pixel >> field.shift) & field.mask) * field.factor + field.addend) >> 16);
}

void widen_row(uint8_t *restrict to, const uint8_t *from, size_t count, const struct widened_field fields[4])
{
    for (size_t i = 0; i < count; i++) {
        uint16_t pixel = 0;
        memcpy(&pixel, from + 2 * i, sizeof pixel);
        const uint8_t bytes[4] = {widen(pixel, fields[0]), widen(pixel, fields[1]), widen(pixel, fields[2]),
                                  widen(pixel, fields[3])};
        memcpy(to + 4 * i, bytes, sizeof bytes);
    }
}
