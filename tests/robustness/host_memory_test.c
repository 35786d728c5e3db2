/* Fails each of Scoria's own allocations in turn. */
#include "tests/robustness/failing_malloc.h"
#include "tests/robustness/scenes.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LOG_SIZE = 512 };

extern void __sanitizer_set_report_fd(void *file) __attribute__((weak));

/* Runs the scene with a fault, and gives what Scoria logged meanwhile. Returns false if the fault was never reached. */
static bool run_with_fault(const struct scene *scene, unsigned long number, bool lasting, bool *right, char *log)
{
    int real = dup(STDERR_FILENO);
    int file = memfd_create("log", 0);
    assert_true(real >= 0 && dup2(file, STDERR_FILENO) >= 0);
    malloc_fail_at(number, lasting);
    *right = scene->run();
    bool reached = malloc_stop_failing();
    assert_true(dup2(real, STDERR_FILENO) >= 0 && pread(file, log, LOG_SIZE - 1, 0) >= 0);
    close(real);
    close(file);
    return reached;
}

static const char *complaint_about(GLenum error, bool right, const char *log)
{
    if (error == GL_NO_ERROR)
        return !right ? "a wrong picture with no error" : *log ? "a line logged with no error" : NULL;
    if (error != GL_OUT_OF_MEMORY)
        return "the wrong error";
    bool one_line = strstr(log, "out of memory") && strchr(log, '\n') == log + strlen(log) - 1;
    return one_line ? NULL : "not one line about memory";
}

/* Returns how many runs went wrong. */
static unsigned sweep(const struct scene *scene, bool lasting, bool then_again)
{
    bool reached = true;
    unsigned complaints = 0;
    for (unsigned long number = 1; reached; number++) {
        struct fixture fixture = fixture_open((struct fixture_options){0});
        struct keepsakes keepsakes = keepsakes_make();
        bool right = false;
        char log[LOG_SIZE] = "";
        reached = run_with_fault(scene, number, lasting, &right, log);
        assert_true(reached || number > 1);

        const char *complaint = complaint_about(glGetError(), right, log);
        if (!complaint && !keepsakes_are_whole(keepsakes))
            complaint = "objects that lost their contents";
        if (!complaint && then_again && !scene->run())
            complaint = "a wrong picture after memory returned";
        if (complaint) {
            print_error("%s, allocation %lu: %s\n%s", scene->name, number, complaint, log);
            complaints++;
        }
        fixture_close(fixture);
    }
    return complaints;
}

static void sweep_scenes(bool lasting, bool then_again)
{
    unsigned complaints = 0;
    struct fixture fixture = fixture_open((struct fixture_options){0});
    size_t count = scene_count();
    fixture_close(fixture);
    for (size_t i = 0; i < count; i++)
        complaints += sweep(&scenes[i], lasting, then_again);
    assert_int_equal(complaints, 0);
}

/* It comes first and never runs a scene ahead, so that it meets the allocations that a process makes only once. */
TEST(memory_that_runs_out_is_reported_once_and_spares_objects)
{
    sweep_scenes(true, false);
}

TEST(the_context_works_again_after_one_failure)
{
    sweep_scenes(false, true);
}

TEST(a_context_or_surface_that_cannot_be_made_is_bad_alloc)
{
    struct fixture fixture = fixture_open((struct fixture_options){0});
    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    EGLConfig config = NULL;
    EGLint count = 0;
    assert_true(eglChooseConfig(fixture.display, wanted, &config, 1, &count) && count == 1);
    for (unsigned long number = 1, reached = true; reached; number++) {
        malloc_fail_at(number, false);
        EGLContext context = eglCreateContext(fixture.display, config, NULL, NULL);
        EGLSurface surface = context ? eglCreatePbufferSurface(fixture.display, config, size) : NULL;
        bool current = surface && eglMakeCurrent(fixture.display, surface, surface, context);
        reached = malloc_stop_failing();
        assert_int_equal(eglGetError(), current ? EGL_SUCCESS : EGL_BAD_ALLOC);
        assert_true(current || reached);
        assert_true(keepsakes_are_whole(keepsakes_make()));
        eglMakeCurrent(fixture.display, fixture.surface, fixture.surface, fixture.context);
        eglDestroySurface(fixture.display, surface);
        eglDestroyContext(fixture.display, context);
    }
    fixture_close(fixture);
}

int main(void)
{
    /* A sanitizer's report must not vanish with the captured log. */
    if (__sanitizer_set_report_fd)
        __sanitizer_set_report_fd((void *)(intptr_t)dup(STDERR_FILENO));
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(memory_that_runs_out_is_reported_once_and_spares_objects),
        cmocka_unit_test(the_context_works_again_after_one_failure),
        cmocka_unit_test(a_context_or_surface_that_cannot_be_made_is_bad_alloc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
