/* The file name by which settings and caches know a program. Under Wine that is the Windows program's. */
#pragma once

#include <stdbool.h>

/* Of this process. The first call must not race with another. */
const char *program_name(void);

/* The last part of a path of either system. */
const char *program_name_in_path(const char *path);

/* Whether it ends in ".exe", in any letter case. */
bool program_name_is_of_windows(const char *name);
