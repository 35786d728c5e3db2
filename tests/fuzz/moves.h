/* Short valid sequences, mixed in among the random calls. Chance alone would seldom build a complete framebuffer or a
 * linked program, and would soon leave the context in a state where nothing is drawn. */
#pragma once

/* ES2 is the highest version from 2.0 on that the device has. */
enum profile { COMPATIBILITY, ES1, ES2, CORE };

/* Makes objects with the low names that random calls use. */
void moves_start(enum profile profile);

void make_some_move(void);
