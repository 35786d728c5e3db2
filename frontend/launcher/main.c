/* The scoria command: sets the environment, and becomes the program. */
#include "frontend/launcher/driver_check.h"
#include "frontend/launcher/environment.h"
#include "frontend/settings/settings.h"
#include "vk_backend/log.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The last two are a shell's. */
enum { EXIT_USAGE = 2, EXIT_CANNOT_RUN = 126, EXIT_NOT_FOUND = 127 };

enum action { RUN_PROGRAM, SHOW_HELP, SHOW_VERSION, SHOW_INFO, REFUSE };

static void show_help(void)
{
    puts("Usage: scoria [OPTION...] PROGRAM [ARGUMENT...]\n"
         "Runs an OpenGL program, and the programs that it starts, on Vulkan.\n\n"
         "  --help\n      show this text\n"
         "  --version\n      show Scoria's version\n"
         "  --info\n      show the Vulkan devices, the chosen one, its fast paths and the extensions that it lacks\n\n"
         "Each of these is also an environment variable:");
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        const struct setting_description *setting = &setting_descriptions[i];
        printf("  --%s %s, %s\n      %s\n", setting->flag, setting->value_name, setting->variable, setting->effect);
    }
}

static int show_info(const char *folder)
{
    char path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/" SCORIA_ARCHITECTURE "/libscoria.so", folder);
    void *library = dlopen(path, RTLD_LAZY);
    bool (*describe)(FILE *) = library ? (bool (*)(FILE *))dlsym(library, "scoria_describe") : NULL;
    if (!describe) {
        log_message(LOG_ERROR, "%s; install Scoria again", dlerror());
        return EXIT_FAILURE;
    }
    return describe(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Takes "--flag VALUE" or "--flag=VALUE", and leaves `cursor` on the last word used. */
static bool take_setting(char ***cursor)
{
    const char *word = **cursor;
    size_t length = strcspn(word, "=");
    for (enum setting i = 0; i < SETTING_COUNT; i++) {
        const struct setting_description *setting = &setting_descriptions[i];
        if (word[1] != '-' || strlen(setting->flag) + 2 != length || strncmp(word + 2, setting->flag, length - 2) != 0)
            continue;
        const char *value = word[length] ? word + length + 1 : *++*cursor;
        if (value && setting_accepts(i, value))
            return setenv(setting->variable, value, true) == 0;
        log_message(LOG_ERROR, "--%s needs a %s: %s", setting->flag, setting->value_name, setting->effect);
        return false;
    }
    log_message(LOG_ERROR, "there is no option %s; scoria --help lists them", word);
    return false;
}

/* Leaves `cursor` on the program's name. */
static enum action take_options(char ***cursor)
{
    enum action action = RUN_PROGRAM;
    for (; **cursor && (**cursor)[0] == '-'; ++*cursor) {
        const char *word = **cursor;
        if (strcmp(word, "--") == 0) {
            ++*cursor;
            break;
        }
        if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0)
            return SHOW_HELP;
        if (strcmp(word, "--version") == 0)
            return SHOW_VERSION;
        if (strcmp(word, "--info") == 0)
            action = SHOW_INFO;
        else if (!take_setting(cursor))
            return REFUSE;
    }
    if (action == RUN_PROGRAM && !**cursor) {
        log_message(LOG_ERROR, "name a program to run, as in: scoria glxgears; scoria --help says more");
        return REFUSE;
    }
    return action;
}

static int run(const char *folder, char **command)
{
    if (!environment_prepare(folder))
        return EXIT_FAILURE;
    execvp(command[0], command);
    int error = errno;
    if (error == ENOENT && strchr(command[0], '/') && access(command[0], F_OK) == 0)
        log_message(LOG_ERROR, "cannot run %s: its interpreter is missing; a 32-bit program needs libc6:i386",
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
    enum action action = take_options(&command);
    if (action == REFUSE)
        return EXIT_USAGE;
    if (action == SHOW_HELP)
        show_help();
    if (action == SHOW_VERSION)
        puts("scoria " SCORIA_VERSION);
    if (action == SHOW_HELP || action == SHOW_VERSION)
        return EXIT_SUCCESS;

    char folder[PATH_MAX];
    if (!find_libraries(folder) || !vulkan_driver_is_installed())
        return EXIT_FAILURE;
    return action == SHOW_INFO ? show_info(folder) : run(folder, command);
}
