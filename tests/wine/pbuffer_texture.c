/* Draws in pbuffers and binds them as textures, as games of 2003 do for glow and soft shadows: beside a plain window,
 * and beside a multisampled one. */
#include "tests/wine/window.h"

enum { SIDE = 128, TEXTURE_SIDE = 64 };

static HPBUFFERARB create_pbuffer(HDC device)
{
    LOAD(PFNWGLCHOOSEPIXELFORMATARBPROC, wglChoosePixelFormatARB);
    LOAD(PFNWGLCREATEPBUFFERARBPROC, wglCreatePbufferARB);
    /* Mesa 22.3 gives an X error at the flush of a pbuffer with alpha. */
    const int wanted[] = {
        WGL_DRAW_TO_PBUFFER_ARB, 1, WGL_BIND_TO_TEXTURE_RGB_ARB, 1, WGL_RED_BITS_ARB, 8, WGL_DOUBLE_BUFFER_ARB, 0, 0};
    const int texture[] = {WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB, WGL_TEXTURE_TARGET_ARB, WGL_TEXTURE_2D_ARB, 0};
    int format = 0;
    UINT count = 0;
    REQUIRE(wglChoosePixelFormatARB(device, wanted, NULL, 1, &format, &count) && count);
    HPBUFFERARB pbuffer = wglCreatePbufferARB(device, format, TEXTURE_SIDE, TEXTURE_SIDE, texture);
    REQUIRE(pbuffer);
    return pbuffer;
}

static void draw_through_pbuffer(struct view view)
{
    LOAD(PFNWGLGETPBUFFERDCARBPROC, wglGetPbufferDCARB);
    LOAD(PFNWGLBINDTEXIMAGEARBPROC, wglBindTexImageARB);
    LOAD(PFNWGLRELEASETEXIMAGEARBPROC, wglReleaseTexImageARB);
    HPBUFFERARB pbuffer = create_pbuffer(view.device);
    HDC device = wglGetPbufferDCARB(pbuffer);
    HGLRC context = wglCreateContext(device);
    REQUIRE(context && wglShareLists(view.context, context));

    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    clear_to(0.25F, 0.25F, 0.25F);
    /* Each turn must see its own contents. */
    for (int turn = 0; turn < 2; turn++) {
        REQUIRE(wglMakeCurrent(device, context));
        clear_to(0, (float)turn, 1);
        glColor3f(1, (float)turn, 0);
        draw_box(-1, -1, 0, 0.5F, 0);
        REQUIRE(wglMakeCurrent(view.device, view.context));
        REQUIRE(wglBindTexImageARB(pbuffer, WGL_FRONT_LEFT_ARB));
        draw_box((float)turn - 1, -0.5F, (float)turn, 0.5F, 0);
        REQUIRE(wglReleaseTexImageARB(pbuffer, WGL_FRONT_LEFT_ARB));
    }
    view_show(view);
}

int main(void)
{
    draw_through_pbuffer(view_open(window_open(NULL, 8, 8, SIDE, SIDE), usual_format()));
    const int multisampled[] = {WGL_DRAW_TO_WINDOW_ARB,
                                1,
                                WGL_DOUBLE_BUFFER_ARB,
                                1,
                                WGL_RED_BITS_ARB,
                                8,
                                WGL_SAMPLE_BUFFERS_ARB,
                                1,
                                WGL_SAMPLES_ARB,
                                4,
                                0};
    draw_through_pbuffer(view_open_with(window_open(NULL, SIDE + 16, 8, SIDE, SIDE), multisampled));
    return hold_picture();
}
