/* Transform feedback, and through it the vertices that every kind of draw sends. */
#include "tests/support/programs.h"

#include <string.h>

enum { ROOM = 4096, VERTICES = 200 };

struct record {
    GLint vertex, instance, value, shared;
};

#define RECORDER                                                                     \
    "layout(location = 0) in int value; layout(location = 1) in int shared_value;"   \
    "flat out ivec4 record;"                                                         \
    "void main() { record = ivec4(gl_VertexID, gl_InstanceID, value, shared_value);" \
    "gl_Position = vec4(0, 0, 0, 1); }"

static GLint values[VERTICES];

static GLuint make_buffer(GLenum target, size_t size, const void *data)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
    return buffer;
}

static GLuint use_recorder(const char *geometry, const char *captured)
{
    GLuint program = glCreateProgram();
    bool es = context_version() == 30;
    attach_source(program, GL_VERTEX_SHADER, es ? "#version 300 es\n" RECORDER : "#version 330\n" RECORDER);
    if (es)
        attach_source(program, GL_FRAGMENT_SHADER, "#version 300 es\nvoid main() {}");
    if (geometry)
        attach_source(program, GL_GEOMETRY_SHADER, geometry);
    glTransformFeedbackVaryings(program, 1, &captured, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glEnable(GL_RASTERIZER_DISCARD);
    for (GLint i = 0; i < VERTICES; i++)
        values[i] = 1000 + i;
    glVertexAttribIPointer(0, 1, GL_INT, 0, values);
    glEnableVertexAttribArray(0);
    glVertexAttribI4i(1, -5, 0, 0, 0);
    return program;
}

static GLuint capture_into(size_t records)
{
    static const struct record zeros[ROOM];
    GLuint buffer = make_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, records * sizeof *zeros, zeros);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    return buffer;
}

static const struct record *captured_records(size_t count)
{
    static struct record records[ROOM];
    GLsizeiptr size = (GLsizeiptr)(count * sizeof *records);
    const void *mapped = glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, size, GL_MAP_READ_BIT);
    assert_non_null(mapped);
    memcpy(records, mapped, (size_t)size);
    glUnmapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER);
    return records;
}

/* A digit for each vertex, and a dot for a record that was never written. */
static void assert_captured(const char *expected)
{
    char text[64] = {0};
    const struct record *records = captured_records(strlen(expected));
    for (size_t i = 0; i < strlen(expected); i++)
        text[i] = (char)(records[i].value ? '0' + records[i].value - 1000 : '.');
    assert_string_equal(text, expected);
}

TEST(every_mode_is_captured_as_separate_primitives_in_gls_order)
{
    static const struct {
        GLenum captured, mode;
        GLsizei count;
        const char *expected;
    } cases[] = {
        {GL_LINES, GL_LINE_LOOP, 3, "011220."},
        {GL_LINES, GL_LINE_STRIP_ADJACENCY, 5, "1223."},
        {GL_TRIANGLES, GL_TRIANGLE_STRIP, 5, "012213234."},
        {GL_TRIANGLES, GL_TRIANGLE_FAN, 4, "012023."},
        {GL_TRIANGLES, GL_QUADS, 5, "013123."},
    };
    use_recorder(NULL, "record");
    GLuint list = glGenLists(1);
    for (size_t i = 0; i < 3 * sizeof cases / sizeof *cases; i++) {
        capture_into(16);
        glBeginTransformFeedback(cases[i / 3].captured);
        if (i % 3 == 0) {
            glDrawArrays(cases[i / 3].mode, 0, cases[i / 3].count);
        } else if (i % 3 == 1) {
            glBegin(cases[i / 3].mode);
            for (GLint k = 0; k < cases[i / 3].count; k++)
                glArrayElement(k);
            glEnd();
        } else {
            glNewList(list, GL_COMPILE);
            glDrawArrays(cases[i / 3].mode, 0, cases[i / 3].count);
            glEndList();
            glCallList(list);
        }
        glEndTransformFeedback();
        assert_captured(cases[i / 3].expected);
    }
}

struct random_draw {
    GLsizei count, instances;
    GLint base;
    GLuint divisor, restart, index_size;
    GLuint indices[VERTICES];
};

static void point_array(GLuint index, bool in_buffer, GLuint buffer)
{
    glBindBuffer(GL_ARRAY_BUFFER, in_buffer ? buffer : 0);
    glVertexAttribIPointer(index, 1, GL_INT, 0, in_buffer ? NULL : values);
}

