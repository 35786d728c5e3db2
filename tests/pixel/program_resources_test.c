/* ARB_program_interface_query and KHR_parallel_shader_compile. */
#include "tests/support/checking_shader.h"

static GLint property(GLuint program, GLenum interface, const char *name, GLenum which)
{
    GLint value = -99;
    GLuint index = glGetProgramResourceIndex(program, interface, name);
    glGetProgramResourceiv(program, interface, index, 1, &which, 1, NULL, &value);
    assert_gl_error(GL_NO_ERROR);
    return value;
}

/* clang-format off */
static GLuint use_program(void)
{
    return use_sources(
        SHADER(layout(location = 3) in mat2 m[2]; uniform B { float a; layout(row_major) mat3 r; } b[2];
               void main() { gl_Position = vec4(m[1][gl_VertexID], b[0].a, 1); }),
        SHADER(uniform vec4 tint[3]; layout(location = 0, index = 1) out vec4 second; out vec4 first;
               void main() { first = second = tint[2]; gl_FragDepth = gl_DepthRange.far; }));
}

TEST(a_separable_program_lists_its_varyings)
{
    const char *source = SHADER_WITH(USING(ARB_separate_shader_objects),
        struct S { vec2 v[2]; float f; }; layout(location = 4) in S s; in B { float x; } b; out vec4 c;
        void main() { c = vec4(s.f, b.x, gl_FragCoord.xy); });
    GLuint program = glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, &source);
    assert_int_equal(glGetProgramResourceLocation(program, GL_PROGRAM_INPUT, "s.v[1]"), 5);
    assert_int_equal(property(program, GL_PROGRAM_INPUT, "s.f", GL_LOCATION), 6);
    assert_int_equal(property(program, GL_PROGRAM_INPUT, "B.x", GL_LOCATION), -1);
    assert_true(property(program, GL_PROGRAM_INPUT, "gl_FragCoord", GL_REFERENCED_BY_FRAGMENT_SHADER));
}
/* clang-format on */

TEST(each_interface_has_its_properties)
{
    GLuint program = use_program();
    assert_int_equal(property(program, GL_PROGRAM_INPUT, "m", GL_TYPE), GL_FLOAT_MAT2);
    assert_int_equal(glGetProgramResourceLocation(program, GL_PROGRAM_INPUT, "m[1]"), 5);
    assert_int_equal(property(program, GL_PROGRAM_INPUT, "gl_VertexID", GL_LOCATION), -1);
    assert_int_equal(property(program, GL_PROGRAM_OUTPUT, "gl_FragDepth", GL_LOCATION_INDEX), -1);
    assert_int_equal(glGetProgramResourceLocationIndex(program, GL_PROGRAM_OUTPUT, "second"), 1);
    assert_int_equal(property(program, GL_UNIFORM, "tint[0]", GL_ARRAY_SIZE), 3);
    assert_int_equal(property(program, GL_UNIFORM, "tint", GL_LOCATION), location_of("tint"));
    assert_false(property(program, GL_UNIFORM, "tint", GL_REFERENCED_BY_VERTEX_SHADER));
    assert_true(property(program, GL_UNIFORM, "gl_DepthRange.far", GL_REFERENCED_BY_FRAGMENT_SHADER));
    assert_int_equal(property(program, GL_UNIFORM, "B.r", GL_OFFSET), 16);
    assert_true(property(program, GL_UNIFORM, "B.r", GL_IS_ROW_MAJOR));
    assert_true(property(program, GL_UNIFORM_BLOCK, "B", GL_REFERENCED_BY_VERTEX_SHADER));
    assert_false(property(program, GL_UNIFORM_BLOCK, "B[1]", GL_REFERENCED_BY_VERTEX_SHADER));
    assert_int_equal(glGetProgramResourceIndex(program, GL_UNIFORM, "tint[1]"), GL_INVALID_INDEX);

    GLint values[3] = {0};
    GLsizei length = 0;
    glGetProgramResourceiv(program, GL_UNIFORM_BLOCK, 1, 3,
                           (GLenum[]){GL_BUFFER_DATA_SIZE, GL_ACTIVE_VARIABLES, GL_NAME_LENGTH}, 3, &length, values);
    assert_int_equal(length, 3);
    assert_int_equal(values[0], 64);
    char name[8];
    glGetProgramResourceName(program, GL_UNIFORM, (GLuint)values[2], sizeof name, NULL, name);
    assert_string_equal(name, "B.r");
    glGetProgramInterfaceiv(program, GL_PROGRAM_OUTPUT, GL_MAX_NAME_LENGTH, values);
    assert_int_equal(values[0], sizeof "gl_FragDepth");
}

TEST(wrong_questions_get_their_errors_and_no_answer)
{
    GLuint program = use_program();
    GLint value = 77;
    glGetProgramInterfaceiv(program, GL_TEXTURE_2D, GL_ACTIVE_RESOURCES, &value);
    assert_gl_error(GL_INVALID_ENUM);
    glGetProgramInterfaceiv(program, GL_UNIFORM, GL_MAX_NUM_ACTIVE_VARIABLES, &value);
    assert_gl_error(GL_INVALID_OPERATION);
    glGetProgramResourceiv(program, GL_UNIFORM, 0, 2, (GLenum[]){GL_TYPE, GL_BUFFER_BINDING}, 1, NULL, &value);
    assert_gl_error(GL_INVALID_OPERATION);
    glGetProgramResourceiv(program, GL_UNIFORM, 99, 1, (GLenum[]){GL_TYPE}, 1, NULL, &value);
    assert_gl_error(GL_INVALID_VALUE);
    assert_int_equal(value, 77);
    assert_int_equal(glGetProgramResourceLocation(glCreateProgram(), GL_UNIFORM, "tint"), -1);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_link_is_complete_when_it_returns)
{
    assert_int_equal((GLuint)get_integer(GL_MAX_SHADER_COMPILER_THREADS_KHR), UINT32_MAX);
    ((PFNGLMAXSHADERCOMPILERTHREADSKHRPROC)eglGetProcAddress("glMaxShaderCompilerThreadsKHR"))(3);
    assert_int_equal(get_integer(GL_MAX_SHADER_COMPILER_THREADS_KHR), 3);
    assert_true(program_integer(use_program(), GL_COMPLETION_STATUS_KHR));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(each_interface_has_its_properties, .version = 33),
        GL_TEST_WITH(a_separable_program_lists_its_varyings, .version = 33),
        GL_TEST_WITH(wrong_questions_get_their_errors_and_no_answer, .version = 33),
        GL_TEST_WITH(a_link_is_complete_when_it_returns, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
