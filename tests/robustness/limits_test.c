/* Input past each limit that the docs state is refused, within a second of processor time and under a memory cap. */
#include "tests/support/programs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { SPARE_MEMORY = 512 << 20 };

static clock_t started;
static GLfloat zeros[1024];

#define assert_refused(call, error) \
    (started = clock(), (call), assert_gl_error(error), assert_in_range(clock() - started, 0, CLOCKS_PER_SEC))

static void repeat(void (*call)(void), GLint times)
{
    while (times-- > 0)
        call();
}

static void push_attributes(void)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
}

static void push_client_attributes(void)
{
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
}

static void push_name(void)
{
    glPushName(1);
}

static void push_group(void)
{
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "");
}

static void insert_message(void)
{
    glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 0, GL_DEBUG_SEVERITY_HIGH, -1, "");
}

TEST(stacks_overflow)
{
    assert_refused(repeat(glPushMatrix, get_integer(GL_MAX_MODELVIEW_STACK_DEPTH)), GL_STACK_OVERFLOW);
    assert_refused(repeat(push_attributes, get_integer(GL_MAX_ATTRIB_STACK_DEPTH) + 1), GL_STACK_OVERFLOW);
    assert_refused(repeat(push_client_attributes, get_integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH) + 1),
                   GL_STACK_OVERFLOW);
    assert_refused(repeat(push_group, get_integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH)), GL_STACK_OVERFLOW);
    glSelectBuffer(16, (GLuint *)zeros);
    glRenderMode(GL_SELECT);
    assert_refused(repeat(push_name, get_integer(GL_MAX_NAME_STACK_DEPTH) + 1), GL_STACK_OVERFLOW);
}

TEST(numbered_things_end)
{
    static const GLenum buffers[64];
    assert_refused(glEnable(GL_LIGHT0 + get_integer(GL_MAX_LIGHTS)), GL_INVALID_ENUM);
    assert_refused(glEnable(GL_CLIP_PLANE0 + get_integer(GL_MAX_CLIP_PLANES)), GL_INVALID_ENUM);
    assert_refused(glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS)), GL_INVALID_ENUM);
    assert_refused(glEnableVertexAttribArray(get_integer(GL_MAX_VERTEX_ATTRIBS)), GL_INVALID_VALUE);
    assert_refused(glDrawBuffers(get_integer(GL_MAX_DRAW_BUFFERS) + 1, buffers), GL_INVALID_VALUE);
    assert_refused(glMap1f(GL_MAP1_INDEX, 0, 1, 1, get_integer(GL_MAX_EVAL_ORDER) + 1, zeros), GL_INVALID_VALUE);
    assert_refused(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, get_integer(GL_MAX_PIXEL_MAP_TABLE) + 1, zeros), GL_INVALID_VALUE);
    glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_COORDS));
    assert_refused(glEnable(GL_TEXTURE_GEN_S), GL_INVALID_OPERATION);
}

static void make_image(GLsizei width, GLsizei height)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

TEST(images_past_their_sides_are_invalid)
{
    GLint side = get_integer(GL_MAX_3D_TEXTURE_SIZE) + 1;
    assert_in_range(get_integer(GL_MAX_TEXTURE_SIZE), 2048, 16384);
    assert_refused(make_image(get_integer(GL_MAX_TEXTURE_SIZE) + 1, 1), GL_INVALID_VALUE);
    assert_refused(make_image(INT32_MAX, INT32_MAX), GL_INVALID_VALUE);
    assert_refused(glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, side, 0, GL_RGBA, GL_FLOAT, NULL), GL_INVALID_VALUE);
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 20, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    glEndList();
    assert_refused(glCallList(1), GL_INVALID_VALUE);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    side = get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1;
    assert_refused(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, side), GL_INVALID_VALUE);
}

static void make_and_use_largest_volume(void)
{
    GLint side = get_integer(GL_MAX_3D_TEXTURE_SIZE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA32F, side, side, side, 0, GL_RGBA, GL_FLOAT, NULL);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 1, 1, GL_RGBA, GL_FLOAT, zeros);
}

