#include "translate/fragment_ops/color_passes.h"

#include "translate/fragment_ops/dual_source.h"

#include <string.h>

struct planner {
    struct color_passes *plan;
    const struct color_buffers *buffers;
    const bool *has;
};

static enum color_range range_of(const struct image_format *format)
{
    return format->component_type == GL_UNSIGNED_NORMALIZED ? RANGE_UNSIGNED
           : format->component_type == GL_SIGNED_NORMALIZED ? RANGE_SIGNED
                                                            : RANGE_UNBOUNDED;
}

static struct blend_steps steps_of_buffer(const struct planner *planner, const struct color_state *color,
                                          unsigned buffer)
{
    const struct image_format *format = planner->buffers->formats[buffer];
    unsigned draw_buffer = planner->buffers->one_output ? 0 : buffer;
    struct blend_step step = {.device = translate_blend_attachment(color, draw_buffer, format)};
    /* A buffer without alpha may hold that of a neighbour whose write mask it shared. */
    if (!planner->has[GPU_INDEPENDENT_BLEND] && !format->bits.alpha && !format->bits.intensity)
        blend_assume_opaque_destination(&step.device);

    if (color->logic_op_enabled) {
        /* GL numbers the operations by their truth tables. They leave floats and sRGB alone. */
        bool applies = color->logic_op != GL_COPY && !format->is_float && !(planner->buffers->encoded >> buffer & 1);
        if (applies && !planner->has[GPU_LOGIC_OP])
            step.shader.logic_op = (uint8_t)(16 + color->logic_op - GL_CLEAR);
    } else if (!format->blendable && !image_format_is_integer(format)) {
        step.shader.rule = translate_blending(color, draw_buffer);
        if (!format->bits.alpha && !format->bits.intensity)
            blend_assume_opaque_destination(&step.shader.rule);
    } else if (step.device.enable && draw_buffer == 0 && !planner->has[GPU_DUAL_SOURCE_BLEND] &&
               blend_has_dual_source(color_blend_rule(color, 0))) {
        step.device.write_mask &= format->writable;
        return dual_source_steps(step.device);
    }
    return (struct blend_steps){step.device.write_mask != 0, false, {step}};
}

static bool blend_alike(struct gpu_blend_attachment one, struct gpu_blend_attachment other)
{
    one.write_mask = other.write_mask;
    return memcmp(&one, &other, sizeof one) == 0;
}

/* Without independent blending, the device writes to every buffer the channels that any of them is given. */
static bool can_share_state(const struct planner *planner, const struct color_pass *pass, unsigned buffer,
                            struct gpu_blend_attachment state)
{
    for (unsigned left = pass->buffers; left; left &= left - 1) {
        unsigned other = (unsigned)__builtin_ctz(left);
        struct gpu_blend_attachment theirs = pass->device[other - pass->first];
        unsigned unwanted = (state.write_mask & ~theirs.write_mask & planner->buffers->formats[other]->writable) |
                            (theirs.write_mask & ~state.write_mask & planner->buffers->formats[buffer]->writable);
        if (unwanted || !blend_alike(state, theirs))
            return false;
    }
    return true;
}

static bool can_join(const struct planner *planner, const struct color_pass *pass, unsigned buffer,
                     const struct blend_step *step)
{
    return buffer - pass->first < planner->buffers->slots && !(pass->buffers >> buffer & 1) &&
           !blending_reads_destination(&step->shader) &&
           memcmp(&pass->shader, &step->shader, sizeof step->shader) == 0 &&
           (planner->has[GPU_INDEPENDENT_BLEND] || can_share_state(planner, pass, buffer, step->device));
}

static void add_step(const struct planner *planner, unsigned buffer, struct blend_step step)
{
    struct color_passes *plan = planner->plan;
    if (step.shader.weights.enable || blending_reads_destination(&step.shader)) {
        step.shader.range = (uint8_t)range_of(planner->buffers->formats[buffer]);
        plan->uses_shader = true;
    }
    struct color_pass *pass = plan->passes;
    while (pass < plan->passes + plan->count && !can_join(planner, pass, buffer, &step))
        pass++;
    uint8_t first = (uint8_t)(buffer - buffer % planner->buffers->slots);
    if (pass == plan->passes + plan->count)
        plan->passes[plan->count++] = (struct color_pass){.first = first, .shader = step.shader};
    plan->uses_shader |= first > 0;
    pass->buffers |= 1U << buffer;
    pass->device[buffer - first] = step.device;
}

void color_passes_plan(struct color_passes *plan, const struct color_state *color, const struct color_buffers *buffers,
                       const struct gpu_capabilities *device)
{
    struct planner planner = {plan, buffers, device->has};
    unsigned masked = 0;
    plan->count = 0;
    plan->by_primitive = plan->uses_shader = false;
    for (unsigned buffer = 0; buffer < MAX_DRAW_BUFFERS; buffer++) {
        if (!buffers->formats[buffer])
            continue;
        struct blend_steps steps = steps_of_buffer(&planner, color, buffer);
        for (unsigned i = 0; i < steps.count; i++)
            add_step(&planner, buffer, steps.steps[i]);
        plan->by_primitive |= steps.by_primitive;
        masked |= (unsigned)(steps.count == 0 && buffer < buffers->slots) << buffer;
    }
    /* A buffer that is masked whole stays attached where it can, since another target is another render pass. */
    if (plan->count > 0 && device->has[GPU_INDEPENDENT_BLEND] && !plan->uses_shader)
        plan->passes[0].buffers |= masked;
}
