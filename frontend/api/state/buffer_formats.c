#include "frontend/api/state/buffer_formats.h"

#include "frontend/draw/bindings/framebuffers.h"
#include "translate/framebuffer/client_formats.h"

void get_color_read_format(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    struct image_format buffer;
    bool readable = framebuffer_describe_read_buffer(&ctx->draw, &buffer) == GL_FRAMEBUFFER_COMPLETE && buffer.writable;
    if (!readable && ctx->core.flags.asked_for_modern) {
        gl_error(ctx, GL_INVALID_OPERATION, "the read framebuffer is not complete, or has no colour buffer to read");
        return;
    }
    struct pixel_format pair = {GL_RGBA, GL_UNSIGNED_BYTE};
    if (readable)
        pair = read_format_preferred(ctx->core.api, &buffer);
    results_set_enum(results, 0, name == GL_IMPLEMENTATION_COLOR_READ_FORMAT ? pair.format : pair.type);
}

void get_color_buffer_kind(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    struct framebuffer_format drawn = framebuffer_describe(&ctx->draw);
    if (name != GL_RGBA_SIGNED_COMPONENTS_EXT) {
        results_set_int(results, 0, name == GL_RGBA_FLOAT_MODE_ARB ? drawn.has_floats : drawn.has_integers);
        return;
    }
    struct image_format first = {0};
    image_format_choose(&first, drawn.first_format, ctx->core.capabilities);
    bool has_sign = first.component_type == GL_INT || first.component_type == GL_SIGNED_NORMALIZED ||
                    (first.is_float && first.internal_format != GL_R11F_G11F_B10F);
    const struct channel_bits *bits = &first.bits;
    unsigned grey = bits->luminance | bits->intensity;
    const unsigned widths[4] = {bits->red | grey, bits->green | grey, bits->blue | grey, bits->alpha | bits->intensity};
    for (size_t channel = 0; channel < 4; channel++)
        results_set_int(results, channel, has_sign && widths[channel]);
}
