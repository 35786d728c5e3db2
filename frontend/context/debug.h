/* Debug output: KHR_debug and ARB_debug_output. */
#pragma once

#include "translate/gl.h"

struct gl_context;

struct debug_state {
    bool output, synchronous;
};

bool debug_init(struct gl_context *ctx, bool debug_context);
void debug_free(struct gl_context *ctx);

void debug_report_error(struct gl_context *ctx, GLenum error, const char *message);
