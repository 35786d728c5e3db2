/* The extensions that add to GLSL's declarations: bindings, locations, initialisers and arrays of arrays. */
#include "tests/support/checking_shader.h"
#include "tests/support/textures.h"

#define PACK USING(ARB_shading_language_420pack)
#define ARRAYS USING(ARB_arrays_of_arrays)
#define LOCATIONS USING(ARB_explicit_uniform_location)

/* clang-format off */
TEST(braces_swizzles_and_lengths_compute)
{
    use_sources(COVER, CHECKING_WITH(PACK ARRAYS USING(EXT_shader_integer_mix),
        uniform int two = 2;
        struct S { float a; ivec2 b[2]; };
        float twice(highp in const int n) { return n * 2; }
        void run() {
            const S s = {two, {{1, two}, ivec2(3, 4),}};
            mat2 m = {{1, 2}, {3, two}};
            int grid[][] = {{1, 2, 3}, {4, 5, two}};
            check(s.a == 2.0 && s.b[0].y == 2 && m[1] == vec2(3, 2) && twice(two) == 4.0);
            check(grid.length() == 2 && grid[0].length() == 3 && grid[two - 1][two] == 2);
            check(grid == int[][](int[](1, 2, 3), int[](4, 5, 2)));
            check(two.xxx == ivec3(2) && .5.xx == 5e-1f.rr && m.length() == 2 && s.b[0].length() == 2);
            check(mix(ivec2(two), ivec2(7), bvec2(two > 1, false)) == ivec2(7, 2) && mix(false, true, two > 1));
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(samplers_and_blocks_start_at_their_bindings_also_from_a_binary)
{
    GLuint program = use_sources(COVER, CHECKING_WITH(PACK ARRAYS,
        uniform layout(binding = 2) sampler2D maps[2][2];
        layout(binding = 9) layout(std140, binding = 4) uniform B { float x; } b[2][2];
        void run() { check(texture(maps[1][1], vec2(0)) == vec4(0, 0, 1, 1)); check(b[1][0].x == 5.0); }));
    glActiveTexture(GL_TEXTURE5);
    use_new_texture(GL_TEXTURE_2D, GL_NEAREST);
    fill_level(GL_TEXTURE_2D, 0, GL_RGBA8, 1, BLUE);
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 6, buffer);
    glBufferData(GL_UNIFORM_BUFFER, 16, (float[4]){5}, GL_STATIC_DRAW);
    assert_int_equal(shade(), GREEN);
    glUniform1i(location_of("maps[1][1]"), 0);
    assert_int_not_equal(shade(), GREEN);

    static char binary[1 << 20];
    GLsizei length = 0;
    GLenum format = 0;
    glGetProgramBinary(program, sizeof binary, &length, &format, binary);
    glProgramBinary(program, format, binary, length);
    assert_int_equal(shade(), GREEN);
}

TEST(arrays_of_arrays_pass_between_stages)
{
    use_sources(SHADER_WITH(ARRAYS,
        layout(location = 0) in vec4 position; layout(location = 2) in float given[2][2];
        out float plain[2][3]; out B { flat int n; } b[2][2];
        void main() { gl_Position = position; plain[1][2] = given[1][0]; b[1][0].n = 8; }),
    CHECKING_WITH(ARRAYS,
        in float plain[2][3]; in B { flat int n; } b[2][2]; uniform vec2 u[2][3];
        void run() { check(abs(plain[1][2] - 3.0) < 0.01); check(b[1][0].n == 8 && u[1][b[1][0].n - 6].y == 6.0); }));
    glVertexAttrib1f(4, 3);
    glUniform2f(location_of("u[1][2]"), 0, 6);
    assert_int_equal(shade(), GREEN);
}

TEST(declared_locations_hold_and_those_that_are_not_active_ignore_values)
{
    use_sources(COVER, CHECKING_WITH(LOCATIONS,
        struct S { mat2 m; float f[2]; };
        layout(location = 1) uniform S s[2]; layout(location = 20) uniform vec3 unused; uniform float others[3];
        void run() { check(s[1].f[1] == 3.0 && others[2] == 4.0); }));
    assert_int_equal(location_of("s[1].f[1]"), 6);
    assert_int_equal(location_of("others"), 7);
    glUniform1f(6, 3);
    glUniform1f(9, 4);
    glUniform1i(20, 1);
    assert_int_equal(shade(), GREEN);
    assert_gl_error(GL_NO_ERROR);
    glUniform1f(19, 1);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_depth_with_a_promise_is_written)
{
    use_sources(COVER, SHADER_WITH(USING(ARB_conservative_depth),
        layout(depth_greater) out float gl_FragDepth; void main() { gl_FragDepth = 0.75; }));
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    shade();
    assert_in_range(read_depth(1, 1) * 1000, 749, 750);
}

TEST(wrong_declarations_are_refused)
{
    static const char *const cases[][2] = {
        {SHADER(vec2 v = {1, 2};), "#extension GL_ARB_shading_language_420pack"},
        {SHADER(float a[2][2];), "#extension GL_ARB_arrays_of_arrays"},
        {SHADER_WITH(PACK, vec2 v = {1, 2, 3};), "too many parts"},
        {SHADER_WITH(PACK ARRAYS, float a[][] = {{1}, {1, 2}};), "expected float[1]"},
        {SHADER_WITH(ARRAYS, float a[2][];), "has no size"},
        {SHADER_WITH(PACK, layout(binding = 47) uniform sampler2D s[2];), "too high"},
        {SHADER_WITH(PACK, layout(binding = 1) uniform float f;), "cannot have a binding"},
        {SHADER_WITH(LOCATIONS, layout(location = 3) uniform float a[2], b; void main() {}), "shares a location"},
        {SHADER_WITH(LOCATIONS, layout(location = 2147483647) uniform float a[2]; void main() {}), "does not fit"},
        {SHADER_WITH(USING(ARB_conservative_depth), layout(depth_less) out vec4 c;), "a promise about depth"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++)
        assert_refused(COVER, cases[i][0], cases[i][1]);
    assert_refused(SHADER_WITH(LOCATIONS, layout(location = 1) uniform float a; void main() {}),
                   SHADER_WITH(LOCATIONS, layout(location = 2) uniform float a; void main() {}), "different location");
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(braces_swizzles_and_lengths_compute, .version = 33),
        GL_TEST_WITH(samplers_and_blocks_start_at_their_bindings_also_from_a_binary, .version = 33),
        GL_TEST_WITH(arrays_of_arrays_pass_between_stages, .version = 33),
        GL_TEST_WITH(declared_locations_hold_and_those_that_are_not_active_ignore_values, .version = 33),
        GL_TEST_WITH(a_depth_with_a_promise_is_written, .version = 33),
        GL_TEST_WITH(wrong_declarations_are_refused, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