TEST(what_memory_cannot_hold_is_out_of_memory)
{
    if (get_integer(GL_MAX_3D_TEXTURE_SIZE) >= 1024)
        assert_refused(make_and_use_largest_volume(), GL_OUT_OF_MEMORY);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    assert_refused(glBufferData(GL_ARRAY_BUFFER, (1 << 30) + 1, NULL, GL_STATIC_DRAW), GL_OUT_OF_MEMORY);
    assert_refused(assert_null(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)), GL_OUT_OF_MEMORY);
    glBufferData(GL_ARRAY_BUFFER, sizeof zeros, zeros, GL_STATIC_DRAW);
    glVertexPointer(4, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    assert_refused(glDrawArrays(GL_QUADS, 0, INT32_MAX), GL_OUT_OF_MEMORY);
    glNewList(1, GL_COMPILE);
    assert_refused(glDrawArrays(GL_QUADS, 0, INT32_MAX), GL_OUT_OF_MEMORY);
    glEndList();
    (void)glGetError();
}

TEST(a_mesh_of_too_many_points_is_out_of_memory)
{
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 1, zeros);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 1, zeros);
    glEnable(GL_MAP1_VERTEX_3);
    glEnable(GL_MAP2_VERTEX_3);
    assert_refused(glEvalMesh1(GL_LINE, INT32_MIN, INT32_MAX), GL_OUT_OF_MEMORY);
    assert_refused(glEvalMesh2(GL_FILL, INT32_MIN, INT32_MAX, INT32_MIN, INT32_MAX), GL_OUT_OF_MEMORY);
}

TEST(huge_ranges_and_endless_lists_cost_nothing)
{
    assert_refused(glDeleteLists(1, INT32_MAX), GL_NO_ERROR);
    glNewList(1, GL_COMPILE);
    glTranslatef(1, 0, 0);
    glCallList(1);
    glEndList();
    assert_refused(glCallList(1), GL_NO_ERROR);
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    assert_int_equal(matrix[12], get_integer(GL_MAX_LIST_NESTING));
    assert_refused(glGenLists(INT32_MAX), GL_OUT_OF_MEMORY);
}

TEST(a_palette_too_long_is_refused)
{
    assert_refused(glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 1 << 17, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                   GL_TABLE_TOO_LARGE);
}

static void draw_point_and_line(void)
{
    for (GLenum mode = GL_POINTS; mode <= GL_LINES; mode++) {
        glBegin(mode);
        glVertex2f(-1, -1);
        glVertex2f(0, 0);
        glEnd();
    }
}

TEST(sizes_past_their_limits_are_clamped)
{
    GLint largest[2];
    GLint viewport[4];
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, largest);
    assert_refused(glViewport(0, 0, INT32_MAX, INT32_MAX), GL_NO_ERROR);
    glGetIntegerv(GL_VIEWPORT, viewport);
    assert_memory_equal(viewport + 2, largest, sizeof largest);
    glViewport(0, 0, SIZE, SIZE);
    glPointSize(1e30F);
    glLineWidth(1e30F);
    assert_refused(draw_point_and_line(), GL_NO_ERROR);
    assert_color(SIZE - 1, SIZE - 1, 0xFFFFFFFF);
}

TEST(full_buffers_and_logs_take_no_more)
{
    GLuint hits[2];
    GLfloat feedback[2];
    glSelectBuffer(2, hits);
    glFeedbackBuffer(2, GL_2D, feedback);
    for (GLenum mode = GL_FEEDBACK; mode <= GL_SELECT; mode++) {
        glRenderMode(mode);
        assert_refused(draw_point_and_line(), GL_NO_ERROR);
        assert_int_equal(glRenderMode(GL_RENDER), -1);
    }
    glEnable(GL_DEBUG_OUTPUT);
    assert_refused(repeat(insert_message, 100000), GL_NO_ERROR);
    assert_int_equal(get_integer(GL_DEBUG_LOGGED_MESSAGES), get_integer(GL_MAX_DEBUG_LOGGED_MESSAGES));
}

