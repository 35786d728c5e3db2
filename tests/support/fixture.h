/* A fresh context for each test, on a pbuffer, and ways to check what it drew. */
#pragma once

#define GL_GLEXT_PROTOTYPES
#include "tests/support/unit.h"

#include <EGL/egl.h>
#include <GL/gl.h>
#include <GL/glext.h>

enum { SIZE = 32 }; /* the pbuffer's width and height */

/* Zero is desktop GL on RGBA8, with 24 bits of depth and 8 of stencil. */
struct fixture_options {
    int es_version;
    /* Of desktop GL, as 33 for 3.3. A test is skipped where the device lacks its version, or gives more than its
     * `max_version`. A program with such a test also runs under the setting max_version=2.1. */
    int version, max_version;
    bool core;
    int samples;
    bool no_stencil, no_alpha, debug;
    EGLContext share_with;
    CMUnitTestFunction body; /* set by GL_TEST_WITH */
};

struct fixture {
    EGLDisplay display;
    EGLSurface surface;
    EGLContext context;
};

/* Makes the context current. It is EGL_NO_CONTEXT if the device lacks the version. */
struct fixture fixture_open(struct fixture_options options);
void fixture_close(struct fixture fixture);

/* The teardown fails a test that leaves a GL error. */
int fixture_set_up(void **state);
int fixture_tear_down(void **state);
void fixture_run(void **state);
#define GL_TEST_WITH(test, ...)                                                 \
    ((struct CMUnitTest){#test, fixture_run, fixture_set_up, fixture_tear_down, \
                         &(struct fixture_options){__VA_ARGS__, .body = (test)}})
#define GL_TEST(test) GL_TEST_WITH(test, 0)

/* Of the current context: 21 for OpenGL 2.1, and 30 for ES 3.0. */
int context_version(void);

/* Sets the projection so that a unit is a pixel, and a vertex's z is its depth. */
void use_pixel_coordinates(void);

/* A counter-clockwise rectangle, with texture coordinates from 0 to 1 on the first unit. */
void draw_rectangle(float x, float y, float width, float height, float z);

/* 0xRRGGBBAA. */
uint32_t read_color(int x, int y);
float read_depth(int x, int y);
unsigned read_stencil(int x, int y);

/* One of the names in vk_backend/counters.h. */
uint64_t read_counter(const char *name);

void check_color(int x, int y, uint32_t expected, int tolerance, const char *file, int line);
#define assert_color_near(x, y, expected, tolerance) check_color(x, y, expected, tolerance, __FILE__, __LINE__)
#define assert_color(x, y, expected) assert_color_near(x, y, expected, 1)
#define assert_gl_error(expected) assert_int_equal(glGetError(), expected)

GLint get_integer(GLenum name);
