/* glDrawPixels and glCopyPixels. */
#include "tests/support/fixture.h"

#include <stdlib.h>

static const GLubyte RED_GREEN[] = {255, 0, 0, 255, 0, 255, 0, 255};

static void clear_to_white(void)
{
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

TEST(zoom_scales_and_flips)
{
    clear_to_white();
    glWindowPos2i(10, 4);
    glPixelZoom(-3, 1.5F);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    assert_color(10, 4, 0xFFFFFFFF);
    assert_color(7, 4, 0xFF0000FF);
    assert_color(6, 4, 0x00FF00FF);
    assert_color(4, 4, 0x00FF00FF);
    assert_color(3, 4, 0xFFFFFFFF);
    assert_color(4, 5, 0xFFFFFFFF);
}

TEST(colours_take_the_fragment_operations_but_no_polygon_state)
{
    clear_to_white();
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT_AND_BACK);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    glViewport(20, 20, 1, 1);
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glPixelTransferf(GL_ALPHA_SCALE, 0.5F);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    glPixelTransferf(GL_ALPHA_SCALE, 1);
    assert_color(1, 0, 0x7FFF7FBF);
    assert_int_equal(read_stencil(1, 0), 1);
}

TEST(an_invalid_raster_position_draws_nothing)
{
    clear_to_white();
    glRasterPos2f(-1.01F, -1);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    assert_color(0, 0, 0xFFFFFFFF);
}

TEST(an_image_may_be_wider_than_a_texture)
{
    int width = 2 * get_integer(GL_MAX_TEXTURE_SIZE);
    GLubyte *ramp = malloc((size_t)width);
    assert_non_null(ramp);
    for (int x = 0; x < width; x++)
        ramp[x] = (GLubyte)(x * SIZE / width);
    glPixelZoom((float)SIZE / (float)width, 1);
    glDrawPixels(width, 1, GL_RED, GL_UNSIGNED_BYTE, ramp);
    free(ramp);
    for (int x = 0; x < SIZE; x++)
        assert_color_near(x, 0, (uint32_t)x << 24 | 0xFF, 0);
}

TEST(stencil_pixels_obey_only_the_scissor_and_the_front_mask)
{
    glClearStencil(0xA5);
    clear_to_white();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 0, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 2, 1);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2});
    glStencilMaskSeparate(GL_FRONT, 0x0F);
    glWindowPos2i(2, 0);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (GLubyte[]){0x3C, 0x3C});
    GLubyte values[4] = {0};
    glReadPixels(0, 0, 4, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, values);
    assert_memory_equal(values, ((GLubyte[]){0xA5, 2, 0xAC, 0xA5}), sizeof values);
    assert_float_equal(read_depth(1, 0), 1, 0);
    assert_color(2, 0, 0xFFFFFFFF);
}

static void check_depth_fragments(uint32_t color)
{
    glClearDepth(0.5);
    clear_to_white();
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 0, 1);
    glWindowPos2i(0, 0);
    glDrawPixels(2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (GLfloat[]){0.25F, 0.75F});
    glWindowPos2i(0, 1);
    glCopyPixels(0, 0, 2, 1, GL_DEPTH);
    for (int y = 0; y < 2; y++) {
        assert_color(0, y, color);
        assert_color(1, y, 0xFFFFFFFF);
        assert_float_equal(read_depth(0, y), 0.25, 1e-6);
        assert_float_equal(read_depth(1, y), 0.5, 1e-6);
    }
}

TEST(depth_pixels_are_tested_and_have_the_raster_colour)
{
    check_depth_fragments(0x0000FFFF);
}

TEST(depth_pixels_are_textured)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glEnable(GL_TEXTURE_2D);
    check_depth_fragments(0xFF00FFFF);
}

TEST(depth_stencil_pixels_skip_the_depth_test_and_obey_its_mask)
{
    clear_to_white();
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &(GLuint){0x40000012});
    glDepthMask(GL_FALSE);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 1, GL_DEPTH_STENCIL);
    assert_float_equal(read_depth(0, 0), 0.25, 1e-6);
    assert_float_equal(read_depth(1, 0), 1, 0);
    assert_int_equal(read_stencil(1, 0), 0x12);
}

TEST(a_copy_may_overlap_its_source)
{
    clear_to_white();
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    glWindowPos2i(0, 0);
    glCopyPixels(-1, 0, 4, 1, GL_COLOR);
    assert_color(0, 0, 0xFF0000FF);
    assert_color(1, 0, 0xFF0000FF);
    assert_color(2, 0, 0x00FF00FF);
}

TEST(a_copy_applies_the_transfer_once)
{
    glClearStencil(3);
    clear_to_white();
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferf(GL_RED_SCALE, 0.5F);
    glCopyPixels(5, 5, 1, 1, GL_STENCIL);
    glCopyPixels(5, 5, 1, 1, GL_COLOR);
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelTransferf(GL_RED_SCALE, 1);
    assert_int_equal(read_stencil(0, 0), 6);
    assert_color(0, 0, 0x80FFFFFF);
}

TEST(a_repeated_copy_stays_on_the_device)
{
    glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
    glFinish();
    uint64_t before = read_counter("device_waits") + read_counter("pipelines_created") + read_counter("memory_bytes");
    for (int i = 0; i < 10; i++)
        glCopyPixels(0, 0, SIZE, SIZE, GL_COLOR);
    assert_int_equal(read_counter("device_waits") + read_counter("pipelines_created") + read_counter("memory_bytes"),
                     before);
}

TEST(bad_rectangles_are_refused)
{
    glDrawPixels(-1, 1, GL_RGBA, GL_UNSIGNED_BYTE, RED_GREEN);
    assert_gl_error(GL_INVALID_VALUE);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, RED_GREEN);
    assert_gl_error(GL_INVALID_OPERATION);
    glCopyPixels(0, 0, 1, 1, GL_RGBA);
    assert_gl_error(GL_INVALID_ENUM);
    glCopyPixels(0, 0, 1, 1, GL_STENCIL);
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(zoom_scales_and_flips),
        GL_TEST(colours_take_the_fragment_operations_but_no_polygon_state),
        GL_TEST(an_invalid_raster_position_draws_nothing),
        GL_TEST(an_image_may_be_wider_than_a_texture),
        GL_TEST(stencil_pixels_obey_only_the_scissor_and_the_front_mask),
        GL_TEST_WITH(stencil_pixels_obey_only_the_scissor_and_the_front_mask, .samples = 4),
        GL_TEST(depth_pixels_are_tested_and_have_the_raster_colour),
        GL_TEST(depth_pixels_are_textured),
        GL_TEST(depth_stencil_pixels_skip_the_depth_test_and_obey_its_mask),
        GL_TEST(a_copy_may_overlap_its_source),
        GL_TEST_WITH(a_copy_may_overlap_its_source, .samples = 4),
        GL_TEST(a_copy_applies_the_transfer_once),
        GL_TEST(a_repeated_copy_stays_on_the_device),
        GL_TEST_WITH(bad_rectangles_are_refused, .no_stencil = true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
