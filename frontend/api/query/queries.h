/* What the state table needs of queries. */
#pragma once

#include "frontend/core/values.h"

struct gl_context;

void get_timestamp(struct gl_context *ctx, GLenum name, struct gl_results results);
