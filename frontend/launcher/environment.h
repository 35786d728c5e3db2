/* Where Scoria's libraries are, and the variables that make a program and its children load them. */
#pragma once

#include <limits.h>
#include <stdbool.h>

/* Finds them from the launcher's own path, so that an installed tree can move. Logs why, if it fails. */
bool find_libraries(char folder[PATH_MAX]);

/* Keeps what the variables held. Logs why, if it fails. */
bool environment_prepare(const char *folder);
