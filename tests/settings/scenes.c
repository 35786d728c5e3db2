/* Small GL programs for settings_test.py, which runs them through the launcher. Each draws on a pbuffer, swaps, and
 * prints what the program itself can see.
 *
 *   settings_scenes SCENE [FRAMES]
 *
 * SCENE_API=core or SCENE_API=es3 chooses a context other than the old kind. */
#include "tests/support/fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Grey with stencil 0; the left half is red with stencil 5, in a block that the overlay does not reach. */
static void blocks(void)
{
    glClearColor(0.25F, 0.25F, 0.25F, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 5, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glColor3f(1, 0, 0);
    draw_rectangle(0, 0, 8, SIZE, 0);
    printf("%08X %08X %d\n", read_color(4, 4), read_color(16, 16), get_integer(GL_STENCIL_BITS));
}

static void slanted_edge(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    glVertex2f(SIZE, 0);
    glVertex2f(SIZE, 11);
    glEnd();
    printf("%d\n", get_integer(GL_SAMPLES));
}

static GLuint compile(GLenum stage, const char *source)
{
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader;
}

static void draw_by_frag_coord(void)
{
    GLuint program = glCreateProgram();
    glAttachShader(program, compile(GL_FRAGMENT_SHADER,
                                    "void main() { gl_FragColor = vec4(floor(gl_FragCoord.xy / 4.0) / 8.0, 0, 1); }"));
    glLinkProgram(program);
    glUseProgram(program);
    draw_rectangle(24, 24, 8, 8, 0);
    glUseProgram(0);
}

/* Everything that has a place or a size, on a grid of 4 pixels so that every scale draws it alike. */
static void units(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 4, 8);
    glStencilMask(0x0F);
    glClearStencil(0xFF);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);

    GLuint samples = 0;
    glEnable(GL_DEPTH_TEST);
    glViewport(8, 0, 4, 4);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_rectangle(0, 0, SIZE, SIZE, 0.5F);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    glViewport(0, 0, SIZE, SIZE);
    glDisable(GL_DEPTH_TEST);

    glLineWidth(4);
    glPointSize(4);
    glBegin(GL_LINES);
    glVertex2f(0, 14);
    glVertex2f(16, 14);
    glEnd();
    glEnable(GL_POINT_SPRITE);
    glBegin(GL_POINTS);
    glVertex2f(22, 14);
    glEnd();
    draw_by_frag_coord();

    glWindowPos2i(16, 0);
    glCopyPixels(0, 0, 12, 4, GL_COLOR);
    glCopyPixels(0, 0, 12, 4, GL_STENCIL);
    glWindowPos2i(0, 24);
    glPixelZoom(4, 4);
    glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 0, 255, 0, 255, 0, 255});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 24, 8, 4, 0);
    glEnable(GL_TEXTURE_2D);
    draw_rectangle(12, 24, 8, 4, 0);

    printf("%u %d\n", samples, (int)(read_depth(9, 1) * 100 + 0.5F));
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            printf("%08X/%u%c", read_color(x, y), read_stencil(x, y), x == SIZE - 1 ? '\n' : ' ');
}

/* The picture of `blocks`, with no fixed function, under state that the overlay must not inherit. */
static void modern_blocks(void)
{
    static const char *const bodies[] = {
        "void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID / 2) * vec2(0.5, 2) - 1.0, 0, 1); }",
        "out lowp vec4 color; void main() { color = vec4(gl_FragCoord.x < 8.0, 0, 0, 1); }"};
    bool es = strstr((const char *)glGetString(GL_VERSION), "ES");
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        char source[256];
        snprintf(source, sizeof source, "#version %s\n%s", es ? "300 es" : "330", bodies[i]);
        glAttachShader(program, compile(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER, source));
    }
    glLinkProgram(program);
    glUseProgram(program);
    GLuint array = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);

    glDisable(GL_RASTERIZER_DISCARD);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){0.25F, 0.25F, 0.25F, 1});
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1, 0);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 5, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 2);
    printf("%08X %08X\n", read_color(4, 4), read_color(16, 16));
    glEnable(GL_RASTERIZER_DISCARD);
}

static void clamped_texture(void)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (GLubyte[]){255, 255, 255});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEnable(GL_TEXTURE_2D);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
    printf("%u\n", read_color(0, 0) >> 24);
}

/* Level 0 is white and the rest are black. The texture is squeezed along one axis only. */
static void squeezed_texture(void)
{
    static GLubyte texels[2][SIZE * SIZE * 4];
    memset(texels[0], 255, sizeof texels[0]);
    for (int level = 0; SIZE >> level; level++)
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, SIZE >> level, SIZE >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     texels[level > 0]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
    draw_rectangle(0, 0, SIZE, 8, 0);
    printf("%u\n", read_color(8, 4) >> 24);
}

