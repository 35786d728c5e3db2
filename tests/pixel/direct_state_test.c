/* EXT_direct_state_access: each kind of object is reached by its name, and every selector stays as it was. */
#include "tests/support/attachments.h"

#include <string.h>

enum { RED = 0xFF0000FF, GREEN = 0x00FF00FF, BLUE = 0x0000FFFF };

static const GLubyte red[] = {255, 0, 0, 255}, green[] = {0, 255, 0, 255};
static const GLfloat corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};

static GLint get_indexed(GLenum name, GLuint index)
{
    GLint value = -1;
    glGetIntegerIndexedvEXT(name, index, &value);
    return value;
}

static void fill_texture(GLuint name, const GLubyte *texel)
{
    glTextureImage2DEXT(name, GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
}

TEST(a_matrix_call_names_its_stack)
{
    glMatrixMode(GL_PROJECTION);
    glMatrixPushEXT(GL_MODELVIEW);
    glMatrixTranslatefEXT(GL_MODELVIEW, 1, 0, 0);
    glRectf(-1, -1, 0, 1);
    glMatrixPopEXT(GL_MODELVIEW);
    assert_color(1, 1, 0);
    assert_color(SIZE - 1, 1, 0xFFFFFFFF);

    GLdouble matrix[16] = {[1] = 5};
    glMatrixLoadTransposedEXT(GL_TEXTURE3, matrix);
    glMatrixScaledEXT(GL_MATRIX2_ARB, 7, 1, 1);
    glGetDoubleIndexedvEXT(GL_TEXTURE_MATRIX, 3, matrix);
    assert_true(matrix[4] == 5 && matrix[1] == 0);
    glGetDoubleIndexedvEXT(GL_PROGRAM_MATRIX_EXT, 2, matrix);
    assert_true(matrix[0] == 7);
    glMatrixLoadIdentityEXT(GL_BLEND);
    assert_gl_error(GL_INVALID_ENUM);
    assert_int_equal(get_integer(GL_MATRIX_MODE), GL_PROJECTION);
    assert_int_equal(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
}

TEST(textures_and_units_change_without_being_selected)
{
    fill_texture(5, red);
    assert_true(glIsTexture(5));
    glBindMultiTextureEXT(GL_TEXTURE2, GL_TEXTURE_2D, 5);
    glMultiTexEnviEXT(GL_TEXTURE2, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnableIndexedEXT(GL_TEXTURE_2D, 2);
    glColor3f(0, 0, 1);
    glRectf(-1, -1, 1, 1);
    glTextureSubImage2DEXT(5, GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green);
    glRectf(0, -1, 1, 1);
    assert_color(1, 1, RED);
    assert_color(SIZE - 1, 1, GREEN);

    GLubyte texel[4] = {0};
    glCopyTextureImage2DEXT(6, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGBA, 1, 1, 1, 1, 0);
    glGetTextureImageEXT(6, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    assert_memory_equal(texel, red, sizeof texel);
    assert_true(glIsEnabledIndexedEXT(GL_TEXTURE_2D, 2) && !glIsEnabled(GL_TEXTURE_2D));
    assert_int_equal(get_indexed(GL_TEXTURE_BINDING_2D, 2), 5);
    assert_int_equal(get_indexed(GL_TEXTURE_2D, 20), GL_FALSE);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_2D), 0);
    assert_int_equal(get_integer(GL_TEXTURE_BINDING_CUBE_MAP), 0);
}

TEST(a_texture_must_suit_its_target)
{
    fill_texture(5, red);
    glTextureParameteriEXT(5, GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureImage1DEXT(5, GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
    glTextureImage1DEXT(0, GL_PROXY_TEXTURE_1D, 0, GL_RGBA, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    GLint width = 0;
    glGetTexLevelParameteriv(GL_PROXY_TEXTURE_1D, 0, GL_TEXTURE_WIDTH, &width);
    assert_int_equal(width, 8);

    /* The object is made before anything else is checked. */
    glTextureParameteriEXT(6, GL_TEXTURE_2D, GL_BLEND, 0);
    assert_gl_error(GL_INVALID_ENUM);
    assert_true(glIsTexture(6));
    glMultiTexParameteriEXT(GL_TEXTURE0 + 200, GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    assert_gl_error(GL_INVALID_ENUM);
    glEnableIndexedEXT(GL_TEXTURE_GEN_S, 8);
    assert_gl_error(GL_INVALID_VALUE);
    glEnableIndexedEXT(GL_TEXTURE_BINDING_2D, 0);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(a_list_holds_the_calls_whose_classic_forms_it_holds)
{
    GLubyte texel[] = {0, 255, 0, 255};
    glNewList(1, GL_COMPILE);
    fill_texture(5, texel);
    glBindMultiTextureEXT(GL_TEXTURE1, GL_TEXTURE_2D, 5);
    glEnableIndexedEXT(GL_TEXTURE_2D, 1);
    glMatrixMultfEXT(GL_MODELVIEW, (GLfloat[16]){1, [5] = 1, [10] = 1, [12] = 1, [15] = 1});
    glNamedBufferDataEXT(7, 4, NULL, GL_STATIC_DRAW);
    glEndList();
    assert_true(glIsBuffer(7) && !glIsTexture(5));
    texel[1] = 0;
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glCallList(1);
    glRectf(-1, -1, 0, 1);
    assert_color(1, 1, 0);
    assert_color(SIZE - 1, 1, GREEN);
}

TEST(a_named_program_takes_its_text_and_parameters)
{
    const GLenum target = GL_FRAGMENT_PROGRAM_ARB;
    const char text[] = "!!ARBfp1.0\nMOV result.color, program.local[1];\nEND";
    glEnable(target);
    for (GLuint name = 1; name <= 2; name++)
        glNamedProgramStringEXT(name, target, GL_PROGRAM_FORMAT_ASCII_ARB, sizeof text - 1, text);
    glBindProgramARB(target, 1);
    glNamedProgramLocalParameter4fEXT(1, target, 1, 1, 0, 0, 1);
    glNamedProgramLocalParameters4fvEXT(2, target, 1, 1, (GLfloat[]){0, 0, 1, 1});
    glRectf(-1, -1, 1, 1);
    glBindProgramARB(target, 2);
    glRectf(0, -1, 1, 1);
    assert_color(1, 1, RED);
    assert_color(SIZE - 1, 1, BLUE);

    GLint binding = 0;
    glGetNamedProgramivEXT(1, target, GL_PROGRAM_BINDING_ARB, &binding);
    assert_int_equal(binding, 2);
    glNamedProgramLocalParameter4dEXT(1, GL_VERTEX_PROGRAM_ARB, 0, 0, 0, 0, 0);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_program_that_is_not_in_use_takes_uniforms)
{
    GLuint program = use_sources(NULL, "uniform vec4 color; void main() { gl_FragColor = color; }");
    GLint location = location_of("color");
    glUseProgram(0);
    glProgramUniform4fEXT(program, location, 0, 1, 0, 1);
    glUseProgram(program);
    glRectf(-1, -1, 1, 1);
    assert_color(1, 1, GREEN);
}

TEST(named_buffers_feed_a_named_vertex_array)
{
    GLuint object = 0;
    glGenVertexArrays(1, &object);
    glNamedBufferDataEXT(3, sizeof corners, NULL, GL_STATIC_DRAW);
    memcpy(glMapNamedBufferEXT(3, GL_WRITE_ONLY), corners, sizeof corners);
    assert_true(glUnmapNamedBufferEXT(3));
    glNamedBufferDataEXT(4, 2 * sizeof corners, NULL, GL_STATIC_DRAW);
    glNamedCopyBufferSubDataEXT(3, 4, 0, sizeof corners, sizeof corners);
    glVertexArrayVertexOffsetEXT(object, 4, 2, GL_FLOAT, 0, sizeof corners);
    glEnableVertexArrayEXT(object, GL_VERTEX_ARRAY);
    assert_false(glIsEnabled(GL_VERTEX_ARRAY));
    assert_int_equal(get_integer(GL_ARRAY_BUFFER_BINDING) | get_integer(GL_COPY_WRITE_BUFFER), 0);
    glBindVertexArray(object);
    glDrawArrays(GL_QUADS, 0, 4);
    assert_color(1, 1, 0xFFFFFFFF);

    GLint value = 0;
    glVertexArrayMultiTexCoordOffsetEXT(object, 3, GL_TEXTURE5, 3, GL_SHORT, 0, 8);
    glEnableVertexArrayEXT(object, GL_TEXTURE5);
    glGetVertexArrayIntegeri_vEXT(object, 5, GL_TEXTURE_COORD_ARRAY_POINTER, &value);
    assert_int_equal(value, 8);
    assert_int_equal(get_indexed(GL_TEXTURE_COORD_ARRAY_SIZE, 5), 3);
    assert_true(glIsEnabledIndexedEXT(GL_TEXTURE_COORD_ARRAY, 5) && !glIsEnabled(GL_TEXTURE_COORD_ARRAY));

    glVertexArrayColorOffsetEXT(object, 3, 4, GL_FLOAT, 0, -4);
    assert_gl_error(GL_INVALID_VALUE);
    glEnableVertexArrayAttribEXT(object + 1, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    glNamedBufferSubDataEXT(0, 0, 0, NULL);
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(a_named_framebuffer_is_built_unbound)
{
    glNamedRenderbufferStorageEXT(2, GL_RGBA8, SIZE, SIZE);
    glNamedFramebufferRenderbufferEXT(3, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 2);
    glFramebufferReadBufferEXT(3, GL_NONE);
    assert_int_equal(glCheckNamedFramebufferStatusEXT(3, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    glColor3f(0, 0, 1);
    glRectf(-1, -1, 1, 1);
    assert_color(1, 1, BLUE);
    assert_int_equal(get_integer(GL_RENDERBUFFER_BINDING), 0);

    glBindFramebufferEXT(GL_FRAMEBUFFER, 3);
    glFramebufferDrawBufferEXT(0, GL_NONE);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    GLint buffer = -1;
    glGetFramebufferParameterivEXT(3, GL_READ_BUFFER, &buffer);
    assert_int_equal(buffer, GL_NONE);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
    assert_color(1, 1, GREEN);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    assert_int_equal(get_integer(GL_DRAW_BUFFER), GL_NONE);
}

TEST(client_state_is_pushed_and_reset_in_one_call)
{
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glMultiTexCoordPointerEXT(GL_TEXTURE1, 2, GL_FLOAT, 0, corners);
    glEnableClientStateiEXT(GL_TEXTURE_COORD_ARRAY, 1);
    glPushClientAttribDefaultEXT(GL_CLIENT_ALL_ATTRIB_BITS);
    assert_int_equal(get_integer(GL_PACK_ALIGNMENT), 4);
    assert_int_equal(get_indexed(GL_TEXTURE_COORD_ARRAY, 1), GL_FALSE);
    glPopClientAttrib();
    void *pointer = NULL;
    glGetPointerIndexedvEXT(GL_TEXTURE_COORD_ARRAY_POINTER, 1, &pointer);
    assert_ptr_equal(pointer, corners);
    assert_int_equal(get_indexed(GL_TEXTURE_COORD_ARRAY, 1), GL_TRUE);
    assert_int_equal(get_integer(GL_PACK_ALIGNMENT), 1);
}

TEST(the_core_profile_has_the_calls_whose_classic_forms_it_has)
{
    const GLuint buffer = 7;
    glNamedBufferStorageEXT(buffer, 4, NULL, 0);
    glClearNamedBufferDataEXT(buffer, GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, green);
    GLubyte found[4] = {0};
    glGetNamedBufferSubDataEXT(buffer, 0, sizeof found, found);
    assert_memory_equal(found, green, sizeof found);
    glMatrixPushEXT(GL_MODELVIEW);
    assert_gl_error(GL_INVALID_OPERATION);
    glEnableIndexedEXT(GL_TEXTURE_2D, 0);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(opengl_2_gains_no_state_of_later_versions)
{
    glEnableIndexedEXT(GL_BLEND, 0);
    assert_gl_error(GL_INVALID_ENUM);
    get_indexed(GL_COLOR_WRITEMASK, 0);
    assert_gl_error(GL_INVALID_ENUM);
    glNamedBufferStorageEXT(1, 4, NULL, 0);
    assert_gl_error(GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_matrix_call_names_its_stack),
        GL_TEST(textures_and_units_change_without_being_selected),
        GL_TEST(a_texture_must_suit_its_target),
        GL_TEST(a_list_holds_the_calls_whose_classic_forms_it_holds),
        GL_TEST(a_named_program_takes_its_text_and_parameters),
        GL_TEST(a_program_that_is_not_in_use_takes_uniforms),
        GL_TEST(named_buffers_feed_a_named_vertex_array),
        GL_TEST(a_named_framebuffer_is_built_unbound),
        GL_TEST(client_state_is_pushed_and_reset_in_one_call),
        GL_TEST_WITH(the_core_profile_has_the_calls_whose_classic_forms_it_has, .version = 33, .core = true),
        GL_TEST_WITH(opengl_2_gains_no_state_of_later_versions, .max_version = 21),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
