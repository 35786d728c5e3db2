/* What GL calls cost in Vulkan calls, by Scoria's own counters. */
#include "tests/support/stencil_scene.h"

#include <stdlib.h>

/* How much a counter rises while the statement runs and its commands are recorded. */
#define COUNTED(counter, statement)              \
    __extension__({                              \
        glFlush();                               \
        uint64_t before = read_counter(counter); \
        statement;                               \
        glFlush();                               \
        read_counter(counter) - before;          \
    })

static bool has_dynamic_stencil_ops(void)
{
    return getenv("VKPROBE_BARE") == NULL;
}

/* Nothing is rasterised, which spares a software device from compiling each state. */
static void draw_nothing_visible(void)
{
    scene_draw(GL_TRIANGLES, (float[9]){0}, 3);
}

static void draw_with_changing_masks(void)
{
    for (int i = 0; i < 100; i++) {
        glStencilMaskSeparate(GL_FRONT, 1U + i % 2);
        glStencilMaskSeparate(GL_BACK, 4U + i % 2);
        glStencilFunc(GL_LESS, i, 0xF0U + i % 2);
        draw_nothing_visible();
    }
}

static void draw_with_changing_ops(void)
{
    static const GLenum ops[] = {GL_ZERO, GL_INVERT, GL_INCR, GL_DECR};
    for (int i = 0; i < 16; i++) {
        glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, ops[i % 4]);
        glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, ops[(i + 1) % 4]);
        draw_nothing_visible();
    }
}

static void start_stencil_drawing(void)
{
    scene_start();
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_LESS, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw_nothing_visible();
}

TEST(masks_and_references_are_dynamic_state_on_each_face)
{
    start_stencil_drawing();
    assert_int_equal(COUNTED("pipelines_created", draw_with_changing_masks()), 0);
    assert_int_equal(COUNTED("set_stencil_write_mask", draw_with_changing_masks()), 200);
    assert_int_equal(COUNTED("set_stencil_reference", draw_with_changing_masks()), 100);
    assert_int_equal(COUNTED("set_stencil_compare_mask", draw_with_changing_masks()), 100);
}

TEST(ops_are_dynamic_state_where_the_device_allows)
{
    start_stencil_drawing();
    assert_in_range(COUNTED("pipelines_created", draw_with_changing_ops()), 0, has_dynamic_stencil_ops() ? 0 : 4);
    assert_int_equal(COUNTED("set_stencil_op", draw_with_changing_ops()), has_dynamic_stencil_ops() ? 32 : 0);
}

TEST(clear_is_an_attachment_clear_unless_the_mask_is_partial)
{
    static const struct {
        GLuint mask;
        uint64_t clears, draws;
    } cases[] = {{0xFF, 1, 0}, {0x1FF, 1, 0}, {0x0F, 0, 1}, {0x100, 0, 0}};
    scene_start();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        glStencilMask(cases[i].mask);
        assert_int_equal(COUNTED("clear_attachments", glClear(GL_STENCIL_BUFFER_BIT)), cases[i].clears);
        assert_int_equal(COUNTED("draws", glClear(GL_STENCIL_BUFFER_BIT)), cases[i].draws);
    }
}

static void draw_like_blocks(void)
{
    for (int i = 0; i < 1000; i++) {
        glEnable(GL_DEPTH_TEST);
        glColor3ub((GLubyte)i, 0, 0);
        draw_rectangle((float)(i % SIZE), 0, 1, 1, 0);
    }
}

TEST(a_thousand_like_blocks_are_one_draw)
{
    scene_start();
    assert_int_equal(COUNTED("draws", draw_like_blocks()), 1);
    glNewList(1, GL_COMPILE);
    draw_like_blocks();
    glEndList();
    assert_int_equal(COUNTED("draws", glCallList(1)), 1);
}

static void draw_unlike_blocks(void)
{
    for (int i = 1; i <= 1200; i++) {
        glStencilFunc(GL_ALWAYS, i % 256, 0xFF);
        scene_rectangle(0, 0, 1, 1, 0, CLOCKWISE);
    }
}

TEST(a_long_pass_is_not_broken)
{
    start_stencil_drawing();
    assert_int_equal(COUNTED("render_passes", draw_unlike_blocks()), 1);
    assert_int_equal(read_stencil(0, 0), 1200 % 256);
}

TEST(small_client_array_draws_merge)
{
    scene_start();
    assert_int_equal(COUNTED("draws", for (int i = 0; i < 100; i++) scene_rectangle(i, 0, 1, 1, 0, CLOCKWISE)), 1);
}

static void draw_frame(void)
{
    static const GLubyte texels[16 * 16 * 4];
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int i = 0; i < 8; i++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, i, 16, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTranslatef(i % 2 ? 1 : -1, 0, 0);
        draw_rectangle(0, 0, 8, 8, 0);
    }
}

static void draw_frames(void)
{
    for (int frame = 0; frame < 40; frame++) {
        draw_frame();
        glFlush();
    }
}

TEST(a_steady_frame_makes_nothing_and_never_waits_for_idle)
{
    scene_start();
    glEnable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    draw_frames();
    assert_int_equal(COUNTED("pipelines_created", draw_frames()), 0);
    assert_int_equal(COUNTED("memory_allocations", draw_frames()), 0);
    assert_int_equal(COUNTED("device_waits", draw_frames()), 0);
    assert_int_equal(COUNTED("render_passes", draw_frame()), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(masks_and_references_are_dynamic_state_on_each_face),
        GL_TEST(ops_are_dynamic_state_where_the_device_allows),
        GL_TEST(clear_is_an_attachment_clear_unless_the_mask_is_partial),
        GL_TEST(a_thousand_like_blocks_are_one_draw),
        GL_TEST(a_long_pass_is_not_broken),
        GL_TEST(small_client_array_draws_merge),
        GL_TEST(a_steady_frame_makes_nothing_and_never_waits_for_idle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
