#include "tests/support/fixture.h"

#include <EGL/eglext.h>
#include <stdlib.h>
#include <string.h>

static struct fixture running;

static EGLConfig choose_config(EGLDisplay display, struct fixture_options options)
{
    const EGLint wanted[][2] = {
        {EGL_ALPHA_SIZE, options.no_alpha ? 0 : 8},
        {EGL_STENCIL_SIZE, options.no_stencil ? 0 : 8},
        {EGL_DEPTH_SIZE, 24},
        {EGL_SAMPLES, options.samples},
    };
    EGLConfig configs[256];
    EGLint count = 0;
    assert_true(eglGetConfigs(display, configs, 256, &count));
    for (EGLint i = 0; i < count; i++) {
        bool matches = true;
        for (size_t k = 0; k < sizeof wanted / sizeof *wanted; k++) {
            EGLint value = 0;
            eglGetConfigAttrib(display, configs[i], wanted[k][0], &value);
            matches = matches && value == wanted[k][1];
        }
        if (matches)
            return configs[i];
    }
    fail_msg("no EGL config matches");
    return NULL;
}

struct fixture fixture_open(struct fixture_options options)
{
    struct fixture fixture = {.display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)};
    assert_true(eglInitialize(fixture.display, NULL, NULL));
    assert_true(eglBindAPI(options.es_version ? EGL_OPENGL_ES_API : EGL_OPENGL_API));
    EGLConfig config = choose_config(fixture.display, options);

    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    int version = options.es_version ? 10 * options.es_version : options.version ? options.version : 10;
    const EGLint profile =
        options.core ? EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT : EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;
    const EGLint attributes[][2] = {
        {EGL_CONTEXT_MAJOR_VERSION, version / 10},
        {EGL_CONTEXT_MINOR_VERSION, version % 10},
        {EGL_CONTEXT_OPENGL_DEBUG, options.debug},
        {options.es_version ? EGL_NONE : EGL_CONTEXT_OPENGL_PROFILE_MASK, profile},
        {EGL_NONE},
    };
    fixture.surface = eglCreatePbufferSurface(fixture.display, config, size);
    assert_non_null(fixture.surface);
    fixture.context = eglCreateContext(fixture.display, config, options.share_with, attributes[0]);
    if (!fixture.context && version >= 30 && eglGetError() == EGL_BAD_MATCH)
        return fixture;
    assert_non_null(fixture.context);
    assert_true(eglMakeCurrent(fixture.display, fixture.surface, fixture.surface, fixture.context));
    return fixture;
}

void fixture_close(struct fixture fixture)
{
    eglMakeCurrent(fixture.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(fixture.display, fixture.context);
    eglDestroySurface(fixture.display, fixture.surface);
}

int fixture_set_up(void **state)
{
    running = fixture_open(*(const struct fixture_options *)*state);
    return 0;
}

int context_version(void)
{
    const char *text = (const char *)glGetString(GL_VERSION);
    text += strcspn(text, "123456789");
    return 10 * (text[0] - '0') + text[2] - '0';
}

void fixture_run(void **state)
{
    const struct fixture_options *options = *state;
    if (!running.context || (options->max_version && context_version() > options->max_version))
        skip();
    options->body(state);
}

int fixture_tear_down(void **state)
{
    (void)state;
    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        print_error("the test left the GL error 0x%04X\n", error);
    fixture_close(running);
    return error != GL_NO_ERROR;
}

void use_pixel_coordinates(void)
{
    const GLfloat projection[16] = {2.0F / SIZE, 0, 0, 0, 0, 2.0F / SIZE, 0, 0, 0, 0, 2, 0, -1, -1, -1, 1};
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(projection);
    glMatrixMode(GL_MODELVIEW);
}

void draw_rectangle(float x, float y, float width, float height, float z)
{
    static const GLfloat corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glBegin(GL_QUADS);
    for (size_t i = 0; i < 4; i++) {
        glTexCoord2fv(corners[i]);
        glVertex3f(x + width * corners[i][0], y + height * corners[i][1], z);
    }
    glEnd();
}

uint32_t read_color(int x, int y)
{
    GLubyte pixel[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return (uint32_t)pixel[0] << 24 | (uint32_t)pixel[1] << 16 | (uint32_t)pixel[2] << 8 | pixel[3];
}

float read_depth(int x, int y)
{
    GLfloat depth = -1;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

unsigned read_stencil(int x, int y)
{
    GLuint stencil = UINT32_MAX;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, &stencil);
    return stencil;
}

uint64_t read_counter(const char *name)
{
    bool (*get_counter)(const char *, uint64_t *) =
        (bool (*)(const char *, uint64_t *))eglGetProcAddress("scoriaGetCounter");
    uint64_t value = 0;
    assert_true(get_counter && get_counter(name, &value));
    return value;
}

void check_color(int x, int y, uint32_t expected, int tolerance, const char *file, int line)
{
    uint32_t found = read_color(x, y);
    for (unsigned shift = 0; shift < 32; shift += 8) {
        if (abs((int)(found >> shift & 0xFF) - (int)(expected >> shift & 0xFF)) > tolerance) {
            print_error("pixel %d, %d is 0x%08X, not 0x%08X\n", x, y, found, expected);
            _fail(file, line);
        }
    }
}

GLint get_integer(GLenum name)
{
    GLint values[16] = {0};
    glGetIntegerv(name, values);
    return values[0];
}
