/* EGL's windows and pixmaps on X11. */
#include "tests/window_system/screen.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>

struct session {
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
    Window window;
};

static struct session open_session(EGLDisplay egl)
{
    struct session session = {.display = egl};
    EGLint count = 0;
    EGLint visual = 0;
    assert_true(eglInitialize(egl, NULL, NULL));
    assert_true(eglChooseConfig(egl, (EGLint[]){EGL_ALPHA_SIZE, 8, EGL_NONE}, &session.config, 1, &count));
    assert_true(eglGetConfigAttrib(egl, session.config, EGL_NATIVE_VISUAL_ID, &visual));
    session.context = eglCreateContext(egl, session.config, EGL_NO_CONTEXT, NULL);
    session.window = create_window((VisualID)visual);
    XSync(display, False);
    return session;
}

static EGLSurface use(struct session session, EGLSurface surface)
{
    assert_true(eglMakeCurrent(session.display, surface, surface, session.context));
    return surface;
}

static void close_session(struct session session)
{
    assert_true(eglTerminate(session.display));
    assert_true(eglReleaseThread());
}

TEST(each_way_to_name_the_display_shows_a_frame)
{
    const EGLDisplay displays[] = {
        eglGetDisplay(display),
        eglGetDisplay(EGL_DEFAULT_DISPLAY),
        eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, display, (EGLAttrib[]){EGL_PLATFORM_X11_SCREEN_KHR, 0, EGL_NONE}),
    };
    for (size_t i = 0; i < 3; i++) {
        struct session session = open_session(displays[i]);
        EGLSurface surface =
            use(session, eglCreatePlatformWindowSurface(session.display, session.config, &session.window, NULL));
        clear_to(RED);
        clear_box_to(0, 0, 4, 4, GREEN);
        assert_true(eglSwapBuffers(session.display, surface));
        assert_shown(session.window, 0, 0, RED);
        assert_shown(session.window, 0, WINDOW_SIZE - 1, GREEN);
        close_session(session);
    }
}

TEST(surface_takes_the_size_that_it_reports)
{
    struct session session = open_session(eglGetDisplay(display));
    EGLSurface surface = use(session, eglCreateWindowSurface(session.display, session.config, session.window, NULL));
    XResizeWindow(display, session.window, 120, 90);
    EGLint width = 0;
    assert_true(eglQuerySurface(session.display, surface, EGL_WIDTH, &width));
    assert_int_equal(width, 120);
    clear_box_to(119, 89, 1, 1, GREEN);
    assert_true(eglSwapBuffers(session.display, surface));
    assert_shown(session.window, 119, 0, GREEN);
    close_session(session);
}

TEST(window_has_one_surface_and_its_end_is_reported)
{
    struct session session = open_session(eglGetDisplay(display));
    EGLSurface surface = use(session, eglCreateWindowSurface(session.display, session.config, session.window, NULL));
    assert_null(eglCreateWindowSurface(session.display, session.config, session.window, NULL));
    assert_int_equal(eglGetError(), EGL_BAD_ALLOC);
    XDestroyWindow(display, session.window);
    assert_false(eglSwapBuffers(session.display, surface));
    assert_int_equal(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    close_session(session);
}

TEST(pixmap_gets_what_is_drawn_or_copied_to_it)
{
    struct session session = open_session(eglGetDisplay(display));
    Pixmap drawn = XCreatePixmap(display, session.window, 16, 16, 24);
    Pixmap copied = XCreatePixmap(display, session.window, 16, 16, 24);
    EGLSurface surface = use(session, eglCreatePixmapSurface(session.display, session.config, drawn, NULL));
    clear_to(BLUE);
    clear_box_to(0, 0, 4, 4, GREEN);
    assert_true(eglWaitClient());
    assert_true(eglCopyBuffers(session.display, surface, copied));
    assert_shown(drawn, 0, 15, GREEN);
    assert_shown(copied, 0, 15, GREEN);
    assert_shown(copied, 0, 0, BLUE);
    close_session(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(each_way_to_name_the_display_shows_a_frame),
        SCREEN_TEST(surface_takes_the_size_that_it_reports),
        SCREEN_TEST(window_has_one_surface_and_its_end_is_reported),
        SCREEN_TEST(pixmap_gets_what_is_drawn_or_copied_to_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
