/* What the Windows programs of check.py have in common: windows, WGL contexts, and the end of a run. */
#pragma once

#include <stdbool.h>
#include <windows.h> /* which the next need */

#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/wglext.h>

#define REQUIRE(condition) require(condition, #condition, __FILE__, __LINE__)
void require(bool holds, const char *condition, const char *file, int line);

/* Declares a pointer of that name. There must be a current context. */
#define LOAD(type, name)                                \
    type name = (type)(void *)wglGetProcAddress(#name); \
    REQUIRE(name)

/* Visible, with no frame. Without a parent, it is placed on the screen. */
HWND window_open(HWND parent, int x, int y, int width, int height);
/* Lets Wine paint the backgrounds, which it does late, and would do over the picture. */
void window_settle(void);

struct view {
    HWND window;
    HDC device;
    HGLRC context;
};

/* Double-buffered, with depth and stencil. */
PIXELFORMATDESCRIPTOR usual_format(void);

/* Each gives the window a format and a context, and makes that current. The last needs a current context, and takes
 * the attributes of wglChoosePixelFormatARB. */
struct view view_open_in(HWND window, int format);
struct view view_open(HWND window, PIXELFORMATDESCRIPTOR wanted);
struct view view_open_with(HWND window, const int *attributes);

/* Fails on a GL error, and swaps. */
void view_show(struct view view);

void clear_to(float red, float green, float blue);

/* From -1 to 1 is the viewport. It has texture coordinates from 0 to 1. */
void draw_box(float left, float bottom, float right, float top, float z);

/* Says that the picture is on the screen, and leaves it there until the input ends. */
int hold_picture(void);
