/* Display lists. */
#include "tests/support/fixture.h"

#define RED 0xFF0000FF
#define GREEN 0x00FF00FF
#define BLUE 0x0000FFFF

TEST(list_without_a_colour_uses_the_one_current_at_the_call)
{
    use_pixel_coordinates();
    glColor3f(1, 0, 0);
    glNewList(1, GL_COMPILE);
    draw_rectangle(0, 0, 8, 8, 0);
    glEndList();
    glColor3f(0, 1, 0);
    glCallList(1);
    assert_color(1, 1, GREEN);
    glColor3f(0, 0, 1);
    glCallList(1);
    assert_color(1, 1, BLUE);
}

TEST(colour_set_after_the_first_vertex_applies_from_there_and_stays_current)
{
    use_pixel_coordinates();
    glNewList(1, GL_COMPILE);
    glBegin(GL_POINTS);
    glVertex2f(0.5F, 0.5F);
    glColor3f(0, 0, 1);
    glVertex2f(1.5F, 0.5F);
    glEnd();
    glColor3f(1, 0, 0);
    glEndList();
    glColor3f(0, 1, 0);
    glCallList(1);
    draw_rectangle(2, 0, 1, 1, 0);
    assert_color(0, 0, GREEN);
    assert_color(1, 0, BLUE);
    assert_color(2, 0, RED);
}

TEST(a_block_may_begin_and_end_in_different_lists)
{
    use_pixel_coordinates();
    glNewList(1, GL_COMPILE);
    glBegin(GL_QUADS);
    glVertex2f(0, 0);
    glEndList();
    glNewList(2, GL_COMPILE);
    glVertex2f(8, 8);
    glVertex2f(0, 8);
    glEnd();
    glEndList();
    glCallList(1);
    glVertex2f(8, 0);
    glCallList(2);
    assert_color(7, 1, 0xFFFFFFFF);
    assert_color(9, 1, 0);
}

TEST(arrays_and_pixels_are_read_when_compiled)
{
    GLfloat corners[] = {0, 0, 8, 0, 8, 8, 0, 8};
    GLubyte pixels[] = {9, 9, 9, 9, 0, 255, 0, 255};
    use_pixel_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 3});
    glWindowPos2i(10, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glEndList();
    assert_color(1, 1, 0);

    corners[2] = corners[4] = 0;
    pixels[5] = 0;
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
    glCallList(1);
    assert_color(7, 1, 0xFFFFFFFF);
    assert_color(10, 0, GREEN);
    assert_int_equal(get_integer(GL_UNPACK_SKIP_PIXELS), 5);
}

TEST(errors_come_when_the_list_runs)
{
    glNewList(1, GL_COMPILE);
    glStencilFunc(GL_KEEP, 0, 0);
    glEndList();
    assert_gl_error(GL_NO_ERROR);
    glCallList(1);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(compile_and_execute_does_both)
{
    use_pixel_coordinates();
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glTranslatef(8, 0, 0);
    glColor3f(0, 1, 0);
    draw_rectangle(0, 0, 1, 1, 0);
    glEndList();
    glColor3f(1, 0, 0);
    glCallList(1);
    assert_color(8, 0, GREEN);
    assert_color(16, 0, GREEN);
}

TEST(nesting_stops_at_the_stated_limit)
{
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    assert_float_equal(matrix[12], get_integer(GL_MAX_LIST_NESTING), 0);
}

TEST(call_lists_adds_the_base_to_each_type_of_name)
{
    for (GLuint name = 0x101; name <= 0x103; name++) {
        glNewList(name, GL_COMPILE);
        glClearStencil((GLint)name);
        glEndList();
    }
    glCallLists(1, GL_2_BYTES, (GLubyte[]){1, 2});
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 0x102);
    glListBase(0x102);
    glCallLists(1, GL_BYTE, (GLbyte[]){-1});
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 0x101);
    glCallLists(2, GL_FLOAT, (GLfloat[]){0, 1});
    assert_int_equal(get_integer(GL_STENCIL_CLEAR_VALUE), 0x103);
}

TEST(a_vast_range_deletes_small_and_large_names)
{
    GLuint first = glGenLists(3);
    glNewList(2000000000, GL_COMPILE);
    glEndList();
    assert_true(glIsList(first + 2) && glIsList(2000000000));
    glDeleteLists(first + 1, INT32_MAX);
    assert_true(glIsList(first));
    assert_false(glIsList(first + 2) || glIsList(2000000000));
}

TEST(a_list_may_be_replaced_after_the_frame_has_drawn_it)
{
    use_pixel_coordinates();
    uint64_t passes = read_counter("render_passes");
    for (int i = 0; i < 3; i++) {
        glNewList(1, GL_COMPILE);
        glColor3f(i == 0, i == 1, i == 2);
        draw_rectangle((float)i, 0, 1, 1, 0);
        glEndList();
        glCallList(1);
    }
    assert_color(0, 0, RED);
    assert_color(1, 0, GREEN);
    assert_color(2, 0, BLUE);
    assert_int_equal(read_counter("render_passes") - passes, 1);
}

/* Each provoking order has its own indices into the same welded vertices. */
TEST(triangles_that_share_corners_keep_their_own_flat_colours)
{
    static const struct {
        GLubyte color[3];
        GLshort position[2];
    } corners[] = {{{255, 0, 0}, {0, 0}}, {{0, 0, 0}, {8, 0}}, {{0, 255, 0}, {8, 8}}, {{0, 0, 255}, {0, 8}}};
    use_pixel_coordinates();
    glShadeModel(GL_FLAT);
    glNewList(1, GL_COMPILE);
    glBegin(GL_TRIANGLES);
    for (const char *corner = "012230"; *corner; corner++) {
        glColor3ubv(corners[*corner - '0'].color);
        glVertex2sv(corners[*corner - '0'].position);
    }
    glEnd();
    glEndList();
    glCallList(1);
    glTranslatef(8, 0, 0);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glCallList(1);
    assert_color(6, 1, GREEN);
    assert_color(1, 6, RED);
    assert_color(14, 1, RED);
    assert_color(9, 6, GREEN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(list_without_a_colour_uses_the_one_current_at_the_call),
        GL_TEST(colour_set_after_the_first_vertex_applies_from_there_and_stays_current),
        GL_TEST(a_block_may_begin_and_end_in_different_lists),
        GL_TEST(arrays_and_pixels_are_read_when_compiled),
        GL_TEST(errors_come_when_the_list_runs),
        GL_TEST(compile_and_execute_does_both),
        GL_TEST(nesting_stops_at_the_stated_limit),
        GL_TEST(call_lists_adds_the_base_to_each_type_of_name),
        GL_TEST(a_vast_range_deletes_small_and_large_names),
        GL_TEST(a_list_may_be_replaced_after_the_frame_has_drawn_it),
        GL_TEST(triangles_that_share_corners_keep_their_own_flat_colours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
