/* Vertex arrays and buffer objects, for careful programs and sloppy ones. */
#include "tests/support/fixture.h"

#include <math.h>
#include <string.h>

#define RED 0xFF0000FF
#define GREEN 0x00FF00FF
#define BLUE 0x0000FFFF
#define WHITE 0xFFFFFFFF

static const GLfloat square[] = {0, 0, 8, 0, 8, 8, 0, 8};

static void use_square(void)
{
    use_pixel_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, square);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static GLuint make_buffer(GLenum target, const void *data, size_t size)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    return buffer;
}

TEST(every_polygon_mode_fills_the_same_square)
{
    static const struct {
        GLenum mode;
        GLsizei count;
        GLubyte indices[6];
    } cases[] = {
        {GL_TRIANGLES, 6, {0, 1, 2, 0, 2, 3}}, {GL_TRIANGLE_STRIP, 4, {0, 1, 3, 2}}, {GL_TRIANGLE_FAN, 4, {0, 1, 2, 3}},
        {GL_QUADS, 6, {0, 1, 2, 3, 0, 0}},     {GL_QUAD_STRIP, 5, {0, 1, 3, 2, 0}},  {GL_POLYGON, 4, {0, 1, 2, 3}},
    };
    use_square();
    glEnable(GL_CULL_FACE);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawElements(cases[i].mode, cases[i].count, GL_UNSIGNED_BYTE, cases[i].indices);
        for (int corner = 0; corner < 4; corner++)
            assert_color(corner % 2 * 7, corner / 2 * 7, WHITE);
        assert_color(8, 4, 0);
    }
}

TEST(only_a_loop_closes_its_last_line)
{
    use_square();
    glTranslatef(4.5F, 4.5F, 0);
    static const uint32_t expected[][2] = {
        [GL_LINES] = {0, 0}, [GL_LINE_LOOP] = {WHITE, WHITE}, [GL_LINE_STRIP] = {WHITE, 0}};
    for (GLenum mode = GL_LINES; mode <= GL_LINE_STRIP; mode++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArrays(mode, 0, 4);
        assert_color(8, 4, WHITE);
        assert_color(12, 8, expected[mode][0]);
        assert_color(4, 8, expected[mode][1]);
    }
}

TEST(formats_that_the_device_lacks_are_converted)
{
    static const GLdouble doubles[] = {0, 0, 8, 0, 8, 8, 0, 8};
    static const GLshort shorts[] = {8, 0, 16, 0, 16, 8, 8, 8};
    static const GLubyte unaligned_colors[] = {9, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0};
    static const GLubyte bgra[] = {255, 0, 0, 255, 255, 0, 0, 255, 255, 0, 0, 255, 255, 0, 0, 255};
    use_square();
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_DOUBLE, 0, doubles);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, unaligned_colors + 1);
    glDrawArrays(GL_QUADS, 0, 4);
    glVertexPointer(2, GL_SHORT, 0, shorts);
    glColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, bgra);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, GREEN);
    assert_color(9, 1, BLUE);
}

