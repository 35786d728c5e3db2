/* Keeps the pipeline key in step with the draw state, and finds its pipeline. */
#pragma once

#include "vk_backend/recorder.h"

/* Sets `recorder->pipeline`. Returns false if there is none to draw with. */
bool pipeline_state_update(struct gpu_recorder *recorder);

/* Lets go of pipelines whose shaders are gone. */
void pipeline_state_carry_over(struct gpu_recorder *recorder);

void pipeline_state_free(struct gpu_recorder *recorder);
