/* ARB_buffer_storage: buffers of a fixed size, and maps that stay while GL uses the buffer. */
#include "tests/support/programs.h"

enum { PERSISTENT = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT, BYTES = 64 };

static void make_storage(GLenum target, GLbitfield flags)
{
    static const GLubyte zeros[BYTES];
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferStorage(target, BYTES, zeros, flags);
}

static void *map_new_storage(GLenum target)
{
    make_storage(target, PERSISTENT | GL_DYNAMIC_STORAGE_BIT);
    void *mapped = glMapBufferRange(target, 0, BYTES, PERSISTENT);
    assert_non_null(mapped);
    return mapped;
}

static void wait_for_fence(void)
{
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    assert_int_not_equal(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, UINT64_MAX), GL_WAIT_FAILED);
    glDeleteSync(fence);
}

TEST(draws_see_what_is_written_through_the_map_and_between_them)
{
    GLfloat *points = map_new_storage(GL_ARRAY_BUFFER);
    use_pixel_coordinates();
    glClear(GL_COLOR_BUFFER_BIT);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    uint64_t waits = read_counter("device_waits");
    for (size_t i = 0; i < 3; i++) {
        points[2 * i] = points[2 * i + 1] = (GLfloat)i + 0.5F;
        glDrawArrays(GL_POINTS, (GLint)i, 1);
    }
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof(GLfloat), &(GLfloat){9.5F});
    glDrawArrays(GL_POINTS, 0, 1);
    assert_int_equal(read_counter("device_waits"), waits);
    for (int i = 0; i < 3; i++)
        assert_color(i, i, 0xFFFFFFFF);
    assert_color(9, 0, 0xFFFFFFFF);
    assert_true(points[0] == 9.5F);
}

TEST(the_map_shows_reads_copies_and_captures_after_a_fence)
{
    const GLubyte *pixels = map_new_storage(GL_PIXEL_PACK_BUFFER);
    const GLubyte *copy = map_new_storage(GL_COPY_WRITE_BUFFER);
    const GLint *captured = map_new_storage(GL_TRANSFORM_FEEDBACK_BUFFER);
    glClearColor(1, 0, 1, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glCopyBufferSubData(GL_PIXEL_PACK_BUFFER, GL_COPY_WRITE_BUFFER, 0, 2, 4);

    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, "#version 330\nflat out int id; void main() { id = gl_VertexID; }");
    glTransformFeedbackVaryings(program, 1, &(const char *){"id"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, (GLuint)get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING));
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 7, 2);
    glEndTransformFeedback();
    wait_for_fence();
    assert_memory_equal(pixels, "\xFF\0\xFF\0", 4);
    assert_memory_equal(copy, "\0\0\xFF\0\xFF\0", 6);
    assert_memory_equal(captured, ((const GLint[]){7, 8, 0}), 3 * sizeof *captured);
}

TEST(immutable_storage_allows_only_what_its_flags_name)
{
    make_storage(GL_ARRAY_BUFFER, GL_MAP_COHERENT_BIT | GL_MAP_READ_BIT);
    assert_gl_error(GL_INVALID_VALUE);
    glBufferData(GL_ARRAY_BUFFER, BYTES, NULL, GL_STATIC_DRAW);
    assert_null(glMapBufferRange(GL_ARRAY_BUFFER, 0, BYTES, PERSISTENT));
    assert_gl_error(GL_INVALID_OPERATION);
    glBufferStorage(GL_ARRAY_BUFFER, 4, "abc", GL_MAP_READ_BIT);
    glBufferData(GL_ARRAY_BUFFER, BYTES, NULL, GL_STATIC_DRAW);
    assert_gl_error(GL_INVALID_OPERATION);
    glBufferSubData(GL_ARRAY_BUFFER, 0, 1, "x");
    assert_gl_error(GL_INVALID_OPERATION);
    assert_null(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY));
    assert_gl_error(GL_INVALID_OPERATION);
    assert_string_equal(glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY), "abc");
    GLint flags = 0;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_STORAGE_FLAGS, &flags);
    assert_int_equal(flags, GL_MAP_READ_BIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(draws_see_what_is_written_through_the_map_and_between_them, .version = 33),
        GL_TEST_WITH(the_map_shows_reads_copies_and_captures_after_a_fence, .version = 33),
        GL_TEST_WITH(immutable_storage_allows_only_what_its_flags_name, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
