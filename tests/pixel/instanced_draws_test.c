/* Instances, restarts, adjacency and packed arrays as they show in the picture, and the core profile's rules. */
#include "tests/support/programs.h"

#define COLOR_SHADER "#version 330\nflat in vec4 color; out vec4 result; void main() { result = color; }"

static void use_white_strips(void)
{
    static const GLfloat corners[] = {0, 0, 8, 0, 0, 8, 8, 8, 24, 0, 32, 0, 24, 8, 32, 8};
    use_pixel_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static void assert_two_squares_and_clear(void)
{
    assert_color(6, 6, 0xFFFFFFFF);
    assert_color(16, 4, 0);
    assert_color(26, 2, 0xFFFFFFFF);
    glClear(GL_COLOR_BUFFER_BIT);
}

TEST(a_restart_parts_a_strip_in_draws_blocks_and_lists)
{
    static const GLubyte indices[] = {0, 1, 2, 3, 255, 4, 5, 6, 7};
    use_white_strips();
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glDrawElements(GL_TRIANGLE_STRIP, sizeof indices, GL_UNSIGNED_BYTE, indices);
    assert_two_squares_and_clear();

    glDisable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glEnableClientState(GL_PRIMITIVE_RESTART_NV);
    glPrimitiveRestartIndexNV(255);
    for (GLuint list = 1; list <= 2; list++) {
        glNewList(list, GL_COMPILE_AND_EXECUTE);
        if (list == 1) {
            glDrawElements(GL_TRIANGLE_STRIP, sizeof indices, GL_UNSIGNED_BYTE, indices);
        } else {
            glBegin(GL_TRIANGLE_STRIP);
            for (size_t i = 0; i < sizeof indices; i++)
                glArrayElement(indices[i]);
            glEnd();
        }
        glEndList();
        assert_two_squares_and_clear();
        glCallList(list);
        assert_two_squares_and_clear();
    }
}

TEST(feedback_mode_sees_no_neighbours)
{
    GLfloat tokens[16];
    use_white_strips();
    glFeedbackBuffer(16, GL_2D, tokens);
    glRenderMode(GL_FEEDBACK);
    glDrawArrays(GL_LINES_ADJACENCY, 0, 4);
    assert_int_equal(glRenderMode(GL_RENDER), 5);
    assert_memory_equal(tokens + 1, ((const GLfloat[]){8, 0, 0, 8}), 4 * sizeof *tokens);
}

TEST(instances_take_their_own_packed_colours_filled_or_outlined)
{
    static const GLuint colors[] = {3U << 30 | 1023, 3U << 30 | 1023 << 10};
    use_sources("#version 330\nlayout(location = 1) in vec4 given; flat out vec4 color;"
                "void main() { color = given;"
                "vec2 pixel = vec2(8 * gl_InstanceID + 6 * (gl_VertexID & 1), 12 * (gl_VertexID - 4 >> 1)) + 0.5;"
                "gl_Position = vec4(pixel / 16.0 - 1.0, 0, 1); }",
                COLOR_SHADER);
    glVertexAttribPointer(1, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, GL_TRUE, 0, colors);
    glVertexAttribDivisor(1, 2);
    glEnableVertexAttribArray(1);
    for (int outlined = 0; outlined < 2; outlined++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glPolygonMode(GL_FRONT_AND_BACK, outlined ? GL_LINE : GL_FILL);
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 4, 4, 3);
        assert_color(3, !outlined, 0x0000FFFF);
        assert_color(11, !outlined, 0x0000FFFF);
        assert_color(19, !outlined, 0x00FF00FF);
        assert_color(27, !outlined, 0);
    }
}

TEST(each_draw_numbers_its_primitives_from_zero)
{
    use_white_strips();
    use_sources("#version 150 compatibility\nvoid main() { gl_Position = ftransform(); }",
                "#version 150\nout vec4 result; void main() { result = vec4(gl_PrimitiveID, 0, 255, 255) / 255.0; }");
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDrawArrays(GL_TRIANGLE_STRIP, 4, 4);
    assert_color_near(25, 1, 0x0000FFFF, 0);
    assert_color_near(30, 6, 0x0100FFFF, 0);
}

TEST(the_core_profile_needs_objects_and_has_no_quads)
{
    use_sources("#version 330\nflat out vec4 color; void main() { color = vec4(1); gl_Position = vec4(0); }",
                COLOR_SHADER);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    GLuint object = 0;
    glGenVertexArrays(1, &object);
    glBindVertexArray(object);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_gl_error(GL_NO_ERROR);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, &object);
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_gl_error(GL_INVALID_ENUM);
    glBindBuffer(GL_ARRAY_BUFFER, 77);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(an_indexed_binding_reports_its_range_until_the_buffer_is_deleted)
{
    GLuint buffer = 0;
    GLint64 value = 0;
    GLint alignment = get_integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    glGenBuffers(1, &buffer);
    glBindBufferRange(GL_UNIFORM_BUFFER, 3, buffer, alignment, 20);
    assert_int_equal(get_integer(GL_UNIFORM_BUFFER_BINDING), buffer);
    glGetInteger64i_v(GL_UNIFORM_BUFFER_START, 3, &value);
    assert_int_equal(value, alignment);
    glBindBufferBase(GL_UNIFORM_BUFFER, (GLuint)get_integer(GL_MAX_UNIFORM_BUFFER_BINDINGS), buffer);
    assert_gl_error(GL_INVALID_VALUE);
    glDeleteBuffers(1, &buffer);
    glGetInteger64i_v(GL_UNIFORM_BUFFER_BINDING, 3, &value);
    assert_int_equal(value, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(a_restart_parts_a_strip_in_draws_blocks_and_lists, .version = 33),
        GL_TEST_WITH(feedback_mode_sees_no_neighbours, .version = 33),
        GL_TEST_WITH(instances_take_their_own_packed_colours_filled_or_outlined, .version = 33),
        GL_TEST_WITH(each_draw_numbers_its_primitives_from_zero, .version = 33),
        GL_TEST_WITH(the_core_profile_needs_objects_and_has_no_quads, .version = 33, .core = true),
        GL_TEST_WITH(an_indexed_binding_reports_its_range_until_the_buffer_is_deleted, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
