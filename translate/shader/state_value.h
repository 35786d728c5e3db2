/* The values of state bindings. */
#pragma once

#include "translate/shader/state_binding.h"
#include "translate/state/view.h"

/* A bit for each enum state_source. */
typedef uint64_t state_sources;

#define STATE_SOURCE_BIT(source) ((state_sources)1 << (source))

/* Fills the slots of those bindings whose source is in `changed`. */
void state_bindings_evaluate(vec4 *uniforms, const struct state_binding *bindings, uint32_t count,
                             const struct state_view *state, state_sources changed);
