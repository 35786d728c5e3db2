/* What the person running a program can choose. The launcher and the library read the same table, and a flag reaches
 * the library as its environment variable. */
#pragma once

#include <stdbool.h>

enum setting {
#define SETTING(identifier, flag, variable, value_name, effect) SETTING_##identifier,
#include "frontend/settings/settings.def"
#undef SETTING
    SETTING_COUNT
};

struct setting_description {
    const char *flag, *variable, *value_name, *effect;
};

extern const struct setting_description setting_descriptions[SETTING_COUNT];

bool setting_accepts(enum setting setting, const char *text);

/* NULL when it is not set. */
const char *setting_text(enum setting setting);

/* Puts the settings that act on the whole process into effect, and warns of bad values. */
void settings_apply(void);
