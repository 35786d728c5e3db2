/* A buffer that transform feedback wrote is seen by whatever uses it next. Validation checks the barriers. */
#include "tests/support/programs.h"

#define GLSL_330(...) "#version 330\n" #__VA_ARGS__
#define COVER "gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);"
#define PASS_COLOR GLSL_330(in vec4 color; out vec4 result; void main() { result = color; })

enum { VECTORS = 4096 };

static GLuint writer;
static GLuint buffer;

static void make_writer(const char *source)
{
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    writer = glCreateProgram();
    attach_source(writer, GL_VERTEX_SHADER, source);
    glTransformFeedbackVaryings(writer, 1, &(const char *){"captured"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(writer);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof(float[VECTORS][4]), NULL, GL_STATIC_COPY);
}

static void make_color_writer(void)
{
    make_writer(GLSL_330(uniform vec4 value; out vec4 captured; void main() { captured = value; }));
}

static void capture_three(void)
{
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 3);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
}

/* Captures a colour and draws a column with it, twice in one batch. */
static void check_reader(GLuint reader)
{
    glEnable(GL_SCISSOR_TEST);
    for (int x = 0; x < 2; x++) {
        glUseProgram(writer);
        glUniform4f(location_of("value"), (float)x, 1, 0, 1);
        glDisableVertexAttribArray(0);
        capture_three();
        if (glGetAttribLocation(reader, "array") == 0)
            glEnableVertexAttribArray(0);
        glUseProgram(reader);
        glScissor(x, 0, 1, SIZE);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    assert_color(0, 0, 0x00ff00ff);
    assert_color(1, 0, 0xffff00ff);
}

TEST(as_vertices)
{
    make_color_writer();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    check_reader(use_sources("#version 330\nlayout(location = 0) in vec4 array; out vec4 color;"
                             "void main() { color = array;" COVER "}",
                             PASS_COLOR));
}

TEST(as_uniforms)
{
    make_color_writer();
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    check_reader(use_sources("#version 330\nvoid main() {" COVER "}",
                             "#version 330\nuniform Block { vec4 color; }; out vec4 result;"
                             "void main() { result = color; }"));
}

TEST(as_texels)
{
    make_color_writer();
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
    check_reader(use_sources("#version 330\nuniform samplerBuffer texels; out vec4 color;"
                             "void main() { color = texelFetch(texels, 2);" COVER "}",
                             PASS_COLOR));
}

TEST(as_indices)
{
    make_writer(GLSL_330(flat out int captured; void main() { captured = 2 - gl_VertexID; }));
    capture_three();
    use_sources("#version 330\nout vec4 color; void main() { color = vec4(1);" COVER "}", PASS_COLOR);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, NULL);
    assert_color(0, 0, 0xffffffff);
}

TEST(by_the_host_after_a_capture_that_spans_passes_and_batches)
{
    make_writer(GLSL_330(flat out int captured; void main() {
        captured = gl_VertexID;
        gl_Position = vec4(0, 0, 0, 1);
    }));
    GLuint query;
    glGenQueries(1, &query);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 10, 1);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_POINTS, 11, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glDrawArrays(GL_POINTS, 12, 1);
    glFlush();
    glPauseTransformFeedback();
    glDrawArrays(GL_POINTS, 99, 1);
    glResumeTransformFeedback();
    glDrawArrays(GL_POINTS, 13, 1);
    glEndTransformFeedback();
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    GLint values[4];
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof values, values);
    assert_memory_equal(values, ((GLint[]){10, 11, 12, 13}), sizeof values);
    GLuint written = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &written);
    assert_int_equal(written, 4);
}

TEST(a_draw_is_captured_although_its_viewport_is_empty)
{
    make_writer(GLSL_330(flat out int captured; void main() { captured = 7 + gl_VertexID; }));
    glViewport(0, 0, 0, 0);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 2);
    glEndTransformFeedback();
    GLint values[2];
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof values, values);
    assert_memory_equal(values, ((GLint[]){7, 8}), sizeof values);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(as_vertices, .version = 33),
        GL_TEST_WITH(as_uniforms, .version = 33),
        GL_TEST_WITH(as_texels, .version = 33),
        GL_TEST_WITH(as_indices, .version = 33),
        GL_TEST_WITH(by_the_host_after_a_capture_that_spans_passes_and_batches, .version = 33),
        GL_TEST_WITH(a_draw_is_captured_although_its_viewport_is_empty, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
