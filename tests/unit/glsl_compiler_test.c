/* The compiler module by itself: what it takes, what it refuses and says, and that all its SPIR-V is valid. */
#include "tests/support/compiler_module.h"
#include "tests/support/unit.h"
#include "tests/support/valid_spirv.h"

#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define V120 "#version 120\n"
#define ES "#version 100\n"
#define EMPTY_MAIN "\nvoid main() {}"
#define POSITION "void main() { gl_Position = vec4(0); }"

static const struct glsl_compiler *compiler;
static const struct device_limits limits = {.draw_buffers = 4, .varying_vectors = 16};

/* Each source may be NULL. */
struct sources {
    const char *fragment, *second_fragment, *vertex;
    bool lenient;
};

struct outcome {
    struct glsl_executable *executable;
    char *log;
};

static struct outcome build(struct sources sources)
{
    struct glsl_options options = {.api = API_GL | API_COMPAT, .lenient = sources.lenient, .limits = &limits};
    const char *texts[] = {sources.vertex, sources.fragment, sources.second_fragment};
    struct glsl_unit *units[COUNT_OF(texts)];
    struct glsl_link_input input = {.units = (const struct glsl_unit *const *)units};
    struct outcome outcome = {0};
    bool compiled = true;
    for (size_t i = 0; compiled && i < COUNT_OF(texts); i++) {
        if (!texts[i])
            continue;
        free(outcome.log);
        units[input.unit_count] = compiler->compile(&options, i == 0 ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE, texts[i],
                                                    strlen(texts[i]), &outcome.log);
        compiled = units[input.unit_count] != NULL;
        input.unit_count += compiled;
    }
    if (compiled) {
        free(outcome.log);
        outcome.executable = compiler->link(&options, &input, &outcome.log);
    }
    for (size_t i = 0; i < input.unit_count; i++)
        compiler->free_unit(units[i]);
    return outcome;
}

/* Validates what was made, and frees it. */
static void finish(struct outcome outcome)
{
    for (int i = 0; outcome.executable && i < GPU_STAGE_COUNT; i++) {
        const struct shader_stage *code = &outcome.executable->stages[i].code;
        assert_true(!code->spirv || spirv_is_valid(code->spirv, code->spirv_words));
    }
    if (outcome.executable)
        compiler->free_executable(outcome.executable);
    free(outcome.log);
}

static void check_accepted(struct sources sources)
{
    struct outcome outcome = build(sources);
    if (!outcome.executable)
        fail_msg("%.200s\ngives %s", sources.fragment ? sources.fragment : sources.vertex, outcome.log);
    finish(outcome);
}

static void check_refused(struct sources sources, const char *message)
{
    struct outcome outcome = build(sources);
    if (outcome.executable || !outcome.log || !strstr(outcome.log, message))
        fail_msg("%.200s\ngives %s, not %s", sources.fragment ? sources.fragment : sources.vertex,
                 outcome.log ? outcome.log : "no log", message);
    finish(outcome);
}

static const char *const valid_shaders[] = {
    "uniform float sample, buffer, filter, common, uint, layout, flat, precision, stage_run, a__b, own_name_1;\n"
    "uniform sampler2D texture;\n"
    "void main() { gl_FragColor = texture2D(texture, vec2(sample + buffer + filter, a__b + own_name_1)); }",
    "\xEF\xBB\xBF#version 110\r\n// caf\xE9\r\n/* \xFF */ void ma\\\r\nin() {}\r\n",
    "const float step = 2.0; float twice = 1.0; float twice(float x) { return step(step, x) * twice; }\n"
    "struct Outer { struct Inner { float a[2]; } inner; } one, two;;\n"
    "void main() { one = two; gl_FragColor = vec4(twice(one.inner.a[1])) + noise4(0.5); }",
    V120 "const mat2 m = matrixCompMult(transpose(mat2(1, 2, 3, 4)), mat2(2));\n"
         "float fits[(m == mat2(2, 0, 0, 8)) == true && transpose(mat2x3(1, 2, 3, 4, 5, 6))[2].y == 6.0 ? 1 : -1];\n"
         "int count(out int n) { n = 1; return min(n, 2); }\n"
         "void main() { float f; do { f += count(f); } while (f < 0.0); gl_FragDepth = f > 1.0 ? +f : f--; }",
    V120 "float fits[100e-1 == 10.0 && 2000.0e-2 == 20.0 && 0.1 + 0.2 == 0.3 && 16777217.0 == 16777216.0 ? 1 : -1];\n"
         "void main() { bool more = false; do int more = 1; while (more); }",
    "#define JOIN(a, b) a##b\n#define CALL(f, x) f(x)\n#define same same\n#define NOTHING\n"
    "#if defined(GL_ARB_gpu_shader5) || !defined GL_ARB_draw_buffers || (1 || 1 / 0) != 1 || UNKNOWN || -7 % 4 != -3\n"
    "#error wrong\n#elif __VERSION__ == 110 && __LINE__ == 7\n"
    "void JOIN(ma, in)() { float same = CALL(sin,\n#ifdef NOTHING\n1.0\n#endif\n) NOTHING; }\n#endif",
    "#extension GL_ARB_shader_texture_lod : require\n"
    "uniform sampler1DShadow a; uniform sampler2DRect b; uniform sampler3D c[2]; uniform samplerCube d; uniform int "
    "i;\n"
    "void main() { vec4 p = gl_TexCoord[1]; for (int n = 0; n < i; n++) { if (p.x > 1.0) discard; }\n"
    "gl_FragData[i] = shadow1DProjGradARB(a, p, 1.0, 2.0) + texture2DRectProj(b, p) + texture3DLod(c[i], p.xyz, 1.0) "
    "+\n"
    "textureCube(d, dFdx(p.stp), 0.5) * gl_TextureMatrixTranspose[i] * gl_BackLightProduct[i].specular; }",
    ES "#extension GL_OES_standard_derivatives : enable\nprecision highp float;\nconst int two = (1, 2);\n"
       "void main() { float a[two]; gl_FragColor = vec4(fwidth(a[1]), gl_PointCoord, gl_DepthRange.diff); }",
};

