/* What the stages need to know of the draw framebuffer, and whether they can draw to it. */
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"

vec4 stage_color_maximum(const struct image_format *format)
{
    const struct channel_bits *bits = &format->bits;
    unsigned grey = bits->luminance | bits->intensity;
    const unsigned sizes[4] = {bits->red | grey, bits->green | grey, bits->blue | grey, bits->alpha | bits->intensity};
    vec4 maximum;
    for (unsigned i = 0; i < 4; i++) {
        unsigned size = sizes[i] ? sizes[i] : 8;
        maximum.v[i] = (float)(image_format_is_integer(format) ? size : (1U << size) - 1);
    }
    return maximum;
}

struct target_summary stage_target_summary(const struct draw_surfaces *surfaces)
{
    struct target_summary target = {
        .samples = surfaces->samples,
        .samples_are_forced = surfaces->samples_are_forced,
        .scale = surfaces->scale,
        .depth_bits = surfaces->depth_bits,
        .height = surfaces->height,
        .layered = surfaces->layers > 0,
        .any_float = surfaces->float_colors,
        .one_output = surfaces->one_output,
        .depth_format = surfaces->depth_stencil.format.vk_format,
    };
    for (uint32_t i = 0; i < surfaces->color_count; i++) {
        const struct channel_bits *bits = &surfaces->color[i].format.bits;
        if (!surfaces->color[i].attachment.image)
            continue;
        target.outputs |= 1U << i;
        target.spread |= (bits->intensity ? SPREAD_INTENSITY : bits->luminance ? SPREAD_LUMINANCE : 0U) << 2 * i;
        if (surfaces->signed_colors >> i & 1)
            target.integers |= (uint32_t)OUTPUT_INT << 2 * i;
        else if (surfaces->unsigned_colors >> i & 1)
            target.integers |= (uint32_t)OUTPUT_UINT << 2 * i;
        else
            target.unblendable |= !surfaces->color[i].format.blendable;
        target.any_signed |= surfaces->color[i].format.component_type == GL_SIGNED_NORMALIZED;
    }
    target.float_color = (target.outputs & 1) && surfaces->color[0].format.is_float;
    return target;
}

bool stage_target_check_integers(struct draw_context *ctx)
{
    bool has_shader = ctx->programs.glsl && ctx->programs.glsl->executable.stages[GPU_FRAGMENT_STAGE].code;
    if (!has_shader && ctx->core.api & API_COMPAT) {
        core_error(&ctx->core, GL_INVALID_OPERATION, "a colour buffer holds integers, which takes a fragment shader");
        return false;
    }
    return true;
}
