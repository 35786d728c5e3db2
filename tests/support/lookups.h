/* One lookup in a shader of GLSL 3.30 or ES 3.00, for the tests of textures. */
#pragma once

#include "tests/support/programs.h"
#include "tests/support/textures.h"

#include <stdio.h>
#include <string.h>

/* Draws again with the program in use, and returns the colour. */
static inline uint32_t look_up_again(void)
{
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDeleteVertexArrays(1, &array);
    return read_color(SIZE / 2, SIZE / 2);
}

/* The colour that an expression gives, in which `s` is a sampler of this type on unit 0. */
static inline uint32_t look_up(const char *sampler_type, const char *expression)
{
    bool es = strstr((const char *)glGetString(GL_VERSION), "OpenGL ES") != NULL;
    const char *version = es ? "#version 300 es" : "#version 330\n#extension GL_ARB_texture_cube_map_array : enable";
    char vertex[200];
    char fragment[400];
    snprintf(vertex, sizeof vertex,
             "%s\nvoid main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }",
             version);
    snprintf(fragment, sizeof fragment,
             "%s\nuniform highp %s s; out highp vec4 color; void main() { color = vec4(%s); }", version, sampler_type,
             expression);
    use_sources(vertex, fragment);
    return look_up_again();
}

static inline GLuint bind_new_texture(GLenum target, GLint filter)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    if (filter) {
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter == GL_LINEAR ? GL_LINEAR : GL_NEAREST);
    }
    return texture;
}
