/* The built-in profiles of profiles.ini: the settings that known games need. */
#pragma once

#include <stdbool.h>

struct profile {
    char title[256]; /* the game, its year and the symptom */
    char keys[512];  /* the lines of its section */
};

/* Looks for a program's file name, in any letter case. */
bool profile_find(const char *program, struct profile *profile);
