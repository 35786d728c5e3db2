/* Which formats can take each other's bits, in a view or a copy (GL 4.6, tables 8.22 and 18.4). */
#pragma once

#include "translate/formats/image_format.h"

/* One of the GL_VIEW_CLASS_* names, or GL_NONE for a format that goes only with itself. */
GLenum format_view_class(GLenum internal_format);

bool formats_can_view(GLenum one, GLenum other);

/* Beyond what views allow, a compressed block can be copied to and from a texel of its size. */
bool formats_can_copy(GLenum one, GLenum other);

/* Whether the device holds the bits that GL describes, and not what they decode or convert to. RGB has a fourth
 * channel beside them. */
bool image_format_is_exact(const struct image_format *format);

/* The pixels that have those bits, for a format that is not compressed. */
struct pixel_format format_exact_texel(GLenum internal_format);
