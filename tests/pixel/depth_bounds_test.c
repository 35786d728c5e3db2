/* EXT_depth_bounds_test. */
#include "tests/support/attachments.h"

static const uint32_t black = 0x000000FF, white = 0xFFFFFFFF;

static void set_bounds(GLclampd least, GLclampd greatest)
{
    ((PFNGLDEPTHBOUNDSEXTPROC)eglGetProcAddress("glDepthBoundsEXT"))(least, greatest);
}

/* Black columns of 8 pixels, at the depths 0.25, 0.5, 0.75 and 1. Then only colour and stencil are written. */
static void lay_down_depths(void)
{
    use_pixel_coordinates();
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 0, 0);
    for (int column = 0; column < 3; column++)
        draw_rectangle(8.0F * (float)column, 0, 8, SIZE, 0.25F * (float)(column + 1));
    glDepthMask(GL_FALSE);
    glColor3f(1, 1, 1);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
}

static unsigned white_columns(void)
{
    unsigned columns = 0;
    for (int column = 0; column < 4; column++)
        columns |= (unsigned)(read_color(8 * column + 4, 4) == white) << column;
    return columns;
}

TEST(the_stored_depth_decides_and_the_bounds_are_inside)
{
    lay_down_depths();
    glDisable(GL_DEPTH_TEST);
    set_bounds(0.6, 1);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_int_equal(white_columns(), 0xC);
    glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_int_equal(white_columns(), 0xF);
}

TEST(a_fragment_out_of_bounds_changes_no_stencil)
{
    lay_down_depths();
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_INCR, GL_INCR, GL_KEEP);
    set_bounds(0.4, 0.6);
    draw_rectangle(0, 0, SIZE, SIZE, 0.9F);
    for (int column = 0; column < 4; column++)
        assert_int_equal(read_stencil(8 * column + 4, 4), column == 1);
}

TEST(later_draws_and_clears_of_depth_are_seen)
{
    lay_down_depths();
    set_bounds(0.2, 0.3);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
    glDepthMask(GL_TRUE);
    glColor3f(0, 0, 0);
    draw_rectangle(16, 0, 8, SIZE, 0.25F);
    glDepthMask(GL_FALSE);
    glColor3f(1, 1, 1);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_int_equal(white_columns(), 0x5);

    glDepthMask(GL_TRUE);
    glClearDepth(0.25);
    glClear(GL_DEPTH_BUFFER_BIT);
    glDepthMask(GL_FALSE);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_int_equal(white_columns(), 0xF);
}

/* Each copy of the depths would end the render pass. */
TEST(the_shadows_of_many_lights_share_one_render_pass)
{
    lay_down_depths();
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_INCR, GL_KEEP);
    set_bounds(0.4, 0.6);
    draw_rectangle(0, 0, SIZE, SIZE, 0.9F);
    glFlush();
    uint64_t before = read_counter("render_passes");
    for (int light = 0; light < 4; light++) {
        glClear(GL_STENCIL_BUFFER_BIT);
        glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
        set_bounds(0.1 * light, 0.6);
        draw_rectangle(0, 0, SIZE, SIZE, 0.9F);
        glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
        draw_rectangle(0, 0, 1, 1, 0.1F);
    }
    assert_int_equal(read_counter("render_passes") - before, 1);
    assert_int_equal(read_stencil(4, 4) << 4 | read_stencil(12, 4), 0x01);
}

TEST(each_sample_is_tested)
{
    lay_down_depths();
    glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
    glDepthMask(GL_TRUE);
    glColor3f(0, 0, 0);
    draw_rectangle(24, 0, 4.5F, SIZE, 0.5F);
    glColor3f(1, 1, 1);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    set_bounds(0.4, 0.6);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_color(27, 4, white);
    assert_color(28, 4, 0x808080FF);
    assert_color(29, 4, black);
}

TEST(without_a_depth_buffer_everything_passes)
{
    framebuffer_of(GL_RGBA8, 0);
    lay_down_depths();
    set_bounds(0.4, 0.6);
    draw_rectangle(0, 0, SIZE, SIZE, 0.1F);
    assert_int_equal(white_columns(), 0xF);
}

TEST(the_bounds_are_clamped_checked_and_saved)
{
    GLfloat bounds[2] = {9, 9};
    glGetFloatv(GL_DEPTH_BOUNDS_EXT, bounds);
    assert_true(bounds[0] == 0 && bounds[1] == 1 && !glIsEnabled(GL_DEPTH_BOUNDS_TEST_EXT));
    set_bounds(-1, 0.5);
    set_bounds(0.75, 0.25);
    assert_gl_error(GL_INVALID_VALUE);
    glPushAttrib(GL_DEPTH_BUFFER_BIT);
    set_bounds(0.25, 2);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    glPopAttrib();
    glGetFloatv(GL_DEPTH_BOUNDS_EXT, bounds);
    assert_true(bounds[0] == 0 && bounds[1] == 0.5F && !glIsEnabled(GL_DEPTH_BOUNDS_TEST_EXT));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_stored_depth_decides_and_the_bounds_are_inside),
        GL_TEST(a_fragment_out_of_bounds_changes_no_stencil),
        GL_TEST(later_draws_and_clears_of_depth_are_seen),
        GL_TEST(the_shadows_of_many_lights_share_one_render_pass),
        GL_TEST_WITH(each_sample_is_tested, .samples = 4),
        GL_TEST(without_a_depth_buffer_everything_passes),
        GL_TEST(the_bounds_are_clamped_checked_and_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
