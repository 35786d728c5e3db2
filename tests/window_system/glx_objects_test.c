/* GLX's configs, contexts, pixmaps, pbuffers and fonts, and its errors. */
#include "tests/window_system/glx_view.h"

#include <X11/Xmd.h> /* which the next needs */

#include <GL/glxproto.h>
#include <pthread.h>
#include <string.h>

static GLXFBConfig any_config(void)
{
    int count = 0;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, (int[]){GLX_DOUBLEBUFFER, True, None}, &count);
    assert_true(count > 0);
    GLXFBConfig config = configs[0];
    XFree((void *)configs);
    return config;
}

static GLXPbuffer create_pbuffer(int size)
{
    return glXCreatePbuffer(display, any_config(), (int[]){GLX_PBUFFER_WIDTH, size, GLX_PBUFFER_HEIGHT, size, None});
}

static int glx_error(int code)
{
    int base = 0;
    assert_true(glXQueryExtension(display, &base, NULL));
    return base + code;
}

static GLint get_integer(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

TEST(context_has_what_its_visual_was_chosen_for)
{
    struct {
        int attributes[8];
        GLenum query;
        GLint expected;
        XVisualInfo *visual;
    } cases[] = {
        {{GLX_RGBA, GLX_STENCIL_SIZE, 1}, GL_STENCIL_BITS, 8, NULL},
        {{GLX_RGBA, GLX_DEPTH_SIZE, 16}, GL_STENCIL_BITS, 0, NULL},
        {{GLX_RGBA, GLX_ACCUM_RED_SIZE, 1}, GL_ACCUM_RED_BITS, 16, NULL},
        {{GLX_RGBA, GLX_SAMPLES, 4}, GL_SAMPLES, 4, NULL},
        {{GLX_RGBA, GLX_DOUBLEBUFFER}, GL_DOUBLEBUFFER, 1, NULL},
        {{GLX_RGBA}, GL_DOUBLEBUFFER, 0, NULL},
    };
    const size_t count = sizeof cases / sizeof *cases;
    for (size_t i = 0; i < count; i++)
        cases[i].visual = glXChooseVisual(display, 0, cases[i].attributes);
    for (size_t i = 0; i < count; i++) {
        struct view view = {cases[i].visual, create_window(cases[i].visual->visualid),
                            glXCreateContext(display, cases[i].visual, NULL, True)};
        assert_true(glXMakeCurrent(display, view.window, view.context));
        assert_int_equal(get_integer(cases[i].query), cases[i].expected);
        view_close(view);
    }
}

/* SDL does so: it keeps only the window, and asks X for its visual. */
TEST(visual_looked_up_again_still_means_what_was_chosen)
{
    XVisualInfo *chosen = glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, GLX_SAMPLES, 4, None});
    XVisualInfo copy = *chosen;
    struct view view = {chosen, create_window(copy.visualid), glXCreateContext(display, &copy, NULL, True)};
    assert_true(glXMakeCurrent(display, view.window, view.context));
    assert_int_equal(get_integer(GL_SAMPLES), 4);
    clear_to(GREEN);
    glXSwapBuffers(display, view.window);
    assert_shown(view.window, 1, 1, GREEN);
    view_close(view);
}

TEST(stereo_has_no_visual_and_a_list_without_rgba_gets_an_rgba_one)
{
    assert_null(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STEREO, None}));
    XVisualInfo *visual = glXChooseVisual(display, 0, (int[]){GLX_DOUBLEBUFFER, None});
    assert_non_null(visual);
    int rgba = 0;
    glXGetConfig(display, visual, GLX_RGBA, &rgba);
    assert_true(rgba);
    XFree(visual);
}

static GLXContext create_version(int major, int minor, int profile)
{
    const int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB,
                              major,
                              GLX_CONTEXT_MINOR_VERSION_ARB,
                              minor,
                              GLX_CONTEXT_PROFILE_MASK_ARB,
                              profile,
                              None};
    return glXCreateContextAttribsARB(display, any_config(), NULL, True, attributes);
}

