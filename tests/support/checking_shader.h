/* Fragment shaders of GLSL 3.30 that check their own results. */
#pragma once

#include "tests/support/programs.h"

#include <string.h>

#define SHADER(...) "#version 330\n" #__VA_ARGS__
#define COVER SHADER(layout(location = 0) in vec4 position; void main() { gl_Position = position; })

/* The arguments define run(), which calls check(). It draws green, or else red with the number of the first check that
 * failed in blue. */
#define CHECKING(...) CHECKING_TEXT(USING(ARB_shading_language_packing), #__VA_ARGS__)
#define CHECKING_WITH(directives, ...) CHECKING_TEXT(directives, #__VA_ARGS__)
#define CHECKING_TEXT(directives, text)                                                            \
    "#version 330\n" directives "out vec4 color; int checks = 0, failure = 0;\n"                   \
    "void check(bool good) { checks++; if (!good && failure == 0) failure = checks; }\n" text "\n" \
    "void main() { run(); color = failure == 0 ? vec4(0, 1, 0, 1) : vec4(1, 0, float(failure) / 255.0, 1); }"

#define USING(extension) "#extension GL_" #extension " : require\n"
#define SHADER_WITH(directives, ...) "#version 330\n" directives #__VA_ARGS__

/* Fails the test unless these fail to compile or to link, with those words in the log. */
static inline void assert_refused(const char *vertex, const char *fragment, const char *words)
{
    char log[512] = "";
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2 && !strstr(log, "error"); i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, i ? &fragment : &vertex, NULL);
        glCompileShader(shader);
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    if (!strstr(log, "error"))
        glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (program_integer(program, GL_LINK_STATUS) || !strstr(log, words))
        fail_msg("%s\ngives \"%s\"; expected an error with \"%s\"", fragment, log, words);
    glDeleteProgram(program);
}
