/* Points, lines and polygon modes. The same pixels are expected of the device and of the expanded route. */
#include "tests/support/fixture.h"

#include <string.h>

/* The lower left corner of the frame, top row first: '#' is a pixel with any red, and '.' one without. */
static void check_picture(const char *const *rows, size_t count)
{
    GLubyte pixels[SIZE][SIZE][4];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (size_t row = 0; row < count; row++) {
        char found[SIZE + 1] = {0};
        for (size_t x = 0; x < strlen(rows[row]); x++)
            found[x] = pixels[count - 1 - row][x][0] ? '#' : '.';
        assert_string_equal(found, rows[row]);
    }
    glClear(GL_COLOR_BUFFER_BIT);
}

#define STRINGS(...) ((const char *const[]){__VA_ARGS__})
#define assert_picture(...) check_picture(STRINGS(__VA_ARGS__), sizeof STRINGS(__VA_ARGS__) / sizeof(char *))

/* The points are pairs of pixel numbers; each vertex is at a pixel's centre. */
static void draw_through(GLenum mode, const int *points, size_t count)
{
    use_pixel_coordinates();
    glBegin(mode);
    for (size_t i = 0; i < count; i += 2)
        glVertex3f((float)points[i] + 0.5F, (float)points[i + 1] + 0.5F, 0.5F);
    glEnd();
}

#define DRAW(mode, ...) draw_through(mode, (const int[]){__VA_ARGS__}, sizeof((const int[]){__VA_ARGS__}) / sizeof(int))

TEST(a_large_point_is_a_square_of_whole_pixels)
{
    glPointSize(2.8F);
    DRAW(GL_POINTS, 2, 2);
    assert_picture(".....", ".###.", ".###.", ".###.", ".....");
}

TEST(distance_shrinks_a_point_down_to_its_minimum)
{
    glPointSize(9);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (const GLfloat[]){0, 0, 100});
    glPointParameterf(GL_POINT_SIZE_MIN, 3);
    DRAW(GL_POINTS, 2, 2);
    assert_picture(".....", ".###.", ".###.", ".###.", ".....");
}

TEST(a_smooth_point_is_round_and_fades_at_its_rim)
{
    glEnable(GL_POINT_SMOOTH);
    glPointSize(10);
    DRAW(GL_POINTS, 10, 10);
    assert_color(10, 10, 0xFFFFFFFF);
    assert_color_near(15, 10, 0xFFFFFF80, 8);
    assert_color(15, 15, 0);
}

TEST(a_sprite_has_its_origin_where_the_program_says)
{
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_FLOAT, (const GLfloat[]){1, 0, 0, 0});
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_POINT_SPRITE);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    glPointSize(4);
    glTranslatef(0.5F, 0.5F, 0);
    DRAW(GL_POINTS, 1, 1);
    assert_picture("##..", "##..", "....", "....");
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    DRAW(GL_POINTS, 1, 1);
    assert_picture("....", "....", "##..", "##..");
}

TEST(a_wide_line_is_a_column_of_pixels_at_each_step)
{
    glLineWidth(3);
    glTranslatef(-0.125F, 0.125F, 0); /* off the pixel centres, where devices break ties differently */
    DRAW(GL_LINES, 1, 2, 5, 2);
    assert_picture(".......", ".####..", ".####..", ".####..", ".......");
    DRAW(GL_LINES, 2, 4, 2, 1);
    assert_picture(".....", ".###.", ".###.", ".###.", ".....", ".....");
}

TEST(a_wide_line_that_passes_the_eye_stays_on_its_side)
{
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 100);
    glLineWidth(4);
    glEnable(GL_LINE_STIPPLE);
    glBegin(GL_LINES);
    glVertex3f(0, -1, 5);
    glVertex3f(0, -1, -50);
    glEnd();
    for (int y = 1; y < SIZE; y += 4) {
        assert_color(14, y, y < 16 ? 0xFFFFFFFF : 0);
        assert_color(13, y, 0);
    }
}

TEST(line_stipple_counts_on_along_a_strip)
{
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0x5555);
    DRAW(GL_LINE_STRIP, 0, 0, 3, 0, 11, 0);
    assert_picture("##..##..##..");
    DRAW(GL_LINES, 0, 0, 3, 0, 3, 0, 11, 0);
    assert_picture("##.##..##...");
}

TEST(a_smooth_line_spreads_its_coverage_over_two_rows)
{
    glEnable(GL_LINE_SMOOTH);
    glTranslatef(0, 0.25F, 0);
    DRAW(GL_LINES, 0, 4, 20, 4);
    assert_color_near(8, 4, 0xFFFFFFBF, 4);
    assert_color_near(8, 5, 0xFFFFFF40, 4);
    assert_color(8, 3, 0);
}

