/* A blend is S * Fs and D * Fd, joined by an operation. The shader can work out S * Fs and Fd, but the device takes
 * only four numbers from it. */
#include "translate/fragment_ops/dual_source.h"

#define FACTOR(name) VK_BLEND_FACTOR_##name

enum { RGB = 7, ALPHA = VK_COLOR_COMPONENT_A_BIT, ALPHA_CHANNEL = 3 };

static bool is_either(uint8_t factor, VkBlendFactor value)
{
    return factor == value || factor == value + 1; /* which is 1 less the value */
}

static bool of_second(uint8_t factor)
{
    return factor >= FACTOR(SRC1_COLOR);
}

static bool of_fragment(uint8_t factor)
{
    return of_second(factor) || is_either(factor, FACTOR(SRC_COLOR)) || is_either(factor, FACTOR(SRC_ALPHA));
}

static bool of_destination(uint8_t factor)
{
    return is_either(factor, FACTOR(DST_COLOR)) || is_either(factor, FACTOR(DST_ALPHA)) ||
           factor == FACTOR(SRC_ALPHA_SATURATE);
}

static bool differs_by_channel(uint8_t factor)
{
    return is_either(factor, FACTOR(SRC_COLOR)) || is_either(factor, FACTOR(SRC1_COLOR)) ||
           is_either(factor, FACTOR(CONSTANT_COLOR));
}

static bool has_factor(const struct gpu_blend_attachment *rule, bool (*is_kind)(uint8_t))
{
    return is_kind(rule->source_color) || is_kind(rule->destination_color) || is_kind(rule->source_alpha) ||
           is_kind(rule->destination_alpha);
}

static void drop_idle_factors(struct gpu_blend_attachment *rule)
{
    if (!(rule->write_mask & RGB) || rule->color_op >= VK_BLEND_OP_MIN)
        rule->source_color = rule->destination_color = FACTOR(ONE);
    if (!(rule->write_mask & ALPHA) || rule->alpha_op >= VK_BLEND_OP_MIN)
        rule->source_alpha = rule->destination_alpha = FACTOR(ONE);
}

/* The shader gives S * Fs, and the device joins it to the destination under these factors. */
static struct blend_step adding(struct gpu_blend_attachment rule, uint8_t color_factor, uint8_t alpha_factor)
{
    return (struct blend_step){
        .shader.weights = {true, rule.source_color, rule.source_alpha, .alpha_channel = ALPHA_CHANNEL},
        .device = {true, FACTOR(ONE), color_factor, FACTOR(ONE), alpha_factor, rule.color_op, rule.alpha_op,
                   rule.write_mask},
    };
}

/* The shader gives Fd, and the device leaves D * Fd. */
static struct blend_step multiplying(struct gpu_blend_attachment rule)
{
    return (struct blend_step){
        .shader.weights = {true, rule.destination_color, rule.destination_alpha, true, true, ALPHA_CHANNEL},
        .device = {true, FACTOR(ZERO), FACTOR(SRC_COLOR), FACTOR(ZERO), FACTOR(SRC_ALPHA), VK_BLEND_OP_ADD,
                   VK_BLEND_OP_ADD, rule.write_mask},
    };
}

/* Alpha is not written, so it can carry one channel's Fd. */
static struct blend_step of_colors(struct gpu_blend_attachment rule, uint8_t mask, uint8_t channel)
{
    struct blend_step step = adding(rule, FACTOR(SRC_ALPHA), FACTOR(ONE));
    step.shader.weights.alpha_factor = rule.destination_color;
    step.shader.weights.alpha_is_factor = true;
    step.shader.weights.alpha_channel = channel;
    step.device.write_mask = mask;
    return step;
}

static struct blend_step of_alpha(struct gpu_blend_attachment rule)
{
    rule.write_mask = ALPHA;
    drop_idle_factors(&rule);
    return has_factor(&rule, of_second) ? adding(rule, FACTOR(ONE), rule.destination_alpha)
                                        : (struct blend_step){.device = rule};
}

/* No channel depends on another, so each sees the draw's primitives in their order. */
static struct blend_steps by_channels(struct gpu_blend_attachment rule)
{
    struct blend_steps result = {0};
    uint8_t colors = rule.write_mask & RGB;
    for (uint8_t channel = 0; colors; channel++) {
        uint8_t mask = differs_by_channel(rule.destination_color) ? colors & 1U << channel : colors;
        if (mask)
            result.steps[result.count++] = of_colors(rule, mask, channel);
        colors &= (uint8_t)~mask;
    }
    if (rule.write_mask & ALPHA)
        result.steps[result.count++] = of_alpha(rule);
    return result;
}

struct blend_steps dual_source_steps(struct gpu_blend_attachment rule)
{
    drop_idle_factors(&rule);
    if (!has_factor(&rule, of_second))
        return (struct blend_steps){1, false, {{.device = rule}}};
    if (has_factor(&rule, of_destination))
        return (struct blend_steps){1, true, {{.shader.rule = rule, .device.write_mask = rule.write_mask}}};
    if (!of_fragment(rule.destination_color) && !of_fragment(rule.destination_alpha))
        return (struct blend_steps){1, false, {adding(rule, rule.destination_color, rule.destination_alpha)}};
    /* Alpha has no spare channel to carry its Fd. */
    if (of_second(rule.destination_alpha) || (of_second(rule.source_alpha) && of_fragment(rule.destination_alpha)))
        return (struct blend_steps){2, true, {multiplying(rule), adding(rule, FACTOR(ONE), FACTOR(ONE))}};
    return by_channels(rule);
}
