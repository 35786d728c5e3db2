/* A window for each kind of pixel format that games ask for, with a picture that needs its buffers. */
#include "tests/wine/window.h"

enum { SIDE = 96 };

static HWND next_window(void)
{
    static int count;
    int place = count++;
    return window_open(NULL, 8 + place % 3 * (SIDE + 8), 8 + place / 3 * (SIDE + 8), SIDE, SIDE);
}

static GLint get_integer(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static void draw_with_depth(void)
{
    clear_to(0, 0, 0.5F);
    glEnable(GL_DEPTH_TEST);
    glColor3f(1, 0, 0);
    draw_box(-0.75F, -0.75F, 0.25F, 0.25F, -0.5F);
    glColor3f(0, 1, 0);
    draw_box(-0.25F, -0.25F, 0.75F, 0.75F, 0.5F);
    glDisable(GL_DEPTH_TEST);
}

/* Games of 1997 ask for 16 bits of each, and must get at least that. */
static void sixteen_bits(void)
{
    PIXELFORMATDESCRIPTOR wanted = usual_format();
    wanted.cColorBits = wanted.cDepthBits = 16;
    wanted.cStencilBits = 0;
    struct view view = view_open(next_window(), wanted);
    draw_with_depth();
    view_show(view);
}

static void stencil(void)
{
    struct view view = view_open(next_window(), usual_format());
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    draw_with_depth();
    glStencilFunc(GL_EQUAL, 0, 0xFF);
    glColor3f(1, 1, 0);
    draw_box(-1, -0.5F, 1, 0.5F, 0);
    view_show(view);
}

static void destination_alpha(void)
{
    PIXELFORMATDESCRIPTOR wanted = usual_format();
    wanted.cColorBits = 32;
    wanted.cAlphaBits = 8;
    struct view view = view_open(next_window(), wanted);
    clear_to(0, 0, 0);
    glColor4f(0, 0, 0, 0.25F);
    draw_box(-0.5F, -0.5F, 0.5F, 0.5F, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ZERO);
    glColor3f(0, 1, 1);
    draw_box(-1, -1, 1, 1, 0);
    view_show(view);
}

/* Wine's ways to choose a format pass over this buffer, so it is looked for in the list. */
static void accumulation(void)
{
    HWND window = next_window();
    PIXELFORMATDESCRIPTOR found = {0};
    int format = 0;
    while (!found.cAccumRedBits || found.cRedBits != 8 || !found.cDepthBits || !(found.dwFlags & PFD_DOUBLEBUFFER))
        REQUIRE(DescribePixelFormat(GetDC(window), ++format, sizeof found, &found));
    struct view view = view_open_in(window, format);
    REQUIRE(found.cAccumRedBits == get_integer(GL_ACCUM_RED_BITS));
    draw_with_depth();
    /* Mesa 22.3 adds in linear light, so no channel gets two parts. */
    glAccum(GL_LOAD, 1);
    clear_to(0, 0, 0);
    glColor3f(1, 0, 0);
    draw_box(0.5F, -1, 1, -0.5F, 0);
    glAccum(GL_ACCUM, 1);
    glAccum(GL_RETURN, 1);
    view_show(view);
}

static void single_buffer(void)
{
    PIXELFORMATDESCRIPTOR wanted = usual_format();
    wanted.dwFlags &= ~PFD_DOUBLEBUFFER;
    view_open(next_window(), wanted);
    REQUIRE(!get_integer(GL_DOUBLEBUFFER));
    draw_with_depth();
    glFinish();
}

/* The stripes cover half of each pixel, so they are grey only with samples. */
static void multisampling(void)
{
    const int attributes[] = {WGL_DRAW_TO_WINDOW_ARB,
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
    struct view view = view_open_with(next_window(), attributes);
    REQUIRE(get_integer(GL_SAMPLES) >= 4);
    clear_to(0, 0, 0);
    for (int x = SIDE / 4; x < 3 * SIDE / 4; x++)
        draw_box(2.0F * x / SIDE - 1, -0.5F, (2.0F * x + 1) / SIDE - 1, 0.5F, 0);
    view_show(view);
}

int main(void)
{
    sixteen_bits();
    stencil();
    destination_alpha();
    accumulation();
    single_buffer();
    multisampling();
    return hold_picture();
}
