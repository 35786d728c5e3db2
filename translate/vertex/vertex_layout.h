/* From GL's vertex arrays to Vulkan's bindings and attributes. */
#pragma once

#include "translate/vertex/vertex_format.h"
#include "vk_backend/draw_state.h"

struct buffer_object;

struct vertex_array {
    const uint8_t *pointer;       /* or an offset into the buffer */
    struct buffer_object *buffer; /* only compared here */
    struct array_format format;
    bool has_oes_type; /* the program called it GL_HALF_FLOAT_OES */
    GLsizei stride;    /* as the program gave it */
    uint32_t step;     /* bytes from one element to the next */
    uint32_t divisor;  /* the instances that share an element, or 0 for an element a vertex */
};

/* What a vertex stage reads, and where. */
struct shader_inputs {
    attribute_mask attributes;
    attribute_mask ints, uints; /* those that are not floats */
    uint8_t locations[ATTRIBUTE_COUNT];
};

/* Arrays that are interleaved, and so are copied or bound as one. */
struct array_group {
    const uint8_t *pointer;
    struct buffer_object *buffer;
    uint32_t step;
    uint32_t width; /* the bytes of a vertex that are in use */
    bool converted; /* one array, which the device cannot read: it becomes a vec4 a vertex */
    struct array_format format;
    uint32_t divisor;
};

/* Group N is binding N, and the constants follow. */
struct array_plan {
    struct array_group groups[GPU_MAX_VERTEX_INPUTS];
    uint32_t group_count;
    attribute_mask constants;
    /* The arrays that feed the groups, and where each pointed. */
    const struct vertex_array *sources[GPU_MAX_VERTEX_INPUTS];
    uintptr_t pointers[GPU_MAX_VERTEX_INPUTS];
    uint32_t source_count;
};

/* The array that feeds a slot: generic attribute 0 stands in for the position. */
static inline const struct vertex_array *array_for_slot(const struct vertex_array *arrays, attribute_mask enabled,
                                                        enum attribute slot)
{
    bool generic = slot == ATTRIBUTE_POSITION && enabled & ATTRIBUTE_BIT(ATTRIBUTE_GENERIC_0);
    return &arrays[generic ? ATTRIBUTE_GENERIC_0 : slot];
}

/* No program has memory in the lowest 64 KiB. A pointer there is null, or an offset whose buffer was not bound. */
static inline bool pointer_is_address(const void *pointer)
{
    return (uintptr_t)pointer >= 1 << 16;
}

/* The slots that arrays feed. An enabled array with neither a buffer nor an address feeds none. */
attribute_mask array_fed_slots(const struct vertex_array *arrays, attribute_mask enabled);

void plan_arrays(const struct vertex_array *arrays, attribute_mask enabled, const struct shader_inputs *shader,
                 const struct gpu_capabilities *capabilities, struct array_plan *plan,
                 struct gpu_vertex_description *description);

/* For arrays that have changed in nothing but their pointers. If those have kept their distances and their alignment,
 * moves the plan after them, and its description still holds. Otherwise returns false. */
bool array_plan_follow(struct array_plan *plan);

/* Binding 0 has a vec4 for each of `attributes`, and binding 1 the constants. */
void describe_vertex_block(attribute_mask attributes, const struct shader_inputs *shader,
                           struct gpu_vertex_description *description);
