/* EGL with no display server. */
#include "tests/support/fixture.h"

#include <EGL/eglext.h>
#include <pthread.h>

static void clear_green(void)
{
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_on(EGLDisplay display)
{
    EGLint minor = 0;
    assert_true(eglInitialize(display, NULL, &minor));
    assert_int_equal(minor, 5);
    EGLConfig config;
    EGLint count = 0;
    assert_true(eglChooseConfig(display, NULL, &config, 1, &count));
    assert_int_equal(count, 0); /* none has windows */
    assert_true(eglChooseConfig(display, (EGLint[]){EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE}, &config, 1, &count));
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE});
    assert_true(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
    clear_green();
    assert_true(eglSwapBuffers(display, surface));

    /* What is current outlives eglTerminate, though its handles do not. */
    assert_true(eglTerminate(display));
    assert_color(3, 3, 0x00FF00FF);
    assert_false(eglSwapBuffers(display, surface));
    assert_int_equal(eglGetError(), EGL_NOT_INITIALIZED);
    assert_true(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    assert_null(glGetString(GL_VENDOR));
}

TEST(default_display_needs_no_server)
{
    draw_on(eglGetDisplay(EGL_DEFAULT_DISPLAY));
}

TEST(device_platform_draws)
{
    EGLDeviceEXT device;
    EGLint count = 0;
    assert_true(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count));
    assert_int_equal(count, 1);
    draw_on(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL));
}

TEST(platform_without_its_server_fails_to_initialize)
{
    assert_false(eglInitialize(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL), NULL, NULL));
    assert_int_equal(eglGetError(), EGL_NOT_INITIALIZED);
    assert_int_equal(eglGetError(), EGL_SUCCESS);
}

TEST(context_without_a_surface_draws_to_a_framebuffer_object)
{
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    assert_true(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    assert_true(eglDestroyContext(display, context));
    assert_int_equal(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    GLuint renderbuffer;
    GLuint framebuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    clear_green();
    assert_color(1, 1, 0x00FF00FF);
}

TEST(pbuffer_serves_as_a_texture)
{
    EGLDisplay display = eglGetCurrentDisplay();
    EGLSurface screen = eglGetCurrentSurface(EGL_DRAW);
    EGLint same_config[] = {EGL_CONFIG_ID, 0, EGL_NONE};
    EGLConfig config;
    eglQuerySurface(display, screen, EGL_CONFIG_ID, &same_config[1]);
    eglChooseConfig(display, same_config, &config, 1, &(EGLint){0});
    const EGLint attributes[] = {
        EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE};
    EGLSurface pbuffer = eglCreatePbufferSurface(display, config, attributes);
    assert_true(eglMakeCurrent(display, pbuffer, pbuffer, eglGetCurrentContext()));
    clear_green();
    assert_true(eglMakeCurrent(display, screen, screen, eglGetCurrentContext()));
    assert_true(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER));
    assert_false(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    draw_rectangle(-1, -1, 2, 2, 0);
    assert_color(9, 9, 0x00FF00FF);
    assert_true(eglReleaseTexImage(display, pbuffer, EGL_BACK_BUFFER));
    assert_true(eglDestroySurface(display, pbuffer));
}

struct waiter {
    EGLDisplay display;
    EGLSync fence;
    EGLint result;
};

static void *wait_for_fence(void *argument)
{
    struct waiter *waiter = argument;
    waiter->result = eglClientWaitSync(waiter->display, waiter->fence, 0, EGL_FOREVER);
    return NULL;
}

TEST(fence_signals_another_thread_while_this_one_draws)
{
    struct waiter waiter = {.display = eglGetCurrentDisplay()};
    clear_green();
    waiter.fence = eglCreateSync(waiter.display, EGL_SYNC_FENCE, NULL);
    pthread_t thread;
    pthread_create(&thread, NULL, wait_for_fence, &waiter);
    for (int i = 0; i < 200; i++) {
        clear_green();
        glFlush();
    }
    pthread_join(thread, NULL);
    assert_int_equal(waiter.result, EGL_CONDITION_SATISFIED);
    EGLAttrib status = 0;
    assert_true(eglGetSyncAttrib(waiter.display, waiter.fence, EGL_SYNC_STATUS, &status));
    assert_int_equal(status, EGL_SIGNALED);
    assert_true(eglDestroySync(waiter.display, waiter.fence));
    assert_false(eglDestroySync(waiter.display, waiter.fence));
    assert_int_equal(eglGetError(), EGL_BAD_PARAMETER);
}

TEST(fence_of_an_idle_context_signals)
{
    EGLSync fence = eglCreateSync(eglGetCurrentDisplay(), EGL_SYNC_FENCE, NULL);
    assert_int_equal(eglClientWaitSync(eglGetCurrentDisplay(), fence, 0, 5000000000), EGL_CONDITION_SATISFIED);
    assert_true(eglDestroySync(eglGetCurrentDisplay(), fence));
}

#define assert_egl_failure(call, error) (assert_false(call), assert_int_equal(eglGetError(), error))

TEST(bad_calls_set_their_errors_and_keep_the_context)
{
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext context = eglGetCurrentContext();
    EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
    EGLint value;
    const EGLint version_5[] = {EGL_CONTEXT_MAJOR_VERSION, 5, EGL_NONE};
    assert_egl_failure(eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version_5), EGL_BAD_MATCH);
    assert_egl_failure(eglInitialize(&value, NULL, NULL), EGL_BAD_DISPLAY);
    assert_egl_failure(eglGetConfigAttrib(display, &value, EGL_RED_SIZE, &value), EGL_BAD_CONFIG);
    assert_egl_failure(eglMakeCurrent(display, context, context, context), EGL_BAD_SURFACE);
    assert_egl_failure(eglMakeCurrent(display, surface, surface, surface), EGL_BAD_CONTEXT);
    assert_egl_failure(eglMakeCurrent(display, surface, EGL_NO_SURFACE, context), EGL_BAD_MATCH);
    assert_egl_failure(eglQuerySurface(display, surface, EGL_RED_SIZE, &value), EGL_BAD_ATTRIBUTE);
    assert_egl_failure(eglCreateImage(display, context, EGL_GL_TEXTURE_2D, NULL, NULL), EGL_BAD_PARAMETER);
    assert_ptr_equal(eglGetCurrentContext(), context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(default_display_needs_no_server),
        cmocka_unit_test(device_platform_draws),
        cmocka_unit_test(platform_without_its_server_fails_to_initialize),
        GL_TEST(context_without_a_surface_draws_to_a_framebuffer_object),
        GL_TEST(pbuffer_serves_as_a_texture),
        GL_TEST(fence_signals_another_thread_while_this_one_draws),
        GL_TEST(fence_of_an_idle_context_signals),
        GL_TEST(bad_calls_set_their_errors_and_keep_the_context),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
