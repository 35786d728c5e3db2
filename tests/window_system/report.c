/* A small headless program for the launcher's tests. It prints its renderer, then the files that it has mapped. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <stdio.h>

int main(void)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
        !eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL)))
        return 1;
    /* A function of an extension takes its own way through GLVND. */
    PFNEGLCREATESYNCKHRPROC create_sync = (PFNEGLCREATESYNCKHRPROC)eglGetProcAddress("eglCreateSyncKHR");
    if (!create_sync || !create_sync(display, EGL_SYNC_FENCE_KHR, NULL))
        return 1;
    puts((const char *)glGetString(GL_RENDERER));

    FILE *maps = fopen("/proc/self/maps", "r");
    if (!maps)
        return 1;
    for (char line[1024]; fgets(line, sizeof line, maps);)
        fputs(line, stdout);
    return fclose(maps);
}
