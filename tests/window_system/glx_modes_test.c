/* GLX's contexts without errors or without a flush, the query of the renderer, and the back buffer's age. With an
 * argument, it expects the probe to lose the device, and recovers. */
#define GL_GLEXT_PROTOTYPES
#include "tests/window_system/glx_view.h"

#include <dlfcn.h>
#include <stdlib.h>

#define NO_ERROR GLX_CONTEXT_OPENGL_NO_ERROR_ARB, True
#define TOLD_OF_RESET GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_LOSE_CONTEXT_ON_RESET_ARB
#define CREATE(share, ...) \
    glXCreateContextAttribsARB(display, NULL, share, True, (const int[]){GLX_SCREEN, 0, __VA_ARGS__, None})

static GLint get_integer(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static void assert_refused(GLXContext context, int error)
{
    assert_null(context);
    assert_int_equal(take_x_error(), error);
}

static void switch_to(struct view *view, GLXContext context)
{
    assert_true(glXMakeCurrent(display, view->window, context));
    glXDestroyContext(display, view->context);
    view->context = context;
}

TEST(a_context_without_errors_is_silent_and_mixes_with_no_other_kind)
{
    struct view view = view_open(true);
    assert_refused(CREATE(NULL, NO_ERROR, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB), BadMatch);
    assert_refused(CREATE(NULL, NO_ERROR, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB), BadMatch);
    assert_refused(CREATE(view.context, NO_ERROR), BadMatch);
    switch_to(&view, CREATE(NULL, NO_ERROR));
    glEnd();
    assert_int_equal(glGetError(), GL_NO_ERROR);
    view_close(view);
}

TEST(a_context_without_a_flush_leaves_its_front_buffer_unshown)
{
    struct view view = view_open(false);
    assert_refused(CREATE(NULL, GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, 7), BadValue);
    clear_to(RED);
    switch_to(&view, CREATE(NULL, GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB));
    assert_shown(view.window, 0, 0, RED);
    assert_int_equal(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), GL_NONE);
    clear_to(GREEN);
    assert_true(glXMakeCurrent(display, None, NULL));
    assert_shown(view.window, 0, 0, RED);
    assert_true(glXMakeCurrent(display, view.window, view.context));
    glFlush();
    assert_shown(view.window, 0, 0, GREEN);
    view_close(view);
}

TEST(the_renderer_is_described_as_a_context_describes_it)
{
    unsigned values[3] = {0};
    assert_false(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_VIDEO_MEMORY_MESA, values));
    assert_null(glXQueryCurrentRendererStringMESA(GLX_RENDERER_VENDOR_ID_MESA));
    assert_false(glXQueryRendererIntegerMESA(display, 0, 1, GLX_RENDERER_VIDEO_MEMORY_MESA, values));
    assert_false(glXQueryRendererIntegerMESA(display, 0, 0, GLX_WIDTH, values));
    assert_null(glXQueryRendererStringMESA(display, 0, 0, GLX_RENDERER_VERSION_MESA));
    for (int name = GLX_RENDERER_VENDOR_ID_MESA; name <= GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA; name++)
        assert_true(glXQueryRendererIntegerMESA(display, 0, 0, name, values));

    struct view view = view_open(true);
    assert_true(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_VIDEO_MEMORY_MESA, values));
    assert_int_equal(values[0], get_integer(GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX) / 1024);
    assert_true(glXQueryCurrentRendererIntegerMESA(GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA, values));
    const GLubyte *version = glGetString(GL_VERSION);
    assert_int_equal(10 * values[0] + values[1], 10 * (version[0] - '0') + version[2] - '0');
    assert_string_equal(glXQueryCurrentRendererStringMESA(GLX_RENDERER_VENDOR_ID_MESA),
                        (const char *)glGetString(GL_VENDOR));
    assert_string_equal(glXQueryRendererStringMESA(display, 0, 0, GLX_RENDERER_DEVICE_ID_MESA),
                        (const char *)glGetString(GL_RENDERER));
    view_close(view);
}

