/* The integers that the channels of a format can hold. */
#pragma once

#include "translate/formats/image_format.h"

struct integer_range {
    int64_t least, greatest;
};

/* For a format of integers. A channel that it lacks counts as 32 bits wide. */
static inline struct integer_range integer_range_of(const struct image_format *format, unsigned channel)
{
    const struct channel_bits *bits = &format->bits;
    unsigned color = bits->red | bits->luminance | bits->intensity;
    unsigned width = channel < 3 ? color : bits->alpha | bits->intensity;
    int64_t count = INT64_C(1) << (width ? width : 32);
    return format->component_type == GL_INT ? (struct integer_range){-count / 2, count / 2 - 1}
                                            : (struct integer_range){0, count - 1};
}
