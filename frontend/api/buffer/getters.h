/* The getters of the rows of array_rows.def that are not a plain member of the context. */
#pragma once

#include "frontend/api/state/state_table.h"

state_getter get_shader_buffer_binding, get_transform_feedback_state, get_largest_index;
