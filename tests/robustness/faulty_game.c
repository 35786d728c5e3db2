/* What device_faults.py runs under each fault of the probe layer: the scenes in a window, with a word printed for each
 * thing that the program notices. With an argument, it asks to be told of a lost device. */
#include "tests/robustness/scenes.h"

#include <EGL/eglext.h>
#include <X11/Xlib.h>
#include <dlfcn.h>
#include <stdio.h>

static EGLDisplay display;
static EGLSurface surface;

static bool open_window(bool robust)
{
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_GREEN_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
    const EGLint attributes[] = {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                                 robust ? EGL_LOSE_CONTEXT_ON_RESET : EGL_NO_RESET_NOTIFICATION, EGL_NONE};
    Display *server = XOpenDisplay(NULL);
    assert_non_null(server);
    Window window = XCreateSimpleWindow(server, DefaultRootWindow(server), 0, 0, SIZE, SIZE, 0, 0, 0);
    XMapWindow(server, window);
    XSync(server, False);

    EGLConfig config = NULL;
    EGLint count = 0;
    display = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, server, NULL);
    assert_true(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    assert_true(eglChooseConfig(display, wanted, &config, 1, &count) && count == 1);
    surface = eglCreateWindowSurface(display, config, window, NULL);
    EGLContext context = eglCreateContext(display, config, NULL, attributes);
    return surface && context && eglMakeCurrent(display, surface, surface, context);
}

/* The scenes fit in the first blocks of device memory; this needs blocks of its own. */
static void use_large_objects(void)
{
    enum { SIDE = 2048 };
    static GLubyte bytes[4 * SIDE * SIDE];
    glBindTexture(GL_TEXTURE_2D, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
}

static bool run_scenes(void)
{
    bool right = true;
    use_large_objects();
    for (size_t i = 0; i < scene_count(); i++) {
        right = scenes[i].run() && right;
        if (i % 3 == 0)
            eglSwapBuffers(display, surface);
    }
    return right;
}

static void let_memory_return(void)
{
    void *probe = dlopen(PROBE_LAYER, RTLD_NOW | RTLD_NOLOAD);
    assert_non_null(probe);
    ((void (*)(void))dlsym(probe, "vkprobe_stop_failing"))();
}

int main(int argc, char **argv)
{
    (void)argv;
    if (!open_window(argc > 1)) {
        puts(eglGetError() == EGL_BAD_ALLOC ? "no_context" : "wrong_error");
        return 0;
    }
    struct keepsakes keepsakes = keepsakes_make();
    GLenum error = glGetError();
    bool kept = error == GL_NO_ERROR;
    bool right = run_scenes();
    error = kept ? glGetError() : error;
    if (glGetGraphicsResetStatusARB() != GL_NO_ERROR) {
        puts("reset");
    } else if (error == GL_OUT_OF_MEMORY) {
        let_memory_return();
        puts((!kept || keepsakes_are_whole(keepsakes)) && run_scenes() ? "recovered" : "spoilt");
    } else {
        puts(error != GL_NO_ERROR ? "wrong_error" : right ? "right" : "wrong_picture");
    }
    /* It ends with its context current, as many games do. */
    return 0;
}
