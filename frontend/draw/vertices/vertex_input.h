/* Gives the recorder the vertex layout and buffers of a draw on ROUTE_DEVICE or ROUTE_COMPUTED. */
#pragma once

#include "frontend/draw/vertices/array_draw.h"
#include "translate/state/attributes.h"
#include "translate/vertex/primitives.h"
#include "vk_backend/resource.h"

struct draw_context;

/* Every device takes indices below this. Only GPU_FULL_INDEX_RANGE has more. */
enum { SAFE_VERTICES = 1 << 24 };

/* For vertices laid out as in a struct vertex_block, from the start of a buffer. */
bool vertex_input_bind_block(struct draw_context *ctx, attribute_mask attributes, struct gpu_buffer *buffer);

enum array_binding {
    ARRAYS_BOUND,
    ARRAYS_FAILED,
    ARRAYS_NEED_GATHERING, /* the indices are too sparse or too many to copy their range, or reach outside a buffer */
};

/* Binds the enabled arrays, copying to the ring what is not in device memory. On entry `*bias` is what GL adds to each
 * index; on return it is what the draw must add. */
enum array_binding vertex_input_bind_arrays(struct draw_context *ctx, const struct array_draw *draw, int64_t *bias);

/* For a draw whose vertices are not known. Returns false unless all the arrays are in device memory. */
bool vertex_input_bind_resident_arrays(struct draw_context *ctx);

/* Whether the draw's indices, or a list of them, would be too many or too large for the device. */
bool vertex_input_is_too_long(const struct draw_context *ctx, const struct array_draw *draw);

/* Whether the host would have to wait for transform feedback to read one of the arrays. */
bool vertex_input_reads_captures(const struct draw_context *ctx);

/* The enabled arrays, less those of texture coordinates that are all generated. Games leave such arrays enabled with
 * pointers that lead nowhere. */
attribute_mask vertex_input_needed_arrays(const struct draw_context *ctx);
