#include "tests/robustness/modern_scenes.h"

#include <string.h>

static GLuint build(const char *vertex, const char *geometry, const char *fragment, const char *captured)
{
    const GLenum types[] = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};
    const char *bodies[] = {vertex, geometry, fragment};
    GLuint program = glCreateProgram();
    for (size_t i = 0; i < 3; i++) {
        if (!bodies[i])
            continue;
        GLuint shader = glCreateShader(types[i]);
        glShaderSource(shader, 2, (const char *[]){"#version 330\n", bodies[i]}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glTransformFeedbackVaryings(program, captured != NULL, &captured, GL_INTERLEAVED_ATTRIBS);
    glBindFragDataLocation(program, 0, "color");
    glLinkProgram(program);
    glUseProgram(program);
    return program;
}

static void discard(GLuint program)
{
    glUseProgram(0);
    glDeleteProgram(program);
}

static GLuint buffer_with(GLenum target, const GLfloat contents[4])
{
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, 4 * sizeof *contents, contents, GL_STATIC_DRAW);
    return buffer;
}

static const GLfloat green[4] = {0, 1, 0, 1};
static const char COVERING[] =
    "void main() { gl_Position = vec4(ivec2(gl_VertexID & 1, gl_VertexID / 2) * 4 - 1, 0, 1); }";

bool scene_blocks_and_capture(void)
{
    GLuint program = build("uniform B { vec4 given; }; out vec4 v; void main() { v = given; }", NULL, NULL, "v");
    GLuint buffers[] = {buffer_with(GL_UNIFORM_BUFFER, green), buffer_with(GL_TRANSFORM_FEEDBACK_BUFFER, NULL)};
    GLuint object = 0;
    GLuint query = 0;
    glGenTransformFeedbacks(1, &object);
    glGenQueries(1, &query);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffers[0]);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[1]);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    glDisable(GL_RASTERIZER_DISCARD);

    GLfloat captured[4] = {0};
    GLuint written = 0;
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof captured, captured);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &written);
    glDeleteQueries(1, &query);
    glDeleteTransformFeedbacks(1, &object);
    glDeleteBuffers(2, buffers);
    discard(program);
    return written == 1 && memcmp(captured, green, sizeof green) == 0;
}

bool scene_layers_and_geometry(void)
{
    GLuint textures[2] = {0};
    GLuint framebuffer = 0;
    GLuint buffer = buffer_with(GL_TEXTURE_BUFFER, green);
    glGenTextures(2, textures);
    glBindTexture(GL_TEXTURE_BUFFER, textures[0]);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
    glBindTexture(GL_TEXTURE_2D_ARRAY, textures[1]);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, SIZE, SIZE, 2);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, textures[1], 0);
    glClearBufferfv(GL_COLOR, 0, (const GLfloat[]){1, 0, 0, 1});

    GLuint program =
        build(COVERING,
              "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; void main() {"
              "for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; gl_Layer = 1; EmitVertex(); }}",
              "uniform samplerBuffer s; out vec4 color; void main() { color = texelFetch(s, 0); }", NULL);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 2);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, textures[1], 0, 1);
    bool right = read_color(1, 1) == 0x00FF00FF;

    discard(program);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteTextures(2, textures);
    glDeleteBuffers(1, &buffer);
    return right;
}