TEST(interleaved_arrays_sets_and_switches_each_array)
{
    static const struct {
        GLubyte color[4];
        GLfloat x, y;
    } vertices[] = {{{0, 255, 0, 255}, 0, 0}, {{0, 255, 0, 255}, 16, 0}, {{0, 255, 0, 255}, 0, 16}};
    use_pixel_coordinates();
    glEnableClientState(GL_NORMAL_ARRAY);
    glInterleavedArrays(GL_C4UB_V2F, 0, vertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_color(1, 1, GREEN);
    assert_false(glIsEnabled(GL_NORMAL_ARRAY));
}

TEST(pointers_may_move_together_or_apart_between_draws)
{
    struct vertex {
        GLubyte color[4];
        GLfloat x, y;
    };
    static const GLubyte colors[][4] = {{255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}};
    /* Each triangle has a colour and a column of its own. The last lies at an odd address. */
    static const size_t starts[] = {0, 36, 73};
    _Alignas(4) static uint8_t bytes[112];
    for (size_t i = 0; i < 9; i++) {
        size_t column = i / 3 + (i % 3 == 1);
        struct vertex vertex = {.x = (GLfloat)column * 8, .y = i % 3 == 2 ? 8 : 0};
        memcpy(vertex.color, colors[i / 3], 4);
        memcpy(bytes + starts[i / 3] + i % 3 * sizeof vertex, &vertex, sizeof vertex);
    }
    static const struct {
        int column, color;
    } draws[] = {{0, 0}, {1, 1}, {0, 0}, {0, 1}, {1, 0}, {1, 1}, {2, 2}, {0, 0}};
    use_pixel_coordinates();
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    for (int buffered = 0; buffered < 2; buffered++) {
        if (buffered)
            make_buffer(GL_ARRAY_BUFFER, bytes, sizeof bytes);
        uintptr_t base = buffered ? 0 : (uintptr_t)bytes;
        for (size_t i = 0; i < sizeof draws / sizeof *draws; i++) {
            glColorPointer(4, GL_UNSIGNED_BYTE, sizeof(struct vertex), (void *)(base + starts[draws[i].color]));
            glVertexPointer(2, GL_FLOAT, sizeof(struct vertex), (void *)(base + starts[draws[i].column] + 4));
            glDrawArrays(GL_TRIANGLES, 0, 3);
            assert_color(draws[i].column * 8 + 1, 1, ((uint32_t[]){RED, GREEN, BLUE})[draws[i].color]);
        }
    }
}

TEST(each_draw_sees_the_buffer_contents_of_its_time)
{
    use_square();
    make_buffer(GL_ARRAY_BUFFER, NULL, 16);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
    glEnableClientState(GL_COLOR_ARRAY);
    for (int i = 0; i < 3; i++) {
        GLubyte colors[16] = {0};
        for (int vertex = 0; vertex < 4; vertex++)
            colors[4 * vertex + i] = colors[4 * vertex + 3] = 255;
        if (i == 1) {
            memcpy(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), colors, sizeof colors);
            glUnmapBuffer(GL_ARRAY_BUFFER);
        } else {
            glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof colors, colors);
        }
        glDrawArrays(GL_QUADS, 0, 4);
        glTranslatef(8, 0, 0);
    }
    for (int i = 0; i < 20; i++)
        glFinish();
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, RED);
    assert_color(9, 1, GREEN);
    assert_color(17, 1, BLUE);
    assert_color(25, 1, BLUE);
}

enum { LARGE = 64 << 10 };
static const GLuint large_red[LARGE / 4] = {0xFF0000FF, 0xFF0000FF, 0xFF0000FF, 0xFF0000FF};
static const GLuint large_green[LARGE / 4] = {0xFF00FF00, 0xFF00FF00, 0xFF00FF00, 0xFF00FF00};

static void turn_green_by_data(void)
{
    glBufferData(GL_ARRAY_BUFFER, LARGE, large_green, GL_STATIC_DRAW);
}

static void turn_green_by_sub_data(void)
{
    glBufferSubData(GL_ARRAY_BUFFER, 0, 16, large_green);
}

static void turn_green_by_map(void)
{
    GLuint *colors = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    assert_memory_equal(colors, large_red, LARGE);
    memcpy(colors, large_green, 16);
    glUnmapBuffer(GL_ARRAY_BUFFER);
}

static void turn_green_by_copy(void)
{
    make_buffer(GL_COPY_READ_BUFFER, large_green, LARGE);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ARRAY_BUFFER, 0, 0, 16);
}

/* From the square that the first way drew. */
static void turn_green_by_read_pixels(void)
{
    glBindBuffer(GL_PIXEL_PACK_BUFFER, (GLuint)get_integer(GL_ARRAY_BUFFER_BINDING));
    glReadPixels(0, 8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

/* With unified memory, the first draw reads the very bytes that the program then changes. */
TEST(changing_a_large_static_buffer_spares_the_draws_before)
{
    static void (*const ways[])(void) = {turn_green_by_data, turn_green_by_sub_data, turn_green_by_map,
                                         turn_green_by_copy, turn_green_by_read_pixels};
    use_square();
    glEnableClientState(GL_COLOR_ARRAY);
    glScalef(0.5F, 1, 1);
    for (int i = 0; i < (int)(sizeof ways / sizeof *ways); i++) {
        GLuint buffer = make_buffer(GL_ARRAY_BUFFER, large_red, LARGE);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, NULL);
        glDrawArrays(GL_QUADS, 0, 4);
        ways[i]();
        glTranslatef(0, 8, 0);
        glDrawArrays(GL_QUADS, 0, 4);
        glTranslatef(8, -8, 0);
        glDeleteBuffers(1, &buffer);
        assert_color(4 * i + 1, 1, RED);
        assert_color(4 * i + 1, 9, GREEN);
    }
}

TEST(large_draws_read_indices_from_the_buffer_with_a_base_vertex)
{
    GLushort indices[300] = {[297] = 0, [298] = 1, [299] = 2};
    use_square();
    make_buffer(GL_ARRAY_BUFFER, square, sizeof square);
    make_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawElementsBaseVertex(GL_TRIANGLES, 300, GL_UNSIGNED_SHORT, NULL, 1);
    assert_color(7, 7, WHITE);
    assert_color(1, 1, 0);
}

TEST(colours_may_change_while_the_arrays_are_locked)
{
    GLubyte colors[4][4] = {{0}};
    use_square();
    glLockArraysEXT(0, 4);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    memset(colors, 255, sizeof colors);
    glDrawArrays(GL_QUADS, 0, 4);
    glUnlockArraysEXT();
    assert_color(1, 1, WHITE);
}

TEST(vertex_array_objects_keep_their_arrays)
{
    GLuint objects[2] = {0};
    use_pixel_coordinates();
    glGenVertexArrays(2, objects);
    glBindVertexArray(objects[0]);
    GLuint buffer = make_buffer(GL_ARRAY_BUFFER, square, sizeof square);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindVertexArray(objects[1]);
    glDeleteBuffers(1, &buffer);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, 0);
    glBindVertexArray(objects[0]);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, WHITE);
}

