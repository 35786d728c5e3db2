/* The accumulation buffer. */
#include "tests/window_system/glx_view.h"

static struct view open_with_accumulation(void)
{
    int attributes[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_ACCUM_RED_SIZE, 16, None};
    struct view view = {.visual = glXChooseVisual(display, 0, attributes)};
    assert_non_null(view.visual);
    view.window = create_window(view.visual->visualid);
    view.context = glXCreateContext(display, view.visual, NULL, True);
    assert_true(glXMakeCurrent(display, view.window, view.context));
    return view;
}

TEST(a_long_sum_keeps_its_low_bits)
{
    struct view view = open_with_accumulation();
    clear_to(0x000040);
    glAccum(GL_LOAD, 1);
    clear_to(0xC98100);
    for (int i = 0; i < 100; i++)
        glAccum(GL_ACCUM, 0.01F);
    clear_to(WHITE);
    glAccum(GL_RETURN, 1);
    assert_int_equal(read_rgb(5, 5), 0xC98140);
    view_close(view);
}

TEST(values_may_be_negative_and_are_clamped_on_return)
{
    struct view view = open_with_accumulation();
    glClearAccum(-7, 0.2F, 0.9F, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_MULT, -0.5F);
    glAccum(GL_ADD, 0.2F);
    glAccum(GL_RETURN, 2);
    assert_int_equal(read_rgb(5, 5), 0xFF3300);
    view_close(view);
}

TEST(the_scissor_limits_every_operation_and_the_colour_mask_a_return)
{
    struct view view = open_with_accumulation();
    glClearAccum(0.2F, 0.2F, 0.2F, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    clear_to(0x666666);
    glEnable(GL_SCISSOR_TEST);
    glScissor(4, 4, 4, 4);
    glAccum(GL_ACCUM, 1);
    glScissor(0, 0, 6, 6);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glAccum(GL_RETURN, 1);
    assert_int_equal(read_rgb(3, 3), 0x336633);
    assert_int_equal(read_rgb(5, 5), 0x996699);
    assert_int_equal(read_rgb(6, 6), 0x666666);
    view_close(view);
}

TEST(bad_operations_are_refused)
{
    struct view view = view_open(true);
    glAccum(GL_BLEND, 1);
    assert_int_equal(glGetError(), GL_INVALID_ENUM);
    glAccum(GL_LOAD, 1);
    assert_int_equal(glGetError(), GL_INVALID_OPERATION);
    view_close(view);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_long_sum_keeps_its_low_bits),
        SCREEN_TEST(values_may_be_negative_and_are_clamped_on_return),
        SCREEN_TEST(the_scissor_limits_every_operation_and_the_colour_mask_a_return),
        SCREEN_TEST(bad_operations_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
