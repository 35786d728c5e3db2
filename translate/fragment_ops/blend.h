/* Blending, the logic op, the colour mask and sample coverage. */
#pragma once

#include "translate/formats/image_format.h"
#include "translate/state/fragment_ops.h"
#include "vk_backend/draw_state.h"

/* The channels of an image that a color_write_mask lets a draw or a clear change. */
VkColorComponentFlags translate_color_mask(unsigned write_mask, const struct image_format *format);

/* Whether a factor is the fragment's second colour, such as GL_SRC1_ALPHA. */
bool blend_has_dual_source(const struct blend_rule *rule);

/* The factors and operations of one draw buffer, or all zero if blending changes nothing. */
struct gpu_blend_attachment translate_blending(const struct color_state *color, unsigned draw_buffer);

struct gpu_blend_attachment translate_blend_attachment(const struct color_state *color, unsigned draw_buffer,
                                                       const struct image_format *format);

/* Rewrites the factors for a destination whose alpha is 1, so that they do not read the image's. */
void blend_assume_opaque_destination(struct gpu_blend_attachment *attachment);

/* All but the attachments. */
struct gpu_blend_state translate_blend(const struct color_state *color, const struct multisample_state *multisample,
                                       uint32_t samples, const struct gpu_capabilities *capabilities);