static void draw_line_strip(const struct random_draw *draw, bool in_buffer)
{
    uint8_t bytes[sizeof draw->indices];
    for (GLsizei i = 0; i < draw->count; i++)
        memcpy(bytes + (size_t)i * draw->index_size, &draw->indices[i], draw->index_size);
    GLuint elements = in_buffer ? make_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof bytes, bytes) : 0;
    GLenum type = GL_UNSIGNED_BYTE + (draw->index_size & ~1U);
    glPrimitiveRestartIndex(draw->restart);
    glVertexAttribDivisor(1, draw->divisor);
    glBeginTransformFeedback(GL_LINES);
    glDrawElementsInstancedBaseVertex(GL_LINE_STRIP, draw->count, type, in_buffer ? NULL : bytes, draw->instances,
                                      draw->base);
    glEndTransformFeedback();
    glDeleteBuffers(1, &elements);
}

static void check_line_strip(const struct random_draw *draw)
{
    const struct record *next = captured_records(ROOM);
    for (GLint instance = 0; instance < draw->instances; instance++) {
        for (GLsizei end = 0; end < 2 * (draw->count - 1); end++) {
            const GLuint *line = &draw->indices[end / 2];
            if (line[0] == draw->restart || line[1] == draw->restart)
                continue;
            GLint vertex = (GLint)line[end % 2] + draw->base;
            GLint shared = values[draw->divisor ? instance / (GLint)draw->divisor : vertex];
            assert_memory_equal(next++, (&(struct record){vertex, instance, values[vertex], shared}), sizeof *next);
        }
    }
    assert_int_equal(next->value, 0);
}

TEST(ids_divisors_and_restarts_hold_wherever_the_arrays_and_indices_are)
{
    uint64_t seed = 1;
    use_recorder(NULL, "record");
    GLuint buffer = make_buffer(GL_ARRAY_BUFFER, sizeof values, values);
    glEnableVertexAttribArray(1);
    glEnable(GL_PRIMITIVE_RESTART);
    for (int round = 0; round < 150; round++) {
        struct random_draw draw = {0};
        draw.count = 2 + (GLsizei)random_below(&seed, VERTICES - 2);
        draw.instances = (GLsizei)random_below(&seed, 6);
        draw.base = (GLint)random_below(&seed, 40) - 20;
        draw.divisor = random_below(&seed, 4);
        draw.index_size = 1U << random_below(&seed, 3);
        draw.restart = random_below(&seed, 2) ? UINT32_MAX >> (32 - 8 * draw.index_size) : 77;
        uint32_t rarity = random_below(&seed, 2) ? 6 : 400;
        for (GLsizei i = 0; i < draw.count; i++)
            draw.indices[i] = random_below(&seed, rarity) ? 30 + random_below(&seed, 140) : draw.restart;
        point_array(0, random_below(&seed, 2), buffer);
        point_array(1, random_below(&seed, 2), buffer);
        GLuint target = capture_into(ROOM);
        draw_line_strip(&draw, random_below(&seed, 2));
        check_line_strip(&draw);
        glDeleteBuffers(1, &target);
    }
}

TEST(a_capture_goes_on_after_pauses_clears_and_flushes_until_it_is_full)
{
    use_recorder(NULL, "record");
    GLuint buffer = capture_into(12);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, sizeof(struct record), 7 * sizeof(struct record));
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINES, 0, 2);
    glPauseTransformFeedback();
    glDrawArrays(GL_POINTS, 9, 1);
    assert_captured(".01.");
    glResumeTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_LINES, 2, 2);
    glFlush();
    glDrawArrays(GL_LINES, 4, 4);
    glEndTransformFeedback();
    assert_captured(".012345...");
}

TEST(what_a_geometry_shader_captured_is_drawn_copied_and_patched)
{
    GLuint objects[2];
    glGenTransformFeedbacks(2, objects);
    use_recorder("#version 330\nlayout(points) in; layout(points, max_vertices = 1) out;"
                 "flat in ivec4 record[]; flat out ivec4 kept;"
                 "void main() { kept = record[0]; if (kept.z % 2 == 1) EmitVertex(); }",
                 "kept");
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[0]);
    GLuint first = capture_into(ROOM);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 7);
    glEndTransformFeedback();

    use_recorder(NULL, "record");
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[1]);
    capture_into(16);
    glBindBuffer(GL_ARRAY_BUFFER, first);
    glVertexAttribIPointer(0, 1, GL_INT, sizeof(struct record),
                           (const void *)offsetof(struct record, value)); // NOLINT(performance-no-int-to-ptr)
    uint64_t waits = read_counter("device_waits");
    glBeginTransformFeedback(GL_LINES);
    glDrawTransformFeedback(GL_LINE_STRIP, objects[0]);
    assert_int_equal(read_counter("device_waits"), waits);
    glDrawTransformFeedback(GL_LINE_LOOP, objects[0]);
    glEndTransformFeedback();
    glCopyBufferSubData(GL_ARRAY_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER, 0, 11 * sizeof(struct record),
                        sizeof(struct record));
    glBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof(struct record), &(struct record){.value = 1009});
    assert_captured("9335133551.1.");
}

