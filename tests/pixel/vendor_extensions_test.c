/* The vendors' extensions for vertex arrays, fences, occlusion, lights and copies that old games look for. */
#include "tests/support/attachments.h"

enum { WHITE = 0xFFFFFFFF };

static const GLfloat left_half[] = {-1, -1, 0, -1, 0, 1, -1, 1};

TEST(an_apple_vertex_array_takes_any_name_and_client_memory)
{
    glBindVertexArrayAPPLE(9);
    glVertexPointer(2, GL_FLOAT, 0, left_half);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindVertexArrayAPPLE(0);
    assert_false(glIsEnabled(GL_VERTEX_ARRAY));
    glBindVertexArrayAPPLE(9);

    /* Popping binds the name again, and binding makes its object. */
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glDeleteVertexArraysAPPLE(1, (GLuint[]){9});
    assert_false(glIsVertexArrayAPPLE(9));
    glPopClientAttrib();
    assert_int_equal(get_integer(GL_VERTEX_ARRAY_BINDING_APPLE), 9);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (GLubyte[]){0, 1, 2, 3});
    assert_color(1, 1, WHITE);
    assert_color(SIZE - 1, 1, 0);
}

TEST(an_arb_vertex_array_still_refuses_client_memory)
{
    GLuint object = 0;
    glGenVertexArraysAPPLE(1, &object);
    glBindVertexArray(object);
    glBindVertexArrayAPPLE(object);
    glVertexPointer(2, GL_FLOAT, 0, left_half);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_fence_exists_once_set_and_passes_with_the_work_before_it)
{
    GLuint fence = 0;
    glGenFencesNV(1, &fence);
    assert_false(glIsFenceNV(fence));
    assert_true(glTestFenceNV(fence));
    assert_gl_error(GL_INVALID_OPERATION);
    glSetFenceNV(fence, GL_FENCE_STATUS_NV);
    assert_gl_error(GL_INVALID_ENUM);

    glNewList(1, GL_COMPILE);
    glRectf(-1, -1, 1, 1);
    glSetFenceNV(fence, GL_ALL_COMPLETED_NV);
    glEndList();
    assert_false(glIsFenceNV(fence));
    glCallList(1);
    glFinishFenceNV(fence);
    GLint value = 0;
    glGetFenceivNV(fence, GL_FENCE_STATUS_NV, &value);
    assert_int_equal(value, GL_TRUE);
    glGetFenceivNV(fence, GL_FENCE_CONDITION_NV, &value);
    assert_int_equal(value, GL_ALL_COMPLETED_NV);

    /* Polling alone must get there. */
    glCallList(1);
    while (!glTestFenceNV(fence))
        continue;
    glDeleteFencesNV(1, &fence);
    assert_false(glIsFenceNV(fence));
}

static void draw_seen(void)
{
    glRectf(-1, -1, 0, 1);
}

static void draw_hidden(void)
{
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    draw_seen();
    glDisable(GL_DEPTH_TEST);
}

static GLuint pixel_count(GLuint query)
{
    GLuint count = 77;
    glGetOcclusionQueryuivNV(query, GL_PIXEL_COUNT_NV, &count);
    return count;
}

