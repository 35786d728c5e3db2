/* Clears under a partial write mask, which take a draw. Each covers one layer of the recorder's target. */
#pragma once

#include "frontend/draw/state/resources.h"
#include "translate/formats/image_format.h"

struct draw_context;

/* Of the first colour attachment, which must be the only one. */
void clear_color_by_draw(struct draw_context *ctx, const VkRect2D *area, const struct image_format *format,
                         const VkClearColorValue *value, VkColorComponentFlags write_mask);

void clear_stencil_by_draw(struct draw_context *ctx, const VkRect2D *area, uint8_t value, uint8_t write_mask);

void clear_shaders_free(struct clear_shaders *shaders);
