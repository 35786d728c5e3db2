/* What a GL 3.3 program tells of its blocks, attributes, outputs and captured varyings, and that it draws by those. */
#include "tests/support/programs.h"
#include "tests/support/textures.h"

#define COVERING_SHADER "#version 330 compatibility\n" PLAIN_VERTEX_SHADER

static GLuint program_of(const char *vertex, const char *fragment)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, vertex);
    attach_source(program, GL_FRAGMENT_SHADER, fragment);
    return program;
}

static GLint uniform_integer(GLuint program, const char *name, GLenum parameter)
{
    GLuint index = GL_INVALID_INDEX;
    GLint value = -2;
    glGetUniformIndices(program, 1, &name, &index);
    glGetActiveUniformsiv(program, 1, &index, parameter, &value);
    return value;
}

static GLint block_integer(GLuint program, const char *name, GLenum parameter)
{
    GLint value = -2;
    glGetActiveUniformBlockiv(program, glGetUniformBlockIndex(program, name), parameter, &value);
    return value;
}

static void bind_floats(GLuint binding, const float *floats, size_t size)
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, buffer);
    glBufferData(GL_UNIFORM_BUFFER, (GLsizeiptr)size, floats, GL_STATIC_DRAW);
}

TEST(block_members_are_where_std140_puts_them)
{
    GLuint program = use_sources(COVERING_SHADER, "#version 330\n"
                                                  "struct S { bool b; mat2x3 m; };"
                                                  "layout(std140) uniform B { float f; vec2 two; vec3 three; uint u;"
                                                  "    float a[2]; layout(row_major) S s[2]; mat2x3 last; };"
                                                  "uniform float plain; out vec4 color;"
                                                  "void main() { color = vec4(s[1].m[1].z, a[1], plain, last[1].z); }");
    static const struct {
        const char *name;
        GLint offset, array_stride, matrix_stride, row_major;
    } members[] = {
        {"f", 0, 0, 0, 0},         {"two", 8, 0, 0, 0},     {"three", 16, 0, 0, 0},
        {"u", 28, 0, 0, 0},        {"a[0]", 32, 16, 0, 0},  {"s[0].b", 64, 0, 0, 0},
        {"s[1].m", 144, 0, 16, 1}, {"last", 192, 0, 16, 0}, {"plain", -1, -1, -1, 0},
    };
    for (size_t i = 0; i < sizeof members / sizeof *members; i++) {
        assert_int_equal(uniform_integer(program, members[i].name, GL_UNIFORM_OFFSET), members[i].offset);
        assert_int_equal(uniform_integer(program, members[i].name, GL_UNIFORM_ARRAY_STRIDE), members[i].array_stride);
        assert_int_equal(uniform_integer(program, members[i].name, GL_UNIFORM_MATRIX_STRIDE), members[i].matrix_stride);
        assert_int_equal(uniform_integer(program, members[i].name, GL_UNIFORM_IS_ROW_MAJOR), members[i].row_major);
    }
    assert_int_equal(block_integer(program, "B", GL_UNIFORM_BLOCK_DATA_SIZE), 224);
    assert_int_equal(block_integer(program, "B", GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS), 10);
    assert_int_equal(glGetUniformLocation(program, "f"), -1);

    const float floats[224 / 4] = {[48 / 4] = 0.4F, [(144 + 2 * 16 + 4) / 4] = 0.2F, [(192 + 16 + 8) / 4] = 0.8F};
    bind_floats(0, floats, sizeof floats);
    glUniform1f(location_of("plain"), 0.6F);
    assert_int_equal(shade(), 0x336699CC);
}

TEST(each_element_of_a_block_array_has_its_own_binding)
{
    GLuint program =
        use_sources(COVERING_SHADER, "#version 330\n"
                                     "uniform B { vec4 v; } b[3]; layout(packed) uniform Unused { int i; };"
                                     "out vec4 color; void main() { color = b[1].v; }");
    assert_int_equal(program_integer(program, GL_ACTIVE_UNIFORM_BLOCKS), 3);
    assert_int_equal(program_integer(program, GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH), sizeof "B[0]");
    assert_int_equal(uniform_integer(program, "B.v", GL_UNIFORM_BLOCK_INDEX), 0);
    assert_true(block_integer(program, "B[1]", GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER));
    assert_false(block_integer(program, "B[1]", GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER));
    bind_floats(0, (float[]){1, 0, 0, 1}, 4 * sizeof(float));
    bind_floats(35, (float[]){0, 1, 0, 1}, 4 * sizeof(float));
    assert_int_equal(shade(), RED);
    glUniformBlockBinding(program, glGetUniformBlockIndex(program, "B[1]"), 35);
    assert_int_equal(shade(), GREEN);

    glUniformBlockBinding(program, 1, (GLuint)get_integer(GL_MAX_UNIFORM_BUFFER_BINDINGS));
    assert_gl_error(GL_INVALID_VALUE);
    glUniformBlockBinding(program, 3, 0);
    assert_gl_error(GL_INVALID_VALUE);
    assert_int_equal(block_integer(program, "B[1]", GL_UNIFORM_BLOCK_BINDING), 35);
    glLinkProgram(program);
    assert_int_equal(shade(), RED);
}

