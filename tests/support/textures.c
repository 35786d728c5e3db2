#include "tests/support/textures.h"

GLuint use_new_texture(GLenum target, GLenum min_filter)
{
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, (GLint)min_filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, min_filter == GL_LINEAR ? GL_LINEAR : GL_NEAREST);
    glEnable(target);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    use_pixel_coordinates();
    return texture;
}

void fill_level(GLenum target, GLint level, GLenum internal_format, GLsizei side, uint32_t color)
{
    static GLubyte texels[64 * 64 * 4];
    for (size_t i = 0; i < sizeof texels; i++)
        texels[i] = (GLubyte)(color >> (24 - 8 * (i % 4)));
    glTexImage2D(target, level, (GLint)internal_format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

/* With arrays, which OpenGL ES has too. */
static void draw_corners(const GLfloat *coordinates)
{
    static const GLfloat corners[] = {0, 0, SIZE, 0, 0, SIZE, SIZE, SIZE};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glTexCoordPointer(3, GL_FLOAT, 0, coordinates);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

void draw_coordinates(float low, float high)
{
    draw_corners((const GLfloat[]){low, low, 0, high, low, 0, low, high, 0, high, high, 0});
}

void draw_texel(float s, float t, float r)
{
    draw_corners((const GLfloat[]){s, t, r, s, t, r, s, t, r, s, t, r});
}

GLint get_level_integer(GLenum target, GLint level, GLenum name)
{
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}
