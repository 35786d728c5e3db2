/* The computed rows of program_rows.def. */
#pragma once

#include "frontend/api/state/state_table.h"
#include "frontend/objects/program/binary.h"

state_getter get_pipeline_binding, get_compiler_threads, get_combined_uniform_components, get_interface_components,
    get_uniform_block_limit;
