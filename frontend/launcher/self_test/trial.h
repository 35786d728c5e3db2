/* Runs scenes in child processes, since the features are fixed when a process opens its device, and since a driver
 * that is at fault may crash or hang. */
#pragma once

#include "vk_backend/device.h"

enum outcome { OUTCOME_RIGHT, OUTCOME_WRONG, OUTCOME_CRASHED };

struct trial {
    enum outcome outcome;
    bool was_fast;
};

/* Fills trials[first] to trials[end - 1]. `disabled` is a value of the setting `disable`. */
void trials_run(const char *disabled, int first, int end, struct trial trials[GPU_FEATURE_COUNT]);