static void strings(void)
{
    for (GLenum name = GL_VENDOR; name <= GL_EXTENSIONS; name++)
        puts((const char *)glGetString(name));
}

static void sloppy_shaders(void)
{
    static const char *const sources[] = {
        "void main() { float x = 1; gl_FragColor = vec4(x); }",
        "float one(float) { return 1; } void main() { gl_FragColor = vec4(one(0.0)); }",
        "float x;\n#extension GL_ARB_draw_buffers : enable\nvoid main() { gl_FragColor = vec4(x); }",
        "void main() { gl_FragColor = nonsense; }",
    };
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        GLuint shader = compile(GL_FRAGMENT_SHADER, sources[i]);
        GLint status = 0;
        char log[1024] = "";
        glGetShaderiv(shader, GL_COMPILE_STATUS, &status);
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        puts(status ? "compiled" : strstr(log, "lenient_glsl") ? "hinted" : "refused");
    }
}

/* MiB of memory, whether a deleted name comes back, and the extensions. */
static void card(void)
{
    GLuint names[3];
    glGenTextures(2, names);
    glDeleteTextures(1, names);
    glGenTextures(1, &names[2]);
    printf("%d\n%s\n%s\n", get_integer(GL_GPU_MEMORY_INFO_DEDICATED_VIDMEM_NVX) / 1024,
           names[2] == names[0] ? "on" : "off", glGetString(GL_EXTENSIONS));
}

static bool compiles(GLenum stage, const char *source)
{
    GLint status = 0;
    glGetShaderiv(compile(stage, source), GL_COMPILE_STATUS, &status);
    return status;
}

/* One of each kind of fault that a built-in profile names. */
static void shaders_of_games(void)
{
    static const char *const sources[] = {
        "float x;\n#extension GL_ARB_draw_buffers : enable\nvoid main() { gl_Position = vec4(x); }",
        "attribute vec4 gl_Vertex; void main() { gl_Position = gl_Vertex; }",
        "#version 120\nstruct A { struct B { float x; } b; } a; void main() { gl_Position = vec4(a.b.x); }",
        "uniform mat4 m; void main() { gl_Position = transpose(m) * vec4(mat3(m)[0] * 2, 1); }",
        "uniform sampler2D s; void main() { gl_Position = texture2DGradARB(s, vec2(0), vec2(0), vec2(0)); }",
    };
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++)
        puts(compiles(GL_VERTEX_SHADER, sources[i]) ? "compiled" : "refused");
}

static void glsl_version(void)
{
    for (int version = 110; version <= 130; version += 10) {
        char source[128];
        snprintf(source, sizeof source, "float a[__VERSION__ == %d ? 1 : 0]; void main() {}", version);
        if (compiles(GL_FRAGMENT_SHADER, source))
            printf("%d\n", version);
    }
}

static void gl_error(void)
{
    get_integer(GL_MAJOR_VERSION);
    glStencilMaskSeparate(GL_BLEND, 0);
}

int main(int count, char **arguments)
{
#define SCENE(name) #name, name
    static const struct {
        const char *name;
        void (*draw)(void);
    } scenes[] = {{SCENE(blocks)},
                  {SCENE(slanted_edge)},
                  {SCENE(units)},
                  {SCENE(clamped_texture)},
                  {SCENE(squeezed_texture)},
                  {SCENE(strings)},
                  {SCENE(sloppy_shaders)},
                  {SCENE(gl_error)},
                  {SCENE(modern_blocks)},
                  {SCENE(card)},
                  {SCENE(shaders_of_games)},
                  {SCENE(glsl_version)}};
    const char *api = getenv("SCENE_API");
    struct fixture_options options = {.no_stencil = getenv("SCENE_NO_STENCIL"),
                                      .core = api && strcmp(api, "core") == 0};
    options.version = options.core ? 33 : 0;
    options.es_version = api && !options.core ? 3 : 0;
    struct fixture fixture = fixture_open(options);
    if (!api)
        use_pixel_coordinates();
    for (size_t i = 0; count > 1 && i < sizeof scenes / sizeof *scenes; i++) {
        if (strcmp(arguments[1], scenes[i].name) != 0)
            continue;
        for (long frames = count > 2 ? strtol(arguments[2], NULL, 10) : 1; frames > 0; frames--) {
            scenes[i].draw();
            eglSwapBuffers(fixture.display, fixture.surface);
        }
        fixture_close(fixture);
        return 0;
    }
    return 2;
}
