/* Which context a request gets, and what it says of itself. */
#include "tests/support/fixture.h"

#include <EGL/eglext.h>
#include <stdio.h>
#include <string.h>

/* Makes it current in place of the fixture's. Returns EGL's error. */
static EGLint use_context(const EGLint *attributes)
{
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
    if (!context)
        return eglGetError();
    assert_true(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    assert_true(eglDestroyContext(display, context));
    return EGL_SUCCESS;
}

#define VERSION(major, minor) EGL_CONTEXT_MAJOR_VERSION, major, EGL_CONTEXT_MINOR_VERSION, minor
#define USE_CONTEXT(...) use_context((const EGLint[]){__VA_ARGS__, EGL_NONE})

static bool string_has(const char *name)
{
    char word[80];
    snprintf(word, sizeof word, "%s ", name);
    return strstr((const char *)glGetString(GL_EXTENSIONS), word);
}

static GLint count_names_in_string(void)
{
    GLint count = 0;
    for (GLint i = 0; i < get_integer(GL_NUM_EXTENSIONS); i++)
        count += string_has((const char *)glGetStringi(GL_EXTENSIONS, (GLuint)i));
    return count;
}

TEST(an_old_game_gets_the_highest_version_and_a_short_string)
{
    assert_int_equal(USE_CONTEXT(VERSION(1, 0)), EGL_SUCCESS);
    assert_int_equal(context_version(), 33);
    assert_int_equal(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    assert_in_range(strlen((const char *)glGetString(GL_EXTENSIONS)), 3000, 4095);
    assert_true(string_has("GL_EXT_abgr") && string_has("GL_KHR_debug") && string_has("GL_NV_primitive_restart"));
}

TEST(a_program_that_asks_for_version_3_gets_the_whole_string)
{
    assert_int_equal(count_names_in_string(), get_integer(GL_NUM_EXTENSIONS));
    assert_null(glGetStringi(GL_EXTENSIONS, (GLuint)get_integer(GL_NUM_EXTENSIONS)));
    assert_gl_error(GL_INVALID_VALUE);
    assert_null(glGetStringi(GL_VERSION, 0));
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(the_profile_counts_from_version_3_2_on)
{
    assert_int_equal(USE_CONTEXT(VERSION(3, 1)), EGL_SUCCESS);
    assert_int_equal(context_version(), 31);
    assert_int_equal(get_integer(GL_MINOR_VERSION), 1);
    assert_true(string_has("GL_ARB_compatibility"));
    assert_int_equal(USE_CONTEXT(VERSION(3, 2)), EGL_SUCCESS);
    assert_int_equal(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    assert_string_equal((const char *)glGetString(GL_VERSION), "3.3 (Core Profile) Scoria " SCORIA_VERSION);
    assert_string_equal((const char *)glGetString(GL_SHADING_LANGUAGE_VERSION), "3.30");
    assert_int_equal(USE_CONTEXT(VERSION(3, 0), EGL_CONTEXT_OPENGL_PROFILE_MASK, 3), EGL_SUCCESS);
    assert_int_equal(USE_CONTEXT(VERSION(3, 2), EGL_CONTEXT_OPENGL_PROFILE_MASK, 3), EGL_BAD_MATCH);
    assert_int_equal(USE_CONTEXT(VERSION(3, 4)), EGL_BAD_MATCH);
}

TEST(a_forward_compatible_context_lacks_what_is_deprecated)
{
    assert_int_equal(USE_CONTEXT(VERSION(3, 0), EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE), EGL_SUCCESS);
    assert_int_equal(get_integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
    glLineWidth(2);
    assert_gl_error(GL_INVALID_VALUE);
    glLoadIdentity();
    assert_gl_error(GL_INVALID_OPERATION);
}

TEST(the_flags_are_those_that_were_asked_for)
{
    assert_int_equal(get_integer(GL_CONTEXT_FLAGS), 0);
    assert_int_equal(
        USE_CONTEXT(VERSION(3, 3), EGL_CONTEXT_OPENGL_DEBUG, EGL_TRUE, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE),
        EGL_SUCCESS);
    assert_int_equal(get_integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_DEBUG_BIT | GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT);
    assert_true(glIsEnabled(GL_DEBUG_OUTPUT));
}

TEST(version_2_lacks_the_calls_and_names_of_version_3)
{
    assert_null(glGetStringi(GL_EXTENSIONS, 0));
    assert_gl_error(GL_INVALID_OPERATION);
    get_integer(GL_MAJOR_VERSION);
    assert_gl_error(GL_INVALID_ENUM);
    assert_false(string_has("GL_NV_primitive_restart"));
    assert_int_equal(USE_CONTEXT(VERSION(3, 0)), EGL_BAD_MATCH);
}

TEST(packed_attributes_unpack_by_their_type)
{
    GLfloat value[4];
    glVertexAttribP3ui(1, GL_INT_2_10_10_10_REV, GL_FALSE, 0x3FFU | 5U << 10 | 0x200U << 20);
    glGetVertexAttribfv(1, GL_CURRENT_VERTEX_ATTRIB, value);
    assert_memory_equal(value, ((const GLfloat[]){-1, 5, -512, 1}), sizeof value);
    glColorP4ui(GL_UNSIGNED_INT_2_10_10_10_REV, 0x3FFU << 10 | 3U << 30);
    glRecti(-1, -1, 1, 1);
    assert_color(1, 1, 0x00FF00FF);
    glColorP4ui(GL_FLOAT, 0);
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(a_list_holds_a_buffer_s_clear_but_no_instanced_draw)
{
    GLfloat color[4] = {0, 1, 0, 1};
    glNewList(1, GL_COMPILE);
    glClearBufferfv(GL_COLOR, 0, color);
    glDrawArraysInstanced(GL_POINTS, 0, 1, 1);
    assert_gl_error(GL_INVALID_OPERATION);
    glEndList();
    color[0] = 1;
    glCallList(1);
    assert_color(1, 1, 0x00FF00FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST_WITH(an_old_game_gets_the_highest_version_and_a_short_string, .version = 33),
        GL_TEST_WITH(a_program_that_asks_for_version_3_gets_the_whole_string, .version = 30),
        GL_TEST_WITH(the_profile_counts_from_version_3_2_on, .version = 33),
        GL_TEST_WITH(a_forward_compatible_context_lacks_what_is_deprecated, .version = 33),
        GL_TEST_WITH(the_flags_are_those_that_were_asked_for, .version = 33),
        GL_TEST_WITH(version_2_lacks_the_calls_and_names_of_version_3, .max_version = 21),
        GL_TEST_WITH(packed_attributes_unpack_by_their_type, .version = 33),
        GL_TEST_WITH(a_list_holds_a_buffer_s_clear_but_no_instanced_draw, .version = 33),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
