/* ARB_vertex_type_10f_11f_11f_rev: three small floats in one word. */
#include "tests/support/programs.h"

/* 1, 0.5 and 0.25: exponents of 15, 14 and 13, above mantissas of 6, 6 and 5 bits. */
static const GLuint word = 15U << 6 | 14U << 17 | 13U << 27;
static const GLenum type = GL_UNSIGNED_INT_10F_11F_11F_REV;

TEST(arrays_and_current_values_are_decoded)
{
    use_sources("#version 330\nlayout(location = 0) in vec4 at; layout(location = 1) in vec4 given; out vec4 paint;"
                "void main() { gl_Position = at; paint = given; }",
                "#version 330\nin vec4 paint; out vec4 color; void main() { color = paint; }");
    glVertexAttribP2ui(1, type, GL_TRUE, word);
    shade();
    assert_color(1, 1, 0xFF8000FF);

    const GLuint words[] = {word, word, word, word, word, word};
    glBindBuffer(GL_ARRAY_BUFFER, 5);
    glBufferData(GL_ARRAY_BUFFER, sizeof words, words, GL_STATIC_DRAW);
    glVertexAttribPointer(1, 3, type, GL_TRUE, 0, NULL);
    glEnableVertexAttribArray(1);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_color(1, 1, 0xFF8040FF);

    /* A list reads its arrays on the CPU. */
    glNewList(1, GL_COMPILE);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glCallList(1);
    assert_color(1, 1, 0xFF8040FF);
}

TEST(only_three_components_of_a_generic_attribute_take_the_type)
{
    glVertexAttribPointer(1, 4, type, GL_FALSE, 0, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glVertexAttribIPointer(1, 3, type, 0, NULL);
    assert_gl_error(GL_INVALID_ENUM);
    glColorPointer(3, type, 0, NULL);
    assert_gl_error(GL_INVALID_ENUM);
    glVertexAttribP4ui(1, type, GL_FALSE, word);
    assert_gl_error(GL_INVALID_ENUM);
    glColorP3ui(type, word);
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(arrays_and_current_values_are_decoded, .version = 33),
        GL_TEST_WITH(only_three_components_of_a_generic_attribute_take_the_type, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
