/* A program that restarts its video many times. It runs without validation, whose own records grow. */
#include "tests/window_system/glx_view.h"

#include <malloc.h>

static void restart_video(bool tidy)
{
    struct view view = view_open(true);
    GLfloat color[4];
    glGetFloatv(GL_COLOR_CLEAR_VALUE, color);
    assert_true(color[1] == 0);
    assert_int_equal(read_rgb(1, 1), 0);
    clear_to(GREEN);
    glXSwapBuffers(display, view.window);
    if (tidy) {
        view_close(view);
        return;
    }
    XFree(view.visual);
    XCloseDisplay(display);
    display = XOpenDisplay(NULL);
}

static size_t heap_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

TEST(restarts_start_fresh_and_do_not_grow)
{
    enum { RESTARTS = 100, SLACK_A_RESTART = 512 };
    for (int tidy = 0; tidy < 2; tidy++) {
        for (int i = 0; i < 10; i++)
            restart_video(tidy);
        size_t before = heap_in_use();
        for (int i = 0; i < RESTARTS; i++)
            restart_video(tidy);
        assert_in_range(heap_in_use(), 0, before + (size_t)RESTARTS * SLACK_A_RESTART);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {SCREEN_TEST(restarts_start_fresh_and_do_not_grow)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
