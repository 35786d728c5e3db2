/* Programs whose descriptors have different layouts, in one render pass. */
#include "tests/support/programs.h"

#define GLSL_330(...) "#version 330\n" #__VA_ARGS__
#define COVER "gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);"
#define TWELVE_BLOCKS(name)                                                                                     \
    "#version 330\nuniform " name " { float value; } " name "s[12];\n#define SUM(i) " name "s[i].value + " name \
    "s[i + 1].value + " name "s[i + 2].value\nfloat sum() { return SUM(0) + SUM(3) + SUM(6) + SUM(9); }\n"

/* Each stage adds up its twelve blocks for one channel. */
static GLuint use_all_blocks(void)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, TWELVE_BLOCKS("V") "out float red; void main() { red = sum();" COVER "}");
    attach_source(program, GL_GEOMETRY_SHADER,
                  TWELVE_BLOCKS("G") "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
                                     "in float red[]; out vec2 both; uniform float scale = 2;"
                                     "void main() { for (int i = 0; i < 3; i++) { both = vec2(red[i], scale * sum());"
                                     "gl_Position = gl_in[i].gl_Position; EmitVertex(); } }");
    attach_source(program, GL_FRAGMENT_SHADER,
                  TWELVE_BLOCKS("F") "in vec2 both; out vec4 color; void main() { color = vec4(both, 3 * sum(), 1); }");
    link_and_use(program);
    return program;
}

TEST(the_most_blocks_of_every_stage_alternate_with_the_fixed_function)
{
    if (get_integer(GL_MAX_VERTEX_UNIFORM_BLOCKS) < 12)
        skip();
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof(float[4]), (float[4]){4.0F / 255}, GL_STATIC_DRAW);
    GLuint program = use_all_blocks();
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (float[]){5, 0, 0, 1});
    glEnable(GL_LIGHTING);
    glEnable(GL_SCISSOR_TEST);
    for (int x = 0; x < 4; x++) {
        glScissor(x, 0, 1, SIZE);
        glUseProgram(x % 2 ? 0 : program);
        if (x % 2)
            glRectf(-1, -1, 1, 1);
        else
            glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    assert_int_equal(read_counter("render_passes"), 1);
    for (int x = 0; x < 4; x++)
        assert_color(x, 0, x % 2 ? 0xff0000ff : 0x306090ff);
}

TEST(a_block_and_a_buffer_texture_without_buffers_read_zeros)
{
    use_sources("#version 330\nvoid main() {" COVER "}",
                GLSL_330(
                    uniform Block { vec4 far[1000]; }; uniform isamplerBuffer texels; out vec4 color;
                    void main() { color = vec4(far[0].x + far[999].x, texelFetch(texels, 0).x, 1, 1); }));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_color(0, 0, 0x0000ffff);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(the_most_blocks_of_every_stage_alternate_with_the_fixed_function, .version = 33),
        GL_TEST_WITH(a_block_and_a_buffer_texture_without_buffers_read_zeros, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