TEST(an_nv_query_counts_pixels)
{
    glBeginOcclusionQueryNV(4);
    assert_int_equal(get_integer(GL_CURRENT_OCCLUSION_QUERY_ID_NV), 4);
    draw_seen();
    glGenOcclusionQueriesNV(1, (GLuint[1]){0});
    assert_gl_error(GL_INVALID_OPERATION);
    glEndOcclusionQueryNV();
    assert_true(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    glBeginOcclusionQueryNV(5);
    draw_hidden();
    glEndOcclusionQueryNV();
    assert_false(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    assert_int_equal(pixel_count(4), SIZE * SIZE / 2);
    assert_int_equal(pixel_count(5), 0);
    assert_true(get_integer(GL_PIXEL_COUNTER_BITS_NV) >= 24);
    glEndOcclusionQueryNV();
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(the_hp_test_tells_whether_anything_passed_while_it_was_on)
{
    draw_seen();
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_OCCLUSION_TEST_HP);
    assert_true(glIsEnabled(GL_OCCLUSION_TEST_HP));
    draw_hidden();
    assert_false(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    draw_seen();
    glDisable(GL_OCCLUSION_TEST_HP);
    glEnable(GL_OCCLUSION_TEST_HP);
    draw_hidden();
    glPopAttrib();
    assert_true(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    draw_seen();
    assert_false(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
}

TEST(the_hp_test_and_a_query_count_at_once)
{
    glEnable(GL_OCCLUSION_TEST_HP);
    glEndQuery(GL_SAMPLES_PASSED);
    assert_gl_error(GL_INVALID_OPERATION);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_seen();
    glEndQuery(GL_SAMPLES_PASSED);
    assert_int_equal(pixel_count(1), SIZE * SIZE / 2);
    glDeleteQueries(1, (GLuint[]){1});
    assert_true(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    assert_false(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
    draw_seen();
    assert_true(get_integer(GL_OCCLUSION_TEST_RESULT_HP));
}

TEST(exponents_reach_the_reported_limits)
{
    GLint shininess = get_integer(GL_MAX_SHININESS_NV);
    GLint spot = get_integer(GL_MAX_SPOT_EXPONENT_NV);
    assert_true(shininess >= 128 && spot >= 128);
    glMateriali(GL_FRONT, GL_SHININESS, shininess);
    glLighti(GL_LIGHT0, GL_SPOT_EXPONENT, spot);
    assert_gl_error(GL_NO_ERROR);
    glMateriali(GL_FRONT, GL_SHININESS, shininess + 1);
    assert_gl_error(GL_INVALID_VALUE);
    glLighti(GL_LIGHT0, GL_SPOT_EXPONENT, spot + 1);
    assert_gl_error(GL_INVALID_VALUE);
}

TEST(depth_and_stencil_are_copied_as_the_bytes_of_a_colour)
{
    glWindowPos2i(1, 1);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (GLuint[]){0x20406080});
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    glPixelTransferf(GL_RED_SCALE, 0); /* the colours are made after the transfer operations */
    glWindowPos2i(4, 4);
    glCopyPixels(1, 1, 1, 1, GL_DEPTH_STENCIL_TO_RGBA_NV);
    glWindowPos2i(6, 4);
    glCopyPixels(1, 1, 1, 1, GL_DEPTH_STENCIL_TO_BGRA_NV);
    glPixelTransferf(GL_RED_SCALE, 1);
    assert_color(4, 4, 0x20406083);
    assert_color(6, 4, 0x60402083);

    framebuffer_of(GL_RGBA8, 0);
    attach_storage(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
    glCopyPixels(1, 1, 1, 1, GL_DEPTH_STENCIL_TO_RGBA_NV);
    assert_gl_error(GL_INVALID_OPERATION);
}

static void blit_halved(GLbitfield mask, GLenum filter)
{
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE / 2, SIZE / 2, mask, filter);
}

TEST(samples_are_resolved_and_scaled_in_one_blit)
{
    blit_halved(GL_COLOR_BUFFER_BIT, GL_SCALED_RESOLVE_FASTEST_EXT);
    assert_gl_error(GL_INVALID_OPERATION);
    framebuffer_of(GL_RGBA8, 4);
    glClear(GL_COLOR_BUFFER_BIT);
    use_pixel_coordinates();
    glRectf(0, 0, 8.5F, SIZE);
    blit_halved(GL_COLOR_BUFFER_BIT, GL_SCALED_RESOLVE_NICEST_EXT);
    assert_gl_error(GL_INVALID_OPERATION);

    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    blit_halved(GL_COLOR_BUFFER_BIT, GL_LINEAR);
    assert_gl_error(GL_INVALID_OPERATION);
    blit_halved(GL_DEPTH_BUFFER_BIT, GL_SCALED_RESOLVE_NICEST_EXT);
    assert_gl_error(GL_INVALID_OPERATION);
    blit_halved(GL_COLOR_BUFFER_BIT, GL_SCALED_RESOLVE_NICEST_EXT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assert_color(3, 1, WHITE);
    assert_color_near(4, 1, 0x40404040, 2);
    assert_color(5, 1, 0);
    assert_color(3, SIZE / 2, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(an_apple_vertex_array_takes_any_name_and_client_memory),
        GL_TEST(an_arb_vertex_array_still_refuses_client_memory),
        GL_TEST(a_fence_exists_once_set_and_passes_with_the_work_before_it),
        GL_TEST(an_nv_query_counts_pixels),
        GL_TEST(the_hp_test_tells_whether_anything_passed_while_it_was_on),
        GL_TEST(the_hp_test_and_a_query_count_at_once),
        GL_TEST(exponents_reach_the_reported_limits),
        GL_TEST(depth_and_stencil_are_copied_as_the_bytes_of_a_colour),
        GL_TEST(samples_are_resolved_and_scaled_in_one_blit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
