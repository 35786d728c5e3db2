#include "tests/wine/window.h"

#include <stdio.h>
#include <stdlib.h>

void require(bool holds, const char *condition, const char *file, int line)
{
    if (holds)
        return;
    printf("%s, line %d: %s is false\n", file, line, condition);
    exit(1);
}

static void window_take_messages(void)
{
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);)
        DispatchMessageA(&message);
}

void window_settle(void)
{
    for (int turn = 0; turn < 4; turn++) {
        window_take_messages();
        MsgWaitForMultipleObjects(0, NULL, FALSE, 40, 0);
    }
}

HWND window_open(HWND parent, int x, int y, int width, int height)
{
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC,
                                .lpfnWndProc = DefWindowProcA,
                                .hbrBackground = GetStockObject(GRAY_BRUSH),
                                .lpszClassName = "check"});
    DWORD style = (parent ? WS_CHILD : WS_POPUP) | WS_VISIBLE | WS_CLIPCHILDREN | WS_CLIPSIBLINGS;
    HWND window = CreateWindowA("check", "check", style, x, y, width, height, parent, NULL, NULL, NULL);
    REQUIRE(window);
    window_settle();
    return window;
}

PIXELFORMATDESCRIPTOR usual_format(void)
{
    return (PIXELFORMATDESCRIPTOR){.nSize = sizeof(PIXELFORMATDESCRIPTOR),
                                   .nVersion = 1,
                                   .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                   .cColorBits = 24,
                                   .cDepthBits = 24,
                                   .cStencilBits = 8};
}

struct view view_open_in(HWND window, int format)
{
    struct view view = {window, GetDC(window), NULL};
    PIXELFORMATDESCRIPTOR described;
    REQUIRE(format && DescribePixelFormat(view.device, format, sizeof described, &described));
    REQUIRE(SetPixelFormat(view.device, format, &described));
    view.context = wglCreateContext(view.device);
    REQUIRE(view.context && wglMakeCurrent(view.device, view.context));
    window_settle();
    return view;
}

struct view view_open(HWND window, PIXELFORMATDESCRIPTOR wanted)
{
    return view_open_in(window, ChoosePixelFormat(GetDC(window), &wanted));
}

struct view view_open_with(HWND window, const int *attributes)
{
    LOAD(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    int format = 0;
    UINT count = 0;
    REQUIRE(wglChoosePixelFormatARB(GetDC(window), attributes, NULL, 1, &format, &count) && count);
    return view_open_in(window, format);
}

void view_show(struct view view)
{
    REQUIRE(glGetError() == GL_NO_ERROR);
    REQUIRE(SwapBuffers(view.device));
    window_take_messages();
}

void clear_to(float red, float green, float blue)
{
    glClearColor(red, green, blue, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void draw_box(float left, float bottom, float right, float top, float z)
{
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        glTexCoord2i(corner & 1, corner >> 1);
        glVertex3f(corner & 1 ? right : left, corner >> 1 ? top : bottom, z);
    }
    glEnd();
}

int hold_picture(void)
{
    puts("drawn");
    fflush(stdout);
    while (getchar() != EOF)
        continue;
    return 0;
}
