/* The border colour, as a texel of a texture's format would hold it. */
#pragma once

#include "translate/formats/image_format.h"

struct border {
    uint32_t bits[4]; /* of floats, or for an integer format of integers */
    VkBorderColor kind;
    bool custom; /* it is none of the three colours that every device has */
};

/* `base_format` is the format's own, or that of a paletted texture's palette. */
struct border translate_border(const GLfloat color[4], const struct image_format *format, GLenum base_format);
