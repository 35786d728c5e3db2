#include "frontend/launcher/self_test/canvas.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stdlib.h>
#include <string.h>

enum { TOLERANCE = 3 };

bool canvas_open(void)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return false;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    if (!context || !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context))
        return false;
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    canvas_attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    canvas_attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
    glViewport(0, 0, CANVAS_SIZE, CANVAS_SIZE);
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, CANVAS_SIZE, 0, CANVAS_SIZE, 0, -1);
    glMatrixMode(GL_MODELVIEW);
    set_color(GREEN);
    return true;
}

void canvas_close(void)
{
    EGLDisplay display = eglGetCurrentDisplay();
    eglDestroyContext(display, eglGetCurrentContext());
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

void canvas_attach(GLenum attachment, GLenum format, GLsizei samples)
{
    GLuint renderbuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, CANVAS_SIZE, CANVAS_SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void set_color(uint32_t color)
{
    glColor4ub((GLubyte)(color >> 24), (GLubyte)(color >> 16), (GLubyte)(color >> 8), (GLubyte)color);
}

void draw_columns(float left, float right, float z)
{
    glBegin(GL_QUADS);
    glVertex3f(left, 0, z);
    glVertex3f(right, 0, z);
    glVertex3f(right, CANVAS_SIZE, z);
    glVertex3f(left, CANVAS_SIZE, z);
    glEnd();
}

bool canvas_is_modern(void)
{
    return strcmp((const char *)glGetString(GL_VERSION), "3.3") > 0;
}

GLuint program_of(const char *vertex, const char *geometry, const char *fragment)
{
    static const GLenum kinds[] = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};
    const char *sources[] = {vertex, geometry, fragment};
    GLuint program = glCreateProgram();
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (!sources[i])
            continue;
        GLuint shader = glCreateShader(kinds[i]);
        glShaderSource(shader, 2, (const char *[]){"#version 330 compatibility\n", sources[i]}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    return program;
}

void link_and_use(GLuint program)
{
    glLinkProgram(program);
    glUseProgram(program);
}

int count_pixels(uint32_t color)
{
    GLubyte pixels[CANVAS_PIXELS][4] = {0};
    glReadPixels(0, 0, CANVAS_SIZE, CANVAS_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    int count = 0;
    for (int i = 0; i < CANVAS_PIXELS; i++) {
        bool matches = true;
        for (int channel = 0; channel < 4; channel++)
            matches = matches && abs(pixels[i][channel] - (int)(color >> (24 - 8 * channel) & 0xFF)) <= TOLERANCE;
        count += matches;
    }
    return count;
}
