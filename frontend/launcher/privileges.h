/* The dynamic linker ignores its variables for a program that gains privileges, which would then silently get the
 * system's GL. Some old games are set-group-ID, for a table of high scores that all users share. */
#pragma once

/* Makes a set-group-ID program start without its group, and warns of that or of a set-user-ID one. */
void privileges_forgo(const char *program);
