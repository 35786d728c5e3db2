/* What `scoria --self-test` runs: every scene as the settings have it and with only the fallbacks, and then the advice.
 * Its one argument is the user's value of the setting `disable`. */
#include "frontend/launcher/self_test/scenes.h"
#include "frontend/launcher/self_test/trial.h"
#include "frontend/platform/winsys/device.h"

#include <gnu/libc-version.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

enum { LIST_SIZE = 2048 };

static const char *const outcome_words[] = {"right", "WRONG", "CRASHED"};

static void append_name(char list[LIST_SIZE], const char *name)
{
    size_t length = strlen(list);
    snprintf(list + length, LIST_SIZE - length, "%s%s", length ? "," : "", name);
}

static bool is_right_with(const char *disabled, int feature)
{
    struct trial trials[GPU_FEATURE_COUNT];
    trials_run(disabled, feature, feature + 1, trials);
    return trials[feature].outcome == OUTCOME_RIGHT;
}

/* Adds to the list what makes the scene right. A scene uses other features beside its own, which comes first. */
static void find_cure(char disabled[LIST_SIZE], int feature)
{
    for (int step = 0; step < GPU_FEATURE_COUNT; step++) {
        const char *name = scoria_feature_name((feature + step) % GPU_FEATURE_COUNT);
        char more[LIST_SIZE];
        memcpy(more, disabled, LIST_SIZE);
        append_name(more, name);
        if (is_right_with(more, feature)) {
            printf("The fast path %s draws wrongly on this device.\n", name);
            memcpy(disabled, more, LIST_SIZE);
            return;
        }
    }
    printf("Several fast paths together spoil the scene for %s.\n", scoria_feature_name(feature));
    snprintf(disabled, LIST_SIZE, "all");
}

static void show_system(void)
{
    struct utsname system = {0};
    uname(&system);
    printf("Scoria " SCORIA_VERSION " on %s %s %s, with glibc %s\n", system.sysname, system.release, system.machine,
           gnu_get_libc_version());
}

/* Returns whether all is right. */
static bool show_table(const struct trial *usual, const struct trial *fallback)
{
    bool all_right = true;
    printf("  %-24s%-12s%s\n", "", "fast path", "fallback");
    for (int i = 0; i < GPU_FEATURE_COUNT; i++) {
        if (!scenes[i])
            continue;
        bool shown = usual[i].was_fast || usual[i].outcome != OUTCOME_RIGHT;
        printf("  %-24s%-12s%s\n", scoria_feature_name(i), shown ? outcome_words[usual[i].outcome] : "not in use",
               outcome_words[fallback[i].outcome]);
        all_right = all_right && usual[i].outcome == OUTCOME_RIGHT && fallback[i].outcome == OUTCOME_RIGHT;
    }
    return all_right;
}

static void advise(const char *given, const struct trial *usual, const struct trial *fallback)
{
    char disabled[LIST_SIZE];
    snprintf(disabled, sizeof disabled, "%s", given);
    for (int i = 0; i < GPU_FEATURE_COUNT; i++) {
        if (!scenes[i])
            continue;
        if (fallback[i].outcome != OUTCOME_RIGHT && usual[i].outcome != OUTCOME_RIGHT)
            printf("The scene for %s is wrong both ways, and no setting avoids that.\n", scoria_feature_name(i));
        else if (fallback[i].outcome != OUTCOME_RIGHT)
            printf("The fallback for %s draws wrongly on this device; do not disable it.\n", scoria_feature_name(i));
        else if (usual[i].outcome != OUTCOME_RIGHT && (strcmp(disabled, given) == 0 || !is_right_with(disabled, i)))
            find_cure(disabled, i);
    }
    if (strcmp(disabled, given) != 0)
        printf("Run games with: scoria --disable %s GAME\n", disabled);
    puts("Please report this, with all of the text above.");
}

int main(int count, char **arguments)
{
    const char *given = count > 1 ? arguments[1] : "";
    struct trial usual[GPU_FEATURE_COUNT];
    struct trial fallback[GPU_FEATURE_COUNT];
    setvbuf(stdout, NULL, _IONBF, 0);
    show_system();
    trials_run(given, 0, GPU_FEATURE_COUNT, usual);
    trials_run("all", 0, GPU_FEATURE_COUNT, fallback);
    if (!show_table(usual, fallback)) {
        advise(given, usual, fallback);
        return EXIT_FAILURE;
    }
    puts("Every scene is right.");
    return EXIT_SUCCESS;
}
