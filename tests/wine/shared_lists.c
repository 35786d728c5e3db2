/* A loading thread makes a texture and a list in a context of its own. A second window draws them too, after that
 * context is gone. */
#include "tests/wine/window.h"

enum { SIDE = 128, LIST = 1, TEXTURE = 1 };

static DWORD WINAPI load(void *argument)
{
    const struct view *loader = argument;
    static const GLubyte texels[] = {255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255};
    REQUIRE(wglMakeCurrent(loader->device, loader->context));
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glNewList(LIST, GL_COMPILE);
    glEnable(GL_TEXTURE_2D);
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    draw_box(-0.75F, -0.75F, 0.75F, 0.75F, 0);
    glEndList();
    glFinish();
    REQUIRE(wglMakeCurrent(NULL, NULL));
    return 0;
}

int main(void)
{
    struct view first = view_open(window_open(NULL, 8, 8, SIDE, SIDE), usual_format());
    struct view loader = {first.window, first.device, wglCreateContext(first.device)};
    HWND window = window_open(NULL, SIDE + 16, 8, SIDE, SIDE);
    PIXELFORMATDESCRIPTOR format = usual_format();
    REQUIRE(SetPixelFormat(GetDC(window), GetPixelFormat(first.device), &format));
    struct view second = {window, GetDC(window), wglCreateContext(GetDC(window))};
    REQUIRE(wglShareLists(first.context, loader.context) && wglShareLists(first.context, second.context));

    REQUIRE(WaitForSingleObject(CreateThread(NULL, 0, load, &loader, 0, NULL), INFINITE) == WAIT_OBJECT_0);
    REQUIRE(wglDeleteContext(loader.context));
    clear_to(0, 0, 0.5F);
    glCallList(LIST);
    view_show(first);

    REQUIRE(wglMakeCurrent(second.device, second.context));
    clear_to(0, 0.5F, 0);
    glRotatef(90, 0, 0, 1);
    glCallList(LIST);
    view_show(second);
    return hold_picture();
}
