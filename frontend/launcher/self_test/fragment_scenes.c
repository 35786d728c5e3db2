/* The scenes of depth bounds, and of OpenGL 3's blending, timers and multisampled textures. */
#include "frontend/launcher/self_test/canvas.h"
#include "frontend/launcher/self_test/scenes.h"

#include <EGL/egl.h>

enum { SIZE = CANVAS_SIZE, ALL = CANVAS_PIXELS };

/* A fragment that is out of bounds changes neither colour nor stencil. */
bool bounded_depths(bool fast)
{
    (void)fast;
    PFNGLDEPTHBOUNDSEXTPROC set_bounds = (PFNGLDEPTHBOUNDSEXTPROC)eglGetProcAddress("glDepthBoundsEXT");
    glEnable(GL_DEPTH_TEST);
    set_color(RED);
    draw_columns(0, 8, 0.2F);
    draw_columns(8, 12, 0.5F);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    set_bounds(0.4, 0.6);
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_INCR, GL_INCR);
    draw_columns(0, SIZE, 0.1F);
    glDisable(GL_DEPTH_BOUNDS_TEST_EXT);
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    set_color(GREEN);
    draw_columns(0, SIZE, 0);
    return count_pixels(GREEN) == 4 * SIZE && count_pixels(RED) == 8 * SIZE;
}

/* Two quads of one draw each halve red, keep green, and replace blue. */
bool second_color(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    link_and_use(program_of(NULL, NULL,
                            "layout(location = 0, index = 0) out vec4 first;"
                            "layout(location = 0, index = 1) out vec4 second;"
                            "void main() { first = gl_Color; second = vec4(0.5, 0, 1, 0.5); }"));
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR);
    glBegin(GL_QUADS);
    for (int quad = 0; quad < 2; quad++) {
        set_color(quad == 0 ? 0x00008000 : 0x800020FF);
        glVertex2i(0, 0);
        glVertex2i(SIZE, 0);
        glVertex2i(SIZE, SIZE);
        glVertex2i(0, SIZE);
    }
    glEnd();
    return count_pixels(0x80FF20BF) == ALL;
}

bool timed_draw(bool fast)
{
    if (!canvas_is_modern())
        return true;
    GLuint queries[2];
    GLuint64 times[2] = {0};
    GLint bits = 0;
    glGenQueries(2, queries);
    glQueryCounter(queries[0], GL_TIMESTAMP);
    draw_columns(0, SIZE, 0.5F);
    bool drawn = count_pixels(GREEN) == ALL;
    glQueryCounter(queries[1], GL_TIMESTAMP);
    for (int i = 0; i < 2; i++)
        glGetQueryObjectui64v(queries[i], GL_QUERY_RESULT, &times[i]);
    glGetQueryiv(GL_TIMESTAMP, GL_QUERY_COUNTER_BITS, &bits);
    return drawn && times[1] > times[0] && (bits > 0) == fast;
}

bool multisampled_layer(bool fast)
{
    if (!canvas_is_modern())
        return true;
    GLint layer = fast ? 1 : 0;
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 1);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RGBA8, SIZE, SIZE, layer + 1, GL_TRUE);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 2);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, layer);
    draw_columns(0, SIZE, 0.5F);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    link_and_use(program_of(NULL, NULL,
                            "uniform sampler2DMSArray layers;"
                            "void main() { gl_FragColor = texelFetch(layers, textureSize(layers) - 1, 3); }"));
    draw_columns(0, SIZE, 0.5F);
    return count_pixels(GREEN) == ALL;
}
