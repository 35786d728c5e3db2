/* What a program object asks of its next link. Each function that can run out of memory returns false then, and
 * changes nothing. */
#pragma once

#include "translate/glsl/link/executable.h"

bool requests_bind(struct glsl_bindings *bindings, const char *name, GLuint location, GLuint index);
bool requests_capture(struct glsl_requests *requests, const char *const *names, size_t count, bool separately);
void requests_free(struct glsl_requests *requests);
