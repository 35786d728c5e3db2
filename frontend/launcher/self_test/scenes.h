/* For each fast path, a small scene that needs it or its fallback, and whose pixels are known. */
#pragma once

#include "vk_backend/device.h"

/* Draws on a fresh canvas, and returns whether the result is right. `fast` says which of the two is in use: a few
 * fallbacks promise less (docs/devices.md). */
typedef bool scene(bool fast);

/* NULL for a feature that has no fallback to compare it with. */
extern scene *const scenes[GPU_FEATURE_COUNT];

/* fragment_scenes.c */
scene bounded_depths, second_color, timed_draw, multisampled_layer;

/* vertex_scenes.c */
scene emitted_strips, counted_primitives, captured_vertices, shared_elements, restarted_list, outlined_geometry,
    stippled_geometry;
