/* GL in a child window, as in editors, and GL around one, as in games with a text box. Wine draws both out of sight,
 * and copies them at each swap. So the last frame is shown only if it is whole when the swap returns.
 *
 * Debian 12's Wine 8.0 copies the first kind to nowhere, on any GL. So the program also reads its pixels back. */
#include "tests/wine/window.h"

enum { WIDTH = 128, HEIGHT = 160 };

static void play(HWND window, int x, int y)
{
    struct view view = view_open(window, usual_format());
    clear_to(1, 0, 1);
    view_show(view);

    REQUIRE(MoveWindow(window, x, y, WIDTH, HEIGHT, TRUE));
    window_settle();
    glViewport(0, 0, WIDTH, HEIGHT);
    for (int frame = 0; frame < 4; frame++) {
        clear_to(0, 0, (float)frame / 3);
        glColor3f(1, (float)frame / 3, 0);
        draw_box(-1, -1, (float)frame / 4, 0.5F, 0);
        GLubyte corner[4] = {0};
        glReadPixels(WIDTH - 1, HEIGHT - 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, corner);
        /* A driver may take a frame to notice the new size. */
        REQUIRE(frame == 0 || corner[2] == 85 * frame);
        view_show(view);
    }
}

int main(void)
{
    play(window_open(window_open(NULL, 8, 8, 160, 192), 8, 8, 64, 64), 16, 16);
    HWND parent = window_open(NULL, 176, 8, 64, 64);
    window_open(parent, 16, 16, 32, 48);
    play(parent, 176, 8);
    return hold_picture();
}
