/* OpenGL ES converts few pixels: which it takes for each internal format, and which framebuffers it copies from. */
#pragma once

#include "translate/formats/image_format.h"

/* The error for a format and type alone, or GL_NO_ERROR. */
GLenum es_pixels_error(enum gl_api api, struct pixel_format pixels);

/* The internal format of the level that glTexImage makes: the one asked for, unless that is unsized and the type
 * calls for floats. GL_NONE if the pixels do not suit it. */
GLenum es_format_for_pixels(enum gl_api api, GLenum internal_format, struct pixel_format pixels);

/* Whether glTexSubImage takes these pixels for a level of this format. */
bool es_level_takes_pixels(GLenum internal_format, struct pixel_format pixels);

/* The same as es_format_for_pixels for glCopyTexImage, whose pixels are a colour buffer's. */
GLenum es_format_for_copy(GLenum internal_format, const struct image_format *source);

/* Why a colour buffer cannot be copied to a level (ES 3.0, section 3.8.5), or NULL. A copy that `defines` the level is
 * stricter. */
const char *es_copy_problem(const struct image_format *level, const struct image_format *source, bool defines);
