/* Queries of primitives and of time, conditional rendering, and the rules of the core profile and ES 3.0. */
#include "tests/support/fixture.h"

static GLuint64 result_of(GLuint query)
{
    GLuint64 result = UINT64_MAX;
    glGetQueryObjectui64v(query, GL_QUERY_RESULT, &result);
    return result;
}

static GLuint new_query(void)
{
    GLuint query;
    glGenQueries(1, &query);
    return query;
}

TEST(primitives_and_samples_are_counted_together)
{
    use_pixel_coordinates();
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    glBeginQuery(GL_SAMPLES_PASSED, 2);
    glRectf(0, 0, 2, 2);
    glEndQuery(GL_SAMPLES_PASSED);
    /* A masked clear is a draw of Scoria's own. */
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
    glLineWidth(3);
    glEnable(GL_LINE_STIPPLE);
    glBegin(GL_LINE_STRIP);
    for (int i = 0; i < 4; i++)
        glVertex2i(4 * i, 8);
    glEnd();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    assert_int_equal(result_of(1), 2 + 3);
    assert_int_equal(result_of(2), 4);
}

TEST(an_elapsed_time_lies_between_the_timestamps_round_it)
{
    GLint64 before = 0;
    GLint64 after = 0;
    glGetInteger64v(GL_TIMESTAMP, &before);
    glQueryCounter(1, GL_TIMESTAMP);
    glBeginQuery(GL_TIME_ELAPSED, 2);
    glRectf(-1, -1, 1, 1);
    glFinish();
    glEndQuery(GL_TIME_ELAPSED);
    glQueryCounter(3, GL_TIMESTAMP);
    glGetInteger64v(GL_TIMESTAMP, &after);
    assert_in_range(result_of(1), before, result_of(3));
    assert_in_range(result_of(3), result_of(1), after);
    assert_in_range(result_of(2), 1, result_of(3) - result_of(1));
}

TEST(a_timestamp_has_no_duration_and_takes_no_other_query)
{
    glBeginQuery(GL_TIMESTAMP, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glQueryCounter(1, GL_TIME_ELAPSED);
    assert_gl_error(GL_INVALID_ENUM);
    glBeginQuery(GL_TIME_ELAPSED, 1);
    glQueryCounter(1, GL_TIMESTAMP);
    assert_gl_error(GL_INVALID_OPERATION);
    GLint current = -1;
    glGetQueryiv(GL_TIMESTAMP, GL_CURRENT_QUERY, &current);
    assert_int_equal(current, 0);
    glEndQuery(GL_TIME_ELAPSED);
}

/* Puts white at x = 0 to 4, each by another kind of command. The pixel at (0, 8) is white. */
static void render_under(GLuint query)
{
    glBeginConditionalRender(query, GL_QUERY_WAIT);
    glRectf(0, 0, 1, 1);
    glWindowPos2i(1, 0);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &(uint32_t){UINT32_MAX});
    glWindowPos2i(2, 0);
    glBitmap(1, 1, 0, 0, 0, 0, &(GLubyte){0x80});
    glBlitFramebuffer(0, 8, 1, 9, 3, 0, 4, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glEnable(GL_SCISSOR_TEST);
    glScissor(4, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glEndConditionalRender();
}

TEST(rendering_depends_on_whether_a_sample_passed)
{
    use_pixel_coordinates();
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(1, 1, 1, 1);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_ANY_SAMPLES_PASSED_CONSERVATIVE, 2);
    glRectf(0, 8, 1, 9);
    glEndQuery(GL_ANY_SAMPLES_PASSED_CONSERVATIVE);
    render_under(1);
    for (int x = 0; x < 5; x++)
        assert_color(x, 0, 0);
    glRectf(8, 8, 9, 9);
    assert_color(8, 8, 0xffffffff);
    render_under(2);
    for (int x = 0; x < 5; x++)
        assert_color(x, 0, 0xffffffff);
}

TEST(a_condition_is_one_occlusion_query_that_has_ended)
{
    glBeginConditionalRender(1, GL_QUERY_WAIT);
    assert_gl_error(GL_INVALID_VALUE);
    glQueryCounter(2, GL_TIMESTAMP);
    glBeginConditionalRender(2, GL_QUERY_WAIT);
    assert_gl_error(GL_INVALID_OPERATION);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glBeginConditionalRender(1, GL_QUERY_WAIT);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginConditionalRender(1, GL_NONE);
    assert_gl_error(GL_INVALID_ENUM);
    glBeginConditionalRender(1, GL_QUERY_NO_WAIT);
    assert_gl_error(GL_NO_ERROR);
    glBeginConditionalRender(1, GL_QUERY_NO_WAIT);
    assert_gl_error(GL_INVALID_OPERATION);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndConditionalRender();
    assert_gl_error(GL_NO_ERROR);
    glEndConditionalRender();
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_name_comes_from_gen_queries)
{
    glBeginQuery(GL_ANY_SAMPLES_PASSED, 7);
    assert_gl_error(GL_INVALID_OPERATION);
    GLuint query = new_query();
    assert_false(glIsQuery(query));
    glBeginQuery(GL_ANY_SAMPLES_PASSED, query);
    assert_true(glIsQuery(query));
    glBeginQuery(GL_ANY_SAMPLES_PASSED_CONSERVATIVE, new_query());
    assert_gl_error(GL_INVALID_OPERATION);
    glEndQuery(GL_ANY_SAMPLES_PASSED);
}

TEST(a_created_query_has_its_target_and_a_result_at_once)
{
    GLuint queries[2];
    glCreateQueries(GL_TEXTURE_2D, 2, queries);
    assert_gl_error(GL_INVALID_ENUM);
    glCreateQueries(GL_TIME_ELAPSED, 2, queries);
    assert_true(glIsQuery(queries[1]));
    GLint target = 0;
    glGetQueryObjectiv(queries[1], GL_QUERY_TARGET, &target);
    assert_int_equal(target, GL_TIME_ELAPSED);
    assert_int_equal(result_of(queries[0]), 0);
    glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(es_has_no_counts_of_samples_and_no_counter_bits)
{
    glBeginQuery(GL_SAMPLES_PASSED, new_query());
    assert_gl_error(GL_INVALID_ENUM);
    glGetQueryiv(GL_ANY_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &(GLint){0});
    assert_gl_error(GL_INVALID_ENUM);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glFinish();
    assert_int_equal(glClientWaitSync(fence, 0, 0), GL_ALREADY_SIGNALED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(primitives_and_samples_are_counted_together, .version = 33),
        GL_TEST_WITH(an_elapsed_time_lies_between_the_timestamps_round_it, .version = 33),
        GL_TEST_WITH(a_timestamp_has_no_duration_and_takes_no_other_query, .version = 33),
        GL_TEST_WITH(rendering_depends_on_whether_a_sample_passed, .version = 33),
        GL_TEST_WITH(a_condition_is_one_occlusion_query_that_has_ended, .version = 33),
        GL_TEST_WITH(a_name_comes_from_gen_queries, .version = 33, .core = true),
        GL_TEST_WITH(a_name_comes_from_gen_queries, .es_version = 3),
        GL_TEST_WITH(a_created_query_has_its_target_and_a_result_at_once, .version = 33, .core = true),
        GL_TEST_WITH(es_has_no_counts_of_samples_and_no_counter_bits, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
