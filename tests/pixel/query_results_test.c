/* What OpenGL 4 does with a query's result: inverted conditions, and results in buffers. */
#include "tests/support/fixture.h"

enum { SEEN = 1, HIDDEN, UNTOUCHED = 77 };

static void measure(void)
{
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glBeginQuery(GL_SAMPLES_PASSED, SEEN);
    glRectf(-1, -1, 1, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, HIDDEN);
    glEndQuery(GL_SAMPLES_PASSED);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

TEST(an_inverted_condition_renders_only_if_nothing_passed)
{
    measure();
    glBeginConditionalRender(SEEN, GL_QUERY_WAIT_INVERTED);
    glRectf(-1, -1, 0, 1);
    glEndConditionalRender();
    glBeginConditionalRender(HIDDEN, GL_QUERY_BY_REGION_NO_WAIT_INVERTED);
    glRectf(0, -1, 1, 1);
    glEndConditionalRender();
    assert_color(1, 1, 0);
    assert_color(SIZE - 1, 1, 0xFFFFFFFF);
}

TEST(results_go_to_the_query_buffer)
{
    GLuint words[6] = {UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED, UNTOUCHED};
    glBindBuffer(GL_QUERY_BUFFER, 3);
    glBufferData(GL_QUERY_BUFFER, sizeof words, words, GL_STATIC_COPY);
    assert_int_equal(get_integer(GL_QUERY_BUFFER_BINDING), 3);
    measure();
    glGetQueryObjectuiv(SEEN, GL_QUERY_RESULT, NULL);
    glGetQueryObjectui64v(SEEN, GL_QUERY_RESULT_NO_WAIT, (GLuint64 *)8);
    glGetQueryObjecti64v(SEEN, GL_QUERY_RESULT, (GLint64 *)20);
    assert_gl_error(GL_INVALID_OPERATION);
    glBindBuffer(GL_QUERY_BUFFER, 0);
    glGetQueryBufferObjectiv(SEEN, 3, GL_QUERY_RESULT_AVAILABLE, 16);
    glGetQueryBufferObjectiv(SEEN, 3, GL_QUERY_RESULT, -4);
    assert_gl_error(GL_INVALID_VALUE);
    glGetNamedBufferSubData(3, 0, sizeof words, words);
    const GLuint expected[] = {SIZE * SIZE, UNTOUCHED, SIZE * SIZE, 0, GL_TRUE, UNTOUCHED};
    assert_memory_equal(words, expected, sizeof words);
}

TEST(asking_without_a_wait_writes_the_result_or_nothing)
{
    measure();
    GLuint count = UNTOUCHED;
    while (count == UNTOUCHED)
        glGetQueryObjectuiv(SEEN, GL_QUERY_RESULT_NO_WAIT, &count);
    assert_int_equal(count, SIZE * SIZE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(an_inverted_condition_renders_only_if_nothing_passed, .version = 33),
        GL_TEST_WITH(results_go_to_the_query_buffer, .version = 33),
        GL_TEST_WITH(asking_without_a_wait_writes_the_result_or_nothing, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
