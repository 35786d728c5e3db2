/* Shorthands for the tests of framebuffer objects. */
#pragma once

#include "tests/support/programs.h"

/* Binds a new one for drawing and reading. */
static inline GLuint new_framebuffer(void)
{
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static inline void attach_storage(GLenum point, GLenum format, GLsizei samples)
{
    GLuint renderbuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer);
}

static inline GLuint framebuffer_of(GLenum format, GLsizei samples)
{
    GLuint framebuffer = new_framebuffer();
    attach_storage(GL_COLOR_ATTACHMENT0, format, samples);
    return framebuffer;
}

/* Blits `side` pixels each way to all of `to`, and leaves that bound for reading. */
static inline void blit_to(GLuint to, GLuint from, GLint side, GLbitfield mask)
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(0, 0, side, side, 0, 0, SIZE, SIZE, mask, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

#define assert_status(expected) assert_int_equal(glCheckFramebufferStatus(GL_FRAMEBUFFER), expected)

/* The four values of pixel 1, 1, bit for bit. */
#define assert_pixel(format, type, element, ...)            \
    do {                                                    \
        const element expected[4] = {__VA_ARGS__};          \
        element found[4] = {0};                             \
        glReadPixels(1, 1, 1, 1, format, type, found);      \
        assert_memory_equal(found, expected, sizeof found); \
    } while (0)
#define assert_floats(...) assert_pixel(GL_RGBA, GL_FLOAT, GLfloat, __VA_ARGS__)
#define assert_signed(...) assert_pixel(GL_RGBA_INTEGER, GL_INT, GLint, __VA_ARGS__)
#define assert_unsigned(...) assert_pixel(GL_RGBA_INTEGER, GL_UNSIGNED_INT, GLuint, __VA_ARGS__)
