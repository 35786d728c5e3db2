/* Short valid sequences, mixed in among the random calls. Chance alone would seldom build a complete framebuffer or a
 * linked program, and would soon leave the context in a state where nothing is drawn. */
#pragma once

/* Makes objects with the low names that random calls use. */
void moves_start(int es_version);

void make_some_move(void);
