#include "tests/support/fixture.h"

static GLuint result_of(GLuint query)
{
    GLuint result = UINT32_MAX;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

TEST(a_query_counts_its_own_draws_across_batches)
{
    use_pixel_coordinates();
    draw_rectangle(0, 0, 8, 8, 0);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_rectangle(0, 0, 4, 4, 0);
    read_color(0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_rectangle(0, 0, 2, 3, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, 2);
    glEndQuery(GL_SAMPLES_PASSED);
    draw_rectangle(0, 0, 8, 8, 0);
    assert_int_equal(result_of(2), 0);
    GLuint earlier_is_available = GL_FALSE;
    glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &earlier_is_available);
    assert_true(earlier_is_available);
    assert_int_equal(result_of(1), 22);
}

TEST(polling_needs_no_flush)
{
    use_pixel_coordinates();
    glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
    draw_rectangle(0, 0, 4, 4, 0);
    glEndQuery(GL_ANY_SAMPLES_PASSED);
    for (GLuint available = GL_FALSE; !available;)
        glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &available);
    assert_int_equal(result_of(1), GL_TRUE);
}

TEST(one_query_is_active_at_a_time)
{
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glBeginQuery(GL_ANY_SAMPLES_PASSED, 2);
    assert_gl_error(GL_INVALID_OPERATION);
    result_of(1);
    assert_gl_error(GL_INVALID_OPERATION);
    glDeleteQueries(1, &(GLuint){1});
    GLint current = -1;
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
    assert_int_equal(current, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_fence_is_signalled_after_its_work)
{
    glClear(GL_COLOR_BUFFER_BIT);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    GLenum outcome = glClientWaitSync(fence, 0, UINT64_MAX);
    assert_true(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED);
    GLint status = 0;
    glGetSynciv(fence, GL_SYNC_STATUS, 1, NULL, &status);
    assert_int_equal(status, GL_SIGNALED);
}

TEST(a_stale_or_wild_sync_is_an_error)
{
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glDeleteSync(fence);
    assert_int_equal(glClientWaitSync(fence, 0, 0), GL_WAIT_FAILED);
    assert_gl_error(GL_INVALID_VALUE);
    assert_false(glIsSync((GLsync)&fence));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_query_counts_its_own_draws_across_batches),
        GL_TEST(polling_needs_no_flush),
        GL_TEST(one_query_is_active_at_a_time),
        GL_TEST(a_fence_is_signalled_after_its_work),
        GL_TEST(a_stale_or_wild_sync_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
