/* What the code of GLSL 3.30 computes. Operands come from uniforms, so that the compiler cannot fold them. */
#include "tests/support/checking_shader.h"
#include "tests/support/textures.h"

/* clang-format off */
TEST(unsigned_integers_have_their_own_arithmetic)
{
    use_sources(COVER, CHECKING(
        uniform uint big = 0xF0000001u; uniform int minus = -8; uniform uvec2 pair = uvec2(1, 2);
        void run() {
            check(big > 1u && big / 2u == 0x78000000u && big % 16u == 1u && max(big, 2u) == big);
            check(big >> 28 == 15u && minus >> 1u == -4 && (pair << 4) == uvec2(16, 32) && (~big & 3u ^ 7u) == 5u);
            check(float(big) > 4e9 && uint(minus) == 0xFFFFFFF8u && vec2(3, 4)[pair.x] == 4.0);
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(a_switch_falls_through_and_leaves_its_loop_alone)
{
    use_sources(COVER, CHECKING(
        uniform int count = 6;
        int pick(int n) { switch (n) { case 1: return 10; default: return 20; } }
        void run() {
            int sum = 0;
            for (int i = 0; i < count; i++) {
                switch (i) {
                case 0: continue;
                case 1: case 2: sum += 1;
                default: sum += 10; if (i == 4) break;
                case 3: for (;;) break; sum += 100; break;
                case 9:;
                }
                sum += 1000;
            }
            check(sum == 5442);
            switch (2) { case 1: sum = 0; case 2: sum = 1; case 3: sum++; if (count > 0) break; case 4: sum = 7; }
            check(sum == 2 && pick(count - 5) == 10 && pick(count) == 20);
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(the_new_functions_compute)
{
    use_sources(COVER, CHECKING(
        uniform float x = -2.5, zero = 0.0; uniform mat2 m = mat2(1, 2, 3, 4);
        void run() {
            vec3 whole = vec3(0);
            check(modf(vec2(x, 1.25), whole.zx) == vec2(-0.5, 0.25) && whole == vec3(1, 0, -2));
            check(trunc(x) == -2.0 && roundEven(x) == -2.0 && abs(asinh(sinh(x)) - x) < 0.01);
            check(mix(vec2(x), vec2(1), bvec2(false, x < 0.0)) == vec2(-2.5, 1));
            check(isinf(x / zero) && isnan(intBitsToFloat(floatBitsToInt(x) | 0x7FC00000)) && !isnan(x));
            check(determinant(m) == -2.0 && inverse(m) == mat2(-2, 1, 1.5, -0.5));
            check(packHalf2x16(vec2(x, 1)) == 0x3C00C100u && unpackUnorm4x8(packUnorm4x8(vec4(-x))) == vec4(1));
        }));
    assert_int_equal(shade(), GREEN);
}

TEST(a_vote_agrees_with_each_voter_and_evaluates_its_operand)
{
    use_sources(COVER, CHECKING_WITH(USING(ARB_shader_group_vote),
        uniform bool yes = true;
        void run() {
            bool odd = (int(gl_FragCoord.x) & 1) == 1;
            int count = 0;
            check(anyInvocationARB(yes) && allInvocationsARB(yes) && !anyInvocationARB(!yes) && !allInvocationsARB(!yes));
            check(allInvocationsEqualARB(++count > 0) && count == 1);
            check(odd ? anyInvocationARB(odd) : !allInvocationsARB(odd));
        }));
    assert_int_equal(shade(), GREEN);
}

static void bind_block(GLuint program, const char *name, GLuint binding, const void *data, size_t size)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, buffer);
    glBufferData(GL_UNIFORM_BUFFER, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    glUniformBlockBinding(program, glGetUniformBlockIndex(program, name), binding);
}

TEST(a_block_is_read_by_the_rules_of_std140)
{
    GLuint program = use_sources(COVER, CHECKING(
        struct Light { vec3 place; float power[2]; };
        layout(std140) uniform Scene { float first; vec2 second; layout(row_major) mat2x3 turn; Light lights[2]; };
        uniform int one = 1, far = 1000000;
        void run() {
            check(first == 0.0 && second == vec2(2, 3) && second[one] == 3.0);
            check(turn == mat2x3(4, 8, 12, 5, 9, 13) && turn[one] == vec3(5, 9, 13) && turn[0][one] == 8.0);
            Light light = lights[one];
            check(light.place == vec3(28, 29, 30) && light.power[1] == 36.0);
            check(lights[-far].power[far] == 24.0);
        }));
    float counting[40];
    for (size_t i = 0; i < sizeof counting / sizeof *counting; i++)
        counting[i] = (float)i;
    bind_block(program, "Scene", 3, counting, sizeof counting);
    assert_int_equal(shade(), GREEN);
}

TEST(each_block_of_an_array_has_its_buffer_which_needs_no_padding)
{
    GLuint program = use_sources(COVER, CHECKING(
        layout(std140) uniform Flags { bool on; uint mask; int level; } flags[2];
        void run() {
            check(!flags[0].on && flags[0].mask == 1u);
            check(flags[1].on && flags[1].mask == 0xFFFFFFFFu && flags[1].level == -3);
        }));
    bind_block(program, "Flags[0]", 1, (GLint[]){0, 1, 2}, 3 * sizeof(GLint));
    bind_block(program, "Flags[1]", 0, (GLint[]){64, -1, -3}, 3 * sizeof(GLint));
    assert_int_equal(shade(), GREEN);
}

TEST(integers_keep_all_their_bits_from_attribute_to_fragment)
{
    use_sources(SHADER(
        layout(location = 0) in vec4 position; layout(location = 1) in ivec2 given; layout(location = 2) in uint more[2];
        struct Both { ivec2 numbers; float real; };
        flat out Both both; out Block { flat uint last; noperspective vec2 place; } block;
        void main() {
            gl_Position = position; both = Both(given, 0.5); block.last = more[1] - more[0]; block.place = position.xy;
        }),
    CHECKING(
        struct Both { ivec2 numbers; float real; };
        flat in Both both; in Block { flat uint last; noperspective vec2 place; };
        void run() {
            check(both.numbers == ivec2(1, -1) && both.real == 0.5 && last == 0x7F800001u);
            check(distance(place, gl_FragCoord.xy / 16.0 - 1.0) < 0.01);
        }));
    glVertexAttribI2i(1, 1, -1);
    glVertexAttribI1ui(2, 1);
    glVertexAttribI1ui(3, 0x7F800002);
    assert_int_equal(shade(), GREEN);
}

TEST(a_geometry_shader_reads_each_vertex_and_emits_from_any_function)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, SHADER(
        layout(location = 0) in vec4 position; out Data { vec2 twice[2]; };
        void main() { gl_Position = position; gl_PointSize = 7.0; twice[1] = 2.0 * position.xy; }));
    attach_source(program, GL_GEOMETRY_SHADER, SHADER(
        layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
        in Data { vec2 twice[2]; } data[]; out float error;
        void pass(int i) {
            gl_Position = gl_in[i].gl_Position;
            error = distance(data[i].twice[1], 2.0 * gl_Position.xy) + abs(gl_in[i].gl_PointSize - 7.0) + 1.0;
            EmitVertex();
        }
        void main() { for (int i = 0; i < 3; i++) pass(i); EndPrimitive(); }));
    attach_source(program, GL_FRAGMENT_SHADER, CHECKING(in float error; void run() { check(abs(error - 1.0) < 0.01); }));
    link_and_use(program);
    assert_int_equal(shade(), GREEN);
}

TEST(transform_feedback_gets_the_position_as_the_shader_wrote_it)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, SHADER(
        out float list[3]; flat out int number;
        void main() { gl_Position = vec4(0.25, 0.5, -0.75, 2); list = float[](1.0, 2.0, 3.0); number = -1; }));
    glTransformFeedbackVaryings(program, 3, (const char *[]){"list[2]", "gl_Position", "number"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    struct vertex { float reals[5]; GLint number; } captured = {0};
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof captured, &captured, GL_STREAM_READ);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof captured, &captured);
    assert_memory_equal(&captured, &((struct vertex){{3, 0.25F, 0.5F, -0.75F, 2}, -1}), sizeof captured);
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(unsigned_integers_have_their_own_arithmetic, .version = 33),
        GL_TEST_WITH(a_switch_falls_through_and_leaves_its_loop_alone, .version = 33),
        GL_TEST_WITH(the_new_functions_compute, .version = 33),
        GL_TEST_WITH(a_vote_agrees_with_each_voter_and_evaluates_its_operand, .version = 33),
        GL_TEST_WITH(a_block_is_read_by_the_rules_of_std140, .version = 33),
        GL_TEST_WITH(each_block_of_an_array_has_its_buffer_which_needs_no_padding, .version = 33),
        GL_TEST_WITH(integers_keep_all_their_bits_from_attribute_to_fragment, .version = 33),
        GL_TEST_WITH(a_geometry_shader_reads_each_vertex_and_emits_from_any_function, .version = 33),
        GL_TEST_WITH(transform_feedback_gets_the_position_as_the_shader_wrote_it, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
