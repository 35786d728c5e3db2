/* The value of each setting in this process. A flag wins over a variable, that over the program's section of
 * scoria.ini, that over the rest of the file, and that over a built-in profile. A flag reaches the library as its
 * variable. */
#pragma once

#include "frontend/core/settings/table.h"

#include <stdio.h>

/* Holds the name that the launcher was given, so that a game's section applies behind its start-up script too. */
#define LAUNCHED_PROGRAM_VARIABLE "SCORIA_LAUNCHED"

/* Reads the file and the variables, warns of what is wrong with them, and sets the log level. Call it once, before
 * the rest. `program` names a section and a profile, and may be NULL. */
void settings_load(const char *program);

/* For the launcher, before it loads. Returns false when out of memory. */
bool setting_set_by_flag(enum setting setting, const char *text);

/* NULL when it is empty. */
const char *setting_text(enum setting setting);

double setting_number(enum setting setting);

/* For a whole number or a choice. */
static inline int setting_integer(enum setting setting)
{
    return (int)setting_number(setting);
}

/* Each value and where it came from, for `scoria --info`. */
void settings_describe(FILE *out);
