/* What the state table needs of queries. */
#pragma once

#include "frontend/api/state/state_table.h"

state_getter get_timestamp;
