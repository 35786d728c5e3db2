/* Every visual and config shows its frames, on a screen of any depth. */
#include "tests/window_system/glx_view.h"

static void check_shows_red_and_blue(XVisualInfo *visual, GLXContext context)
{
    Window window = create_window(visual->visualid);
    assert_true(glXMakeCurrent(display, window, context));
    clear_to(RED);
    clear_box_to(0, 0, 8, WINDOW_SIZE, BLUE);
    glXSwapBuffers(display, window);
    glFinish();
    assert_shown_at_once(window, 1, 0, visual->blue_mask & WHITE);
    assert_shown_at_once(window, 9, 0, visual->red_mask & WHITE);
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, context);
    XDestroyWindow(display, window);
}

static void check_visual(XVisualInfo *visual)
{
    assert_non_null(visual);
    check_shows_red_and_blue(visual, glXCreateContext(display, visual, NULL, True));
    XFree(visual);
}

TEST(the_chosen_visual_shows)
{
    check_visual(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 16, None}));
}

TEST(the_default_visual_shows_and_has_what_a_toolkit_wants)
{
    XVisualInfo wanted = {.visualid = XVisualIDFromVisual(DefaultVisual(display, 0))};
    XVisualInfo *visual = XGetVisualInfo(display, VisualIDMask, &wanted, &(int){0});
    int double_buffered = 0;
    int stencil = 0;
    assert_int_equal(glXGetConfig(display, visual, GLX_DOUBLEBUFFER, &double_buffered), 0);
    assert_int_equal(glXGetConfig(display, visual, GLX_STENCIL_SIZE, &stencil), 0);
    assert_true(double_buffered && stencil == 8);
    check_visual(visual);
}

TEST(a_visual_with_alpha_shows)
{
    XVisualInfo wanted = {.depth = 32, .class = TrueColor};
    check_visual(XGetVisualInfo(display, VisualDepthMask | VisualClassMask, &wanted, &(int){0}));
}

TEST(a_visual_with_red_and_blue_swapped_shows_if_the_server_has_one)
{
    XVisualInfo wanted = {.depth = 24, .class = TrueColor, .red_mask = 0xFF};
    XVisualInfo *visual =
        XGetVisualInfo(display, VisualDepthMask | VisualClassMask | VisualRedMaskMask, &wanted, &(int){0});
    if (!visual)
        skip();
    check_visual(visual);
}

TEST(configs_with_deep_depth_or_srgb_show)
{
    static const int wishes[][2] = {{GLX_DEPTH_SIZE, 32}, {GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, True}};
    for (size_t i = 0; i < 2; i++) {
        int count = 0;
        GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){wishes[i][0], wishes[i][1], None}, &count);
        assert_true(count > 0);
        XVisualInfo *visual = glXGetVisualFromFBConfig(display, configs[0]);
        check_shows_red_and_blue(visual, glXCreateNewContext(display, configs[0], GLX_RGBA_TYPE, NULL, True));
        XFree(visual);
        XFree(configs);
    }
}

TEST(a_plain_config_encodes_srgb_once_the_game_switches_that_on)
{
    view_open(true);
    clear_to(WHITE);
    glEnable(GL_FRAMEBUFFER_SRGB);
    clear_box_to(0, 0, 8, 8, 0x404040);
    glDisable(GL_FRAMEBUFFER_SRGB);
    assert_in_range(read_rgb(1, 1) & 0xFF, 0x88, 0x8A);
    assert_int_equal(read_rgb(20, 20), WHITE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(the_chosen_visual_shows),
        SCREEN_TEST(the_default_visual_shows_and_has_what_a_toolkit_wants),
        SCREEN_TEST(a_visual_with_alpha_shows),
        SCREEN_TEST(a_visual_with_red_and_blue_swapped_shows_if_the_server_has_one),
        SCREEN_TEST(configs_with_deep_depth_or_srgb_show),
        SCREEN_TEST(a_plain_config_encodes_srgb_once_the_game_switches_that_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
