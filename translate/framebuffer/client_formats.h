/* Which formats and types of pixels each API lets a program name. */
#pragma once

#include "translate/formats/image_format.h"

/* The error that the API names for the pair, or GL_NO_ERROR. ES asks more of a pair: see below, and the textures. */
GLenum client_format_error(enum gl_api api, struct pixel_format pair);

/* GL_IMPLEMENTATION_COLOR_READ_FORMAT and its type: the pair that a colour buffer is read as with least work. */
struct pixel_format read_format_preferred(enum gl_api api, const struct image_format *buffer);

/* Whether glReadPixels can give a colour buffer as a pair that has no error. */
bool read_format_suits(enum gl_api api, struct pixel_format pair, const struct image_format *buffer);
