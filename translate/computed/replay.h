/* The vertex stage that shows what a computed draw has made. It only loads each vertex from the scratch memory, inside
 * the usual wrapper and on the expanded route, so clipping, wide lines and the other fallbacks work as for any draw. */
#pragma once

#include "translate/computed/interface.h"
#include "translate/shader/key.h"

/* `interface` is that of the last computed stage. Gives `replay` its SPIR-V, or returns false when out of memory. */
bool replay_write(struct shader_stage *replay, const struct stage_interface *interface, const struct shader_key *key,
                  struct arena *arena);
