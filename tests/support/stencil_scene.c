#include "tests/support/stencil_scene.h"

#include <string.h>

static enum { DESKTOP, ES1, ES2 } api;

static void attach_shader(GLuint program, GLenum stage, const char *source)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

static void use_es2_program(void)
{
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER,
                  "attribute vec3 place; attribute vec4 paint; varying vec4 color; uniform float size;"
                  "void main() { color = paint; gl_PointSize = 1.0;"
                  "  gl_Position = vec4(place * vec3(2.0 / size, 2.0 / size, 2.0) - 1.0, 1.0); }");
    attach_shader(program, GL_FRAGMENT_SHADER, "varying mediump vec4 color; void main() { gl_FragColor = color; }");
    glBindAttribLocation(program, 0, "place");
    glBindAttribLocation(program, 1, "paint");
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1f(glGetUniformLocation(program, "size"), SIZE);
    glEnableVertexAttribArray(0);
}

void scene_start(void)
{
    const char *version = (const char *)glGetString(GL_VERSION);
    api = strstr(version, "ES-CM") ? ES1 : strstr(version, "OpenGL ES") ? ES2 : DESKTOP;
    if (api == ES2) {
        use_es2_program();
    } else {
        use_pixel_coordinates();
        glEnableClientState(GL_VERTEX_ARRAY);
    }
    scene_color(1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assert_gl_error(GL_NO_ERROR);
}

bool scene_is_desktop(void)
{
    return api == DESKTOP;
}

bool scene_has_separate_faces(void)
{
    return api != ES1;
}

void scene_color(float red, float green, float blue)
{
    if (api == ES2)
        glVertexAttrib4f(1, red, green, blue, 1);
    else
        glColor4f(red, green, blue, 1);
}

void scene_draw(GLenum mode, const float *vertices, int count)
{
    if (api == ES2)
        glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, vertices);
    else
        glVertexPointer(3, GL_FLOAT, 0, vertices);
    glDrawArrays(mode, 0, count);
}

void scene_rectangle(int x, int y, int width, int height, float depth, enum winding winding)
{
    float left = (float)(winding == CLOCKWISE ? x + width : x);
    float right = (float)(winding == CLOCKWISE ? x : x + width);
    float bottom = (float)y;
    float top = (float)(y + height);
    scene_draw(GL_TRIANGLE_FAN,
               (float[]){left, bottom, depth, right, bottom, depth, right, top, depth, left, top, depth}, 4);
}

void scene_fill_stencil(int value)
{
    glStencilMask(0xFF);
    glClearStencil(value);
    glClear(GL_STENCIL_BUFFER_BIT);
}

unsigned scene_stencil_at(int x, int y)
{
    if (api == DESKTOP)
        return read_stencil(x, y);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glViewport(0, 0, SIZE, SIZE);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (int bit = 1; bit < 256; bit *= 2) {
        glStencilFunc(GL_EQUAL, bit, (GLuint)bit);
        scene_color((float)bit / 255, 0, 0);
        scene_rectangle(x, y, 1, 1, 0, COUNTER_CLOCKWISE);
    }
    glDisable(GL_BLEND);
    return read_color(x, y) >> 24;
}
