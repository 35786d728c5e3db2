/* Picks the cheapest road for a conversion, and walks its rows. */
#include "translate/pixels/convert.h"

#include "translate/pixels/elements.h"
#include "translate/pixels/shuffle.h"
#include "translate/pixels/span.h"
#include "translate/pixels/widen.h"

#include <string.h>

enum road { ROAD_COPY, ROAD_REPACK, ROAD_SHUFFLE, ROAD_WIDEN, ROAD_SPANS };

struct route {
    struct conversion_plan plan;
    enum road road;
    size_t from_size, to_size; /* of a pixel */
    struct byte_shuffle shuffle;
    shuffle_function *shuffle_row;
    struct widened_field fields[4];
};

static struct route route_start(const struct pixel_conversion *conversion)
{
    return (struct route){
        .plan = conversion_plan(conversion),
        .road = ROAD_SPANS,
        .from_size = pixel_format_size(conversion->from_layout.format),
        .to_size = pixel_format_size(conversion->to_layout.format),
    };
}

/* The component of the source that a component of the result is, or CHANNEL_ZERO or CHANNEL_ONE. */
static unsigned source_component(const struct conversion_plan *plan, unsigned component)
{
    unsigned channel = plan->to_format->channels[component];
    channel = plan->base_channels[channel == CHANNEL_LUMINANCE ? CHANNEL_R : channel];
    if (channel >= CHANNEL_ZERO)
        return channel;
    for (unsigned i = 0; i < plan->from_format->components; i++) {
        unsigned held = plan->from_format->channels[i];
        if (held == channel || (held == CHANNEL_LUMINANCE && channel != CHANNEL_A))
            return i;
    }
    return channel == CHANNEL_A ? CHANNEL_ONE : CHANNEL_ZERO;
}

/* Whether each component of the result is one of the source, or a constant. */
static bool only_moves_components(const struct conversion_plan *plan)
{
    bool sums = plan->conversion->sum_luminance && plan->to_format->channels[0] == CHANNEL_LUMINANCE;
    bool clamps = plan->clamp || plan->to_format->kind >= PIXEL_DEPTH;
    bool in_range = plan->from_type->encoding == ELEMENT_UNSIGNED;
    return !plan->transfer && !sums && plan->from_format->kind == plan->to_format->kind && (in_range || !clamps);
}

static bool keeps_pixels(const struct conversion_plan *plan)
{
    if (plan->from_type != plan->to_type || plan->from_format != plan->to_format)
        return false;
    for (unsigned i = 0; plan->to_format->kind == PIXEL_COLOR && i < plan->to_format->components; i++)
        if (source_component(plan, i) != i)
            return false;
    return true;
}

static enum road road_for_equal_formats(const struct conversion_plan *plan)
{
    bool swaps = plan->conversion->from_layout.swap_bytes != plan->conversion->to_layout.swap_bytes;
    return plan->to_type->encoding == ELEMENT_BIT || (swaps && plan->to_type->size > 1) ? ROAD_REPACK : ROAD_COPY;
}

static bool has_byte_components(const struct type_description *type)
{
    return type->encoding == ELEMENT_UNSIGNED && type->bits[0] == 8;
}

static unsigned byte_of_component(const struct type_description *type, bool swap_bytes, unsigned component)
{
    if (!type->fields)
        return component;
    bool low_byte_first = (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__) != swap_bytes;
    return low_byte_first ? type->shift[component] / 8 : 3 - type->shift[component] / 8;
}

static void choose_shuffle(struct route *route)
{
    const struct conversion_plan *plan = &route->plan;
    struct byte_shuffle *shuffle = &route->shuffle;
    *shuffle = (struct byte_shuffle){.from_size = (uint8_t)route->from_size, .to_size = (uint8_t)route->to_size};
    bool moves = route->from_size != route->to_size;
    for (unsigned component = 0; component < plan->to_format->components; component++) {
        unsigned byte = byte_of_component(plan->to_type, plan->conversion->to_layout.swap_bytes, component);
        unsigned source = source_component(plan, component);
        shuffle->source[byte] = SHUFFLE_NOTHING;
        if (source < CHANNEL_ZERO)
            shuffle->source[byte] =
                byte_of_component(plan->from_type, plan->conversion->from_layout.swap_bytes, source);
        shuffle->constant[byte] = source != CHANNEL_ONE ? 0 : plan->integer ? 1 : UINT8_MAX;
        moves |= shuffle->source[byte] != byte;
    }
    route->road = moves ? ROAD_SHUFFLE : ROAD_COPY;
    route->shuffle_row = shuffle_fastest();
}