TEST(an_object_draws_its_last_run_while_it_captures_the_next)
{
    use_recorder(NULL, "record");
    capture_into(8);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 5, 2);
    glEndTransformFeedback();
    glBeginTransformFeedback(GL_POINTS);
    glDrawTransformFeedback(GL_POINTS, 0);
    glDrawTransformFeedback(GL_POINTS, 0);
    glEndTransformFeedback();
    assert_captured("0101.");

    capture_into(8);
    glBeginTransformFeedback(GL_POINTS);
    glEndTransformFeedback();
    glBeginTransformFeedback(GL_POINTS);
    glDrawTransformFeedback(GL_POINTS, 0);
    glEndTransformFeedback();
    assert_captured(".");
}

TEST(an_outlined_quad_is_captured_once_and_shows_no_diagonal)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER,
                  "#version 130\nflat out ivec4 record;"
                  "void main() { record = ivec4(1000 + gl_Vertex.z); gl_FrontColor = vec4(1);"
                  "gl_Position = vec4(gl_Vertex.xy / 16.0 - 1.0, 0, 1); }");
    glTransformFeedbackVaryings(program, 1, &(const char *){"record"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    capture_into(16);
    glClear(GL_COLOR_BUFFER_BIT);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glBeginTransformFeedback(GL_TRIANGLES);
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++)
        glVertex3f(corner % 3 ? 20.5F : 4.5F, corner / 2 ? 20.5F : 4.5F, (GLfloat)corner);
    glEnd();
    glEndTransformFeedback();
    assert_captured("013123.");
    assert_color(12, 4, 0xFFFFFFFF);
    assert_color(12, 12, 0);
}

TEST(calls_out_of_turn_are_refused)
{
    GLuint program = use_recorder(NULL, "record");
    glBeginTransformFeedback(GL_POINTS);
    assert_gl_error(GL_INVALID_OPERATION);
    GLuint buffer = capture_into(8);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 2, 16);
    assert_gl_error(GL_INVALID_VALUE);
    glDrawTransformFeedback(GL_POINTS, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_LINES, 0, 2);
    assert_gl_error(GL_INVALID_OPERATION);
    glBegin(GL_TRIANGLES);
    assert_gl_error(GL_INVALID_OPERATION);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glMapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER, GL_READ_ONLY);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glUnmapBuffer(GL_TRANSFORM_FEEDBACK_BUFFER);
    glPauseTransformFeedback();
    glUseProgram(0);
    glResumeTransformFeedback();
    assert_gl_error(GL_INVALID_OPERATION);
    glLinkProgram(program);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_true(get_integer(GL_TRANSFORM_FEEDBACK_PAUSED));
    assert_captured(".");
}

TEST(es_refuses_a_draw_that_would_overflow_or_has_indices)
{
    use_recorder(NULL, "record");
    capture_into(5);
    glBeginTransformFeedback(GL_LINES);
    glDrawArraysInstanced(GL_LINES, 0, 2, 3);
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawElements(GL_LINES, 2, GL_UNSIGNED_BYTE, (const GLubyte[]){0, 1});
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawArraysInstanced(GL_LINES, 3, 3, 2);
    assert_gl_error(GL_NO_ERROR);
    glDrawArrays(GL_LINES, 0, 2);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndTransformFeedback();
    assert_captured("3434.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(every_mode_is_captured_as_separate_primitives_in_gls_order, .version = 33),
        GL_TEST_WITH(ids_divisors_and_restarts_hold_wherever_the_arrays_and_indices_are, .version = 33),
        GL_TEST_WITH(a_capture_goes_on_after_pauses_clears_and_flushes_until_it_is_full, .version = 33),
        GL_TEST_WITH(what_a_geometry_shader_captured_is_drawn_copied_and_patched, .version = 33),
        GL_TEST_WITH(an_object_draws_its_last_run_while_it_captures_the_next, .version = 33),
        GL_TEST_WITH(an_outlined_quad_is_captured_once_and_shows_no_diagonal, .version = 33),
        GL_TEST_WITH(calls_out_of_turn_are_refused, .version = 33),
        GL_TEST_WITH(es_refuses_a_draw_that_would_overflow_or_has_indices, .es_version = 3),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
