/* The getters of the rows in context_rows.def. */
#pragma once

#include "frontend/api/state/state_table.h"

state_getter get_video_memory, get_release_behavior, get_robust_access;
