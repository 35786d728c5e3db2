/* What glGet says of the formats of the colour buffers, for the state table. */
#pragma once

#include "frontend/api/state/state_table.h"

state_getter get_color_read_format, get_color_buffer_kind;
