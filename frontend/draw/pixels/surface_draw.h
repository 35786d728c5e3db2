/* Writes one surface from another with the shaders of shaders/pixels/, for all that no transfer can do. */
#pragma once

#include "frontend/objects/framebuffer/surface.h"
#include "translate/framebuffer/pixel_mapping.h"

struct draw_context;

struct color_adjustment {
    vec4 scale, bias;
    bool clamps; /* to 0..1, afterwards */
};

/* A source whose format is a colour format may hold depths, as floats, or stencil values, as integers.
 * Between multisampled surfaces each sample goes to its counterpart. To one sample, colour is the mean of the
 * samples, and integers, depth and stencil are the first. */
struct surface_draw {
    const struct surface *to, *from;
    struct pixel_mapping mapping; /* clipped to both */
    VkImageAspectFlags aspects;
    bool linear;
    bool converts_srgb; /* decodes a source that holds it, and encodes for such a destination */
    /* The complements of the write masks, so that zero writes everything. */
    VkColorComponentFlags kept_channels;
    uint8_t kept_stencil_bits;
    const struct color_adjustment *adjustment; /* or NULL */
    const struct surface *addend;              /* or NULL; its pixel 0, 0 is added at the destination's corner */
};

/* No GL state applies, and no query counts it. */
void surface_draw(struct draw_context *ctx, const struct surface_draw *draw);

/* After draw_prepare, for a framebuffer with at most one colour buffer: fragments of one colour, with depths from a
 * surface, that go through the stencil test and every operation after it. */
void surface_draw_depth_fragments(struct draw_context *ctx, const struct surface *depths,
                                  const struct pixel_mapping *mapping, vec4 color);

/* A fragment shader of the caller's own, with images that it fetches from and its uniform block. */
struct surface_shading {
    struct gpu_shader *shader;
    struct gpu_view *const *views;
    uint32_t view_count;
    const void *uniforms;
    uint32_t size;
};

/* Runs it on every pixel of a colour surface. Returns false if the shader or a view is NULL, or when out of memory. */
bool surface_shade(struct draw_context *ctx, const struct surface *to, const struct surface_shading *shading);

/* A 2D view of the surface, of its colour if it has that and otherwise of `aspect`. It does not decode sRGB.
 * NULL when out of memory. */
struct gpu_view *surface_view(struct draw_context *ctx, const struct surface *surface, VkImageAspectFlags aspect);
