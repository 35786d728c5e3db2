/* Shorthands for the tests of textures. Colours are 0xRRGGBBAA. */
#pragma once

#include "tests/support/fixture.h"

#define RED 0xFF0000FF
#define GREEN 0x00FF00FF
#define BLUE 0x0000FFFF
#define WHITE 0xFFFFFFFF

/* Binds and enables a new texture with this filter, and sets up to draw its texels as they are. */
GLuint use_new_texture(GLenum target, GLenum min_filter);

/* Gives a square level of at most 64 by 64 one colour. */
void fill_level(GLenum target, GLint level, GLenum internal_format, GLsizei side, uint32_t color);

/* Covers the framebuffer with texture coordinates from `low` to `high` on both axes. */
void draw_coordinates(float low, float high);

/* Draws with these coordinates everywhere, so that the texture is magnified. */
void draw_texel(float s, float t, float r);

GLint get_level_integer(GLenum target, GLint level, GLenum name);
