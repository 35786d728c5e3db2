#include "tests/support/fixture.h"

TEST(bad_storage_modes_change_nothing)
{
    glPixelStorei(GL_UNPACK_ALIGNMENT, 3);
    assert_gl_error(GL_INVALID_VALUE);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, -1);
    assert_gl_error(GL_INVALID_VALUE);
    assert_int_equal(get_integer(GL_UNPACK_ALIGNMENT), 4);
    assert_int_equal(get_integer(GL_UNPACK_ROW_LENGTH), 0);
}

TEST(es_has_fewer_modes_and_formats)
{
    glPixelStorei(GL_PACK_ROW_LENGTH, 1);
    assert_gl_error(GL_INVALID_ENUM);
    GLfloat pixel[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_INT, pixel);
    assert_gl_error(GL_INVALID_ENUM);
    glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, pixel);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(maps_convert_between_types_and_apply_to_reads)
{
    glPixelMapusv(GL_PIXEL_MAP_R_TO_R, 3, (GLushort[]){0xFFFF, 0x3333, 0});
    GLfloat entries[3];
    glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, entries);
    assert_float_equal(entries[1], 0.2, 1e-6);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, entries);
    assert_gl_error(GL_INVALID_VALUE);

    glClear(GL_COLOR_BUFFER_BIT);
    glPixelTransferf(GL_RED_BIAS, 0.5F);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    assert_color(0, 0, 0x33000000);
}

TEST(a_pixel_buffer_is_checked)
{
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
    glBufferData(GL_PIXEL_PACK_BUFFER, 16, NULL, GL_STREAM_READ);
    glReadPixels(0, 0, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, (void *)2);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_list_keeps_the_storage_modes_of_its_time)
{
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, (GLuint[]){0, 0x11223344});
    glEndList();
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_FALSE);
    glWindowPos2i(0, 0);
    glCallList(1);
    assert_color(0, 0, 0x44332211);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(bad_storage_modes_change_nothing),
        GL_TEST_WITH(es_has_fewer_modes_and_formats, .es_version = 2, .max_version = 21),
        GL_TEST(maps_convert_between_types_and_apply_to_reads),
        GL_TEST(a_pixel_buffer_is_checked),
        GL_TEST(a_list_keeps_the_storage_modes_of_its_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
