/* Turns elements of the vertex arrays into vertices, one by one: for glArrayElement, and for a draw in a list. */
#pragma once

#include "frontend/draw/vertices/array_draws.h"

struct legacy_context;

/* Adds the element to the open list, to the open glBegin, or to both, as the list's mode has it. */
void array_element_send(struct legacy_context *ctx, int64_t index);

/* The same for the restart index. */
void array_element_restart(struct legacy_context *ctx);

void list_array_draw(struct legacy_context *ctx, const struct array_draw *draw);
