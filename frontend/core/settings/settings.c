#include "frontend/core/settings/settings.h"

#include "base/log.h"
#include "frontend/core/settings/ini.h"
#include "frontend/core/settings/profiles.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LARGEST_FILE = 1 << 20 };

/* In rising order of precedence. */
enum source {
    FROM_DEFAULT,
    FROM_PROFILE,
    FROM_FILE,
    FROM_LAUNCHED_SECTION,
    FROM_OWN_SECTION,
    FROM_VARIABLE,
    FROM_FLAG
};

static struct setting_value {
    const char *text;
    double number;
    enum source source;
    unsigned line;
    const char *section;
} values[SETTING_COUNT];

static char file_path[PATH_MAX];
static char *file_text;        /* values point into it */
static struct profile profile; /* and into this */

/* Returns false for a bad value. */
static bool offer(enum setting setting, struct setting_value value)
{
    if (!setting_parse(setting, value.text, &value.number))
        return false;
    if (value.source >= values[setting].source)
        values[setting] = value;
    return true;
}

bool setting_set_by_flag(enum setting setting, const char *text)
{
    const char *variable = setting_descriptions[setting].variable;
    return setenv(variable, text, true) == 0 &&
           offer(setting, (struct setting_value){.text = secure_getenv(variable), .source = FROM_FLAG});
}

static bool section_names(const char *section, const char *program)
{
    return program && strcasecmp(section, program) == 0;
}

static enum source source_of_section(const char *section, const char *program)
{
    if (!*section || section_names(section, "global"))
        return FROM_FILE;
    if (section_names(section, program))
        return FROM_OWN_SECTION;
    return section_names(section, secure_getenv(LAUNCHED_PROGRAM_VARIABLE)) ? FROM_LAUNCHED_SECTION : FROM_DEFAULT;
}

static void read_line(const struct ini_line *line, void *program)
{
    enum source source = source_of_section(line->section, program);
    if (source == FROM_DEFAULT)
        return;
    enum setting setting = setting_find(line->key);
    char name[SETTING_NAME_SIZE];
    setting_name(setting_nearest(line->key), '_', name);
    if (setting == SETTING_COUNT) {
        log_message(LOG_WARNING, "%s, line %u: there is no setting \"%.80s\"; did you mean %s%s?", file_path,
                    line->number, line->key, name, line->value ? "" : " = VALUE");
        return;
    }
    const char *text = line->value ? line->value : setting_is_switch(setting) ? "on" : "";
    if (!offer(setting, (struct setting_value){text, 0, source, line->number, line->section})) {
        char advice[SETTING_ADVICE_SIZE];
        setting_advise(setting, text, advice);
        log_message(LOG_WARNING, "%s, line %u: %s = \"%.80s\" is ignored; %s", file_path, line->number, name, text,
                    advice);
    }
}

static char *read_file(const char *path)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        if (errno != ENOENT && errno != ENOTDIR)
            log_message(LOG_WARNING, "%s is ignored: %m", path);
        return NULL;
    }
    unsigned char *bytes = malloc(LARGEST_FILE + 1);
    size_t size = bytes ? fread(bytes, 1, LARGEST_FILE + 1, file) : 0;
    char *text = bytes && !ferror(file) && size <= LARGEST_FILE ? ini_decode(bytes, size) : NULL;
    if (!text)
        log_message(LOG_WARNING, "%s is ignored: %s", path, size > LARGEST_FILE ? "it is over 1 MiB" : strerror(errno));
    free(bytes);
    fclose(file);
    return text;
}

static void load_file(const char *program)
{
    const char *configuration = secure_getenv("XDG_CONFIG_HOME");
    const char *home = secure_getenv("HOME");
    if (configuration && *configuration)
        snprintf(file_path, sizeof file_path, "%s/scoria/scoria.ini", configuration);
    else if (home)
        snprintf(file_path, sizeof file_path, "%s/.config/scoria/scoria.ini", home);
    file_text = *file_path ? read_file(file_path) : NULL;
    if (file_text)
        ini_parse(file_text, read_line, (void *)program);
}

