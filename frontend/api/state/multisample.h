/* The sample mask, for the indexed queries. */
#pragma once

#include "frontend/api/state/state_table.h"

/* Checks the index. */
void multisample_get_mask(struct gl_context *ctx, GLuint index, struct gl_results results);