static void choose_widening(struct route *route)
{
    const struct conversion_plan *plan = &route->plan;
    for (unsigned component = 0; component < 4; component++) {
        unsigned source = source_component(plan, component);
        route->fields[byte_of_component(plan->to_type, plan->conversion->to_layout.swap_bytes, component)] =
            source < CHANNEL_ZERO ? widened_field(plan->from_type->shift[source], plan->from_type->bits[source])
                                  : widened_constant(source == CHANNEL_ONE ? UINT8_MAX : 0);
    }
    route->road = ROAD_WIDEN;
}

static void choose_road(struct route *route)
{
    const struct conversion_plan *plan = &route->plan;
    bool to_bytes = plan->to_format->kind == PIXEL_COLOR && has_byte_components(plan->to_type);
    bool from_packed_short = plan->from_type->fields && plan->from_type->size == 2 && !plan->integer;
    if (!only_moves_components(plan))
        route->road = ROAD_SPANS;
    else if (keeps_pixels(plan))
        route->road = road_for_equal_formats(plan);
    else if (to_bytes && has_byte_components(plan->from_type))
        choose_shuffle(route);
    else if (to_bytes && route->to_size == 4 && from_packed_short && !plan->conversion->from_layout.swap_bytes)
        choose_widening(route);
}

static void repack_row(const struct route *route, uint8_t *to, const uint8_t *from, size_t width)
{
    const struct type_description *type = route->plan.to_type;
    size_t elements = type->size ? width * route->to_size / type->size : width;
    uint32_t words[256];
    for (size_t first = 0; first < elements; first += COUNT_OF(words)) {
        size_t count = elements - first < COUNT_OF(words) ? elements - first : COUNT_OF(words);
        elements_load(words, from, first, count, type, &route->plan.conversion->from_layout);
        elements_store(to, first, count, words, type, &route->plan.conversion->to_layout);
    }
}

static void convert_row(const struct route *route, uint8_t *to, const uint8_t *from, size_t width)
{
    if (route->road == ROAD_COPY)
        memcpy(to, from, width * route->to_size);
    else if (route->road == ROAD_SHUFFLE)
        route->shuffle_row(to, from, width, &route->shuffle);
    else if (route->road == ROAD_WIDEN)
        widen_row(to, from, width, route->fields);
    else if (route->road == ROAD_REPACK)
        repack_row(route, to, from, width);
    else
        spans_convert_row(&route->plan, to, from, width);
}

static void convert_rows(const struct route *route)
{
    const struct pixel_conversion *conversion = route->plan.conversion;
    const struct pixel_layout *from = &conversion->from_layout;
    const struct pixel_layout *to = &conversion->to_layout;
    size_t width = conversion->extent.width;
    size_t height = conversion->extent.height;
    /* Rows without gaps are one long row. */
    if (route->from_size && route->to_size && from->row_stride == width * route->from_size &&
        to->row_stride == width * route->to_size) {
        width *= height;
        height = 1;
    }
    for (size_t z = 0; width && z < conversion->extent.depth; z++)
        for (size_t y = 0; y < height; y++)
            convert_row(route, (uint8_t *)conversion->to + (to->offset + z * to->image_stride + y * to->row_stride),
                        (const uint8_t *)conversion->from +
                            (from->offset + z * from->image_stride + y * from->row_stride),
                        width);
}

void pixel_convert(const struct pixel_conversion *conversion)
{
    struct route route = route_start(conversion);
    choose_road(&route);
    convert_rows(&route);
}

void pixel_repack(const struct pixel_conversion *conversion)
{
    struct route route = route_start(conversion);
    route.road = road_for_equal_formats(&route.plan);
    convert_rows(&route);
}
