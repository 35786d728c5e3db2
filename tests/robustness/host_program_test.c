/* What programs do to their GL that tests/window_system does not cover. */
#include "tests/robustness/scenes.h"

#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

TEST(the_extensions_fit_an_old_game_s_buffer)
{
    assert_in_range(strlen((const char *)glGetString(GL_EXTENSIONS)), 1, 4095);
}

TEST(calls_after_the_context_is_gone_do_nothing)
{
    fixture_close(fixture_open((struct fixture_options){0}));
    for (size_t i = 0; i < scene_count(); i++)
        assert_false(scenes[i].run());
    assert_null(glGetString(GL_VERSION));
}

static void use_number(const volatile GLfloat *narrow, const volatile GLdouble *wide)
{
    const GLfloat x = *narrow;
    const GLfloat vector[4] = {x, x, x, x};
    GLint integers[16];
    GLubyte pixel[4] = {0};
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushMatrix();
    glScalef(x, x, x);
    glScaled(*wide, 0, 1);
    glRotatef(x, x, 0, 0);
    glGetIntegerv(GL_MODELVIEW_MATRIX, integers);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, vector);
    glEnable(GL_FOG);
    glFogf(GL_FOG_END, x);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){*wide, 0, 0, *wide});
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        glColor4fv(vector);
        glVertex3d(*wide, i, 0);
    }
    glEnd();
    glRasterPos4fv(vector);
    glWindowPos2i(0, 0);
    glPixelZoom(x, x);
    glPixelTransferf(GL_RED_SCALE, x);
    glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, vector);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glPopMatrix();
    glPopAttrib();
}

/* They are unmasked after the context is made, which is the harder order to notice. */
TEST(no_number_trips_a_trap_and_the_mask_stays)
{
    static const GLfloat floats[] = {0, NAN, INFINITY, -FLT_MAX, FLT_MIN, __builtin_nansf("")};
    static const GLdouble doubles[] = {0, NAN, INFINITY, -DBL_MAX, DBL_MIN, __builtin_nans("")};
    feclearexcept(FE_ALL_EXCEPT);
    if (feenableexcept(TRAPS) < 0)
        skip(); /* most arm64 processors have no traps */
    for (size_t i = 0; i < sizeof floats / sizeof *floats; i++)
        use_number(&floats[i], &doubles[i]);
    assert_true(keepsakes_are_whole(keepsakes_make()));
    assert_int_equal(fetestexcept(TRAPS), 0);
    assert_int_equal(fedisableexcept(TRAPS), TRAPS);
}

TEST(a_negative_base_vertex_reads_nothing_before_the_array)
{
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3, 0, 0};
    static const GLubyte indices[] = {0, 1, 2};
    glVertexPointer(2, GL_FLOAT, 0, &corners[6]);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, indices, -3);
    assert_color(1, 1, 0);
}

static void assert_all_zero(const GLubyte *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        assert_int_equal(bytes[i], 0);
}

/* Each round leaves its memory full of ones for the next. */
TEST(new_objects_never_show_earlier_contents)
{
    static GLubyte bytes[4 * SIZE * SIZE];
    glClearColor(1, 1, 1, 1);
    glClearStencil(0xFF);
    for (GLuint name = 1; name <= 3; name++) {
        glBindBuffer(GL_ARRAY_BUFFER, name);
        glBufferData(GL_ARRAY_BUFFER, sizeof bytes, NULL, GL_STATIC_DRAW);
        glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof bytes, bytes);
        assert_all_zero(bytes, sizeof bytes);

        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
        assert_all_zero(bytes, sizeof bytes);

        glBindRenderbufferEXT(GL_RENDERBUFFER, name);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, SIZE, SIZE);
        glBindFramebufferEXT(GL_FRAMEBUFFER, name);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, name);
        glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_UNSIGNED_INT, bytes);
        assert_all_zero(bytes, sizeof bytes);

        memset(bytes, 0xFF, sizeof bytes);
        glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof bytes, bytes);
        glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        assert_color(0, 0, 0xFFFFFFFF);
        glDeleteFramebuffers(1, &name);
        glDeleteRenderbuffers(1, &name);
        glDeleteTextures(1, &name);
        glDeleteBuffers(1, &name);
        glFinish();
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(the_extensions_fit_an_old_game_s_buffer),
        cmocka_unit_test(calls_after_the_context_is_gone_do_nothing),
        GL_TEST(no_number_trips_a_trap_and_the_mask_stays),
        GL_TEST(a_negative_base_vertex_reads_nothing_before_the_array),
        GL_TEST(new_objects_never_show_earlier_contents),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
