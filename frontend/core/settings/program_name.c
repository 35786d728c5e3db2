#include "frontend/core/settings/program_name.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char suffix[] = ".exe";

const char *program_name_in_path(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

bool program_name_is_of_windows(const char *name)
{
    return strlen(name) > strlen(suffix) && strcasecmp(name + strlen(name) - strlen(suffix), suffix) == 0;
}

static bool process_is_wine(void)
{
    static const char *const loaders[] = {"wine", "wine64", "wine-preloader", "wine64-preloader"};
    char path[PATH_MAX] = "";
    if (readlink("/proc/self/exe", path, sizeof path - 1) < 0)
        return false;
    for (size_t i = 0; i < sizeof loaders / sizeof *loaders; i++) {
        if (strcmp(program_name_in_path(path), loaders[i]) == 0)
            return true;
    }
    return false;
}

/* Wine moves the Windows command line over its own first argument. The C library's short name then points into the
 * middle of that, but the long one is right. Windows lets a command leave out the suffix. */
const char *program_name(void)
{
    static char name[NAME_MAX + sizeof suffix];
    if (*name)
        return name;
    const char *given = program_name_in_path(program_invocation_name);
    if (program_name_is_of_windows(given))
        snprintf(name, sizeof name, "%.*s", NAME_MAX, given);
    else if (process_is_wine())
        snprintf(name, sizeof name, "%.*s%s", NAME_MAX, given, suffix);
    else
        snprintf(name, sizeof name, "%.*s", NAME_MAX, program_invocation_short_name);
    return name;
}
