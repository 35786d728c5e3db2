/* One piece of a computed draw: as many of its primitives as fit the scratch memory, and the dispatches for them. */
#pragma once

#include "frontend/draw/state/resources.h"
#include "translate/computed/scratch.h"
#include "vk_backend/capture.h"
#include "vk_backend/compute.h"

struct draw_context;

/* A fetch for each buffer, two stages, the tally, the assembly, and a feedback for each buffer. */
enum { MOST_DISPATCHES = GPU_MAX_VERTEX_INPUTS + 2 + 2 + GPU_MAX_CAPTURE_BUFFERS };

/* All the pieces of a draw have the same dispatches, and nearly the same header. */
struct piece {
    struct scratch_shape shape;
    struct scratch_header header;
    uint32_t dispatch_count;
    struct gpu_dispatch dispatches[MOST_DISPATCHES];
    uint8_t invocations_each[MOST_DISPATCHES]; /* for a primitive; 0 for a single group */
};

/* For the prepared stages, and primitives with so many corners. */
void piece_init(struct draw_context *ctx, struct piece *piece, uint32_t corners);

/* Returns the dispatch, for the caller to give buffers; or NULL when out of memory. */
struct gpu_dispatch *piece_add_kernel(struct draw_context *ctx, struct piece *piece, enum kernel kernel);
void piece_add_stages(struct draw_context *ctx, struct piece *piece);

/* Returns its scratch memory with the header in it, or NULL. That is write-only. */
vec4 *piece_open(struct draw_context *ctx, struct piece *piece, uint32_t primitives, size_t *bytes);
bool piece_dispatch(struct draw_context *ctx, struct piece *piece);

void kernels_free(struct kernels *kernels);
