/* Where the samples of a pixel lie. */
#pragma once

#include <stdint.h>

/* Vulkan's standard place, from 0 to 1 on each axis. Images keep GL's row order, so it is GL's place too. Vulkan names
 * none for more than 16 samples, and those get the centre. */
void sample_position(uint32_t samples, uint32_t index, float position[2]);
