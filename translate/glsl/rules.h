/* The rules of the language that glslang does not check, as far as a unit's tree shows them. */
#pragma once

#include "translate/glsl/tree.h"

void check_rules(struct job *job, const struct glsl_options *options, const struct glsl_unit *unit);
