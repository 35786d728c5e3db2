/* Which names each API accepts: all that gl.xml marks as state, and none of desktop GL's in ES. */
#include "tests/support/fixture.h"

#include <string.h>

enum profile { API_COMPAT, API_CORE, API_ES1, API_ES2 };

static const struct state_name {
    enum profile profile;
    int version;
    const char *text;
    GLenum name;
    bool is_switch;
} names[] = {
#include "generated/state_names.inc"
};

/* State in the compatibility profile, whose enums the others have only for another use. */
static const struct state_name exceptions[] = {
    {.profile = API_ES1, .name = GL_ALPHA_SCALE},       {.profile = API_ES2, .name = GL_TEXTURE_2D},
    {.profile = API_ES2, .name = GL_TEXTURE_CUBE_MAP},  {.profile = API_CORE, .name = GL_TEXTURE_1D},
    {.profile = API_CORE, .name = GL_TEXTURE_2D},       {.profile = API_CORE, .name = GL_TEXTURE_RECTANGLE},
    {.profile = API_CORE, .name = GL_TEXTURE_CUBE_MAP}, {.profile = API_CORE, .name = GL_VERTEX_ARRAY},
};

static bool is_exception(const struct state_name *name)
{
    for (size_t i = 0; i < sizeof exceptions / sizeof *exceptions; i++)
        if (exceptions[i].profile == name->profile && exceptions[i].name == name->name)
            return true;
    return false;
}

static void check_registry_names(enum profile profile)
{
    int checked = 0;
    int refused = 0;
    for (const struct state_name *name = names; name < names + sizeof names / sizeof *names; name++) {
        if (name->profile != profile || name->version != context_version() || is_exception(name))
            continue;
        GLfloat values[64];
        glGetFloatv(name->name, values);
        /* gl.xml does not tell which names need an index. */
        if (glGetError() != GL_NO_ERROR)
            glGetIntegeri_v(name->name, 0, (GLint[4]){0});
        if (name->is_switch)
            glIsEnabled(name->name);
        checked++;
        if (glGetError() != GL_NO_ERROR) {
            print_error("%s is refused\n", name->text);
            refused++;
        }
    }
    assert_true(checked > 50);
    assert_int_equal(refused, 0);
}

TEST(desktop_gl_accepts_the_registry_s_names)
{
    check_registry_names(API_COMPAT);
}

TEST(the_core_profile_accepts_the_registry_s_names)
{
    check_registry_names(API_CORE);
}

TEST(es1_accepts_the_registry_s_names)
{
    check_registry_names(API_ES1);
}

TEST(es2_accepts_the_registry_s_names)
{
    check_registry_names(API_ES2);
}

static void check_refused(const GLenum *switches, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        glEnable(switches[i]);
        assert_gl_error(GL_INVALID_ENUM);
        assert_false(glIsEnabled(switches[i]));
        assert_gl_error(GL_INVALID_ENUM);
        GLint value = 77;
        glGetIntegerv(switches[i], &value);
        assert_gl_error(GL_INVALID_ENUM);
        assert_int_equal(value, 77);
    }
}

TEST(the_core_profile_refuses_what_it_dropped)
{
    const GLenum switches[] = {GL_TEXTURE_2D,   GL_LIGHTING,     GL_ALPHA_TEST,   GL_FOG,
                               GL_LINE_STIPPLE, GL_POINT_SPRITE, GL_VERTEX_ARRAY, GL_VERTEX_PROGRAM_ARB};
    check_refused(switches, sizeof switches / sizeof *switches);
    glBegin(GL_POINTS);
    assert_gl_error(GL_INVALID_OPERATION);
    glColorP4ui(GL_INT_2_10_10_10_REV, 0);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_null(glGetString(GL_EXTENSIONS));
    assert_gl_error(GL_INVALID_ENUM);
}

