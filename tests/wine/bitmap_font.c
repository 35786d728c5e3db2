/* Text from wglUseFontBitmaps, in two sizes, and partly outside the window. */
#include "tests/wine/window.h"

/* Mesa 22.3 cannot put the empty bitmap of a space in a list. */
enum { WIDTH = 320, HEIGHT = 128, FIRST = '!', LETTERS = '~' - FIRST };

static void write_line(struct view view, int height, float y)
{
    static const char text[] = "Quickly,17_jolly_zebras_vexed_the_gnomes_of_Wine";
    SelectObject(view.device, CreateFontA(height, 0, 0, 0, FW_BOLD, FALSE, FALSE, FALSE, ANSI_CHARSET, 0, 0,
                                          NONANTIALIASED_QUALITY, FF_SWISS, NULL));
    GLuint lists = glGenLists(FIRST + LETTERS);
    REQUIRE(wglUseFontBitmapsA(view.device, FIRST, LETTERS, lists + FIRST));
    glListBase(lists);
    glRasterPos2f(-0.9375F, y);
    glCallLists(sizeof text - 1, GL_UNSIGNED_BYTE, text);
}

int main(void)
{
    struct view view = view_open(window_open(NULL, 8, 8, WIDTH, HEIGHT), usual_format());
    clear_to(0, 0, 0.5F);
    write_line(view, 14, 0.5F);
    glColor3f(1, 1, 0);
    write_line(view, 40, -0.5F);
    view_show(view);
    return hold_picture();
}
