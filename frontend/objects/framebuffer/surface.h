/* One 2D image that can be drawn to or read: a window's buffer, a renderbuffer, or a level of a texture. A layered
 * surface is the first of several, and only draws and clears reach the others. */
#pragma once

#include "frontend/objects/texture/texture_object.h"
#include "vk_backend/draw_state.h"

struct core_context;

/* It borrows the image from its owner, and is good until the framebuffer is next dirty. */
struct surface {
    struct gpu_attachment attachment; /* the image is NULL where there is no surface */
    uint32_t width, height;
    uint32_t samples;               /* 1 without multisampling */
    uint32_t layers;                /* 0 unless it is layered */
    bool variable_sample_locations; /* as the program said of a texture; they never vary */
    struct image_format format;
    float scale; /* pixels of the image for each of `width` and `height`, under the render scale; otherwise 0 */
};

/* The same image, counted in its own pixels. */
struct surface surface_unscaled(const struct surface *surface);

/* For the owner of a surface that is all of an image: makes that image. Returns false when out of memory. */
bool surface_allocate(struct core_context *core, struct surface *surface);

/* Describes one 2D image of a texture as it is now; `layer` is a face, layer or slice. Returns false if there is none.
 * Whatever gives a texture another gpu_image marks DIRTY_FRAMEBUFFER. */
bool texture_surface(struct core_context *core, struct texture_object *texture, GLint level, GLint layer,
                     struct surface *surface);

/* The same for all faces, layers or slices of a level. */
bool texture_layered_surface(struct core_context *core, struct texture_object *texture, GLint level,
                             struct surface *surface);
