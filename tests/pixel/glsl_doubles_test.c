/* ARB_gpu_shader_fp64. The values differ from 1 by less than a float can hold. */
#include "tests/support/checking_shader.h"
#include "tests/support/textures.h"

#define DOUBLES USING(ARB_gpu_shader_fp64)
#define TINY 0x1p-40

static bool has_doubles(void)
{
    return strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_gpu_shader_fp64") != NULL;
}

static void need_doubles(void)
{
    if (!has_doubles())
        skip();
}

/* clang-format off */
TEST(the_type_comes_only_with_the_extension)
{
    assert_refused(COVER, SHADER(double d;), "reserved");
    if (has_doubles()) {
        assert_refused(COVER, SHADER_WITH(DOUBLES, in double d;), "expected 'flat'");
        assert_refused(COVER, SHADER_WITH(DOUBLES, out double d;), "no doubles");
        assert_refused(COVER, SHADER_WITH(DOUBLES, float f = 1.0lf;), "expected float");
        assert_refused(COVER, SHADER_WITH(DOUBLES, double d = sin(1.0lf);), "no 'sin'");
    } else {
        assert_refused(COVER, SHADER_WITH(DOUBLES, double d;), "not supported");
    }
}

TEST(doubles_keep_their_digits_and_the_nearest_overload_wins)
{
    need_doubles();
    use_sources(COVER, CHECKING_WITH(DOUBLES,
        uniform double near = 1.0lf + ldexp(1.0lf, -40); uniform int three = 3;
        int pick(float x) { return 1; } int pick(double x) { return 2; }
        void identity(out mat2 m) { m = mat2(1); }
        void run() {
            int exponent; double whole; dmat2 m;
            check(near > 1 && float(near) == 1.0 && frexp(near - 1, exponent) == 0.5 && exponent == -39);
            check(unpackDouble2x32(near) == uvec2(0x1000, 0x3FF00000) && packDouble2x32(uvec2(0, 0x40080000)) == three);
            check(modf(near * three, whole) == 3 * (near - 1) && whole == 3 && max(dvec2(1, 2), near).x == near);
            check(pick(three) == 1 && pick(near) == 2 && fma(near, 2, -2) == 2 * near - 2);
            check(roundEven(dvec4(0.5, -1.5, 2.5, 0.625) * three) == dvec4(2, -4, 8, 2));
            identity(m);
            check(m * dvec2(near, 2) == dvec2(near, 2) && determinant(m * near) > 1);
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(floats_are_as_precise_as_arb_shader_precision_promises)
{
    need_doubles();
    use_sources(COVER, CHECKING_WITH(DOUBLES USING(ARB_shader_precision),
        uniform float x = 3.0, y = 0.7;
        bool within(float value, double exact, double steps) {
            int exponent;
            frexp(exact, exponent);
            return abs(value - exact) <= ldexp(steps, exponent - 24);
        }
        void run() {
            check(within(x * y, double(x) * y, 1) && within(y / x, double(y) / x, 2.5));
            check(within(inversesqrt(x), 0.57735026918962576lf, 2) && within(log2(x), 1.5849625007211562lf, 3));
            check(within(exp(x), 20.085536923187668lf, 9));
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(uniforms_are_set_and_read_as_doubles_only)
{
    need_doubles();
    GLuint program = use_sources(COVER, CHECKING_WITH(DOUBLES,
        uniform dvec3 v[2]; uniform dmat2x3 m; uniform int one = 1;
        void run() { check(v[one] == dvec3(4, 5, m[0].y) && v[1].z > 1); check(m[one] == dvec3(2, 4, 6)); }));
    glUniform3dv(location_of("v"), 2, (double[]){1, 2, 3, 4, 5, 1 + TINY});
    glProgramUniformMatrix2x3dv(program, location_of("m"), 1, GL_TRUE, (double[]){1, 2, 1 + TINY, 4, 5, 6});
    assert_int_equal(shade(), GREEN);
    double read[6] = {0};
    glGetUniformdv(program, location_of("m"), read);
    assert_true(read[1] == 1 + TINY && read[5] == 6);
    glUniformMatrix2x3fv(location_of("m"), 1, GL_FALSE, (float[6]){0});
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform1d(location_of("one"), 0);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(shade(), GREEN);
}

TEST(a_block_of_doubles_follows_std140)
{
    need_doubles();
    use_sources(COVER, CHECKING_WITH(DOUBLES,
        struct S { double a; dvec3 b; }; uniform int one = 1;
        layout(std140) uniform B { float f; double d[2]; S s; layout(row_major) dmat3x2 m; dvec2 last; };
        void run() {
            check(d[one] == 4 && s.a == 8 && s.b == dvec3(12, 13, 14));
            check(m[one] == dvec2(17, 21) && m[2][one] == 22 && last == dvec2(24, 25));
        }));
    double data[26];
    for (int i = 0; i < 26; i++)
        data[i] = i;
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof data, data, GL_STATIC_DRAW);
    assert_int_equal(shade(), GREEN);
}

TEST(doubles_reach_the_next_stage_and_transform_feedback)
{
    need_doubles();
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, SHADER_WITH(DOUBLES,
        layout(location = 0) in vec4 position; uniform double near; flat out int n; flat out dvec3 v[2];
        void main() { gl_Position = position; n = 7; v[1] = dvec3(2, 3, near); }));
    attach_source(program, GL_FRAGMENT_SHADER, CHECKING_WITH(DOUBLES,
        uniform double near; flat in int n; flat in dvec3 v[2];
        void run() { check(n == 7 && v[1] == dvec3(2, 3, near)); }));
    glTransformFeedbackVaryings(program, 1, (const char *[]){"v[1]"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glUniform1d(location_of("near"), 1 + TINY);
    double captured[9] = {0};
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof captured, NULL, GL_STREAM_READ);
    glBeginTransformFeedback(GL_TRIANGLES);
    assert_int_equal(shade(), GREEN);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof captured, captured);
    assert_true(captured[6] == 2 && captured[7] == 3 && captured[8] == 1 + TINY);
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(the_type_comes_only_with_the_extension, .version = 33),
        GL_TEST_WITH(doubles_keep_their_digits_and_the_nearest_overload_wins, .version = 33),
        GL_TEST_WITH(floats_are_as_precise_as_arb_shader_precision_promises, .version = 33),
        GL_TEST_WITH(uniforms_are_set_and_read_as_doubles_only, .version = 33),
        GL_TEST_WITH(a_block_of_doubles_follows_std140, .version = 33),
        GL_TEST_WITH(doubles_reach_the_next_stage_and_transform_feedback, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
