/* A GL context. Each floor has a part of it, and each part begins with the part of the floor below:
 *
 *     gl_context [ legacy_context [ draw_context [ core_context ] ... ] ... ] ...
 *
 * A function takes the part of its own floor, and so cannot reach what lies above. */
#pragma once

#include "frontend/api/context/dispatch.h"
#include "frontend/api/context/reset.h"
#include "frontend/api/context/window_hooks.h"
#include "frontend/legacy/state/legacy_context.h"
#include "generated/gl_functions.h"

struct attrib_frames;

struct buffer_bindings {
    struct buffer_object *array, *pixel_pack, *pixel_unpack, *copy_read, *copy_write;
    struct buffer_object *texture, *uniform, *transform_feedback, *query;
};

struct hint_state {
    GLenum perspective_correction, point_smooth, line_smooth, polygon_smooth, fog;
    GLenum generate_mipmap, texture_compression, fragment_shader_derivative;
};

struct attrib_stacks {
    GLint depth, client_depth;
    struct attrib_frames *frames; /* made by the first push */
};

/* See query/occlusion_test.h. */
struct occlusion_test {
    bool enabled, passed;
    struct query_object own;
    struct query_object *joined; /* the program's query whose samples are yet to be added, or NULL */
};

struct gl_context {
    /* These start at one address, so this only gives `legacy.draw` and `legacy.draw.core` shorter names. */
    union {
        struct legacy_context legacy;
        struct draw_context draw;
        struct core_context core;
    };

    /* What no floor below reads. */
    struct dispatch_state dispatch;
    struct buffer_bindings buffers;
    struct attrib_stacks attrib_stacks;
    struct hint_state hints;
    struct reset_state reset;
    struct occlusion_test occlusion_test;
    struct name_table fences;                /* NV_fence's, as struct sync_object */
    const struct window_hooks *window_hooks; /* of the draw window, or NULL */
    /* glTexEnv also takes the units that only shaders can sample, where it has no effect. */
    struct texture_environment unused_environments[MAX_TEXTURE_UNITS - MAX_TEXTURE_COORDS];
};

/* The errors of core/error.h, as an entry point raises them. */
#define gl_error(context, ...) core_error(&(context)->core, __VA_ARGS__)
#define gl_error_enum(context, what, value) core_error_enum(&(context)->core, what, value)
#define gl_error_out_of_memory(context) core_out_of_memory(&(context)->core)
