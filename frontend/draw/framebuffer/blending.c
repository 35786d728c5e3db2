#include "frontend/draw/framebuffer/blending.h"

#include "frontend/core/values.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/fragment_ops/color_passes.h"

#include <string.h>

bool framebuffer_check_blend(struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    if (target->color_count < 2 || target->one_output)
        return true;
    for (uint32_t i = 0; i < target->color_count; i++) {
        if (color_blends(&ctx->color, i) && blend_has_dual_source(color_blend_rule(&ctx->color, i))) {
            core_error(&ctx->core, GL_INVALID_OPERATION, "a blend factor of the second colour allows one draw buffer");
            return false;
        }
    }
    return true;
}

/* To the range of fixed-point buffers, whatever glClampColor says (GL 3.3, section 4.1.7). */
static void clamp_constants(const struct draw_surfaces *target, float constants[4])
{
    float least = 0;
    for (uint32_t i = 0; i < target->color_count; i++)
        least = target->color[i].format.component_type == GL_SIGNED_NORMALIZED ? -1 : least;
    for (unsigned i = 0; i < 4; i++)
        constants[i] = clamp_float(constants[i], least, 1);
}

static struct gpu_blend_attachment attachment_state(const struct draw_context *ctx, uint32_t output)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    const struct image_format *format = &target->color[output].format;
    struct gpu_blend_attachment state =
        translate_blend_attachment(&ctx->color, draw_buffer_of_output(target, output), format);
    /* With one write mask for all, a buffer without alpha may hold that of an earlier draw beside one with it. */
    if (!ctx->core.capabilities->has[GPU_INDEPENDENT_BLEND] && !format->bits.alpha && !format->bits.intensity)
        blend_assume_opaque_destination(&state);
    return state;
}

void framebuffer_prepare_blend(struct draw_context *ctx)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    struct gpu_blend_state blend =
        translate_blend(&ctx->color, &ctx->multisample, target->samples, ctx->core.capabilities);
    if (!target->float_colors)
        clamp_constants(target, blend.constants);
    /* Integers have no alpha that could stand for coverage (GL 3.3, section 4.1.3). A shader that blends sees
     * to both by itself. */
    if (((target->signed_colors | target->unsigned_colors) & 1) || ctx->stages.changes_alpha)
        blend.alpha_to_coverage = blend.alpha_to_one = false;

    if (ctx->stages.color_pass)
        memcpy(blend.attachments, ctx->stages.color_pass->device, sizeof blend.attachments);
    for (uint32_t i = 0; !ctx->stages.color_pass && i < target->color_count; i++) {
        if (target->color[i].attachment.image)
            blend.attachments[i] = attachment_state(ctx, i);
    }
    gpu_set_blend(ctx->core.gpu, &blend);
}