/* A text of a head, a piece many times over, and a tail. The piece may print its number. */
struct long_text {
    const char *head, *piece;
    int times;
    const char *tail;
};

static char *spell(struct long_text pattern)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    fputs(pattern.head, out);
    for (int i = 0; i < pattern.times; i++)
        fprintf(out, pattern.piece, i + 1, i, i);
    fputs(pattern.tail, out);
    fclose(out);
    return text;
}

/* The source may tell the stages apart by the macro VERTEX. */
static bool links_as(const char *source, bool with_vertex_stage)
{
    GLuint program = glCreateProgram();
    for (int vertex = 0; vertex <= with_vertex_stage; vertex++) {
        GLuint shader = glCreateShader(vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        glShaderSource(shader, 2, (const char *[]){vertex ? "#define VERTEX\n" : "", source}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program_integer(program, GL_LINK_STATUS);
}

static bool links(const char *source)
{
    return links_as(source, false);
}

static bool links_with_varyings(int vectors)
{
    char source[256];
    snprintf(source, sizeof source,
             "varying vec4 v[%d]; uniform int i; void main() {\n#ifdef VERTEX\ngl_Position = v[i] = gl_Vertex;\n"
             "#else\ngl_FragColor = v[i];\n#endif\n}",
             vectors);
    return links_as(source, true);
}

/* Four matrices take all 16 attributes. */
static bool links_with_attributes(const char *position)
{
    char source[256];
    snprintf(
        source, sizeof source,
        "#ifdef VERTEX\nattribute mat4 a, b, c, d; attribute vec4 e; void main() { gl_Position = a * b * c * d * %s; }"
        "\n#else\nvoid main() {}\n#endif",
        position);
    return links_as(source, true);
}

TEST(too_many_varyings_or_attributes_fail)
{
    int vectors = get_integer(GL_MAX_VARYING_FLOATS) / 4;
    assert_true(links_with_varyings(vectors));
    assert_refused(assert_false(links_with_varyings(vectors + 1)), GL_NO_ERROR);
    assert_refused(assert_false(links_with_varyings(60000)), GL_NO_ERROR);
    assert_true(links_with_attributes("vec4(1)"));
    assert_refused(assert_false(links_with_attributes("e")), GL_NO_ERROR);
}

TEST(shaders_past_a_limit_fail)
{
#define MAIN(value) "\nvoid main() { gl_FragColor = vec4(" value "); }"
    static const struct long_text patterns[] = {
        {"", "        ", 1 << 20, MAIN("0")},
        {"void main() {", ";", 3 << 19, "}"},
        {"void main() { gl_FragColor = ", "(", 100000, ""},
        {"void main() ", "{", 100000, ""},
        {"void main() { gl_FragColor = gl_Color", " + gl_Color", 100000, "; }"},
        {"void main() { gl_FragColor = ", "- ", 100000, "gl_Color; }"},
        {"", "#if 1\n", 100000, MAIN("0")},
        {"#define A0 1\n", "#define A%d A%d + A%d\n", 60, MAIN("A60")},
        {"struct S0 { float a; };", "struct S%d { S%d a; S%d b; };", 60, "uniform S60 s;" MAIN("0")},
        {"void main() { if (gl_Color.x < 0.0) discard;", " else if (gl_Color.x < %d.0) discard;", 2049, "}"},
        {"float f0() { return 1.0; }", "float f%d() { return f%d(); }", 257, MAIN("f257()")},
        {"float f0() { return 1.0; }", "float f%d() { return f%d() + f%d(); }", 60, MAIN("f60()")},
        {"struct S {", "float m%d;", 4097, "}; S s;" MAIN("s.m1")},
        {"vec4 a[65537];", "", 0, MAIN("a[65536]")},
        {"uniform vec4 u[2000000000];", "", 0, MAIN("u[int(gl_Color.x)]")},
        {"uniform vec4 u[1025];", "", 0, MAIN("u[1024]")},
        {"uniform sampler2D s[17];", "", 0, MAIN("texture2D(s[16], vec2(0))")},
    };
    assert_true(links(MAIN("0")));
#undef MAIN
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++) {
        char *source = spell(patterns[i]);
        assert_refused(assert_false(links(source)), GL_NO_ERROR);
        free(source);
    }
}

TEST(assembly_past_a_limit_fails)
{
    static const struct long_text patterns[] = {
        {"!!ARBvp1.0 TEMP t;", "MOV t, t;", 1 << 20, "END"},
        {"!!ARBvp1.0 ", "TEMP t%d;", 257, "END"},
        {"!!ARBvp1.0 TEMP t;", "ALIAS a%d = t;", 1 << 18, "END"},
        {"!!ARBvp1.0 ", "ADDRESS a%d;", 5, "END"},
        {"!!ARBvp1.0 PARAM p[] = {0", ", %d", 1 << 18, "}; END"},
        {"!!ARBvp1.0 PARAM p[] = {program.local[0..2000000000]};", "", 0, "END"},
        {"!!ARBvp1.0 PARAM p = program.local[1024];", "", 0, "END"},
        {"!!ARBvp1.0 PARAM p = program.env[256];", "", 0, "END"},
        {"!!ARBvp1.0 ATTRIB a = vertex.attrib[16];", "", 0, "END"},
        {"!!ARBvp1.0 ADDRESS a; PARAM p[] = {0, 1}; MOV result.position, p[a.x + 1025];", "", 0, "END"},
    };
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++) {
        char *text = spell(patterns[i]);
        GLsizei length = (GLsizei)strlen(text);
        assert_refused(glProgramStringARB(GL_VERTEX_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, length, text),
                       GL_INVALID_OPERATION);
        free(text);
    }
}

TEST(long_messages_and_labels_are_invalid)
{
    char *text = spell((struct long_text){"", "x", get_integer(GL_MAX_DEBUG_MESSAGE_LENGTH), ""});
    assert_refused(glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, text), GL_INVALID_VALUE);
    glBindTexture(GL_TEXTURE_2D, 1);
    assert_refused(glObjectLabel(GL_TEXTURE, 1, get_integer(GL_MAX_LABEL_LENGTH), text), GL_INVALID_VALUE);
    free(text);
}

