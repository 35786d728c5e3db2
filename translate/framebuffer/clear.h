/* What a clear becomes. */
#pragma once

#include "translate/formats/image_format.h"
#include "translate/math/vector.h"
#include "vk_backend/draw_state.h"

enum clear_method { CLEAR_NOTHING, CLEAR_ATTACHMENT, CLEAR_BY_DRAW };

/* vkCmdClearAttachments ignores write masks, so a partial mask needs a draw. */
enum clear_method clear_method_for_mask(uint32_t write_mask, uint32_t all_bits);

/* The clear colour as an image of this format stores it, with the defaults in the channels that it lacks.
 * For a format of integers, the four floats hold their bits. */
VkClearColorValue clear_color_for_format(const vec4 *color, const struct image_format *format);

/* The state with which a draw writes `value` through `write_mask`, whatever is there. */
struct gpu_stencil_state clear_stencil_state(uint8_t value, uint8_t write_mask);