TEST(indices_past_the_end_of_a_buffer_read_nothing_outside_it)
{
    static const GLuint indices[] = {0, 1, 2, 4, 1000000, 0xFFFFFFFF};
    use_square();
    for (int streamed = 0; streamed < 2; streamed++) {
        make_buffer(GL_ARRAY_BUFFER, NULL, 0);
        glBufferData(GL_ARRAY_BUFFER, sizeof square, square, streamed ? GL_STREAM_DRAW : GL_STATIC_DRAW);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
        make_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawElements(GL_TRIANGLES, 6000, GL_UNSIGNED_INT, NULL);
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, (const void *)4096);
        glDrawArrays(GL_TRIANGLES, 2, 300);
        assert_color(7, 1, WHITE);
    }
}

TEST(an_offset_whose_buffer_is_not_bound_is_not_followed)
{
    use_pixel_coordinates();
    glInterleavedArrays(GL_C4UB_V2F, 0, NULL);
    glDrawArrays(GL_QUADS, 0, 4);
    use_square();
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, (const void *)600);
    assert_color(1, 1, 0);
    glColorPointer(4, GL_FLOAT, 0, (const void *)12);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, WHITE);
}

TEST(stale_and_null_pointers_are_not_followed)
{
    use_square();
    glColorPointer(4, GL_FLOAT, 0, (const void *)16);
    glTexCoordPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glEnable(GL_TEXTURE_2D);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, NULL);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, WHITE);
}

TEST(drawing_from_a_mapped_buffer_is_an_error)
{
    use_square();
    make_buffer(GL_ARRAY_BUFFER, square, sizeof square);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_color(1, 1, 0);
}

TEST(a_buffer_too_large_is_refused_and_the_old_contents_stay)
{
    GLfloat read[8] = {0};
    make_buffer(GL_ARRAY_BUFFER, square, sizeof square);
    glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW);
    assert_gl_error(GL_OUT_OF_MEMORY);
    glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, 2, square);
    assert_gl_error(GL_INVALID_VALUE);
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof read, read);
    assert_memory_equal(read, square, sizeof read);
}

TEST(huge_and_undefined_numbers_spoil_nothing_after_them)
{
    use_square();
    glViewport(INT32_MAX, INT32_MIN, INT32_MAX, INT32_MAX);
    glDrawArrays(GL_QUADS, 0, 4);
    glViewport(0, 0, SIZE, SIZE);
    draw_rectangle(NAN, INFINITY, 1e38F, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, WHITE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(every_polygon_mode_fills_the_same_square),
        GL_TEST(only_a_loop_closes_its_last_line),
        GL_TEST(formats_that_the_device_lacks_are_converted),
        GL_TEST(interleaved_arrays_sets_and_switches_each_array),
        GL_TEST(pointers_may_move_together_or_apart_between_draws),
        GL_TEST(each_draw_sees_the_buffer_contents_of_its_time),
        GL_TEST(changing_a_large_static_buffer_spares_the_draws_before),
        GL_TEST(large_draws_read_indices_from_the_buffer_with_a_base_vertex),
        GL_TEST(colours_may_change_while_the_arrays_are_locked),
        GL_TEST(vertex_array_objects_keep_their_arrays),
        GL_TEST(indices_past_the_end_of_a_buffer_read_nothing_outside_it),
        GL_TEST(an_offset_whose_buffer_is_not_bound_is_not_followed),
        GL_TEST(stale_and_null_pointers_are_not_followed),
        GL_TEST(drawing_from_a_mapped_buffer_is_an_error),
        GL_TEST(a_buffer_too_large_is_refused_and_the_old_contents_stay),
        GL_TEST(huge_and_undefined_numbers_spoil_nothing_after_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
