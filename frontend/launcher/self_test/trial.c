#include "frontend/launcher/self_test/trial.h"

#include "frontend/launcher/self_test/canvas.h"
#include "frontend/launcher/self_test/scenes.h"
#include "frontend/platform/winsys/device.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SECONDS_FOR_A_SCENE = 30 };

static void send_byte(int file, bool value)
{
    if (write(file, &value, 1) != 1)
        _exit(EXIT_FAILURE);
}

/* Writes two bytes for each scene: whether it will take the fast path, and whether it was right. */
static _Noreturn void run_as_child(const char *disabled, int first, int end, int file)
{
    /* These settings would change what the scenes draw. */
    setenv("SCORIA_ANISOTROPY", "0", true);
    setenv("SCORIA_CLAMP_TO_EDGE", "off", true);
    setenv("SCORIA_DISABLE", disabled, true);
    for (int feature = first; feature < end; feature++) {
        alarm(SECONDS_FOR_A_SCENE);
        if (!canvas_open())
            _exit(EXIT_FAILURE);
        bool fast = scoria_uses_feature(feature);
        send_byte(file, fast);
        send_byte(file, !scenes[feature] || (scenes[feature](fast) && glGetError() == GL_NO_ERROR));
        canvas_close();
    }
    _exit(EXIT_SUCCESS);
}

/* Returns the first scene that is left for another child. */
static int run_child(const char *disabled, int first, int end, struct trial *trials)
{
    int ends[2];
    trials[first] = (struct trial){OUTCOME_CRASHED, false};
    if (pipe(ends) != 0)
        return first + 1;
    pid_t child = fork();
    if (child == 0)
        run_as_child(disabled, first, end, ends[1]);
    close(ends[1]);
    for (bool alive = true; alive && first < end; first++) {
        bool fast = false;
        bool right = false;
        alive = read(ends[0], &fast, 1) == 1 && read(ends[0], &right, 1) == 1;
        trials[first] = (struct trial){!alive ? OUTCOME_CRASHED : right ? OUTCOME_RIGHT : OUTCOME_WRONG, fast};
    }
    close(ends[0]);
    if (child > 0)
        waitpid(child, NULL, 0);
    return first;
}

void trials_run(const char *disabled, int first, int end, struct trial trials[GPU_FEATURE_COUNT])
{
    while (first < end)
        first = run_child(disabled, first, end, trials);
}
