/* The getters of the state table's rows that are not a plain member of the context. */
#pragma once

#include "frontend/api/state/state_table.h"

state_getter get_binding, get_active_texture, get_current_program;
state_getter get_matrix, get_transposed_matrix, get_matrix_bits, get_matrix_stack_depth;
state_getter get_active_stencil_face, get_stencil_reference;
state_getter get_draw_buffer, get_read_buffer, get_framebuffer_format;
state_getter get_point_size_range, get_line_width_range, get_size_granularity;
state_getter get_compressed_formats, get_varying_limit, get_empty_list;
state_getter get_debug_state, get_reset_strategy;
state_getter get_context_property;
