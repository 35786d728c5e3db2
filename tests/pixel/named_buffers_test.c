/* Buffers, vertex arrays and transform feedback by name, formats apart from buffers, and clears of buffers. */
#include "tests/support/programs.h"

static GLuint create_buffer(size_t size, const void *data)
{
    GLuint buffer = 0;
    glCreateBuffers(1, &buffer);
    glNamedBufferData(buffer, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    return buffer;
}

/* Draws two instances of two points, and checks the two attributes of each. */
static void assert_sent(const GLint expected[8])
{
    GLint sent[8] = {0};
    GLuint object = 0;
    GLuint buffer = create_buffer(sizeof sent, NULL);
    glCreateTransformFeedbacks(1, &object);
    glTransformFeedbackBufferBase(object, 0, buffer);
    assert_int_equal(get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING), 0);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    glBeginTransformFeedback(GL_POINTS);
    glDrawElementsInstanced(GL_POINTS, 2, GL_UNSIGNED_SHORT, NULL, 2);
    glEndTransformFeedback();
    glGetNamedBufferSubData(buffer, 0, sizeof sent, sent);
    assert_memory_equal(sent, expected, sizeof sent);
}

TEST(attributes_follow_their_bindings_and_pointer_calls_take_them_back)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER,
                  "#version 330\nlayout(location = 0) in int a; layout(location = 1) in float b;"
                  "flat out ivec2 sent; void main() { sent = ivec2(a, b); }");
    glTransformFeedbackVaryings(program, 1, &(const char *){"sent"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glEnable(GL_RASTERIZER_DISCARD);
    static const GLshort numbers[] = {10, 11, 12, 13, 14, 15, 16, 17};
    GLuint buffer = create_buffer(sizeof numbers, numbers);
    GLuint object = 0;
    glCreateVertexArrays(1, &object);
    glVertexArrayElementBuffer(object, create_buffer(4, (const GLushort[]){1, 0}));
    glVertexArrayAttribIFormat(object, 0, 1, GL_SHORT, 0);
    glVertexArrayAttribFormat(object, 1, 1, GL_SHORT, GL_FALSE, 2);
    for (GLuint index = 0; index < 2; index++) {
        glVertexArrayAttribBinding(object, index, 1);
        glEnableVertexArrayAttrib(object, index);
    }
    glVertexArrayVertexBuffer(object, 1, buffer, 4, 4);
    glBindVertexArray(object);
    assert_sent((const GLint[]){14, 15, 12, 13, 14, 15, 12, 13});
    glVertexBindingDivisor(1, 1);
    assert_sent((const GLint[]){12, 13, 12, 13, 14, 15, 14, 15});
    glBindVertexBuffer(1, buffer, 8, 0);
    assert_sent((const GLint[]){14, 15, 14, 15, 14, 15, 14, 15});

    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexAttribIPointer(0, 1, GL_SHORT, 0, NULL);
    assert_sent((const GLint[]){11, 15, 10, 15, 11, 15, 10, 15});
    GLint value = 0;
    glGetIntegeri_v(GL_VERTEX_BINDING_STRIDE, 0, &value);
    assert_int_equal(value, 2);
    glDeleteBuffers(1, &buffer);
    glGetIntegeri_v(GL_VERTEX_BINDING_BUFFER, 1, &value);
    assert_int_equal(value, 0);
}

TEST(a_name_without_an_object_is_refused)
{
    GLuint name = 0;
    glGenBuffers(1, &name);
    glNamedBufferData(name, 4, NULL, GL_STATIC_DRAW);
    assert_gl_error(GL_INVALID_OPERATION);
    glGenVertexArrays(1, &name);
    glEnableVertexArrayAttrib(name, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glVertexArrayAttribBinding(0, 0, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glTransformFeedbackBufferBase(5, 0, 0);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_clear_converts_its_value_and_spares_what_is_mapped)
{
    GLubyte bytes[8];
    GLuint buffer = create_buffer(sizeof bytes, "abcdefgh");
    const GLubyte *mapped = glMapNamedBufferRange(buffer, 0, 2, GL_MAP_READ_BIT);
    glClearNamedBufferSubData(buffer, GL_RG8, 2, 4, GL_RGB, GL_FLOAT, (const GLfloat[]){1, 0, 1});
    assert_memory_equal(mapped, "ab", 2);
    glClearNamedBufferData(buffer, GL_R8, GL_RED, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_true(glUnmapNamedBuffer(buffer));
    glClearNamedBufferSubData(buffer, GL_RG8, 1, 2, GL_RED, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
    glCopyNamedBufferSubData(buffer, buffer, 0, 7, 1);
    glGetNamedBufferSubData(buffer, 0, sizeof bytes, bytes);
    assert_memory_equal(bytes, "ab\xFF\0\xFF\0ga", sizeof bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(attributes_follow_their_bindings_and_pointer_calls_take_them_back, .version = 33, .core = true),
        GL_TEST_WITH(a_name_without_an_object_is_refused, .version = 33, .core = true),
        GL_TEST_WITH(a_clear_converts_its_value_and_spares_what_is_mapped, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