TEST(an_unsigned_uniform_reaches_all_three_stages)
{
    GLuint program = program_of("#version 330 compatibility\nuniform uint u; out float red;"
                                "void main() { gl_Position = gl_Vertex; red = float(u >> 31); }",
                                "#version 330\nuniform uint u; in vec2 both; out vec4 color;"
                                "void main() { color = vec4(both, u >> 31, 1); }");
    attach_source(program, GL_GEOMETRY_SHADER,
                  "#version 330\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
                  "uniform uint u; in float red[]; out vec2 both;"
                  "void main() { for (int i = 0; i < 3; i++) {"
                  "    gl_Position = gl_in[i].gl_Position; both = vec2(red[i], u >> 31); EmitVertex(); } }");
    link_and_use(program);
    assert_int_equal(program_integer(program, GL_GEOMETRY_VERTICES_OUT), 3);
    assert_int_equal(program_integer(program, GL_GEOMETRY_INPUT_TYPE), GL_TRIANGLES);
    assert_int_equal(program_integer(program, GL_GEOMETRY_OUTPUT_TYPE), GL_TRIANGLE_STRIP);
    glUniform1ui(location_of("u"), 0x80000001);
    glUniform1i(location_of("u"), 0);
    assert_gl_error(GL_INVALID_OPERATION);
    GLuint value = 0;
    glGetUniformuiv(program, location_of("u"), &value);
    assert_int_equal(value, 0x80000001);
    assert_int_equal(shade(), WHITE);
}

TEST(a_layout_qualifier_wins_over_a_binding)
{
    GLuint program =
        program_of("#version 330\nlayout(location = 0) in vec4 at; in vec2 pair[2]; in ivec2 free; out float f;"
                   "void main() { gl_Position = at; f = pair[1].y + free.x; }",
                   "#version 330\nin float f; layout(location = 1) out vec4 placed; out vec4 many[2], second, bound;"
                   "void main() { bound = vec4(0, f, 0, 1); placed = many[0] = many[1] = vec4(1); }");
    glBindAttribLocation(program, 5, "at");
    glBindAttribLocation(program, 1, "pair");
    glBindFragDataLocation(program, 0, "placed");
    glBindFragDataLocation(program, 0, "bound");
    glBindFragDataLocationIndexed(program, 0, 1, "second");
    glBindFragDataLocationIndexed(program, 1, 1, "second");
    assert_gl_error(GL_INVALID_VALUE);
    link_and_use(program);
    assert_int_equal(glGetAttribLocation(program, "at"), 0);
    assert_int_equal(glGetAttribLocation(program, "pair[1]"), 2);
    assert_int_equal(glGetAttribLocation(program, "free"), 3);
    assert_int_equal(glGetFragDataLocation(program, "placed"), 1);
    assert_int_equal(glGetFragDataLocation(program, "many[1]"), 3);
    assert_int_equal(glGetFragDataLocation(program, "many[2]"), -1);
    assert_int_equal(glGetFragDataIndex(program, "second"), 1);
    glVertexAttrib2f(2, 0, 3);
    glVertexAttribI2i(3, -2, 0);
    assert_int_equal(shade(), GREEN);
}

/* These 35 vectors of three fit in 28 locations only if they are cut. */
TEST(varyings_of_every_kind_are_packed_without_gaps)
{
    if (get_integer(GL_MAX_VARYING_COMPONENTS) < 112)
        skip();
    use_sources("#version 330 compatibility\nout vec3 a[26]; flat out ivec3 b[2]; noperspective out vec3 c[7];"
                "void main() { gl_Position = gl_Vertex; for (int i = 0; i < 26; i++) {"
                "    a[i] = vec3(0, 1, 2) + 3 * i; b[i % 2] = ivec3(-1, -2, -3) * (i % 2 + 1);"
                "    c[i % 7] = vec3(100, 200, 300) + i % 7; } }",
                "#version 330\nin vec3 a[26]; flat in ivec3 b[2]; noperspective in vec3 c[7]; out vec4 color;"
                "void main() { float error = 0; for (int i = 0; i < 26; i++)"
                "    error += distance(a[i], vec3(0, 1, 2) + 3 * i) + length(b[i % 2] + vec3(1, 2, 3) * (i % 2 + 1))"
                "        + distance(c[i % 7], vec3(100, 200, 300) + i % 7);"
                "    color = vec4(error > 0.5, error <= 0.5, 0, 1); }");
    assert_int_equal(shade(), GREEN);
}