static void load_variable(enum setting setting)
{
    const char *variable = setting_descriptions[setting].variable;
    const char *text = secure_getenv(variable);
    if (!text || !*text || offer(setting, (struct setting_value){.text = text, .source = FROM_VARIABLE}))
        return;
    char advice[SETTING_ADVICE_SIZE];
    setting_advise(setting, text, advice);
    log_message(LOG_WARNING, "%s=%.80s is ignored; %s", variable, text, advice);
}

static void read_profile_line(const struct ini_line *line, void *unused)
{
    (void)unused;
    enum setting setting = setting_find(line->key);
    if (setting == SETTING_COUNT || !line->value)
        return;
    offer(setting, (struct setting_value){.text = line->value, .source = FROM_PROFILE});
    log_message(LOG_INFO, "the profile has %s = %s%s", line->key, line->value,
                values[setting].source == FROM_PROFILE ? "" : ", but your own setting wins");
}

static void load_profile(const char *program)
{
    if (!program || !setting_integer(SETTING_PROFILES) || !profile_find(program, &profile))
        return;
    log_message(LOG_INFO, "%s has a built-in profile, which --profiles off leaves out: %s", program, profile.title);
    ini_parse(profile.keys, read_profile_line, NULL);
}

void settings_load(const char *program)
{
    for (enum setting setting = 0; setting < SETTING_COUNT; setting++) {
        offer(setting, (struct setting_value){.text = setting_descriptions[setting].initial});
        load_variable(setting);
    }
    /* Once before the file too, so that a variable can silence the warnings about it. */
    log_set_level((enum log_level)setting_integer(SETTING_LOG));
    load_file(program);
    log_set_level((enum log_level)setting_integer(SETTING_LOG));
    load_profile(program);
}

const char *setting_text(enum setting setting)
{
    const char *text = values[setting].text;
    return text && *text ? text : NULL;
}

double setting_number(enum setting setting)
{
    return values[setting].number;
}

/* As it is understood, not as it was written. */
static int describe_value(enum setting setting, FILE *out)
{
    const struct setting_description *description = &setting_descriptions[setting];
    if (description->kind == KIND_INTEGER || description->kind == KIND_NUMBER)
        return fprintf(out, "%.10g", values[setting].number);
    if (description->kind != KIND_CHOICE)
        return fprintf(out, "\"%s\"", values[setting].text);
    const char *word = description->values;
    for (int i = 0; i < setting_integer(setting); i++)
        word = strchr(word, '|') + 1;
    return fprintf(out, "%.*s", (int)strcspn(word, "|"), word);
}

void settings_describe(FILE *out)
{
    if (*profile.title)
        fprintf(out, "Built-in profile: %s\n", profile.title);
    fprintf(out, "Settings (%s%s):\n", file_path, file_text ? "" : " is not there");
    for (enum setting setting = 0; setting < SETTING_COUNT; setting++) {
        const struct setting_value *value = &values[setting];
        char name[SETTING_NAME_SIZE];
        setting_name(setting, '_', name);
        fprintf(out, "  %-18s = ", name);
        int width = describe_value(setting, out);
        fprintf(out, "%*s  from ", width < 10 ? 10 - width : 0, "");
        if (value->source == FROM_DEFAULT || value->source == FROM_FLAG)
            fprintf(out, "%s\n", value->source == FROM_FLAG ? "the flag" : "the default");
        else if (value->source == FROM_PROFILE)
            fputs("the built-in profile\n", out);
        else if (value->source == FROM_VARIABLE)
            fprintf(out, "%s\n", setting_descriptions[setting].variable);
        else if (value->source == FROM_FILE)
            fprintf(out, "line %u of the file\n", value->line);
        else
            fprintf(out, "line %u of the file, in [%s]\n", value->line, value->section);
    }
}
