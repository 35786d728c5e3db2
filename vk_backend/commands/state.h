/* The setters of draw_state.h. */
#pragma once

#include "vk_backend/draw_state.h"

/* Has a new batch hold what is set, and marks all of it as not yet recorded. */
void draw_state_carry_over(struct gpu_recorder *recorder);
