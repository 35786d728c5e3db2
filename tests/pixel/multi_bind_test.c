/* ARB_multi_bind: several bindings in one call, of which a bad one is left out. */
#include "tests/support/programs.h"

enum { NO_OBJECT = 99 };

static GLint get_indexed(GLenum name, GLuint index)
{
    GLint value = -1;
    glGetIntegeri_v(name, index, &value);
    return value;
}

TEST(textures_and_samplers_reach_their_units)
{
    GLuint sampler = 0;
    glGenSamplers(1, &sampler);
    glTextureImage2DEXT(1, GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){0, 255, 0, 255});
    glBindTextures(2, 2, (GLuint[]){NO_OBJECT, 1});
    assert_gl_error(GL_INVALID_OPERATION);
    glBindSamplers(2, 2, (GLuint[]){NO_OBJECT, sampler});
    assert_gl_error(GL_INVALID_OPERATION);
    glEnablei(GL_TEXTURE_2D, 3);
    glRectf(-1, -1, 1, 1);
    assert_color(1, 1, 0x00FF00FF);

    glBindTextures(3, get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_int_equal(get_indexed(GL_TEXTURE_BINDING_2D, 3), 1);
    assert_int_equal(get_indexed(GL_SAMPLER_BINDING, 3), sampler);
    glBindImageTextures(1000, 1, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glBindTextures(0, 4, NULL);
    glBindSamplers(0, 4, NULL);
    assert_int_equal(get_indexed(GL_TEXTURE_BINDING_2D, 3) | get_indexed(GL_SAMPLER_BINDING, 3), 0);
}

TEST(buffers_feed_blocks_and_arrays_and_leave_the_general_binding)
{
    GLuint program = use_sources("#version 330\nlayout(location = 0) in vec4 at; void main() { gl_Position = at; }",
                                 "#version 330\nuniform Paint { vec4 paint; }; out vec4 color;"
                                 "void main() { color = paint; }");
    glUniformBlockBinding(program, 0, 2);
    glNamedBufferDataEXT(1, 512, NULL, GL_STATIC_DRAW);
    glNamedBufferSubData(1, 0, 24, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glNamedBufferSubData(1, 256, 16, (GLfloat[]){0, 0, 1, 1});
    glBindBuffersRange(GL_UNIFORM_BUFFER, 1, 2, (GLuint[]){1, 1}, (GLintptr[]){0, 256}, (GLsizeiptr[]){0, 16});
    assert_gl_error(GL_INVALID_VALUE);
    glBindVertexBuffers(0, 1, (GLuint[]){1}, (GLintptr[]){0}, (GLsizei[]){8});
    glVertexAttribFormat(0, 2, GL_FLOAT, GL_FALSE, 0);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_color(1, 1, 0x0000FFFF);
    assert_int_equal(get_indexed(GL_UNIFORM_BUFFER_BINDING, 1) | get_integer(GL_UNIFORM_BUFFER_BINDING), 0);

    glBindBuffersBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 2, (GLuint[]){NO_OBJECT, 1});
    assert_gl_error(GL_INVALID_OPERATION);
    assert_false(glIsBuffer(NO_OBJECT));
    assert_int_equal(get_indexed(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 1), 1);
    glBindBuffersRange(GL_UNIFORM_BUFFER, 0, 3, NULL, NULL, NULL);
    assert_int_equal(get_indexed(GL_UNIFORM_BUFFER_BINDING, 2), 0);
    glBindBuffersBase(GL_ARRAY_BUFFER, 0, 0, NULL);
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(textures_and_samplers_reach_their_units, .version = 33),
        GL_TEST_WITH(buffers_feed_blocks_and_arrays_and_leave_the_general_binding, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
