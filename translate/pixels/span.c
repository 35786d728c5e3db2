#include "translate/pixels/span.h"

#include "translate/pixels/elements.h"
#include "translate/pixels/transfer.h"

#include <string.h>

enum { SPAN_PIXELS = 64 };

struct span {
    size_t count;
    uint32_t from[SPAN_PIXELS * 4], to[SPAN_PIXELS * 4]; /* a word for each element */
    double channels[CHANNEL_LUMINANCE + 1][SPAN_PIXELS];
    uint32_t indices[SPAN_PIXELS];
};

struct conversion_plan conversion_plan(const struct pixel_conversion *conversion)
{
    struct conversion_plan plan = {
        .conversion = conversion,
        .from_format = format_describe(conversion->from_layout.format.format),
        .to_format = format_describe(conversion->to_layout.format.format),
        .from_type = type_describe(conversion->from_layout.format.type),
        .to_type = type_describe(conversion->to_layout.format.type),
        .base_channels = base_format_channels(conversion->base_format, conversion->read_back_texture),
    };
    enum pixel_kind kind = plan.from_format->kind == PIXEL_INDEX ? PIXEL_INDEX : plan.to_format->kind;
    plan.integer = plan.from_format->integer || plan.to_format->integer;
    plan.clamp = conversion->clamp && !plan.integer;
    if (!plan.integer && transfer_changes(conversion->transfer, kind))
        plan.transfer = conversion->transfer;
    return plan;
}

static size_t elements_in_pixel(const struct format_description *format, const struct type_description *type)
{
    return type->fields ? 1 : format->components;
}

static void fill(double *values, size_t count, double value)
{
    for (size_t i = 0; i < count; i++)
        values[i] = value;
}

static void clamp_to_unit(double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        values[i] = clamp_double(values[i], 0, 1);
}

static void decode_component(const struct conversion_plan *plan, struct span *span, unsigned component, double *values)
{
    bool packed = plan->from_type->fields;
    struct component_run run = {plan->from_type, packed ? component : 0, span->count,
                                elements_in_pixel(plan->from_format, plan->from_type), plan->integer};
    components_decode(values, span->from + (packed ? 0 : component), &run);
}

static void encode_component(const struct conversion_plan *plan, struct span *span, unsigned component,
                             const double *values)
{
    bool packed = plan->to_type->fields;
    struct component_run run = {plan->to_type, packed ? component : 0, span->count,
                                elements_in_pixel(plan->to_format, plan->to_type), plan->integer};
    components_encode(span->to + (packed ? 0 : component), values, &run);
}

/* An index is the last component of its pixel. */
static struct component_run index_run(const struct format_description *format, const struct type_description *type,
                                      size_t count)
{
    if (type->type == GL_FLOAT_32_UNSIGNED_INT_24_8_REV)
        return (struct component_run){.type = type_describe(GL_UNSIGNED_BYTE), .count = count, .step = 2};
    return (struct component_run){.type = type, .field = format->components - 1U, .count = count, .step = 1};
}

static void decode_indices(const struct conversion_plan *plan, struct span *span)
{
    struct component_run run = index_run(plan->from_format, plan->from_type, span->count);
    indices_decode(span->indices, span->from + run.step - 1, &run);
    if (plan->transfer)
        transfer_shift_indices(span->indices, span->count, plan->transfer);
}

static void convert_indices(const struct conversion_plan *plan, struct span *span)
{
    decode_indices(plan, span);
    if (plan->transfer)
        transfer_map_indices(span->indices, span->count, plan->from_format->kind, plan->transfer,
                             plan->conversion->maps);
    struct component_run run = index_run(plan->to_format, plan->to_type, span->count);
    indices_encode(span->to + run.step - 1, span->indices, &run);
}

static void convert_depth(const struct conversion_plan *plan, struct span *span)
{
    double *depths = span->channels[0];
    decode_component(plan, span, 0, depths);
    if (plan->transfer)
        transfer_depth(depths, span->count, plan->transfer);
    clamp_to_unit(depths, span->count);
    encode_component(plan, span, 0, depths);
}

