/* What GL's pixel formats and types mean (GL 3.3, tables 3.2 to 3.9), and the swizzle of each base format. */
#pragma once

#include "shaders/constants/channels.glsl"
#include "translate/pixels/convert.h"

enum pixel_kind { PIXEL_COLOR, PIXEL_INDEX, PIXEL_STENCIL, PIXEL_DEPTH, PIXEL_DEPTH_STENCIL };

struct format_description {
    GLenum format;
    enum pixel_kind kind;
    uint8_t components;
    uint8_t channels[4]; /* of each component of a colour */
    bool integer;        /* a colour whose components are whole numbers, not fractions of their range */
};

enum element_encoding {
    ELEMENT_UNSIGNED,
    ELEMENT_SIGNED,
    ELEMENT_BIT,
    /* The rest are floats. */
    ELEMENT_HALF,
    ELEMENT_FLOAT,
    ELEMENT_SMALL_FLOATS,    /* each field has five bits of exponent, and no sign */
    ELEMENT_SHARED_EXPONENT, /* the fields are mantissas */
};

/* An element is the unit that bytes are swapped in: one component, or for a packed type a whole pixel. */
struct type_description {
    GLenum type;
    enum element_encoding encoding;
    uint8_t size;              /* of an element, in bytes */
    uint8_t fields;            /* the components in a packed element, or 0 */
    uint8_t bits[4], shift[4]; /* of each field; an unpacked element is field 0 */
};

static inline bool type_is_floating(const struct type_description *type)
{
    return type->encoding >= ELEMENT_HALF;
}

/* Each gives NULL for a name that GL does not have. */
const struct format_description *format_describe(GLenum format);
const struct type_description *type_describe(GLenum type);

/* For each channel of a result: the channel that it takes from the colour, or a constant. */
const uint8_t *base_format_channels(GLenum base_format, bool read_back_texture);