TEST(polygon_stipple_is_fixed_to_the_window)
{
    GLubyte pattern[32][4] = {{0xA0}, {0x40}};
    glPolygonStipple(pattern[0]);
    glEnable(GL_POLYGON_STIPPLE);
    draw_rectangle(-1, -1, 2, 2, 0);
    assert_picture("....", ".#..", "#.#.");
}

TEST(an_outlined_quad_has_no_diagonal_and_obeys_edge_flags)
{
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    DRAW(GL_QUADS, 0, 0, 4, 0, 4, 3, 0, 3);
    assert_picture("#####.", "#...#.", "#...#.", "#####.");
    glBegin(GL_POLYGON);
    glVertex3f(0.5F, 0.5F, 0.5F);
    glEdgeFlag(GL_FALSE);
    glVertex3f(4.5F, 0.5F, 0.5F);
    glVertex3f(4.5F, 2.5F, 0.5F);
    glEnd();
    assert_picture("......", "......", "####..");
}

TEST(each_face_has_its_own_mode_and_can_be_culled)
{
    glPolygonMode(GL_FRONT, GL_POINT);
    glPolygonMode(GL_BACK, GL_LINE);
    DRAW(GL_QUADS, 0, 0, 2, 0, 2, 2, 0, 2, 4, 0, 4, 2, 6, 2, 6, 0);
    assert_picture("#.#.###", "....#.#", "#.#.###");
    glEnable(GL_CULL_FACE);
    DRAW(GL_QUADS, 0, 0, 2, 0, 2, 2, 0, 2, 4, 0, 4, 2, 6, 2, 6, 0);
    assert_picture("#.#....", ".......", "#.#....");
}

TEST(an_outline_uses_its_polygons_stencil_face_and_a_wide_line_the_front)
{
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilFuncSeparate(GL_FRONT, GL_ALWAYS, 1, 0xFF);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 2, 0xFF);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(3);
    glFrontFace(GL_CW);
    DRAW(GL_TRIANGLES, 2, 2, 12, 2, 2, 12, 18, 2, 18, 12, 28, 2);
    DRAW(GL_LINES, 20, 20, 2, 20);
    assert_int_equal(read_stencil(6, 2), 2);
    assert_int_equal(read_stencil(22, 2), 1);
    assert_int_equal(read_stencil(10, 20), 1);
}

TEST(a_flat_outline_has_the_provoking_vertexs_colour_on_every_edge)
{
    use_pixel_coordinates();
    glShadeModel(GL_FLAT);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glColor3f(i < 3, i == 3, 0);
        glVertex3f(i == 1 || i == 2 ? 9.5F : 0.5F, i < 2 ? 0.5F : 9.5F, 0.5F);
    }
    glEnd();
    assert_color(5, 0, 0x00FF00FF);
    assert_color(9, 5, 0x00FF00FF);
}

static void draw_slope(void)
{
    glBegin(GL_TRIANGLES);
    glVertex3f(2.5F, 2.5F, 0.5F);
    glVertex3f(28.5F, 2.5F, 0.6F);
    glVertex3f(2.5F, 28.5F, 0.9F);
    glEnd();
}

TEST(polygon_offset_lifts_decals_and_outlines)
{
    use_pixel_coordinates();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_slope();
    glPolygonOffset(0, -2);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glColor3f(1, 0, 0);
    draw_slope();
    assert_color(8, 8, 0xFF0000FF);

    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(3);
    glColor3f(0, 1, 0);
    draw_slope();
    assert_color(10, 2, 0xFF0000FF);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(-1, -2);
    draw_slope();
    assert_color(10, 2, 0x00FF00FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_large_point_is_a_square_of_whole_pixels),
        GL_TEST(distance_shrinks_a_point_down_to_its_minimum),
        GL_TEST(a_smooth_point_is_round_and_fades_at_its_rim),
        GL_TEST(a_sprite_has_its_origin_where_the_program_says),
        GL_TEST(a_wide_line_is_a_column_of_pixels_at_each_step),
        GL_TEST(a_wide_line_that_passes_the_eye_stays_on_its_side),
        GL_TEST(line_stipple_counts_on_along_a_strip),
        GL_TEST(a_smooth_line_spreads_its_coverage_over_two_rows),
        GL_TEST(polygon_stipple_is_fixed_to_the_window),
        GL_TEST(an_outlined_quad_has_no_diagonal_and_obeys_edge_flags),
        GL_TEST(each_face_has_its_own_mode_and_can_be_culled),
        GL_TEST(an_outline_uses_its_polygons_stencil_face_and_a_wide_line_the_front),
        GL_TEST(a_flat_outline_has_the_provoking_vertexs_colour_on_every_edge),
        GL_TEST(polygon_offset_lifts_decals_and_outlines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
