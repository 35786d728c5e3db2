/* The images, shaders and memory that a context's own draws use. Each is made when first needed and then kept, so that
 * an operation repeated every frame makes nothing. Zero is empty. */
#pragma once

#include "translate/math/vector.h"
#include "vk_backend/draw_state.h"

/* For a clear under a partial write mask. */
struct clear_shaders {
    struct gpu_shader *vertex, *color, *signed_color, *unsigned_color, *stencil;
};

/* The compute shaders of shaders/computed/. */
enum kernel { KERNEL_FETCH, KERNEL_TALLY, KERNEL_ASSEMBLE, KERNEL_FEEDBACK, KERNEL_COUNT };

struct kernels {
    struct gpu_shader *shaders[KERNEL_COUNT];
};

/* For the vertices of one block. */
struct scratch_vertices {
    vec4 *vectors;
    size_t capacity;
};

/* Images that one operation holds at the same time have different roles. */
enum scratch_role {
    SCRATCH_PIXELS,      /* the image of glDrawPixels or glCopyPixels, or the old accumulation buffer */
    SCRATCH_RESOLVED,    /* what a multisampled or scaled surface is read from */
    SCRATCH_UNFILTERED,  /* a multisampled surface, resolved so that a blit can filter it */
    SCRATCH_DRAW_SOURCE, /* stands in for a surface that a shader cannot read as it is */
};

enum pixel_shader {
    PIXEL_SHADER_COVER,
    PIXEL_SHADER_COLOR,
    PIXEL_SHADER_COLOR_SAMPLES,
    PIXEL_SHADER_SIGNED,
    PIXEL_SHADER_SIGNED_SAMPLES,
    PIXEL_SHADER_UNSIGNED,
    PIXEL_SHADER_UNSIGNED_SAMPLES,
    PIXEL_SHADER_DEPTH,
    PIXEL_SHADER_DEPTH_SAMPLES,
    PIXEL_SHADER_STENCIL,
    PIXEL_SHADER_STENCIL_SAMPLES,
    PIXEL_SHADER_DEPTH_PIXELS,
    PIXEL_SHADER_ACCUMULATE,
    PIXEL_SHADER_COUNT
};

enum { SCRATCH_IMAGE_COUNT = 8 };

struct scratch_image {
    struct gpu_image *image;
    enum scratch_role role;
};

struct pixel_resources {
    struct scratch_image scratch[SCRATCH_IMAGE_COUNT]; /* the most recently used first */
    struct gpu_shader *shaders[PIXEL_SHADER_COUNT];
    struct gpu_sampler *sampler;
};
