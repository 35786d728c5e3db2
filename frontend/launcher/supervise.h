/* Waits for a run that can pass or fail, and gives its verdict as the exit status. */
#pragma once

#include <stdbool.h>

/* By the flags and variables. */
bool run_has_verdict(void);

/* Returns only in a child process, which goes on to become the program. */
void supervise(void);
