/* A window with a current GLX context, made as programs of GLX 1.0 make it. */
#pragma once

#include "tests/window_system/screen.h"

#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

struct view {
    XVisualInfo *visual;
    Window window;
    GLXContext context;
};

static inline struct view view_open(bool double_buffered)
{
    int attributes[] = {GLX_RGBA, GLX_ALPHA_SIZE, 8, double_buffered ? GLX_DOUBLEBUFFER : None, None};
    struct view view = {.visual = glXChooseVisual(display, 0, attributes)};
    assert_non_null(view.visual);
    view.window = create_window(view.visual->visualid);
    view.context = glXCreateContext(display, view.visual, NULL, True);
    assert_true(glXMakeCurrent(display, view.window, view.context));
    return view;
}

static inline void view_close(struct view view)
{
    glXMakeCurrent(display, None, NULL);
    glXDestroyContext(display, view.context);
    XDestroyWindow(display, view.window);
    XFree(view.visual);
}
