#include "tests/robustness/scenes.h"

#include "tests/robustness/modern_scenes.h"

#include <string.h>

#define GREEN 0x00FF00FFU

static const GLubyte green[4] = {0, 255, 0, 255};
static const GLfloat triangle[] = {-1, -1, 3, -1, -1, 3};

/* Clears for the next picture. */
static bool shows_green(void)
{
    bool right = read_color(1, 1) == GREEN;
    glClear(GL_COLOR_BUFFER_BIT);
    return right;
}

static void cover_in_green(void)
{
    glColor4ubv(green);
    glRecti(-1, -1, 1, 1);
    glColor3f(1, 1, 1);
}

static GLuint green_texture(GLenum format, GLsizei side)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    GLubyte block[16][4];
    for (size_t i = 0; i < 16; i++)
        memcpy(block[i], green, sizeof green);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, block);
    return texture;
}

static bool texture_shows_green(GLuint texture)
{
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glRecti(-1, -1, 1, 1);
    glDisable(GL_TEXTURE_2D);
    return shows_green();
}

static bool textures(void)
{
    GLuint names[] = {green_texture(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8), green_texture(GL_RGBA8, 8)};
    glGenerateMipmap(GL_TEXTURE_2D);
    bool right = texture_shows_green(names[0]) && texture_shows_green(names[1]);
    cover_in_green();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
    right = texture_shows_green(names[1]) && right;
    glDeleteTextures(2, names);
    return right;
}

static GLuint triangle_buffer(GLsizeiptr size, const void *first_contents)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, size, first_contents, GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof triangle, triangle);
    return buffer;
}

static bool buffer_shows_green(GLuint buffer)
{
    static const GLubyte indices[] = {0, 1, 2};
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor4ubv(green);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices);
    glColor3f(1, 1, 1);
    glDisableClientState(GL_VERTEX_ARRAY);
    return shows_green();
}

static bool buffers(void)
{
    GLuint array_object = 0;
    glGenVertexArrays(1, &array_object);
    glBindVertexArray(array_object);
    static const GLubyte enough_for_unified_memory[16 << 10];
    GLuint buffer = triangle_buffer(sizeof enough_for_unified_memory, enough_for_unified_memory);
    bool right = buffer_shows_green(buffer);
    void *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY);
    if (mapped) {
        GLint size = 0;
        glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &size);
        assert_true(size >= (GLint)sizeof triangle);
        memcpy(mapped, triangle, sizeof triangle);
    }
    glUnmapBuffer(GL_ARRAY_BUFFER);
    right = buffer_shows_green(buffer) && right;
    glDeleteBuffers(1, &buffer);
    glDeleteVertexArrays(1, &array_object);
    return right;
}

static GLuint green_list(void)
{
    static const GLubyte stipple[128];
    GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    glPolygonStipple(stipple);
    glColor4ubv(green);
    draw_rectangle(-1, -1, 2, 2, 0);
    glTexCoord2f(0, 0);
    glColor3f(1, 1, 1);
    glEndList();
    return list;
}

static bool lists(void)
{
    GLuint list = green_list();
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(list);
    glDeleteLists(list, 1);
    return shows_green();
}

static bool framebuffers(void)
{
    GLuint framebuffer = 0;
    GLuint renderbuffers[2] = {0};
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(2, renderbuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    for (size_t i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, i ? GL_DEPTH24_STENCIL8 : GL_RGBA8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, i ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                  GL_RENDERBUFFER, renderbuffers[i]);
    }
    glStencilMask(1);
    glClear(GL_STENCIL_BUFFER_BIT);
    cover_in_green();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(2, renderbuffers);
    return shows_green();
}

static bool pixels(void)
{
    static const GLubyte bit[4] = {0x80};
    glColor4ubv(green);
    glWindowPos2i(1, 1);
    glColor3f(1, 1, 1);
    glBitmap(1, 1, 0, 0, 0, 0, bit);
    bool right = shows_green();
    glWindowPos2i(5, 5);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green);
    glWindowPos2i(1, 1);
    glCopyPixels(5, 5, 1, 1, GL_COLOR);
    return shows_green() && right;
}

static bool glsl(void)
{
    const char *source = "uniform vec4 color; void main() { gl_FragColor = color; }";
    GLuint program = glCreateProgram();
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glBindAttribLocation(program, 1, "unused");
    glLinkProgram(program);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), 0, 1, 0, 1);
    glRecti(-1, -1, 1, 1);
    glUseProgram(0);
    glDeleteShader(shader);
    glDeleteProgram(program);
    return shows_green();
}

static bool assembly(void)
{
    static const char text[] = "!!ARBfp1.0 TEMP t; MOV t, program.local[1]; MOV result.color, t; END";
    GLuint program = 0;
    glGenProgramsARB(1, &program);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, program);
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, sizeof text - 1, text);
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 1, 0, 1, 0, 1);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
    glRecti(-1, -1, 1, 1);
    glDisable(GL_FRAGMENT_PROGRAM_ARB);
    glDeleteProgramsARB(1, &program);
    return shows_green();
}

static bool queries(void)
{
    GLuint query = 0;
    GLuint samples = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    cover_in_green();
    glEndQuery(GL_SAMPLES_PASSED);
    GLsync sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
    glDeleteSync(sync);
    /* A program may spin on this, so it has to come true whatever has failed. */
    for (GLuint available = !glIsQuery(query); !available;)
        glGetQueryObjectuiv(query, GL_QUERY_RESULT_AVAILABLE, &available);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    glDeleteQueries(1, &query);
    return shows_green() && samples > 0;
}

static bool stacks_and_selection(void)
{
    static const GLfloat points[] = {-1, -1, 0, 1, 1, 0};
    GLuint hits[16];
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, -1, "group");
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, points);
    glEnable(GL_MAP1_VERTEX_3);
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glEvalMesh1(GL_LINE, 0, 1);
    bool right = glRenderMode(GL_RENDER) == 1;
    glPopDebugGroup();
    glPopClientAttrib();
    glPopAttrib();
    return right;
}

const struct scene scenes[] = {
    {"textures", textures},
    {"buffers", buffers},
    {"lists", lists},
    {"framebuffers", framebuffers},
    {"pixels", pixels},
    {"glsl", glsl},
    {"assembly", assembly},
    {"queries", queries},
    {"stacks and selection", stacks_and_selection},
    {"blocks and capture", scene_blocks_and_capture},
    {"layers and geometry", scene_layers_and_geometry},
};

size_t scene_count(void)
{
    enum { MODERN_SCENES = 2 };
    return sizeof scenes / sizeof *scenes - (glGetString(GL_VERSION) && context_version() < 33 ? MODERN_SCENES : 0);
}

struct keepsakes keepsakes_make(void)
{
    struct keepsakes keepsakes = {green_texture(GL_RGBA8, 4), triangle_buffer(sizeof triangle, NULL), green_list()};
    glBindTexture(GL_TEXTURE_2D, 0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    return keepsakes;
}

bool keepsakes_are_whole(struct keepsakes keepsakes)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(keepsakes.list);
    return shows_green() && texture_shows_green(keepsakes.texture) && buffer_shows_green(keepsakes.buffer);
}
