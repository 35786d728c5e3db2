/* How a rectangle gets from one image to another: by one of Vulkan's transfers where that is exact, or by a draw. */
#pragma once

#include "translate/formats/image_format.h"
#include "translate/framebuffer/pixel_mapping.h"

enum blit_method { BLIT_BY_COPY, BLIT_BY_RESOLVE, BLIT_BY_BLIT, BLIT_BY_DRAW };

struct blit_image {
    const struct image_format *format;
    uint32_t samples;
    uint32_t width, height;
    bool is_3d;
};

struct blit_request {
    struct blit_image to, from;
    struct pixel_mapping mapping;
    VkImageAspectFlags aspects;
    bool linear, converts_srgb;
    bool same_surface; /* the rectangles may overlap */
};

enum blit_method blit_choose_method(const struct blit_request *request, const struct gpu_capabilities *capabilities);

/* The format with the same texels that neither decodes nor encodes sRGB. */
VkFormat blit_raw_format(VkFormat format);

struct stored_channels {
    int32_t sources[4]; /* enum channel */
};

/* Which channel of a colour each channel of a texel of this base format holds. */
struct stored_channels blit_stored_channels(GLenum base_format);
