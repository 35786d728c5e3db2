/* glBitmap and glDrawTexOES. */
#include "tests/support/programs.h"

#define GL_TEXTURE_CROP_RECT_OES 0x8B9D

static const GLubyte CORNER[] = {0xC0, 0, 0, 0, 0x80, 0, 0, 0};

TEST(set_bits_take_the_raster_colour_and_the_position_moves)
{
    glColor3f(1, 0, 0);
    glWindowPos2i(5, 5);
    glColor3f(0, 1, 0);
    glBitmap(2, 2, 1, 2, 3, -1, CORNER);
    assert_color(4, 3, 0xFF0000FF);
    assert_color(5, 3, 0xFF0000FF);
    assert_color(4, 4, 0xFF0000FF);
    assert_color(5, 4, 0);
    GLint position[4] = {0};
    glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
    assert_memory_equal(position, ((GLint[]){8, 4, 0, 1}), sizeof position);
}

TEST(a_bitmap_may_start_outside_the_window)
{
    glWindowPos2i(0, 0);
    glBitmap(0, 0, 0, 0, -1, 0, NULL);
    glBitmap(2, 2, 0, 0, 0, 0, CORNER);
    assert_color(0, 0, 0xFFFFFFFF);
    assert_color(0, 1, 0);
}

TEST(a_line_of_text_is_one_draw)
{
    glNewList(1, GL_COMPILE);
    glBitmap(2, 2, 0, 0, 3, 0, CORNER);
    glEndList();
    glFinish();
    uint64_t before = read_counter("draws");
    glCallLists(8, GL_UNSIGNED_BYTE, "\1\1\1\1\1\1\1\1");
    assert_color(21, 1, 0xFFFFFFFF);
    assert_int_equal(read_counter("draws") - before, 1);
}

TEST(a_programs_own_varyings_are_zero_in_a_bitmap)
{
    use_sources(GLSL_110(varying vec4 v; void main() { v = vec4(1, 0, 0, 0), gl_Position = gl_Vertex; }),
                GLSL_110(varying vec4 v; void main() { gl_FragColor = v + vec4(0, 1, 0, 1); }));
    glWindowPos2i(2, 3);
    glBitmap(2, 2, 0, 0, 0, 0, CORNER);
    assert_color(2, 3, 0x00FF00FF);
    assert_int_equal(shade(), 0xFFFF00FF);
}

TEST(feedback_gets_a_token_and_no_pixel_changes)
{
    GLfloat feedback[3] = {0};
    glWindowPos2i(2, 3);
    glFeedbackBuffer(3, GL_2D, feedback);
    glRenderMode(GL_FEEDBACK);
    glBitmap(2, 2, 0, 0, 1, 0, CORNER);
    assert_int_equal(glRenderMode(GL_RENDER), 3);
    assert_memory_equal(feedback, ((GLfloat[]){GL_BITMAP_TOKEN, 2, 3}), sizeof feedback);
    assert_color(2, 3, 0);
}

TEST(draw_texture_shows_the_crop_rectangle)
{
    void (*draw_texture)(GLint, GLint, GLint, GLint, GLint) =
        (void (*)(GLint, GLint, GLint, GLint, GLint))eglGetProcAddress("glDrawTexiOES");
    const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, (GLint[]){3, 0, -2, 1});
    glEnable(GL_TEXTURE_2D);
    draw_texture(4, 4, 0, 8, 8);
    assert_color(7, 4, 0x0000FFFF);
    assert_color(8, 11, 0x00FF00FF);
    assert_color(12, 11, 0);
    draw_texture(0, 0, 0, 0, 8);
    assert_gl_error(GL_INVALID_VALUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(set_bits_take_the_raster_colour_and_the_position_moves),
        GL_TEST(a_bitmap_may_start_outside_the_window),
        GL_TEST(a_line_of_text_is_one_draw),
        GL_TEST(a_programs_own_varyings_are_zero_in_a_bitmap),
        GL_TEST(feedback_gets_a_token_and_no_pixel_changes),
        GL_TEST_WITH(draw_texture_shows_the_crop_rectangle, .es_version = 1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
