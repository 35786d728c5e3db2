/* The one pixel converter: between any two layouts that GL can name, in program memory or in an image. */
#pragma once

#include "translate/state/pixel.h"

/* A pair such as GL_BGRA and GL_UNSIGNED_BYTE. Beside the pairs that programs may pass, these name what Vulkan
 * copies: GL_DEPTH_COMPONENT with PIXEL_UNSIGNED_INT_X8_24. */
struct pixel_format {
    GLenum format, type;
};

enum { PIXEL_UNSIGNED_INT_X8_24 = 0x10000 };

/* Where pixels lie in memory. */
struct pixel_layout {
    struct pixel_format format;
    size_t row_stride, image_stride;
    size_t offset, end; /* of the first byte used, and past the last */
    unsigned first_bit; /* for GL_BITMAP */
    bool swap_bytes, lsb_first;
};

struct pixel_extent {
    uint32_t width, height, depth;
};

/* The error that GL names for this pair, or GL_NO_ERROR. */
GLenum pixel_format_error(struct pixel_format format);

/* Whether it is GL_RGBA_INTEGER or one of its like. */
bool pixel_format_is_integer(GLenum format);

/* Bytes in a pixel of a valid pair; 0 for GL_BITMAP. */
unsigned pixel_format_size(struct pixel_format format);

/* Bytes in an element of a valid type: a component, or a packed pixel. 0 for GL_BITMAP. */
unsigned pixel_type_size(GLenum type);

/* Applies storage modes to a valid pair. Image height and skipped images count only with three dimensions.
 * Returns false if a size overflows. */
bool pixel_layout_from_store(struct pixel_layout *layout, struct pixel_format format, struct pixel_extent extent,
                             const struct pixel_store *store, unsigned dimensions);

/* With no gaps, as the backend's transfers have them. */
struct pixel_layout pixel_layout_packed(struct pixel_format format, struct pixel_extent extent);

/* Moves the start of a layout to the pixel x, y within it. */
void pixel_layout_skip(struct pixel_layout *layout, uint32_t x, uint32_t y);

struct pixel_conversion {
    struct pixel_extent extent;
    const void *from;
    struct pixel_layout from_layout;
    void *to; /* never read, unless its type is GL_BITMAP */
    struct pixel_layout to_layout;
    /* NULL for no transfer operations. */
    const struct pixel_transfer *transfer;
    const struct pixel_maps *maps; /* needed with a transfer, and from indices to colours */
    /* If set, colours become what a texture of this base format returns: GL_LUMINANCE gives R, R, R, 1. */
    GLenum base_format;
    bool read_back_texture; /* with base_format, as glGetTexImage has it instead: R, 0, 0, 1 */
    bool sum_luminance;     /* L = R + G + B, as in glReadPixels; otherwise L = R */
    bool clamp;             /* to 0..1, also for a float destination */
};

/* Colours go to colours, indices to colours or indices, depth to depth and stencil to stencil.
 * A GL_DEPTH_STENCIL source serves either; as a destination it needs a source with both.
 * If either format is an integer one, colours keep their values as far as the destination's type holds them, a missing
 * alpha is 1, and `transfer` and `clamp` do not count. */
void pixel_convert(const struct pixel_conversion *conversion);

/* Between two layouts of one format: every value keeps its bits, whatever the options say. */
void pixel_repack(const struct pixel_conversion *conversion);