TEST(a_back_buffer_has_no_age_for_two_frames_at_each_size)
{
    struct view view = view_open(true);
    for (unsigned size = WINDOW_SIZE; size <= WINDOW_SIZE + 1; size++) {
        XResizeWindow(display, view.window, size, size);
        for (int frame = 0; frame < 4; frame++) {
            unsigned age = 7;
            glXQueryDrawable(display, view.window, GLX_BACK_BUFFER_AGE_EXT, &age);
            assert_int_equal(age, frame >= 2);
            clear_to(BLUE);
            glXSwapBuffers(display, view.window);
        }
    }
    view_close(view);
}

static void assert_lost(GLsync sync, GLuint query)
{
    assert_int_equal(glGetGraphicsResetStatus(), GL_UNKNOWN_CONTEXT_RESET);
    assert_int_equal(glGetGraphicsResetStatus(), GL_NO_ERROR);
    glGetError();
    assert_int_equal(get_integer(GL_STENCIL_BITS), -1);
    assert_int_equal(glGetError(), GL_CONTEXT_LOST);
    assert_int_equal(glGetError(), GL_NO_ERROR);
    glBegin(GL_POINTS);
    assert_int_equal(glGetError(), GL_CONTEXT_LOST);

    GLint status = 0;
    GLuint available = 0;
    glGetSynciv(sync, GL_SYNC_STATUS, 1, NULL, &status);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT_AVAILABLE, &available);
    assert_true(status == GL_SIGNALED && available);
    assert_int_equal(glClientWaitSync(sync, 0, GL_TIMEOUT_IGNORED), GL_ALREADY_SIGNALED);
    assert_int_equal(glGetError(), GL_CONTEXT_LOST);
}

TEST(a_lost_device_ends_a_share_group_and_a_new_context_draws_again)
{
    struct view view = view_open(true);
    switch_to(&view, CREATE(NULL, TOLD_OF_RESET));
    GLXContext sibling = CREATE(view.context, TOLD_OF_RESET);
    GLXContext stranger = CREATE(NULL, TOLD_OF_RESET);
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    GLenum error = GL_NO_ERROR;
    for (int frame = 0; frame < 100 && !error; frame++) {
        clear_to(RED);
        glXSwapBuffers(display, view.window);
        error = glGetError();
    }
    assert_int_equal(error, GL_CONTEXT_LOST);
    assert_lost(sync, 1);
    switch_to(&view, sibling);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_int_equal(glGetError(), GL_CONTEXT_LOST);
    assert_lost(sync, 1);
    switch_to(&view, stranger);
    assert_lost(NULL, 1);

    unsetenv("VKPROBE_FAIL"); /* which a new device would read */
    ((void (*)(void))dlsym(dlopen(PROBE_LAYER, RTLD_NOW | RTLD_NOLOAD), "vkprobe_stop_failing"))();
    switch_to(&view, CREATE(NULL, TOLD_OF_RESET));
    clear_to(GREEN);
    glXSwapBuffers(display, view.window);
    assert_shown(view.window, 0, 0, GREEN);
    assert_int_equal(glGetGraphicsResetStatus(), GL_NO_ERROR);
    assert_int_equal(glGetError(), GL_NO_ERROR);
    view_close(view);
}

int main(int count, char **arguments)
{
    (void)arguments;
    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_context_without_errors_is_silent_and_mixes_with_no_other_kind),
        SCREEN_TEST(a_context_without_a_flush_leaves_its_front_buffer_unshown),
        SCREEN_TEST(the_renderer_is_described_as_a_context_describes_it),
        SCREEN_TEST(a_back_buffer_has_no_age_for_two_frames_at_each_size),
    };
    const struct CMUnitTest reset[] = {SCREEN_TEST(a_lost_device_ends_a_share_group_and_a_new_context_draws_again)};
    return count > 1 ? cmocka_run_group_tests(reset, NULL, NULL) : cmocka_run_group_tests(tests, NULL, NULL);
}