TEST(captured_varyings_are_listed_and_written_in_the_order_given)
{
    GLuint program = program_of("#version 330\nout vec2 v[3]; out B { flat int i; } b;"
                                "void main() { gl_Position = vec4(1, 2, 3, 4); v[1] = vec2(5, 6); b.i = 0x40E00000; }",
                                "#version 330\nin vec2 v[3]; out vec4 color; void main() { color = v[1].xyxy; }");
    glTransformFeedbackVaryings(program, 3, (const char *[]){"B.i", "v[1]", "gl_Position"}, GL_INTERLEAVED_ATTRIBS);
    assert_int_equal(program_integer(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 0);
    link_and_use(program);
    assert_int_equal(program_integer(program, GL_TRANSFORM_FEEDBACK_VARYINGS), 3);
    assert_int_equal(program_integer(program, GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH), sizeof "gl_Position");
    char name[16];
    GLsizei size = 0;
    GLenum type = 0;
    glGetTransformFeedbackVarying(program, 1, sizeof name, NULL, &size, &type, name);
    assert_string_equal(name, "v[1]");
    assert_int_equal(size, 1);
    assert_int_equal(type, GL_FLOAT_VEC2);

    const float expected[] = {7, 5, 6, 1, 2, 3, 4};
    float written[7] = {0};
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof written, written, GL_STREAM_READ);
    glBeginTransformFeedback(GL_POINTS);
    glLinkProgram(program);
    assert_gl_error(GL_INVALID_OPERATION);
    glUseProgram(0);
    assert_gl_error(GL_INVALID_OPERATION);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof written, written);
    assert_memory_equal(written, expected, sizeof expected);
}

TEST(a_binary_loads_with_its_initial_values_unless_it_is_damaged)
{
    GLuint original = use_sources(COVERING_SHADER, "#version 330\nuniform float green = 1, red; out vec4 color;"
                                                   "void main() { color = vec4(red, green, 0, 1); }");
    glUniform1f(location_of("green"), 0);
    glUniform1f(location_of("red"), 1);
    GLsizei size = program_integer(original, GL_PROGRAM_BINARY_LENGTH);
    uint8_t *binary = test_malloc((size_t)size);
    GLenum format = 0;
    glGetProgramBinary(original, size - 1, NULL, &format, binary);
    assert_gl_error(GL_INVALID_OPERATION);
    glGetProgramBinary(original, size, NULL, &format, binary);
    assert_int_equal(format, get_integer(GL_PROGRAM_BINARY_FORMATS));

    GLuint loaded = glCreateProgram();
    glProgramBinary(loaded, format, binary, size);
    glUseProgram(loaded);
    assert_int_equal(shade(), GREEN);
    glProgramBinary(loaded, format + 1, binary, size);
    assert_gl_error(GL_INVALID_ENUM);
    for (GLsizei i = 0; i < size; i += 1 + i / 8) {
        glProgramBinary(loaded, format, binary, i);
        assert_false(program_integer(loaded, GL_LINK_STATUS));
        binary[i] ^= 1;
        glProgramBinary(loaded, format, binary, size);
        assert_false(program_integer(loaded, GL_LINK_STATUS));
        binary[i] ^= 1;
    }
    assert_true(program_integer(loaded, GL_INFO_LOG_LENGTH) > 0);
    assert_int_equal(shade(), GREEN);
    test_free(binary);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(block_members_are_where_std140_puts_them, .version = 33),
        GL_TEST_WITH(each_element_of_a_block_array_has_its_own_binding, .version = 33),
        GL_TEST_WITH(an_unsigned_uniform_reaches_all_three_stages, .version = 33),
        GL_TEST_WITH(a_layout_qualifier_wins_over_a_binding, .version = 33),
        GL_TEST_WITH(varyings_of_every_kind_are_packed_without_gaps, .version = 33),
        GL_TEST_WITH(captured_varyings_are_listed_and_written_in_the_order_given, .version = 33),
        GL_TEST_WITH(a_binary_loads_with_its_initial_values_unless_it_is_damaged, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
