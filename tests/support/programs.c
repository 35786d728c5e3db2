#include "tests/support/programs.h"

void attach_source(GLuint program, GLenum type, const char *source)
{
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    GLint compiled = 0;
    char log[1024];
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!compiled)
        fail_msg("%s", log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

void link_and_use(GLuint program)
{
    glLinkProgram(program);
    char log[1024];
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!program_integer(program, GL_LINK_STATUS))
        fail_msg("%s", log);
    glUseProgram(program);
}

GLuint use_sources(const char *vertex, const char *fragment)
{
    GLuint program = glCreateProgram();
    if (vertex)
        attach_source(program, GL_VERTEX_SHADER, vertex);
    if (fragment)
        attach_source(program, GL_FRAGMENT_SHADER, fragment);
    link_and_use(program);
    return program;
}

GLint program_integer(GLuint program, GLenum name)
{
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

GLint location_of(const char *name)
{
    GLint location = glGetUniformLocation((GLuint)get_integer(GL_CURRENT_PROGRAM), name);
    if (location < 0)
        fail_msg("%s has no location", name);
    return location;
}

uint32_t shade(void)
{
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return read_color(SIZE / 2, SIZE / 2);
}
