/* Which sets of shaders in GLSL 1.30 to 3.30 and ES 3.00 link, and what the log says of those that do not. */
#include "tests/support/programs.h"

#include <stdio.h>
#include <string.h>

/* Each text goes before an empty main, unless it has one. `second` is another shader of the fragment stage. */
struct link_case {
    const char *error; /* a part of the log, or NULL if it links */
    const char *vertex, *fragment, *geometry, *second;
    const char *captured[2];
};

#define POINTS "layout(points) in; layout(points, max_vertices = 1) out;"

static void attach_text(GLuint program, GLenum type, const char *head, const char *text, bool needs_main)
{
    if (!text)
        return;
    char source[1024];
    (void)snprintf(source, sizeof source, "%s%s%s", *text == '#' ? "" : head, text,
                   needs_main && !strstr(text, "main") ? " void main() {}" : "");
    attach_source(program, type, source);
}

static void check_cases(const char *head, const struct link_case *cases, size_t count)
{
    for (const struct link_case *one = cases; one < cases + count; one++) {
        GLuint program = glCreateProgram();
        attach_text(program, GL_VERTEX_SHADER, head, one->vertex, true);
        attach_text(program, GL_GEOMETRY_SHADER, head, one->geometry, true);
        attach_text(program, GL_FRAGMENT_SHADER, head, one->fragment, true);
        attach_text(program, GL_FRAGMENT_SHADER, head, one->second, false);
        glTransformFeedbackVaryings(program, !!one->captured[0] + !!one->captured[1], one->captured,
                                    GL_INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        char log[512] = "";
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        if (program_integer(program, GL_LINK_STATUS) != !one->error || (one->error && !strstr(log, one->error)))
            fail_msg("case %d: expected \"%s\", and the log is \"%s\"", (int)(one - cases),
                     one->error ? one->error : "", log);
        glDeleteProgram(program);
    }
}

#define CHECK_CASES(head, cases) check_cases(head, cases, sizeof(cases) / sizeof *(cases))

TEST(stages_must_agree_on_their_varyings)
{
    static const struct link_case cases[] = {
        {NULL, "centroid out vec2 v;", .fragment = "in vec2 v;"},
        {"different types", "flat out int v;", .fragment = "flat in uint v;"},
        {"different interpolation", "flat out vec2 v;", .fragment = "in vec2 v;"},
        {NULL, "out B { vec2 v; } a;", .fragment = "in B { vec2 v; } b;"},
        {"at its member 'v'", "out B { vec2 v; };", .fragment = "in B { vec2 w; };"},
        {"array in only one", "out B { vec2 v; } a[2];", .fragment = "in B { vec2 v; } b;"},
        {"no vertex shader declares", "out vec4 v;",
         .fragment = "in B { vec4 v; }; out vec4 c; void main() { c = v; }"},
        {NULL, "out vec3 v;", .geometry = POINTS "in vec3 v[];"},
        {"different types", "out vec3 v[1];", .geometry = POINTS "in vec3 v[];"},
        {"no geometry shader declares", "out vec4 v;", "in vec4 v; out vec4 c; void main() { c = v; }",
         .geometry = POINTS},
        {"must redeclare", "out gl_PerVertex { vec4 gl_Position; };",
         .geometry = POINTS "void main() { gl_Position = gl_in[0].gl_Position; }"},
    };
    CHECK_CASES("#version 330\n", cases);
}

TEST(a_stage_needs_one_layout)
{
    static const struct link_case cases[] = {
        {"no shaders", .vertex = NULL},
        {"needs a vertex shader", .geometry = POINTS},
        {"its input primitive", "", .geometry = "layout(points, max_vertices = 1) out;"},
        {"its max_vertices", "", .geometry = "layout(points) in; layout(points) out;"},
        {"1024 in all", "", "in vec4 v; out vec4 c; void main() { c = v; }",
         .geometry = "layout(points) in; layout(points, max_vertices = 256) out; out vec4 v;"
                     "void main() { gl_Position = v = vec4(1); EmitVertex(); }"},
        {"gl_FragCoord", "", "layout(origin_upper_left) in vec4 gl_FragCoord;",
         .second = "float f() { return gl_FragCoord.x; }"},
    };
    CHECK_CASES("#version 330\n", cases);
}

TEST(outputs_and_blocks_must_fit)
{
    static const struct link_case cases[] = {
        {"shares a location", "", .fragment = "layout(location = 0) out vec4 a[2]; layout(location = 1) out vec4 b;"},
        {"does not fit", "", .fragment = "layout(location = 7) out vec4 a[2];"},
        {"different qualifiers", "", "layout(location = 0) out vec4 a;", .second = "layout(location = 1) out vec4 a;"},
        {"at its member 'm'", "uniform B { mat2 m; };", .fragment = "layout(row_major) uniform B { mat2 m; };"},
        {"same size", "uniform B { int i; } b[2];", .fragment = "uniform B { int i; } b[3];"},
        {"outside that block", "uniform B { vec4 u; };",
         .fragment = "uniform vec4 u; out vec4 c; void main() { c = u; }"},
        {"bytes; the limit", .vertex = "uniform B { float f[4097]; };"},
        {" uniform blocks", .vertex = "uniform B { vec4 v; } b[13]; void main() { gl_Position = b[12].v; }"},
    };
    CHECK_CASES("#version 330\n", cases);
}

TEST(captured_names_must_be_outputs_that_fit)
{
    static const struct link_case cases[] = {
        {NULL, "out vec2 v[3];", .captured = {"v[2]", "v[0]"}},
        {NULL, "struct S { int i; vec2 v[2]; }; flat out S s; out B { float f; } b;", .captured = {"s.v[1]", "B.f"}},
        {"no output", "out vec2 v[3];", .captured = {"v[3]"}},
        {"no output of the geometry", "out vec2 v;", .geometry = POINTS, .captured = {"v"}},
        {"twice", "out vec2 v[3];", .captured = {"v[1]", "v"}},
        {"name its members", "struct S { float f; }; out S s;", .captured = {"s"}},
        {"64 components", "out vec4 v[16]; out float f;", .captured = {"v", "f"}},
        {"needs a vertex shader", .fragment = "", .captured = {"v"}},
    };
    CHECK_CASES("#version 330\n", cases);
}

TEST(built_in_outputs_exclude_each_other)
{
    static const struct link_case cases[] = {
        {"no vertex shader writes", .vertex = ""},
        {"write both", .fragment = "out vec4 c; void f() { c = vec4(1); }",
         .second = "void g() { gl_FragColor = vec4(1); }"},
        {"interpolation qualifiers",
         "flat out vec4 gl_FrontColor; void main() { gl_FrontColor = gl_Position = gl_Vertex; }",
         .fragment = "void main() { gl_FragColor = gl_Color; }"},
    };
    CHECK_CASES("#version 130\n", cases);
}

TEST(es_3_has_rules_of_its_own)
{
    static const struct link_case cases[] = {
        {NULL, "invariant out vec2 v;", .fragment = "in vec2 v;"},
        {"cannot be linked together", "#version 100\n", .fragment = ""},
        {"different precision", "uniform highp float f;", .fragment = "uniform float f;"},
        {"shares a location", "layout(location = 0) in vec4 unused; layout(location = 0) in vec4 v;", .fragment = ""},
        {"shares a location",
         "layout(location = 0) in mat2 m; layout(location = 1) in vec4 v; void main() { gl_Position = v * m[0].x; }",
         .fragment = ""},
    };
    CHECK_CASES("#version 300 es\nprecision mediump float;\n", cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(stages_must_agree_on_their_varyings, .version = 33, .core = true),
        GL_TEST_WITH(a_stage_needs_one_layout, .version = 33, .core = true),
        GL_TEST_WITH(outputs_and_blocks_must_fit, .version = 33, .core = true),
        GL_TEST_WITH(captured_names_must_be_outputs_that_fit, .version = 33, .core = true),
        GL_TEST_WITH(built_in_outputs_exclude_each_other, .version = 33),
        GL_TEST_WITH(es_3_has_rules_of_its_own, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
