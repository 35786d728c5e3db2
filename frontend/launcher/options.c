#include "frontend/launcher/options.h"

#include "base/log.h"
#include "frontend/core/settings/settings.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { HELP_WIDTH = 74 };

static void show_wrapped(const char *text)
{
    while (*text) {
        size_t length = strlen(text);
        if (length > HELP_WIDTH)
            length = (size_t)((const char *)memrchr(text, ' ', HELP_WIDTH + 1) - text);
        printf("      %.*s\n", (int)length, text);
        text += length + (text[length] == ' ');
    }
}

static void show_setting(enum setting setting)
{
    const struct setting_description *description = &setting_descriptions[setting];
    char name[SETTING_NAME_SIZE];
    setting_name(setting, '-', name);
    printf(setting_is_switch(setting) ? "  --%s [%s]" : "  --%s %s", name, description->values);
    printf(*description->initial ? "  (default: %s)\n" : "%s\n", description->initial);
    show_wrapped(description->effect);
}

void options_show_help(void)
{
    puts("Usage: scoria [OPTION...] PROGRAM [ARGUMENT...]\n"
         "Runs an OpenGL program, and the programs that it starts, on Vulkan.\n\n"
         "  --help\n      Show this text.\n"
         "  --version\n      Show Scoria's version.\n"
         "  --info [PROGRAM]\n      Show the Vulkan devices, the chosen one, its fast paths, and each setting.\n"
         "      With a program, or with wine GAME.exe, also the profile that it has.\n"
         "  --self-test\n      Show the same, then draw with each fast path and its fallback, and check the pixels.\n\n"
         "The rest are settings. --fps-limit is also the variable SCORIA_FPS_LIMIT, and the\n"
         "key fps_limit in ~/.config/scoria/scoria.ini.");
#define SETTING_GROUP(title) puts("\n" title ":");
#define SETTING(identifier, values, initial, effect) show_setting(SETTING_##identifier);
#include "frontend/core/settings/settings.def"
}

/* A switch takes the next word only if that is one of its values, and is not needed as the program. */
static const char *take_value(enum setting setting, char ***cursor, bool needs_program)
{
    char **next = *cursor + 1;
    double number = 0;
    if (setting_is_switch(setting) && !(*next && setting_parse(setting, *next, &number) && (next[1] || !needs_program)))
        return "on";
    *cursor += *next != NULL;
    return *next;
}

/* A game's script may change folder before the file is written. */
static bool set_path(enum setting setting, const char *path)
{
    char folder[PATH_MAX];
    char whole[2 * PATH_MAX];
    if (*path == '/' || !*path || !getcwd(folder, sizeof folder))
        return setting_set_by_flag(setting, path);
    snprintf(whole, sizeof whole, "%s/%s", folder, path);
    return setting_set_by_flag(setting, whole);
}

/* Takes "--flag VALUE" or "--flag=VALUE", and leaves `cursor` on the last word used. */
static bool take_setting(char ***cursor, bool needs_program)
{
    const char *word = **cursor + strspn(**cursor, "-");
    char name[SETTING_NAME_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    enum setting setting = setting_find(name);
    if (setting == SETTING_COUNT) {
        setting_name(setting_nearest(name), '-', name);
        log_message(LOG_ERROR, "there is no option %s; did you mean --%s? scoria --help lists them", **cursor, name);
        return false;
    }

    const char *value = strchr(word, '=') ? strchr(word, '=') + 1 : take_value(setting, cursor, needs_program);
    bool is_path = setting_descriptions[setting].kind == KIND_PATH;
    if (value && (is_path ? set_path : setting_set_by_flag)(setting, value))
        return true;
    char advice[SETTING_ADVICE_SIZE];
    setting_advise(setting, value ? value : "", advice);
    if (value)
        log_message(LOG_ERROR, "--%s needs a value other than \"%s\"; %s", name, value, advice);
    else
        log_message(LOG_ERROR, "--%s needs a value; %s", name, advice);
    return false;
}

enum action options_take(char ***cursor)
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
        else if (strcmp(word, "--self-test") == 0)
            action = SELF_TEST;
        else if (!take_setting(cursor, action == RUN_PROGRAM))
            return REFUSE;
    }
    if (action == RUN_PROGRAM && !**cursor) {
        log_message(LOG_ERROR, "name a program to run, as in: scoria glxgears; scoria --help says more");
        return REFUSE;
    }
    return action;
}
