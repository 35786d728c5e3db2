/* glReadPixels. */
#include "tests/support/fixture.h"

static void clear_all(void)
{
    glClearColor(0.2F, 0.4F, 0.2F, 1);
    glClearDepth(0.25);
    glClearStencil(0xA5);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

TEST(every_buffer_reads_back)
{
    clear_all();
    assert_color(3, 4, 0x336633FF);
    assert_float_equal(read_depth(3, 4), 0.25, 1e-6);
    assert_int_equal(read_stencil(3, 4), 0xA5);
    GLuint packed = 0;
    glReadPixels(3, 4, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &packed);
    assert_int_equal(packed, 0x400000A5);
}

TEST(pixels_outside_the_framebuffer_are_left_alone)
{
    clear_all();
    GLubyte values[2][4] = {{1, 1, 1, 1}, {1, 1, 1, 1}};
    glReadPixels(SIZE - 2, -1, 4, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
    glReadPixels(INT32_MAX, INT32_MIN, 4, 2, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
    assert_memory_equal(values, ((GLubyte[]){1, 1, 1, 1, 0xA5, 0xA5, 1, 1}), sizeof values);
}

TEST(luminance_is_the_sum_of_the_channels)
{
    clear_all();
    GLfloat luminance = 0;
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, &luminance);
    assert_float_equal(luminance, 0.8, 0.01);
}

TEST(a_pixel_buffer_takes_the_pixels_at_its_offset)
{
    clear_all();
    GLubyte bytes[8] = {0};
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, sizeof bytes, bytes, GL_STREAM_READ);
    glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)4);
    assert_gl_error(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)4);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, sizeof bytes, bytes);
    assert_memory_equal(bytes, ((GLubyte[]){0, 0, 0, 0, 0x33, 0x66, 0x33, 0xFF}), sizeof bytes);
}

TEST(bad_reads_are_refused)
{
    GLuint pixel = 7;
    glReadPixels(0, 0, -1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    assert_gl_error(GL_INVALID_VALUE);
    glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, &pixel);
    assert_gl_error(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &pixel);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(pixel, 7);
}

TEST(es_reads_only_its_own_formats)
{
    GLuint pixel = 0;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, &pixel);
    assert_gl_error(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, (GLenum)get_integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT),
                 (GLenum)get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), &pixel);
    assert_gl_error(GL_NO_ERROR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(every_buffer_reads_back),
        GL_TEST_WITH(every_buffer_reads_back, .samples = 4),
        GL_TEST(pixels_outside_the_framebuffer_are_left_alone),
        GL_TEST(luminance_is_the_sum_of_the_channels),
        GL_TEST(a_pixel_buffer_takes_the_pixels_at_its_offset),
        GL_TEST_WITH(bad_reads_are_refused, .no_stencil = true),
        GL_TEST_WITH(es_reads_only_its_own_formats, .es_version = 2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
