/* Shader and program objects: their lives, what they tell, and their errors. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#define UNIFORM_COLOR "uniform vec4 color; void main() { gl_FragColor = color; }"

TEST(deleted_objects_live_while_they_are_in_use)
{
    GLuint program = use_sources(NULL, UNIFORM_COLOR);
    GLuint shader = 0;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteProgram(program);
    glDeleteProgram(program);
    assert_true(program_integer(program, GL_DELETE_STATUS));
    assert_true(glIsShader(shader));
    glUniform4f(location_of("color"), 0, 1, 0, 1);
    assert_int_equal(shade(), GREEN);
    glUseProgram(0);
    assert_false(glIsProgram(program));
    assert_false(glIsShader(shader));
    assert_int_equal(shade(), WHITE);
}

TEST(a_relink_takes_effect_only_if_it_succeeds)
{
    GLuint program = use_sources(NULL, UNIFORM_COLOR);
    glUniform4f(location_of("color"), 0, 1, 0, 1);
    attach_source(program, GL_VERTEX_SHADER, "void not_main() {}");
    glLinkProgram(program);
    assert_false(program_integer(program, GL_LINK_STATUS));
    assert_int_equal(program_integer(program, GL_ACTIVE_UNIFORMS), 0);
    assert_int_equal(shade(), GREEN);
    glUseProgram(program);
    assert_gl_error(GL_INVALID_OPERATION);

    attach_source(program, GL_VERTEX_SHADER, PLAIN_VERTEX_SHADER);
    glLinkProgram(program);
    assert_int_equal(shade(), 0);
}

static void check_active_uniform(GLuint program, GLuint index, const char *name, GLenum type, GLint size)
{
    char found_name[64];
    GLenum found_type = 0;
    GLint found_size = 0;
    glGetActiveUniform(program, index, sizeof found_name, NULL, &found_size, &found_type, found_name);
    assert_string_equal(found_name, name);
    assert_int_equal(found_type, type);
    assert_int_equal(found_size, size);
}

TEST(active_uniforms_are_those_that_running_code_names)
{
    GLuint program = use_sources("uniform vec4 table[2000], unused, dead; uniform struct { int n; bool b; } pairs[1];"
                                 "void never_called() { gl_Position = unused; }"
                                 "void main() { gl_Position = table[4] * gl_Fog.end * float(pairs[0].n);"
                                 "    if (false) gl_Position = dead; }",
                                 NULL);
    assert_int_equal(program_integer(program, GL_ACTIVE_UNIFORMS), 4);
    check_active_uniform(program, 0, "table[0]", GL_FLOAT_VEC4, 5);
    check_active_uniform(program, 1, "pairs[0].n", GL_INT, 1);
    check_active_uniform(program, 2, "pairs[0].b", GL_BOOL, 1);
    check_active_uniform(program, 3, "gl_Fog.end", GL_FLOAT, 1);
    assert_int_equal(program_integer(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "pairs[0].n");
    assert_int_equal(location_of("table[4]"), location_of("table") + 4);
    static const char *const without_location[] = {"table[5]", "table[01]", "table[", "tab",        "pairs",
                                                   "dead",     "unused",    "",       "gl_Fog.end", "pairs[0].n[0]"};
    for (size_t i = 0; i < sizeof without_location / sizeof *without_location; i++)
        assert_int_equal(glGetUniformLocation(program, without_location[i]), -1);
}

TEST(a_wrong_uniform_call_changes_nothing)
{
    GLuint program = use_sources(NULL, "#version 120\nuniform vec2 v = vec2(1.5, 2); uniform sampler2D image;"
                                       "void main() { gl_FragColor = texture2D(image, v); }");
    GLint location = location_of("v");
    glUniform3f(location, 9, 9, 9);
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform2i(location, 9, 9);
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform2fv(location, 2, (const GLfloat[]){9, 9, 9, 9});
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform2fv(location, -1, (const GLfloat[]){9, 9});
    assert_gl_error(GL_INVALID_VALUE);
    glUniform2f(99, 9, 9);
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform1f(location_of("image"), 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform1i(location_of("image"), get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS));
    assert_gl_error(GL_INVALID_VALUE);
    glUniform2f(-1, 9, 9);
    assert_gl_error(GL_NO_ERROR);

    GLfloat values[3] = {0, 0, 7};
    glGetUniformfv(program, location, values);
    assert_memory_equal(values, ((const GLfloat[]){1.5F, 2, 7}), sizeof values);
}

TEST(elements_past_the_end_of_an_array_are_ignored)
{
    GLuint program = use_sources(NULL, "uniform int a[2], b; void main() { gl_FragColor = vec4(a[1], b, 0, 0); }");
    glUniform1iv(location_of("a[1]"), 3, (const GLint[]){4, 5, 6});
    GLint value = -1;
    glGetUniformiv(program, location_of("a[1]"), &value);
    assert_int_equal(value, 4);
    glGetUniformiv(program, location_of("b"), &value);
    assert_int_equal(value, 0);
}

TEST(samplers_of_two_types_cannot_share_a_unit)
{
    GLuint program =
        use_sources(NULL, "uniform sampler2D plane; uniform samplerCube cube;"
                          "void main() { gl_FragColor = texture2D(plane, vec2(0)) + textureCube(cube, vec3(1)); }");
    glValidateProgram(program);
    assert_false(program_integer(program, GL_VALIDATE_STATUS));
    glClear(GL_COLOR_BUFFER_BIT);
    assert_int_equal(shade(), 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glUniform1i(location_of("cube"), 1);
    glValidateProgram(program);
    assert_true(program_integer(program, GL_VALIDATE_STATUS));
    assert_int_equal(shade(), 0x000000FF);
}

TEST(source_comes_back_joined_and_cut_to_the_buffer)
{
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 3, (const char *const[]){"one ", "two!!", " three"},
                   (const GLint[]){-1, 3, sizeof " three"});
    char text[32];
    GLsizei length = 0;
    glGetShaderSource(shader, sizeof text, &length, text);
    assert_string_equal(text, "one two three");
    glGetShaderSource(shader, 4, &length, text);
    assert_string_equal(text, "one");
    assert_int_equal(length, 3);
}

TEST(shaders_and_programs_share_names_but_not_calls)
{
    GLhandleARB shader = glCreateShaderObjectARB(GL_FRAGMENT_SHADER);
    GLhandleARB program = glCreateProgramObjectARB();
    glLinkProgram(shader);
    assert_gl_error(GL_INVALID_OPERATION);
    glCompileShader(program + shader);
    assert_gl_error(GL_INVALID_VALUE);
    glDetachShader(program, shader);
    assert_gl_error(GL_INVALID_OPERATION);
    glBindAttribLocation(program, 0, "gl_Vertex");
    assert_gl_error(GL_INVALID_OPERATION);
    GLfloat type = 0;
    glGetObjectParameterfvARB(shader, GL_OBJECT_TYPE_ARB, &type);
    assert_int_equal((int)type, GL_SHADER_OBJECT_ARB);
    glAttachObjectARB(program, shader);
    glLinkProgram(program);
    assert_false(program_integer(program, GL_LINK_STATUS));
    assert_true(program_integer(program, GL_INFO_LOG_LENGTH) > 1);
}

TEST(opengl_es_wants_one_shader_of_each_stage)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, "void main() {}");
    glLinkProgram(program);
    assert_false(program_integer(program, GL_LINK_STATUS));
    glAttachShader(program, glCreateShader(GL_VERTEX_SHADER));
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(deleted_objects_live_while_they_are_in_use),
        GL_TEST(a_relink_takes_effect_only_if_it_succeeds),
        GL_TEST(active_uniforms_are_those_that_running_code_names),
        GL_TEST(a_wrong_uniform_call_changes_nothing),
        GL_TEST(elements_past_the_end_of_an_array_are_ignored),
        GL_TEST(samplers_of_two_types_cannot_share_a_unit),
        GL_TEST(source_comes_back_joined_and_cut_to_the_buffer),
        GL_TEST(shaders_and_programs_share_names_but_not_calls),
        GL_TEST_WITH(opengl_es_wants_one_shader_of_each_stage, .es_version = 2),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