TEST(version_that_is_lacking_fails_so_that_a_program_can_fall_back)
{
    assert_null(create_version(4, 6, GLX_CONTEXT_CORE_PROFILE_BIT_ARB));
    assert_int_equal(take_x_error(), glx_error(GLXBadFBConfig));
    assert_null(create_version(2, 7, GLX_CONTEXT_CORE_PROFILE_BIT_ARB));
    assert_int_equal(take_x_error(), BadMatch);
    assert_null(create_version(2, 1, 0));
    assert_int_equal(take_x_error(), glx_error(GLXBadProfileARB));
    assert_true(glXMakeCurrent(display, create_pbuffer(4), create_version(2, 0, GLX_CONTEXT_ES2_PROFILE_BIT_EXT)));
    assert_non_null(strstr((const char *)glGetString(GL_VERSION), "OpenGL ES "));
}

TEST(each_profile_is_given_where_the_device_has_version_3)
{
    GLXPbuffer pbuffer = create_pbuffer(4);
    assert_true(glXMakeCurrent(display, pbuffer, create_version(1, 0, GLX_CONTEXT_CORE_PROFILE_BIT_ARB)));
    bool has_version_3 = glGetString(GL_VERSION)[0] >= '3';
    for (int profile = GLX_CONTEXT_CORE_PROFILE_BIT_ARB; profile <= GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
         profile++) {
        GLXContext context = create_version(3, 2, profile);
        assert_int_equal(take_x_error(), has_version_3 ? Success : glx_error(GLXBadFBConfig));
        if (!context)
            continue;
        GLint mask = 0;
        assert_true(glXMakeCurrent(display, pbuffer, context));
        glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &mask);
        assert_int_equal(mask, profile);
    }
}

static void *take_context(void *argument)
{
    const struct view *view = argument;
    return glXMakeCurrent(display, view->window, view->context) ? argument : NULL;
}

TEST(bad_calls_raise_their_errors_and_keep_the_context)
{
    struct view view = view_open(true);
    assert_false(glXMakeCurrent(display, 0x1234567, view.context));
    assert_int_equal(take_x_error(), glx_error(GLXBadDrawable));
    assert_false(glXMakeCurrent(display, view.window, (GLXContext)&view));
    assert_int_equal(take_x_error(), glx_error(GLXBadContext));
    glXDestroyPbuffer(display, view.window);
    assert_int_equal(take_x_error(), glx_error(GLXBadPbuffer));
    assert_int_equal(create_pbuffer(1 << 20), None);
    assert_int_equal(take_x_error(), BadAlloc);

    pthread_t thread;
    void *taken = NULL;
    pthread_create(&thread, NULL, take_context, &view);
    pthread_join(thread, &taken);
    assert_null(taken);
    assert_int_equal(take_x_error(), BadAccess);

    char text[64] = "";
    XGetErrorText(display, glx_error(GLXBadDrawable), text, sizeof text);
    assert_string_equal(text, "GLXBadDrawable");
    assert_ptr_equal(glXGetCurrentContext(), view.context);
    view_close(view);
}

TEST(pixmap_mixes_the_drawing_of_x_and_gl)
{
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), 300, 300, 24);
    GC pen = XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = RED});
    XFillRectangle(display, pixmap, pen, 0, 0, 300, 300);
    GLXPixmap drawable = glXCreatePixmap(display, any_config(), pixmap, NULL);
    assert_true(glXMakeCurrent(display, drawable, glXCreateNewContext(display, any_config(), GLX_RGBA_TYPE, NULL, 1)));
    clear_box_to(0, 0, 4, 4, GREEN);
    glXWaitGL();
    assert_shown(pixmap, 0, 299, GREEN);
    assert_shown(pixmap, 0, 0, RED);

    XSetForeground(display, pen, BLUE);
    XFillRectangle(display, pixmap, pen, 0, 0, 4, 4);
    glXWaitX();
    assert_int_equal(read_rgb(0, 299), BLUE);
    assert_int_equal(read_rgb(0, 0), GREEN);
    XFreeGC(display, pen);
}

TEST(read_drawable_is_apart_from_the_draw_drawable)
{
    GLXPbuffer source = create_pbuffer(8);
    struct view view = view_open(true);
    assert_true(glXMakeContextCurrent(display, source, source, view.context));
    clear_to(GREEN);
    GLXWindow window = glXCreateWindow(display, any_config(), view.window, NULL);
    assert_true(glXMakeContextCurrent(display, window, source, view.context));
    assert_int_equal(glXGetCurrentReadDrawable(), source);
    clear_to(RED);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    glXSwapBuffers(display, window);
    assert_shown(view.window, 1, WINDOW_SIZE - 2, GREEN);
    assert_shown(view.window, 1, 1, RED);
    view_close(view);
}

