/* A vertex or geometry stage as a compute shader, which takes its inputs from the scratch memory of a computed draw and
 * leaves its outputs there. An invocation is one corner of a primitive, or for a geometry stage one primitive. */
#pragma once

#include "translate/computed/interface.h"
#include "translate/shader/key.h"

/* The key's SWITCH_LOCATIONS are those that an input has. Gives `kernel` its SPIR-V, or returns false when out of
 * memory. */
bool kernel_write(struct shader_stage *kernel, const struct shader_stage *source,
                  const struct stage_interface *interface, const struct shader_key *key, struct arena *arena);
