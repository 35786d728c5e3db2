/* For the 32-bit build: draws a stencil picture with fixed function and with GLSL, as an old program would, with a
 * stack that is aligned to only 4 bytes. cmake/check32.sh runs it. */
#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { SIZE = 16 };

static EGLDisplay open_context(void)
{
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_STENCIL_SIZE, 8, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count = 0;
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
        !eglChooseConfig(display, wanted, &config, 1, &count) || !count)
        return NULL;
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    return eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)) ? display : NULL;
}

static void use_blue_shader(void)
{
    const char *source = "uniform float blue; void main() { gl_FragColor = vec4(0.0, 0.0, blue, 1.0); }";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    GLuint program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1f(glGetUniformLocation(program, "blue"), 1);
}

/* Marks the left half in the stencil buffer, then paints that half green and the other blue. */
static void draw(void)
{
    glClearStencil(0xA0);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilMask(0x0F);
    glStencilFunc(GL_ALWAYS, 0x55, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glRotatef(180, 0, 0, 1);
    glRectf(0, -1, 1, 1);

    glStencilMask(0);
    glStencilFunc(GL_EQUAL, 0xA5, 0xFF);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glStencilFunc(GL_EQUAL, 0xA0, 0xFF);
    use_blue_shader();
    glRectf(-1, -1, 1, 1);
}

__attribute__((noinline)) static bool picture_is_right(void)
{
    static uint32_t pixels[SIZE * SIZE];
    EGLDisplay display = open_context();
    if (!display)
        return false;
    draw();
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    bool right = glGetError() == GL_NO_ERROR;
    for (int i = 0; i < SIZE * SIZE; i++)
        right = right && pixels[i] == (i % SIZE < SIZE / 2 ? 0x00FF00FF : 0x0000FFFF);
    printf("%s, frame at 16n + %u: %s\n", (const char *)glGetString(GL_RENDERER),
           (unsigned)((uintptr_t)__builtin_frame_address(0) % 16), right ? "right" : "WRONG");
    eglReleaseThread();
    eglTerminate(display);
    return right;
}

/* Four pushes of a word meet every alignment that the stack can have. */
int main(void)
{
    bool right = true;
#ifdef __i386__
    for (int i = 0; i < 4; i++) {
        __asm__ volatile("sub $4, %%esp" ::: "memory");
        right = picture_is_right() && right;
    }
    __asm__ volatile("add $16, %%esp" ::: "memory");
#else
    right = picture_is_right();
#endif
    return !right;
}
