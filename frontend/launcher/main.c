/* The scoria command: sets the environment, and becomes the program. */
#include "base/log.h"
#include "frontend/core/settings/program_name.h"
#include "frontend/core/settings/settings.h"
#include "frontend/launcher/driver_check.h"
#include "frontend/launcher/environment.h"
#include "frontend/launcher/options.h"
#include "frontend/launcher/privileges.h"
#include "frontend/launcher/static_tls.h"
#include "frontend/launcher/supervise.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The last two are a shell's. */
enum { EXIT_USAGE = 2, EXIT_CANNOT_RUN = 126, EXIT_NOT_FOUND = 127 };

/* In `wine GAME.exe`, and in the long command that Steam makes for Proton, the program that draws is an argument. */
static const char *drawing_program(char **command)
{
    for (char **word = command; *word; word++) {
        if (program_name_is_of_windows(*word))
            return program_name_in_path(*word);
    }
    return basename(*command);
}

static int show_info(const char *folder, char **command)
{
    char path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/" SCORIA_ARCHITECTURE "/libscoria.so", folder);
    void *library = dlopen(path, RTLD_LAZY);
    typedef bool describer(FILE *, const char *, const char *, enum log_level);
    describer *describe = library ? (describer *)dlsym(library, "scoria_describe") : NULL;
    if (!describe) {
        log_message(LOG_ERROR, "%s; install Scoria again", dlerror());
        return EXIT_FAILURE;
    }
    if (*command && setenv(LAUNCHED_PROGRAM_VARIABLE, basename(*command), true) != 0)
        return EXIT_FAILURE;
    settings_load(*command ? drawing_program(command) : NULL);
    if (!describe(stdout, setting_text(SETTING_DEVICE), setting_text(SETTING_DISABLE), setting_integer(SETTING_LOG)))
        return EXIT_FAILURE;
    settings_describe(stdout);
    return EXIT_SUCCESS;
}

static int self_test(const char *folder)
{
    if (show_info(folder, (char *[]){NULL}) != EXIT_SUCCESS)
        return EXIT_FAILURE;
    char path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/" SCORIA_ARCHITECTURE "/self-test", folder);
    fflush(stdout);
    execl(path, path, setting_text(SETTING_DISABLE), NULL);
    log_message(LOG_ERROR, "cannot run %s: %m; install Scoria again", path);
    return EXIT_FAILURE;
}

static int run(const char *folder, char **command)
{
    if (!environment_prepare(folder) || setenv(LAUNCHED_PROGRAM_VARIABLE, basename(command[0]), true) != 0)
        return EXIT_FAILURE;
    static_tls_reserve(command[0]);
    privileges_forgo(command[0]);
    if (run_has_verdict())
        supervise();
    execvp(command[0], command);
    int error = errno;
    if (error == ENOENT && strchr(command[0], '/') && access(command[0], F_OK) == 0)
        log_message(LOG_ERROR, "cannot run %s: its interpreter is missing; a 32-bit program needs the 32-bit C library",
                    command[0]);
    else if (error == ENOENT)
        log_message(LOG_ERROR, "no such program: %s; check the name, or give its path", command[0]);
    else
        log_message(LOG_ERROR, "cannot run %s: %s", command[0], strerror(error));
    return error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
}

int main(int count, char **arguments)
{
    char **command = arguments + (count > 0);
    enum action action = options_take(&command);
    if (action == REFUSE)
        return EXIT_USAGE;
    if (action == SHOW_HELP)
        options_show_help();
    if (action == SHOW_VERSION)
        puts("scoria " SCORIA_VERSION);
    if (action == SHOW_HELP || action == SHOW_VERSION)
        return EXIT_SUCCESS;

    char folder[PATH_MAX];
    if (!find_libraries(folder) || !vulkan_driver_is_installed())
        return EXIT_FAILURE;
    if (action == SELF_TEST)
        return self_test(folder);
    return action == SHOW_INFO ? show_info(folder, command) : run(folder, command);
}
