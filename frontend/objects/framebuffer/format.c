#include "frontend/objects/framebuffer/format.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/framebuffer/completeness.h"

struct framebuffer_format framebuffer_format_of_object(struct core_context *core,
                                                       const struct framebuffer_object *framebuffer)
{
    struct attached_surfaces attached;
    framebuffer_examine(core, framebuffer, &attached);
    struct framebuffer_format format = {.samples = attached.samples > 1 ? (GLint)attached.samples : 0};
    GLenum first = framebuffer->choice.draw[0];
    if (first != GL_NONE) {
        format.bits = attached.surfaces[first - GL_COLOR_ATTACHMENT0].format.bits;
        format.first_format = attached.surfaces[first - GL_COLOR_ATTACHMENT0].format.internal_format;
    }
    for (unsigned i = 0; i < MAX_DRAW_BUFFERS; i++) {
        if (framebuffer->choice.draw[i] == GL_NONE)
            continue;
        const struct image_format *drawn =
            &attached.surfaces[framebuffer->choice.draw[i] - GL_COLOR_ATTACHMENT0].format;
        format.has_floats |= drawn->is_float;
        format.has_integers |= image_format_is_integer(drawn);
    }
    for (unsigned point = 0; point < MAX_DRAW_BUFFERS && !format.bits.red && !format.bits.alpha; point++)
        format.bits = attached.surfaces[point].format.bits;
    for (unsigned point = 0; point < MAX_DRAW_BUFFERS; point++)
        format.srgb |= attached.surfaces[point].format.is_srgb;
    format.bits.depth = attached.surfaces[ATTACHMENT_DEPTH].format.bits.depth;
    format.bits.stencil = attached.surfaces[ATTACHMENT_STENCIL].format.bits.stencil;
    return format;
}

struct framebuffer_format framebuffer_format_of_window(const struct window_buffers *window)
{
    const struct window_format *format = &window->format;
    return (struct framebuffer_format){
        .bits = {.red = 8,
                 .green = 8,
                 .blue = 8,
                 .alpha = format->alpha_bits,
                 .depth = format->depth_bits,
                 .stencil = format->stencil_bits},
        .accum_bits = format->accum_bits,
        .samples = format->samples,
        .double_buffered = format->double_buffered,
        .srgb = format->srgb || window->srgb_on_demand,
    };
}