TEST(contexts_share_objects_and_copy_state)
{
    struct view view = view_open(true);
    GLXContext other = glXCreateContext(display, view.visual, view.context, True);
    glNewList(1, GL_COMPILE);
    glClear(GL_COLOR_BUFFER_BIT);
    glEndList();
    glClearColor(0, 0, 1, 1);
    glStencilMask(0x0F);
    glXCopyContext(display, view.context, other, GL_COLOR_BUFFER_BIT);
    glXDestroyContext(display, view.context);
    view.context = other;
    assert_true(glXMakeCurrent(display, view.window, other));
    glCallList(1);
    assert_int_equal(read_rgb(1, 1), BLUE);
    assert_int_not_equal(get_integer(GL_STENCIL_WRITEMASK), 0x0F);
    view_close(view);
}

TEST(swap_interval_belongs_to_the_drawable)
{
    struct view view = view_open(true);
    const int intervals[] = {0, -1, 1};
    for (size_t i = 0; i < 3; i++) {
        glXSwapIntervalEXT(display, view.window, intervals[i]);
        unsigned tears = 2;
        glXQueryDrawable(display, view.window, GLX_LATE_SWAPS_TEAR_EXT, &tears);
        assert_int_equal(tears, intervals[i] < 0);
        assert_int_equal(glXGetSwapIntervalMESA(), intervals[i] != 0);
        clear_to(RED >> 8 * i);
        glXSwapBuffers(display, view.window);
        assert_shown(view.window, 1, 1, RED >> 8 * i);
    }
    assert_int_equal(glXSwapIntervalSGI(0), GLX_BAD_VALUE);
    view_close(view);
}

TEST(font_lists_draw_what_x_draws)
{
    enum { BASELINE = 20 };
    const char text[] = "Fg j";
    struct view view = view_open(true);
    Font font = XLoadFont(display, "fixed");
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    glXUseXFont(font, 0, 128, 1000);
    assert_int_equal(get_integer(GL_UNPACK_SKIP_ROWS), 3);
    glBitmap(0, 0, 0, 0, 0, WINDOW_SIZE - BASELINE, NULL);
    glListBase(1000);
    glCallLists(4, GL_UNSIGNED_BYTE, text);
    static GLubyte drawn[WINDOW_SIZE][WINDOW_SIZE];
    glReadPixels(0, 0, WINDOW_SIZE, WINDOW_SIZE, GL_RED, GL_UNSIGNED_BYTE, drawn);

    Pixmap pixmap = XCreatePixmap(display, view.window, WINDOW_SIZE, WINDOW_SIZE, 24);
    GC pen = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font});
    XFillRectangle(display, pixmap, pen, 0, 0, WINDOW_SIZE, WINDOW_SIZE);
    XSetForeground(display, pen, 0xFF);
    XDrawString(display, pixmap, pen, 0, BASELINE, text, 4);
    XImage *image = XGetImage(display, pixmap, 0, 0, WINDOW_SIZE, WINDOW_SIZE, 0xFF, ZPixmap);
    int inked = 0;
    for (int i = 0; i < WINDOW_SIZE * WINDOW_SIZE; i++) {
        GLubyte found = drawn[WINDOW_SIZE - 1 - i / WINDOW_SIZE][i % WINDOW_SIZE];
        assert_int_equal(found, XGetPixel(image, i % WINDOW_SIZE, i / WINDOW_SIZE));
        inked += found > 0;
    }
    assert_true(inked > 20);
    XDestroyImage(image);
    XFreeGC(display, pen);
    view_close(view);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(context_has_what_its_visual_was_chosen_for),
        SCREEN_TEST(visual_looked_up_again_still_means_what_was_chosen),
        SCREEN_TEST(stereo_has_no_visual_and_a_list_without_rgba_gets_an_rgba_one),
        SCREEN_TEST(version_that_is_lacking_fails_so_that_a_program_can_fall_back),
        SCREEN_TEST(each_profile_is_given_where_the_device_has_version_3),
        SCREEN_TEST(bad_calls_raise_their_errors_and_keep_the_context),
        SCREEN_TEST(pixmap_mixes_the_drawing_of_x_and_gl),
        SCREEN_TEST(read_drawable_is_apart_from_the_draw_drawable),
        SCREEN_TEST(contexts_share_objects_and_copy_state),
        SCREEN_TEST(swap_interval_belongs_to_the_drawable),
        SCREEN_TEST(font_lists_draw_what_x_draws),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
