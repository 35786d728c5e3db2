/* Contexts without errors, without a flush at their release, and with robust access; and the device's memory. */
#include "tests/support/fixture.h"

#include <EGL/eglext.h>

#define NO_ERROR EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_TRUE
#define NO_FLUSH EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR
#define CREATE(share, ...) \
    eglCreateContext(eglGetCurrentDisplay(), EGL_NO_CONFIG_KHR, share, (const EGLint[]){__VA_ARGS__, EGL_NONE})

/* Makes it current on the fixture's pbuffer. It ends when another takes its place. */
static void use_once(EGLContext context)
{
    EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
    assert_non_null(context);
    assert_true(eglMakeCurrent(eglGetCurrentDisplay(), surface, surface, context));
    assert_true(eglDestroyContext(eglGetCurrentDisplay(), context));
}

static void assert_refused(EGLContext context, EGLint error)
{
    assert_null(context);
    assert_int_equal(eglGetError(), error);
}

TEST(a_context_without_errors_tells_only_of_memory_and_still_draws)
{
    use_once(CREATE(NULL, NO_ERROR));
    if (context_version() >= 30)
        assert_int_equal(get_integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_NO_ERROR_BIT);
    glStencilMaskSeparate(GL_BLEND, 0);
    glEnd();
    assert_gl_error(GL_NO_ERROR);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW);
    assert_gl_error(GL_OUT_OF_MEMORY);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_color(0, 0, 0x00FF00FF);
}

TEST(a_context_without_errors_is_not_debug_or_robust_and_shares_only_with_its_like)
{
    assert_refused(CREATE(NULL, NO_ERROR, EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE), EGL_BAD_MATCH);
    assert_refused(CREATE(NULL, NO_ERROR, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE), EGL_BAD_MATCH);
    assert_refused(CREATE(eglGetCurrentContext(), NO_ERROR), EGL_BAD_MATCH);
    EGLContext first = CREATE(NULL, NO_ERROR);
    assert_refused(CREATE(first, EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_FALSE), EGL_BAD_MATCH);
    use_once(CREATE(first, NO_ERROR));
    use_once(first);
}

/* Clears to green, and returns how many submits the change to the next context takes. */
static uint64_t submits_of_release(EGLContext next)
{
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    uint64_t before = read_counter("submits");
    use_once(next);
    return read_counter("submits") - before;
}

TEST(a_release_flushes_unless_the_context_asked_for_none)
{
    assert_int_equal(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH);
    assert_refused(CREATE(NULL, EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, 7), EGL_BAD_ATTRIBUTE);
    assert_int_equal(submits_of_release(CREATE(eglGetCurrentContext(), NO_FLUSH)), 1);
    assert_int_equal(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), GL_NONE);
    assert_int_equal(submits_of_release(CREATE(eglGetCurrentContext(), NO_FLUSH)), 0);
    assert_color(0, 0, 0x00FF00FF);
}

TEST(another_share_group_can_follow_a_context_that_did_not_flush)
{
    use_once(CREATE(NULL, NO_FLUSH));
    submits_of_release(CREATE(NULL, NO_FLUSH));
    assert_color(0, 0, 0x00FF00FF);
}

TEST(robust_access_is_reported_and_bounds_a_read)
{
    assert_int_equal(get_integer(GL_CONTEXT_ROBUST_ACCESS), GL_FALSE);
    use_once(CREATE(NULL, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE));
    assert_int_equal(get_integer(GL_CONTEXT_ROBUST_ACCESS), GL_TRUE);
    assert_int_equal(glGetGraphicsResetStatus(), GL_NO_ERROR);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    uint32_t pixels[2] = {0};
    glReadnPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels - 1, pixels);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(pixels[0], 0);
    glReadnPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels, pixels);
    assert_int_equal(pixels[1], 0xFFFFFFFF);
}

/* The second point's colour lies past the end of its buffer, and the next buffer is white too. */
TEST(a_vertex_past_the_end_of_its_buffer_reads_zero)
{
    use_once(CREATE(NULL, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE));
    use_pixel_coordinates();
    static const GLfloat white[] = {1, 1, 1, 1, 1, 1, 1, 1}, points[] = {0.5F, 0.5F, 1.5F, 0.5F};
    for (GLuint name = 1; name <= 3; name++) {
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, name == 2 ? 16 : 32, white, GL_STATIC_DRAW);
    }
    glBufferSubData(GL_ARRAY_BUFFER, 16, sizeof points, points);
    glVertexPointer(2, GL_FLOAT, 0, (const void *)16);
    glBindBuffer(GL_ARRAY_BUFFER, 2);
    glColorPointer(4, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, (const GLushort[]){0, 1});
    assert_color(0, 0, 0xFFFFFFFF);
    assert_int_equal(read_color(1, 0) >> 8, 0);
}

TEST(free_memory_falls_by_what_a_texture_takes)
{
    enum { SIDE = 4096, KIB = SIDE * SIDE * 4 / 1024 };
    GLint total = get_integer(GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX);
    GLint before = get_integer(GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX);
    assert_in_range(before, 2 * KIB, total);
    assert_int_equal(get_integer(GL_GPU_MEMORY_INFO_TOTAL_AVAILABLE_MEMORY_NVX), total);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    assert_in_range(before - get_integer(GL_GPU_MEMORY_INFO_CURRENT_AVAILABLE_VIDMEM_NVX), KIB, 2 * KIB);
    assert_int_equal(get_integer(GL_GPU_MEMORY_INFO_EVICTION_COUNT_NVX), 0);
    assert_int_equal(get_integer(GL_GPU_MEMORY_INFO_EVICTED_MEMORY_NVX), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_context_without_errors_tells_only_of_memory_and_still_draws),
        GL_TEST(a_context_without_errors_is_not_debug_or_robust_and_shares_only_with_its_like),
        GL_TEST(a_release_flushes_unless_the_context_asked_for_none),
        GL_TEST(another_share_group_can_follow_a_context_that_did_not_flush),
        GL_TEST(robust_access_is_reported_and_bounds_a_read),
        GL_TEST(a_vertex_past_the_end_of_its_buffer_reads_zero),
        GL_TEST(free_memory_falls_by_what_a_texture_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
