/* The general road of a conversion: a span of pixels is decoded to numbers, transferred, and encoded again. */
#pragma once

#include "translate/pixels/format.h"

/* A conversion, with its names looked up. */
struct conversion_plan {
    const struct pixel_conversion *conversion;
    const struct format_description *from_format, *to_format;
    const struct type_description *from_type, *to_type;
    const struct pixel_transfer *transfer; /* NULL if it changes nothing that is converted */
    const uint8_t *base_channels;
    bool integer; /* colours are whole numbers */
    bool clamp;
};

struct conversion_plan conversion_plan(const struct pixel_conversion *conversion);

void spans_convert_row(const struct conversion_plan *plan, uint8_t *to, const uint8_t *from, size_t width);
