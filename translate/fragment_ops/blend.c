#include "translate/fragment_ops/blend.h"

#include <string.h>

static VkBlendFactor translate_factor(GLenum factor)
{
    static const uint8_t of_fragments[] = {
        VK_BLEND_FACTOR_SRC_COLOR,           VK_BLEND_FACTOR_ONE_MINUS_SRC_COLOR, VK_BLEND_FACTOR_SRC_ALPHA,
        VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, VK_BLEND_FACTOR_DST_ALPHA,           VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA,
        VK_BLEND_FACTOR_DST_COLOR,           VK_BLEND_FACTOR_ONE_MINUS_DST_COLOR, VK_BLEND_FACTOR_SRC_ALPHA_SATURATE,
    };
    if (factor == GL_SRC1_ALPHA || factor == GL_ONE_MINUS_SRC1_ALPHA)
        return factor == GL_SRC1_ALPHA ? VK_BLEND_FACTOR_SRC1_ALPHA : VK_BLEND_FACTOR_ONE_MINUS_SRC1_ALPHA;
    if (factor == GL_SRC1_COLOR || factor == GL_ONE_MINUS_SRC1_COLOR)
        return factor == GL_SRC1_COLOR ? VK_BLEND_FACTOR_SRC1_COLOR : VK_BLEND_FACTOR_ONE_MINUS_SRC1_COLOR;
    if (factor >= GL_CONSTANT_COLOR)
        return VK_BLEND_FACTOR_CONSTANT_COLOR + (factor - GL_CONSTANT_COLOR);
    if (factor >= GL_SRC_COLOR)
        return of_fragments[factor - GL_SRC_COLOR];
    return factor == GL_ONE ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_ZERO;
}

static VkBlendOp translate_equation(GLenum equation)
{
    switch (equation) {
    case GL_FUNC_SUBTRACT:
        return VK_BLEND_OP_SUBTRACT;
    case GL_FUNC_REVERSE_SUBTRACT:
        return VK_BLEND_OP_REVERSE_SUBTRACT;
    case GL_MIN:
        return VK_BLEND_OP_MIN;
    case GL_MAX:
        return VK_BLEND_OP_MAX;
    default:
        return VK_BLEND_OP_ADD;
    }
}

VkColorComponentFlags translate_color_mask(unsigned write_mask, const struct image_format *format)
{
    const VkColorComponentFlags rgb = VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT;
    VkColorComponentFlags mask = write_mask;
    /* Luminance and intensity are red, spread over several channels. */
    if (format->bits.intensity)
        mask = write_mask & VK_COLOR_COMPONENT_R_BIT ? rgb | VK_COLOR_COMPONENT_A_BIT : 0;
    else if (format->bits.luminance)
        mask = (mask & ~rgb) | (write_mask & VK_COLOR_COMPONENT_R_BIT ? rgb : 0);
    mask &= format->writable;
    return mask == rgb && image_format_ignores_alpha(format) ? rgb | VK_COLOR_COMPONENT_A_BIT : mask;
}

static bool blending_replaces(const struct blend_rule *rule)
{
    return rule->source_rgb == GL_ONE && rule->destination_rgb == GL_ZERO && rule->equation_rgb == GL_FUNC_ADD &&
           rule->source_alpha == GL_ONE && rule->destination_alpha == GL_ZERO && rule->equation_alpha == GL_FUNC_ADD;
}

/* Of the factors, those of the second colour have the highest numbers. */
bool blend_has_dual_source(const struct blend_rule *rule)
{
    return rule->source_rgb >= GL_SRC1_ALPHA || rule->destination_rgb >= GL_SRC1_ALPHA ||
           rule->source_alpha >= GL_SRC1_ALPHA || rule->destination_alpha >= GL_SRC1_ALPHA;
}

struct gpu_blend_attachment translate_blending(const struct color_state *color, unsigned draw_buffer)
{
    const struct blend_rule *rule = color_blend_rule(color, draw_buffer);
    if (!color_blends(color, draw_buffer) || color->logic_op_enabled || blending_replaces(rule))
        return (struct gpu_blend_attachment){0};
    return (struct gpu_blend_attachment){
        .enable = true,
        .source_color = translate_factor(rule->source_rgb),
        .destination_color = translate_factor(rule->destination_rgb),
        .source_alpha = translate_factor(rule->source_alpha),
        .destination_alpha = translate_factor(rule->destination_alpha),
        .color_op = translate_equation(rule->equation_rgb),
        .alpha_op = translate_equation(rule->equation_alpha),
    };
}

struct gpu_blend_attachment translate_blend_attachment(const struct color_state *color, unsigned draw_buffer,
                                                       const struct image_format *format)
{
    uint8_t write_mask = translate_color_mask(color_write_mask(color, draw_buffer), format);
    struct gpu_blend_attachment attachment = {0};
    if (write_mask && format->blendable)
        attachment = translate_blending(color, draw_buffer);
    if (image_format_ignores_alpha(format))
        blend_assume_opaque_destination(&attachment);
    attachment.write_mask = write_mask;
    return attachment;
}

static VkBlendFactor factor_on_opaque(VkBlendFactor factor)
{
    if (factor == VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA || factor == VK_BLEND_FACTOR_SRC_ALPHA_SATURATE)
        return VK_BLEND_FACTOR_ZERO;
    return factor == VK_BLEND_FACTOR_DST_ALPHA ? VK_BLEND_FACTOR_ONE : factor;
}

void blend_assume_opaque_destination(struct gpu_blend_attachment *attachment)
{
    attachment->source_color = factor_on_opaque(attachment->source_color);
    attachment->destination_color = factor_on_opaque(attachment->destination_color);
}

static uint32_t excluded_by_coverage(const struct multisample_state *multisample, uint32_t samples)
{
    unsigned count = (unsigned)(multisample->coverage_value * (float)samples + 0.5F);
    uint32_t covered = (uint32_t)((UINT64_C(1) << count) - 1);
    return multisample->coverage_invert ? covered : ~covered;
}

struct gpu_blend_state translate_blend(const struct color_state *color, const struct multisample_state *multisample,
                                       uint32_t samples, const struct gpu_capabilities *capabilities)
{
    struct gpu_blend_state blend = {0};
    memcpy(blend.constants, color->blend_color.v, sizeof blend.constants);
    if (color->logic_op_enabled && color->logic_op != GL_COPY && capabilities->has[GPU_LOGIC_OP]) {
        blend.logic_op_enable = true;
        blend.logic_op = color->logic_op - GL_CLEAR; /* the same order in both */
    }
    if (multisample->enabled && samples > 1) {
        blend.alpha_to_coverage = multisample->alpha_to_coverage;
        blend.alpha_to_one = multisample->alpha_to_one && capabilities->has[GPU_ALPHA_TO_ONE];
        blend.excluded_samples = multisample->coverage ? excluded_by_coverage(multisample, samples) : 0;
        blend.excluded_samples |= multisample->mask_enabled ? multisample->masked_samples : 0;
    }
    return blend;
}
