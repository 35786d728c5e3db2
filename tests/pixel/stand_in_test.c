/* A burst of new fixed-function states is drawn by one stand-in, and the states get their own shaders later. */
#include "tests/support/fixture.h"

#include <stdlib.h>

enum { STATES = 12, CELL = 8, MANY_BATCHES = 40 };

static void set_switch(GLenum name, uint64_t *seed)
{
    (random_below(seed, 2) ? glEnable : glDisable)(name);
}

static void set_state(int number)
{
    static const GLenum switches[] = {GL_TEXTURE_2D, GL_LIGHTING,       GL_LIGHT1,    GL_LIGHT2,        GL_FOG,
                                      GL_ALPHA_TEST, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_RESCALE_NORMAL};
    static const GLint fog_modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
    static const GLint fog_sources[] = {GL_FRAGMENT_DEPTH, GL_FOG_COORD};
    static const GLenum alpha_tests[] = {GL_LESS, GL_GEQUAL};
    uint64_t seed = 1;
    for (int skipped = 0; skipped < 16 * number; skipped++)
        random_below(&seed, 2);
    for (size_t i = 0; i < sizeof switches / sizeof *switches; i++)
        set_switch(switches[i], &seed);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.7F, 0.5F, 0.3F, 0.8F});
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, (GLint)random_below(&seed, 2));
    glFogi(GL_FOG_MODE, RANDOM_ITEM(&seed, fog_modes));
    glFogi(GL_FOG_COORD_SRC, RANDOM_ITEM(&seed, fog_sources));
    glAlphaFunc(RANDOM_ITEM(&seed, alpha_tests), 0.5F);
}

static void set_up_scene(void)
{
    static const GLubyte texels[] = {255, 128, 64, 255, 64, 255, 128, 32};
    static const GLfloat grey[] = {0.4F, 0.4F, 0.4F, 1};
    use_pixel_coordinates();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_LIGHT0);
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){16, 16, 8, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, grey);
    glLightfv(GL_LIGHT2, GL_POSITION, (GLfloat[]){0, 0, 30, 1});
    glLightfv(GL_LIGHT2, GL_SPECULAR, grey);
    glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 35);
    glMaterialfv(GL_FRONT, GL_SPECULAR, grey);
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 0, 1, 1});
    glScalef(1, 1, 2);
    glNormal3f(0, 0.3F, 0.6F);
    glFogCoordf(0.7F);
}

static void draw_state(int number)
{
    int row = number / (SIZE / CELL);
    set_state(number);
    glColor4f(0.9F, 0.6F, 0.8F, 0.9F);
    draw_rectangle((float)(number % (SIZE / CELL) * CELL), (float)(row * CELL), CELL, CELL, 0.2F);
}

/* Returns how many pipelines it took. */
static uint64_t draw_frame(GLubyte *pixels)
{
    uint64_t before = read_counter("pipelines_created");
    glClear(GL_COLOR_BUFFER_BIT);
    for (int number = 0; number < STATES; number++)
        draw_state(number);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return read_counter("pipelines_created") - before;
}

TEST(a_burst_takes_three_pipelines_and_draws_what_its_own_shaders_do)
{
    static GLubyte first[SIZE * SIZE * 4];
    static GLubyte last[SIZE * SIZE * 4];
    set_up_scene();
    assert_int_equal(draw_frame(first), 3);
    uint64_t later = 0;
    for (int batch = 0; batch < MANY_BATCHES; batch++) {
        uint64_t built = draw_frame(last);
        assert_in_range(built, 0, 2);
        later += built;
    }
    assert_in_range(later, STATES / 2, STATES - 2);
    int lit = 0;
    for (size_t i = 0; i < sizeof first; i++) {
        assert_in_range(abs(first[i] - last[i]), 0, 1);
        lit += last[i] > 0;
    }
    assert_true(lit > STATES * CELL * CELL);
}

TEST(states_that_come_one_at_a_time_get_their_own_shaders)
{
    set_up_scene();
    for (int number = 0; number < 4; number++) {
        uint64_t before = read_counter("pipelines_created");
        draw_state(number);
        glFlush();
        assert_int_equal(read_counter("pipelines_created") - before, 1);
    }
}

TEST(an_array_that_the_state_does_not_read_is_not_followed)
{
    static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    static const GLenum alpha_tests[] = {GL_GREATER, GL_GEQUAL, GL_NOTEQUAL, GL_LESS, GL_LEQUAL};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glNormalPointer(GL_FLOAT, 0, (const void *)64);
    glEnableClientState(GL_NORMAL_ARRAY);
    glEnable(GL_ALPHA_TEST);
    glColor4f(0, 1, 0, 1);
    for (size_t i = 0; i < sizeof alpha_tests / sizeof *alpha_tests; i++) {
        glAlphaFunc(alpha_tests[i], 0.5F);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    assert_color(1, 1, 0x00FF00FF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(a_burst_takes_three_pipelines_and_draws_what_its_own_shaders_do),
        GL_TEST(states_that_come_one_at_a_time_get_their_own_shaders),
        GL_TEST(an_array_that_the_state_does_not_read_is_not_followed),
    };
    /* A state that an earlier run drew needs no stand-in. */
    setenv("XDG_CACHE_HOME", "/dev/null/cache", 1);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