/* The cap is above what the process has once the driver has started its threads, however many those are. */
static void cap_memory(void)
{
    char line[128] = "";
    fixture_close(fixture_open((struct fixture_options){0}));
    FILE *file = fopen("/proc/self/statm", "r");
    assert_true(file && fgets(line, sizeof line, file));
    fclose(file);
    char *field = line;
    rlim_t data_pages = 0;
    for (int i = 0; i < 6; i++)
        data_pages = strtoul(field, &field, 10);
    rlim_t cap = data_pages * (rlim_t)sysconf(_SC_PAGESIZE) + SPARE_MEMORY;
    assert_int_equal(setrlimit(RLIMIT_DATA, &(struct rlimit){cap, cap}), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(stacks_overflow),
        GL_TEST(numbered_things_end),
        GL_TEST(images_past_their_sides_are_invalid),
        GL_TEST(what_memory_cannot_hold_is_out_of_memory),
        GL_TEST(a_mesh_of_too_many_points_is_out_of_memory),
        GL_TEST(huge_ranges_and_endless_lists_cost_nothing),
        GL_TEST(a_palette_too_long_is_refused),
        GL_TEST(sizes_past_their_limits_are_clamped),
        GL_TEST(full_buffers_and_logs_take_no_more),
        GL_TEST(too_many_varyings_or_attributes_fail),
        GL_TEST(shaders_past_a_limit_fail),
        GL_TEST(assembly_past_a_limit_fails),
        GL_TEST(long_messages_and_labels_are_invalid),
    };
    cap_memory();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