TEST(es1_refuses_desktop_enums)
{
    const GLenum switches[] = {GL_TEXTURE_1D, GL_TEXTURE_GEN_S, GL_LINE_STIPPLE, GL_DEPTH_CLAMP, GL_VERTEX_PROGRAM_ARB};
    check_refused(switches, sizeof switches / sizeof *switches);
    glMaterialf(GL_FRONT, GL_SHININESS, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glBlendFunc(GL_SRC_COLOR, GL_ONE);
    assert_gl_error(GL_INVALID_ENUM);
    glFogf(GL_FOG_INDEX, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
    assert_gl_error(GL_INVALID_ENUM);
    glTexEnvi(GL_TEXTURE_ENV, GL_SRC0_RGB, GL_TEXTURE1);
    assert_gl_error(GL_INVALID_ENUM);
    glEnable(GL_VERTEX_ARRAY);
    assert_gl_error(GL_INVALID_ENUM);
    assert_memory_equal(glGetString(GL_VERSION), "OpenGL ES-CM 1.1 ", 17);
}

TEST(es2_refuses_the_fixed_function_s_enums)
{
    const GLenum switches[] = {GL_TEXTURE_2D, GL_LIGHTING, GL_ALPHA_TEST, GL_FOG, GL_MULTISAMPLE, GL_VERTEX_ARRAY};
    check_refused(switches, sizeof switches / sizeof *switches);
    get_integer(GL_CONTEXT_FLAGS);
    assert_gl_error(GL_INVALID_ENUM);
    glHint(GL_FOG_HINT, GL_NICEST);
    assert_gl_error(GL_INVALID_ENUM);
    assert_memory_equal(glGetString(GL_VERSION), context_version() == 30 ? "OpenGL ES 3.0 " : "OpenGL ES 2.0 ", 14);
    assert_null(strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_"));
}

TEST(es1_fixed_point_scales_numbers_but_not_enums)
{
    void (*fog)(GLenum, GLfixed) = (void (*)(GLenum, GLfixed))eglGetProcAddress("glFogx");
    void (*get)(GLenum, GLfixed *) = (void (*)(GLenum, GLfixed *))eglGetProcAddress("glGetFixedv");
    fog(GL_FOG_MODE, GL_LINEAR);
    fog(GL_FOG_END, 0x28000);
    GLfixed value;
    get(GL_FOG_MODE, &value);
    assert_int_equal(value, GL_LINEAR);
    get(GL_FOG_END, &value);
    assert_int_equal(value, 0x28000);
    assert_int_equal(get_integer(GL_FOG_END), 3);
}

TEST(strings_name_scoria_and_fit_an_old_game_s_buffer)
{
    assert_string_equal((const char *)glGetString(GL_VENDOR), "Scoria");
    assert_memory_equal(glGetString(GL_RENDERER), "Scoria (", 8);
    assert_string_equal((const char *)glGetString(GL_VERSION),
                        context_version() == 21 ? "2.1 Scoria " SCORIA_VERSION
                                                : "3.3 (Compatibility Profile) Scoria " SCORIA_VERSION);
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    assert_in_range(strlen(extensions), 1, 4095);
    assert_non_null(strstr(extensions, "GL_EXT_stencil_two_side "));
    assert_non_null(strstr(extensions, "GL_EXT_texture_filter_anisotropic "));
    assert_true(get_integer(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT) >= 2);
    assert_null(glGetString(GL_BLEND));
    assert_gl_error(GL_INVALID_ENUM);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(desktop_gl_accepts_the_registry_s_names),
        GL_TEST_WITH(the_core_profile_accepts_the_registry_s_names, .version = 33, .core = true),
        GL_TEST_WITH(the_core_profile_refuses_what_it_dropped, .version = 33, .core = true),
        GL_TEST_WITH(es1_accepts_the_registry_s_names, .es_version = 1),
        GL_TEST_WITH(es2_accepts_the_registry_s_names, .es_version = 2),
        GL_TEST_WITH(es1_refuses_desktop_enums, .es_version = 1),
        GL_TEST_WITH(es2_refuses_the_fixed_function_s_enums, .es_version = 2),
        GL_TEST_WITH(es1_fixed_point_scales_numbers_but_not_enums, .es_version = 1),
        GL_TEST(strings_name_scoria_and_fit_an_old_game_s_buffer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
