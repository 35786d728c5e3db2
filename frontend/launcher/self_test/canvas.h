/* What the scenes draw on: a framebuffer object with colour, depth and stencil, in a context that has no window. */
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <stdbool.h>
#include <stdint.h>

enum { CANVAS_SIZE = 32, CANVAS_PIXELS = CANVAS_SIZE * CANVAS_SIZE };

/* Colours are 0xRRGGBBAA. */
#define CLEAR 0x00000000U
#define RED 0xFF0000FFU
#define GREEN 0x00FF00FFU
#define BLUE 0x0000FFFFU

/* Makes a new context current, in which a unit is a pixel and a vertex's z is its depth. */
bool canvas_open(void);
void canvas_close(void);

/* Gives the bound framebuffer a new, cleared image. */
void canvas_attach(GLenum attachment, GLenum format, GLsizei samples);

void set_color(uint32_t color);

/* A counter-clockwise rectangle over the whole height. */
void draw_columns(float left, float right, float z);

/* Whether the context has OpenGL 3.3. On a device with less, a scene that needs it has nothing to try. */
bool canvas_is_modern(void);

/* Compiles shaders into a new program, which is not yet linked. A source may be NULL, and lacks its #version line: the
 * language is that of 3.3's compatibility profile. */
GLuint program_of(const char *vertex, const char *geometry, const char *fragment);
void link_and_use(GLuint program);

/* How many pixels have this colour, give or take rounding. */
int count_pixels(uint32_t color);
