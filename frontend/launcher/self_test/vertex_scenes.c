/* The scenes of OpenGL 3's geometry shaders, transform feedback, instances and restarts. */
#include "frontend/launcher/self_test/canvas.h"
#include "frontend/launcher/self_test/scenes.h"

enum { SIZE = CANVAS_SIZE };

static const char *const plain_vertex = "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }";

/* Point N becomes a strip of N columns, each 2 pixels wide. */
static const char *const columns_of_points = "layout(points) in; layout(triangle_strip, max_vertices = 8) out;"
                                             "void main() { for (int i = 0; i < 2 * gl_PrimitiveIDIn + 2; i++) {"
                                             "gl_Position = gl_in[0].gl_Position + vec4(i / 2 / 8.0, i % 2 * 2, 0, 0);"
                                             "gl_FrontColor = gl_in[0].gl_FrontColor; EmitVertex(); } }";

static void draw_four_points(void)
{
    glBegin(GL_POINTS);
    for (int i = 0; i < 4; i++)
        glVertex2i(8 * i, 0);
    glEnd();
}

bool emitted_strips(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    link_and_use(program_of(plain_vertex, columns_of_points, NULL));
    draw_four_points();
    return count_pixels(GREEN) == (1 + 2 + 3) * 2 * SIZE;
}

bool counted_primitives(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    GLuint count = 0;
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    draw_four_points();
    link_and_use(program_of(plain_vertex, columns_of_points, NULL));
    draw_four_points();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &count);
    return count == 4 + (1 + 2 + 3) * 2;
}

/* Captures a rectangle at twice its width, and draws that. */
bool captured_vertices(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    GLuint program =
        program_of("out vec4 wider; void main() { gl_Position = wider = gl_Vertex * vec4(2, 1, 1, 1); }", NULL, NULL);
    glTransformFeedbackVaryings(program, 1, &(const char *){"wider"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof(float[6][4]), NULL, GL_STATIC_COPY);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 1);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_TRIANGLES);
    draw_columns(0, 5, 0.5F);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glUseProgram(0);
    glVertexPointer(4, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 6);
    return count_pixels(GREEN) == 10 * SIZE;
}

static void use_column_array(void)
{
    static const GLshort column[][2] = {{0, 0}, {2, 0}, {0, SIZE}, {2, SIZE}};
    glVertexPointer(2, GL_SHORT, 0, column);
    glEnableClientState(GL_VERTEX_ARRAY);
}

bool shared_elements(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    static const GLfloat colors[][4] = {{1, 0, 0, 1}, {0, 0, 1, 1}};
    link_and_use(program_of("layout(location = 1) in vec4 color; void main() { gl_FrontColor = color;"
                            "gl_Position = ftransform() + vec4(gl_InstanceID / 8.0, 0, 0, 0); }",
                            NULL, NULL));
    use_column_array();
    glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, 0, colors);
    glVertexAttribDivisor(1, 3);
    glEnableVertexAttribArray(1);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 5);
    return count_pixels(RED) == 3 * 2 * SIZE && count_pixels(BLUE) == 2 * 2 * SIZE;
}

/* The restart drops an unfinished triangle. Instances keep so short a draw from becoming a list. */
bool restarted_list(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    static const GLushort indices[] = {0, 1, 2, 0, 0xFFFF, 2, 1, 3};
    use_column_array();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(0xFFFF);
    glDrawElementsInstanced(GL_TRIANGLES, 8, GL_UNSIGNED_SHORT, NULL, 2);
    return count_pixels(GREEN) == 2 * SIZE;
}

/* Only the triangle's lowest edge is in view. */
bool outlined_geometry(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    link_and_use(program_of(plain_vertex,
                            "layout(points) in; layout(triangle_strip, max_vertices = 3) out;"
                            "void main() { for (int i = 0; i < 3; i++) {"
                            "gl_Position = vec4(i == 2 ? vec2(0, 9) : vec2(8 * i - 4, 1.0 / 32), 0, 1);"
                            "gl_FrontColor = vec4(0, 1, 0, 1); EmitVertex(); } }",
                            NULL));
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    draw_four_points();
    int lit = count_pixels(GREEN);
    return lit >= SIZE - 1 && lit <= 4 * SIZE; /* a device may outline the edges that clipping adds */
}

bool stippled_geometry(bool fast)
{
    (void)fast;
    if (!canvas_is_modern())
        return true;
    link_and_use(program_of(plain_vertex,
                            "layout(points) in; layout(line_strip, max_vertices = 2) out;"
                            "void main() { for (int i = 0; i < 2; i++) {"
                            "gl_Position = vec4(2 * i - 1, 1.0 / 32, 0, 1);"
                            "gl_FrontColor = vec4(0, 1, 0, 1); EmitVertex(); } }",
                            NULL));
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x00F0);
    draw_four_points();
    return count_pixels(GREEN) == SIZE / 4;
}
