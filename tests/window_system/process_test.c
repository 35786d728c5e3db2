/* Scoria as a guest in the program's process: forks, signals, and what it says when it refuses. */
#include "tests/window_system/glx_view.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static bool draws(uint32_t color)
{
    struct view view = view_open(true);
    clear_to(color);
    glRectf(0, 0, 1, 1);
    bool right = read_rgb(1, 1) == color && read_rgb(WINDOW_SIZE - 1, WINDOW_SIZE - 1) == WHITE;
    glXSwapBuffers(display, view.window);
    view_close(view);
    return right;
}

TEST(a_child_forked_after_teardown_draws)
{
    assert_true(draws(RED));
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        display = XOpenDisplay(NULL);
        _exit(!draws(GREEN));
    }
    int status = -1;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    assert_true(draws(BLUE));
}

/* The signal would end the process if a thread of Scoria's or the driver's took it. */
TEST(a_signal_that_the_program_blocks_stays_for_it)
{
    assert_true(draws(RED));
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGUSR1);
    assert_int_equal(pthread_sigmask(SIG_BLOCK, &signals, NULL), 0);
    kill(getpid(), SIGUSR1);
    assert_true(draws(GREEN));
    assert_int_equal(sigtimedwait(&signals, NULL, &(struct timespec){0}), SIGUSR1);
}

static void check_one_line(void (*ask)(void), const char *asked, const char *offered)
{
    char log[1024] = "";
    int real = dup(STDERR_FILENO);
    int file = memfd_create("log", 0);
    assert_true(real >= 0 && dup2(file, STDERR_FILENO) >= 0);
    ask();
    assert_true(dup2(real, STDERR_FILENO) >= 0 && pread(file, log, sizeof log - 1, 0) >= 0);
    close(real);
    close(file);
    if (!strstr(log, asked) || !strstr(log, offered) || strchr(log, '\n') != log + strlen(log) - 1)
        fail_msg("the log is: %s", log);
}

static void ask_for_deep_stencil(void)
{
    glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_STENCIL_SIZE, 77, None});
}

static void ask_for_a_later_version(void)
{
    const int version[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, 4, GLX_CONTEXT_MINOR_VERSION_ARB, 6, None};
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, NULL, &(int){0});
    glXCreateContextAttribsARB(display, configs[0], NULL, True, version);
    take_x_error();
    XFree(configs);
}

TEST(a_refusal_says_what_was_asked_and_what_is_offered)
{
    check_one_line(ask_for_deep_stencil, "77", "8");
    check_one_line(ask_for_a_later_version, "OpenGL 4.6", "offers OpenGL ");
}

int main(int count, char **arguments)
{
    const struct CMUnitTest with_signals[] = {SCREEN_TEST(a_signal_that_the_program_blocks_stays_for_it)};
    if (count > 1 && strcmp(arguments[1], "signals") == 0)
        return cmocka_run_group_tests(with_signals, NULL, NULL);

    const struct CMUnitTest tests[] = {
        SCREEN_TEST(a_child_forked_after_teardown_draws),
        SCREEN_TEST(a_refusal_says_what_was_asked_and_what_is_offered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
