/* The buffers that shaders read and write. draw/bindings/buffers.h changes them. */
#pragma once

#include "frontend/objects/transform_feedback/transform_feedback.h"

struct transform_feedback_state {
    bool rasterizer_discard;
    bool capturing; /* the bound object is active, and not paused */
    struct transform_feedback *bound;
    struct transform_feedback default_object;
    struct name_table objects;
};

/* A change to one, or to its buffer's contents or storage, marks DIRTY_UNIFORM_BUFFERS. */
struct uniform_buffer_state {
    struct buffer_range bindings[MAX_UNIFORM_BUFFER_BINDINGS];
};