TEST(valid_shaders_become_valid_modules)
{
    for (size_t i = 0; i < COUNT_OF(valid_shaders); i++)
        check_accepted((struct sources){.fragment = valid_shaders[i]});
    check_accepted((struct sources){
        .vertex = V120 "invariant centroid varying mat3x2 m[2]; varying float f; uniform sampler2D height;"
                       "void main() { m[1] = mat3x2(gl_NormalMatrix); f = 1.0; gl_PointSize = gl_FogCoord;"
                       "gl_Position = ftransform() + texture2D(height, gl_MultiTexCoord7.st); }",
        .fragment = V120 "invariant centroid varying mat3x2 m[2]; varying float f;"
                         "void main() { gl_FragColor = vec4(m[1][2], f, gl_FrontFacing); }"});
}

TEST(the_log_has_the_shaders_own_names_and_lines)
{
    static const char *const cases[][2] = {
        {"/* one\ntwo */\nvoid main() {\n missing = 1.0; }",
         "0:4(2): error: 'missing' is undeclared; expected a variable that is in scope"},
        {"#define CALL lacking(1.0)\n#line 40 7\nvoid main() { CALL; }", "7:41(15): error: 'lacking' is undeclared"},
        {"#include \"/etc/hostname\"" EMPTY_MAIN, "0:1(1): error: '#include' : GLSL has no such directive"},
        {"\n#error stop here", "0:2(1): error: #error stop here"},
        {"#version 130" EMPTY_MAIN, "version 130 is not supported"},
        {"#extension GL_ARB_gpu_shader5 : require" EMPTY_MAIN, "not supported"},
        {"#if 1" EMPTY_MAIN, "0:1(1): error: this conditional has no #endif"},
        {"#define A 1\n#define A 2", "already has another definition"},
        {"float half;", "0:1(7): error: expected a name, but found 'half', which is reserved in GLSL 1.10"},
        {"float caf\xE9;", "0xE9"},
        {"varying int n;", "0:1(13): error: 'n' cannot have type int"},
        {V120 "float a[], b[]; void main() { a[3] = b[1]; a = b; }", "0:2(46): error: 'a' is an array without a size"},
        {"float a[ivec2(2)];", "constant integer"},
        {"void f() {} void main() { +f(); }", "'+' cannot take void; expected a number"},
        {"void main() { gl_FragColor = gl_FragData[0] = vec4(0); }", "both"},
        {"void main() { gl_FragColor = gl_TexCoord[8]; }", "gl_MaxTextureCoords"},
        {"struct S { sampler2D s; }; void f(out S result) {}", "0:1(41): error: a sampler cannot be an output"},
        {ES "void main() { float lacks_precision; }", "precision"},
        {ES "void main() { gl_FragColor = gl_Color; }", "'gl_Color' is undeclared"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_refused((struct sources){.fragment = cases[i][0]}, cases[i][1]);
}

TEST(a_link_error_names_its_cause)
{
    static const struct {
        struct sources sources;
        const char *message;
    } cases[] = {
        {{.fragment = "void other() {}"}, "no fragment shader defines 'main'"},
        {{.fragment = "void f(int); void main() { f(1); }"}, "'f' is called"},
        {{.fragment = "void g(); void f() { g(); }" EMPTY_MAIN, .second_fragment = "void f(); void g() { f(); }"},
         "'f' is recursive"},
        {{.fragment = EMPTY_MAIN, .second_fragment = EMPTY_MAIN}, "'main' is defined in two"},
        {{.fragment = "float x = 1.0;" EMPTY_MAIN, .second_fragment = "float x = 2.0;"}, "'x' has initializers"},
        {{.fragment = "uniform vec3 u;" EMPTY_MAIN, .vertex = "uniform vec2 u;" POSITION}, "vec2 and vec3"},
        {{.fragment = "varying vec4 v; void main() { gl_FragColor = v; }", .vertex = POSITION}, "varying 'v'"},
        {{.fragment = "varying vec4 v; void main() { vec4 a, b; for (;;) { if (b.x > 0.0) discard; b = a; a = v; } }",
          .vertex = POSITION},
         "varying 'v'"},
        {{.fragment = ES EMPTY_MAIN, .vertex = POSITION}, "cannot be linked together"},
        {{.vertex = EMPTY_MAIN}, "'gl_Position'"},
        {{.vertex = "uniform vec4 u[1025]; void main() { gl_Position = u[1024]; }"}, "limit of 1024 vectors"},
        {{.vertex = "uniform sampler2D s[17]; void main() { gl_Position = texture2D(s[16], vec2(0)); }"},
         "16 samplers"},
        {{.vertex = "attribute mat4 a, b, c, d; void main() { gl_Position = a * b * c * d * gl_Vertex; }"},
         "does not fit"},
        {{.fragment = "varying mat4 v[4]; void main() { gl_FragColor = v[3][0]; }",
          .vertex = "varying mat4 v[4]; void main() { gl_Position = v[3][0] = vec4(0); }"},
         "varying 'v' does not fit"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_refused(cases[i].sources, cases[i].message);
}

TEST(what_mesa_accepts_compiles_by_default)
{
    static const char *const fragment_shaders[] = {
        "void main() { gl_FragDepth = 1.0f; }",
        V120 "void main() { int wrapped = 4294967296; }",
        "uniform float w[1100]; uniform int i; void main() { gl_FragDepth = w[i] + w[1099]; }",
        "varying vec4 unknown; void main() { vec4 a = unknown; for (int i = 0; i < 2; i++) { float b = a.x; } }",
        "#if 1u\nfloat[2] pair;\n#endif" EMPTY_MAIN,
        "varying vec4 unknown; vec4 never_called() { return unknown; }" EMPTY_MAIN,
    };
    for (size_t i = 0; i < COUNT_OF(fragment_shaders); i++)
        check_accepted((struct sources){.fragment = fragment_shaders[i], .vertex = POSITION});
}

TEST(one_mistake_gives_one_message)
{
    struct outcome outcome = build((struct sources){.fragment = "vec5 v; void main() { gl_FragColor = v.xyzw + v; }"});
    assert_null(outcome.executable);
    assert_ptr_equal(strchr(outcome.log, '\n'), outcome.log + strlen(outcome.log) - 1);
    finish(outcome);
}

TEST(only_lenient_glsl_takes_what_old_drivers_let_through)
{
    static const char *const sloppy[] = {
        "void main() { float x = 1; }",
        "float x;\n#extension GL_ARB_draw_buffers : enable" EMPTY_MAIN,
        V120 "float one() { return 1; }" EMPTY_MAIN,
        "uniform sampler2D s; void main() { gl_FragColor = texture2DLod(s, vec2(0), 0.0); }",
    };
    for (size_t i = 0; i < COUNT_OF(sloppy); i++) {
        check_refused((struct sources){.fragment = sloppy[i]}, "error: ");
        check_accepted((struct sources){.fragment = sloppy[i], .lenient = true});
    }
}

/* `first`, then `count` copies of `piece` in which "%1$d" is the copy's number and "%2$d" the next, then `last`. */
static char *repeated(const char *first, const char *piece, int count, const char *last)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_non_null(stream);
    (void)fputs(first, stream);
    for (int i = 0; i < count; i++)
        (void)fprintf(stream, piece, i, i + 1);
    (void)fputs(last, stream);
    assert_int_equal(fclose(stream), 0);
    return text;
}

TEST(source_past_a_limit_is_refused)
{
    static const struct {
        const char *first, *piece;
        int count;
        const char *last, *message;
    } cases[] = {
        {"", "                                                                ", 70000, "", "limit of 4194304 bytes"},
        {"float x = ", "(", 1000, "", "brackets nest over"},
        {"uniform float u; float x = u", " + u", 5000, ";", "operations deep"},
        {"uniform bool b; void main() { ", "if (b) ; else ", 5000, "; }", "operations deep"},
        {"", "#if 1\n", 1000, "", "conditionals nest over"},
        {"#if ", "!", 1000, "1", "limit of 256 deep"},
        {"#define M0 x\n", "#define M%2$d M%1$d M%1$d\n", 60, "M60", "macros expand to over"},
        {"#define M0\n", "#define M%2$d M%1$d\n", 1000, "M1000", "macros nest over"},
        {"struct S0 { float x; };", "struct S%2$d { S%1$d a, b; };", 60, "S60 s;", "limit of 4096 members"},
        {"mat4 huge[2000000000];", "", 0, "", "limit of 67108864 vectors"},
        {"struct S { mat4 large[20000]; };", "", 0, "S s;", "limit of 65536 vectors"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *source = repeated(cases[i].first, cases[i].piece, cases[i].count, cases[i].last);
        check_refused((struct sources){.fragment = source}, cases[i].message);
        free(source);
    }
}

static void *build_on_thread(void *source)
{
    static struct outcome outcome;
    outcome = build((struct sources){.fragment = source});
    return &outcome;
}

TEST(the_deepest_expression_compiles_on_a_small_stack)
{
    char *source = repeated("uniform float u; void main() { gl_FragDepth = u", " + u", 2000, "; }");
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    assert_int_equal(pthread_attr_setstacksize(&attributes, (size_t)PTHREAD_STACK_MIN + 32768), 0);
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, &attributes, build_on_thread, source), 0);
    struct outcome *outcome = NULL;
    pthread_join(thread, (void **)&outcome);
    assert_non_null(outcome->executable);
    finish(*outcome);
    pthread_attr_destroy(&attributes);
    free(source);
}

TEST(a_decimal_comma_locale_changes_nothing)
{
    struct sources sources = {.fragment = "void main() { gl_FragDepth = 0.375 + 1.5e-30 * gl_FragCoord.x; }"};
    struct outcome plain = build(sources);
    assert_int_equal(setenv("LOCPATH", LOCALE_FOLDER, 1), 0);
    assert_non_null(setlocale(LC_NUMERIC, "comma"));
    assert_string_equal(localeconv()->decimal_point, ",");
    struct outcome local = build(sources);
    assert_non_null(setlocale(LC_NUMERIC, "C"));
    assert_non_null(local.executable);
    const struct shader_stage *expected = &plain.executable->stages[GPU_FRAGMENT_STAGE].code;
    const struct shader_stage *found = &local.executable->stages[GPU_FRAGMENT_STAGE].code;
    assert_int_equal(found->spirv_words, expected->spirv_words);
    assert_memory_equal(found->spirv, expected->spirv, found->spirv_words * sizeof(uint32_t));
    finish(plain);
    finish(local);
}

/* Replaces a few characters of a valid shader with a piece of another. */
TEST(damaged_source_gives_a_log_or_a_valid_module)
{
    uint64_t seed = 1;
    for (int i = 0; i < 500; i++) {
        const char *whole = RANDOM_ITEM(&seed, valid_shaders);
        const char *donor = RANDOM_ITEM(&seed, valid_shaders);
        uint32_t cut = random_below(&seed, (uint32_t)strlen(whole) - 8);
        const char *piece = donor + random_below(&seed, (uint32_t)strlen(donor));
        int piece_length = (int)random_below(&seed, 12);
        char source[1024];
        (void)snprintf(source, sizeof source, "%.*s%.*s%s", (int)cut, whole, piece_length, piece,
                       whole + cut + random_below(&seed, 8));
        struct outcome outcome = build((struct sources){.fragment = source});
        if (!outcome.executable && (!outcome.log || strstr(outcome.log, "please report")))
            fail_msg("%s\ngives %s", source, outcome.log ? outcome.log : "no log");
        finish(outcome);
    }
}

int main(void)
{
    compiler = load_compiler_module();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(valid_shaders_become_valid_modules),
        cmocka_unit_test(the_log_has_the_shaders_own_names_and_lines),
        cmocka_unit_test(a_link_error_names_its_cause),
        cmocka_unit_test(what_mesa_accepts_compiles_by_default),
        cmocka_unit_test(one_mistake_gives_one_message),
        cmocka_unit_test(only_lenient_glsl_takes_what_old_drivers_let_through),
        cmocka_unit_test(source_past_a_limit_is_refused),
        cmocka_unit_test(the_deepest_expression_compiles_on_a_small_stack),
        cmocka_unit_test(a_decimal_comma_locale_changes_nothing),
        cmocka_unit_test(damaged_source_gives_a_log_or_a_valid_module),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
