/* Separable programs and pipeline objects. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#define SOURCE(...) "#version 330\n#extension GL_ARB_separate_shader_objects : require\n" #__VA_ARGS__

static GLuint separable(GLenum type, const char *source)
{
    GLuint program = glCreateShaderProgramv(type, 1, &source);
    assert_true(program_integer(program, GL_LINK_STATUS));
    return program;
}

static GLuint bind_new_pipeline(void)
{
    GLuint pipeline = 0;
    glGenProgramPipelines(1, &pipeline);
    assert_false(glIsProgramPipeline(pipeline));
    glBindProgramPipeline(pipeline);
    assert_int_equal(get_integer(GL_PROGRAM_PIPELINE_BINDING), pipeline);
    return pipeline;
}

/* It hands on red as `first`, and its uniform as `second`. */
static GLuint vertex_program(void)
{
    return separable(GL_VERTEX_SHADER, SOURCE(layout(location = 0) in vec4 at; uniform vec4 u;
                                              layout(location = 3) out vec4 first; out vec4 second; void main() {
                                                  gl_Position = at;
                                                  first = vec4(1, 0, 0, 1);
                                                  second = u;
                                              }));
}

TEST(stages_meet_by_location_or_name_and_keep_their_own_uniforms)
{
    GLuint pipeline = bind_new_pipeline();
    GLuint vertex = vertex_program();
    GLuint by_location =
        separable(GL_FRAGMENT_SHADER, SOURCE(layout(location = 3) flat in vec2 other; uniform float u; out vec4 color;
                                             void main() { color = vec4(other, u, 1); }));
    GLuint by_name =
        separable(GL_FRAGMENT_SHADER, SOURCE(in vec4 second; out vec4 color; void main() { color = second; }));
    glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, vertex);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, by_location);
    glProgramUniform4f(vertex, glGetUniformLocation(vertex, "u"), 0, 1, 0, 1);
    assert_int_equal(shade(), RED);
    glActiveShaderProgram(pipeline, by_location);
    glUniform1f(glGetUniformLocation(by_location, "u"), 1);
    assert_int_equal(shade(), 0xFF00FFFF);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, by_name);
    glDeleteProgram(by_name);
    assert_int_equal(shade(), GREEN);

    use_sources(PLAIN_VERTEX_SHADER, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    assert_int_equal(shade(), BLUE);
    glUseProgram(0);
    assert_int_equal(shade(), GREEN);
    glDeleteProgramPipelines(1, &pipeline);
    assert_false(glIsProgram(by_name));
    assert_int_equal(shade(), WHITE);
}

TEST(a_geometry_program_from_a_binary_needs_a_vertex_program)
{
    GLuint geometry =
        separable(GL_GEOMETRY_SHADER, "#version 330 compatibility\n"
                                      "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
                                      "in vec4 first[]; void main() { for (int i = 0; i < 3; i++) {"
                                      "    gl_Position = gl_in[i].gl_Position;"
                                      "    gl_FrontColor = first[i].grba; EmitVertex(); } }");
    GLsizei size = program_integer(geometry, GL_PROGRAM_BINARY_LENGTH);
    void *binary = test_malloc((size_t)size);
    GLenum format = 0;
    glGetProgramBinary(geometry, size, NULL, &format, binary);
    GLuint loaded = glCreateProgram();
    glProgramBinary(loaded, format, binary, size);
    test_free(binary);

    GLuint pipeline = bind_new_pipeline();
    glUseProgramStages(pipeline, GL_GEOMETRY_SHADER_BIT, loaded);
    glValidateProgramPipeline(pipeline);
    GLint valid = -1;
    glGetProgramPipelineiv(pipeline, GL_VALIDATE_STATUS, &valid);
    assert_int_equal(valid, GL_FALSE);
    shade();
    assert_gl_error(GL_INVALID_OPERATION);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, vertex_program());
    assert_int_equal(shade(), GREEN);
}

TEST(a_pipeline_takes_only_separable_programs_and_known_stages)
{
    GLuint pipeline = bind_new_pipeline();
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, use_sources(PLAIN_VERTEX_SHADER, NULL));
    assert_gl_error(GL_INVALID_OPERATION);
    glUseProgramStages(pipeline, GL_COMPUTE_SHADER_BIT, 0);
    assert_gl_error(GL_INVALID_VALUE);
    glBindProgramPipeline(pipeline + 1);
    assert_gl_error(GL_INVALID_OPERATION);
    GLuint broken = glCreateShaderProgramv(GL_VERTEX_SHADER, 1, (const char *[]){"nonsense"});
    assert_false(program_integer(broken, GL_LINK_STATUS));
    assert_true(program_integer(broken, GL_INFO_LOG_LENGTH) > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(stages_meet_by_location_or_name_and_keep_their_own_uniforms, .version = 33),
        GL_TEST_WITH(a_geometry_program_from_a_binary_needs_a_vertex_program, .version = 33),
        GL_TEST_WITH(a_pipeline_takes_only_separable_programs_and_known_stages, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
