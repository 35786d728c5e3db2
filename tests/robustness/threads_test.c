/* Contexts on several threads, for the thread sanitizer. */
#include "tests/robustness/scenes.h"

#include <pthread.h>

enum { THREADS = 3, ROUNDS = 3, CONTESTED = 77 };

struct work {
    EGLContext share_with;
    struct keepsakes keepsakes;
    size_t first_scene;
    bool right;
};

/* Every thread makes, uses and deletes objects of one name, so each is often deleted while bound elsewhere. */
static void contest(void)
{
    static const GLfloat data[64];
    glBindTexture(GL_TEXTURE_2D, CONTESTED);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
    glBindBuffer(GL_ARRAY_BUFFER, CONTESTED);
    glBufferData(GL_ARRAY_BUFFER, sizeof data, data, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_TEXTURE_2D);
    glNewList(CONTESTED, GL_COMPILE_AND_EXECUTE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glCallList(CONTESTED);
    glDisable(GL_TEXTURE_2D);
    glDisableClientState(GL_VERTEX_ARRAY);
    glDeleteLists(CONTESTED, 1);
    glDeleteBuffers(1, &(GLuint){CONTESTED});
    glDeleteTextures(1, &(GLuint){CONTESTED});
}

static bool run_scenes(size_t first)
{
    bool right = true;
    for (size_t i = 0; i < scene_count(); i++) {
        for (int turn = 0; turn < 10; turn++)
            contest();
        right = scenes[(first + i) % scene_count()].run() && right;
    }
    return right;
}

static void *play(void *argument)
{
    struct work *work = argument;
    for (int round = 0; round < ROUNDS; round++) {
        struct fixture fixture = fixture_open((struct fixture_options){.share_with = work->share_with});
        work->right = run_scenes(work->first_scene) && work->right;
        work->right = (!work->share_with || keepsakes_are_whole(work->keepsakes)) && work->right;
        eglSwapBuffers(fixture.display, fixture.surface);
        fixture_close(fixture);
    }
    return NULL;
}

/* This thread goes on drawing, so the others join its group in the middle of its calls. */
static void play_on_threads(EGLContext share_with)
{
    pthread_t threads[THREADS];
    struct work works[THREADS];
    struct keepsakes keepsakes = keepsakes_make();
    for (size_t i = 0; i < THREADS; i++) {
        works[i] = (struct work){share_with, keepsakes, 3 * i, true};
        assert_int_equal(pthread_create(&threads[i], NULL, play, &works[i]), 0);
    }
    bool right = run_scenes(0);
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        right = right && works[i].right;
    }
    assert_true(right);
}

TEST(separate_contexts_draw_at_once)
{
    play_on_threads(EGL_NO_CONTEXT);
}

TEST(shared_contexts_draw_at_once_and_delete_what_the_others_use)
{
    play_on_threads(eglGetCurrentContext());
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(separate_contexts_draw_at_once),
        GL_TEST(shared_contexts_draw_at_once_and_delete_what_the_others_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
