/* What the files that implement stage_lookups.h share. */
#pragma once

#include "shaders/constants/sampling_mode.glsl"
#include "translate/codegen/stage_writer.h"

/* What Vulkan has for a target. A 1D or rectangle texture is a 2D image, so `own_axes` may be less than `axes`. */
struct shape {
    SpvDim dimension;
    uint8_t axes, own_axes; /* of a size; a cube map's coordinates have one more */
    bool arrayed, multisampled;
};

/* One of the stage's samplers, while code that reads it is written. */
struct image {
    struct stage_writer *writer;
    struct spirv_builder *spirv;
    uint32_t index;
    struct shape shape;
    bool shadow;
    enum spirv_scalar scalar;
    uint32_t type, descriptor_type, color_type;
    uint32_t mode; /* the id of its switch */
};

struct image image_of(struct stage_writer *writer, uint32_t index);

/* With its sampler, and without. */
uint32_t image_load_descriptor(const struct image *image);
uint32_t image_load(const struct image *image);

/* Whether the mode has any of these bits. A branch on this costs nothing once the stage is specialised. */
uint32_t image_mode_has(const struct image *image, uint32_t bits);

/* Of the first level: Vulkan's axes, then the layers. */
uint32_t image_size(const struct image *image);

/* The floats that the wrapper's last step has left in that variable. */
uint32_t image_load_step(const struct image *image, const char *name, uint32_t components);

/* The wrapper takes both kinds of integers as a uvec4. */
uint32_t color_for_wrapper(const struct image *image, uint32_t color);
uint32_t color_for_shader(const struct image *image, uint32_t color);
