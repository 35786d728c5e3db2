/* Records the dynamic state that differs from what the command buffer has. */
#pragma once

#include "vk_backend/recorder.h"

void dynamic_state_record(struct gpu_recorder *recorder);