static void decode_colors(const struct conversion_plan *plan, struct span *span)
{
    const struct format_description *format = plan->from_format;
    for (int channel = 0; format->components < 4 && channel < 4; channel++)
        fill(span->channels[channel], span->count, channel == CHANNEL_A);
    for (unsigned component = 0; component < format->components; component++)
        decode_component(plan, span, component, span->channels[format->channels[component]]);
    for (int channel = 0; format->channels[0] == CHANNEL_LUMINANCE && channel < 3; channel++)
        memcpy(span->channels[channel], span->channels[CHANNEL_LUMINANCE], span->count * sizeof(double));
    for (int channel = 0; plan->transfer && channel < 4; channel++)
        transfer_color(span->channels[channel], span->count, channel, plan->transfer, plan->conversion->maps);
}

static void look_up_colors(const struct conversion_plan *plan, struct span *span)
{
    decode_indices(plan, span);
    for (int channel = 0; channel < 4; channel++)
        transfer_color_from_indices(span->channels[channel], span->indices, span->count, channel,
                                    plan->conversion->maps);
}

static const double *luminance_of(const struct conversion_plan *plan, struct span *span)
{
    const uint8_t *base = plan->base_channels;
    if (!plan->conversion->sum_luminance)
        return span->channels[base[CHANNEL_R]];
    double *sums = span->channels[CHANNEL_LUMINANCE];
    for (size_t i = 0; i < span->count; i++)
        sums[i] = span->channels[base[0]][i] + span->channels[base[1]][i] + span->channels[base[2]][i];
    if (plan->clamp)
        clamp_to_unit(sums, span->count);
    return sums;
}

static void convert_colors(const struct conversion_plan *plan, struct span *span)
{
    if (plan->from_format->kind == PIXEL_INDEX)
        look_up_colors(plan, span);
    else
        decode_colors(plan, span);
    for (int channel = 0; plan->clamp && channel < 4; channel++)
        clamp_to_unit(span->channels[channel], span->count);
    if (plan->to_type->encoding == ELEMENT_SHARED_EXPONENT) {
        const uint8_t *base = plan->base_channels;
        for (size_t i = 0; i < span->count; i++)
            span->to[i] = shared_exponent_from_color(span->channels[base[0]][i], span->channels[base[1]][i],
                                                     span->channels[base[2]][i]);
        return;
    }
    for (unsigned component = 0; component < plan->to_format->components; component++) {
        enum channel channel = plan->to_format->channels[component];
        encode_component(plan, span, component,
                         channel == CHANNEL_LUMINANCE ? luminance_of(plan, span)
                                                      : span->channels[plan->base_channels[channel]]);
    }
}

void spans_convert_row(const struct conversion_plan *plan, uint8_t *to, const uint8_t *from, size_t width)
{
    size_t from_elements = elements_in_pixel(plan->from_format, plan->from_type);
    size_t to_elements = elements_in_pixel(plan->to_format, plan->to_type);
    enum pixel_kind kind = plan->to_format->kind;
    struct span span;
    if (kind == PIXEL_COLOR) {
        fill(span.channels[CHANNEL_ZERO], SPAN_PIXELS, 0);
        fill(span.channels[CHANNEL_ONE], SPAN_PIXELS, 1);
    }
    for (size_t x = 0; x < width; x += SPAN_PIXELS) {
        span.count = width - x < SPAN_PIXELS ? width - x : SPAN_PIXELS;
        elements_load(span.from, from, x * from_elements, span.count * from_elements, plan->from_type,
                      &plan->conversion->from_layout);
        memset(span.to, 0, span.count * to_elements * sizeof *span.to);
        if (kind == PIXEL_COLOR)
            convert_colors(plan, &span);
        if (kind == PIXEL_DEPTH || kind == PIXEL_DEPTH_STENCIL)
            convert_depth(plan, &span);
        if (kind != PIXEL_COLOR && kind != PIXEL_DEPTH)
            convert_indices(plan, &span);
        elements_store(to, x * to_elements, span.count * to_elements, span.to, plan->to_type,
                       &plan->conversion->to_layout);
    }
}
