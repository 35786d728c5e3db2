/* Places the varyings that carry something. Smooth floats that go from a vertex shader straight to a fragment shader
 * are each a variable of its own, if they all fit that way. Any other set goes in pieces. */
#include "translate/glsl/link/varyings.h"

static bool is_centroid(const struct symbol *symbol)
{
    return symbol->variable.auxiliary == AUXILIARY_CENTROID;
}

/* What the built-in varyings and the fallbacks leave. Vulkan counts whole locations, so the fog coordinate takes a
 * vector. */
static struct varying_room room_before_fragments(const struct linker *linker, const struct linked_stage *writer)
{
    const struct device_limits *limits = linker->options->limits;
    uint32_t built_in = writer->result->code.varyings | linker->stages[GPU_FRAGMENT_STAGE].result->code.varyings;
    uint64_t taken = built_in | VARYING_BIT(VARYING_CLIP) | VARYING_BIT(VARYING_PRIMITIVE);
    if (limits->shaders_clip && writer->result->code.clip_distances > 4)
        taken |= VARYING_BIT(VARYING_MORE_CLIP);
    uint64_t all = ((1ULL << limits->varying_vectors) - 1) & ~taken;
    uint64_t locations = all;
    while (locations &&
           __builtin_popcountll(locations) + __builtin_popcount(built_in) > varying_vectors_beside_fallbacks(limits))
        locations ^= 1ULL << (MOST_LOCATIONS - 1 - __builtin_clzll(locations));
    return (struct varying_room){locations, all, 4 * max_varying_vectors(limits)};
}

/* On a small device, the last of the varyings that GL promises take the fallbacks' locations. */
static struct varying_room room_of_filled_vertex(const struct linker *linker, const struct linked_stage *vertex)
{
    const struct device_limits *limits = linker->options->limits;
    uint64_t taken = vertex->result->code.varyings | linker->stages[GPU_FRAGMENT_STAGE].result->code.varyings;
    if (vertex->result->code.clip_distances)
        taken |= VARYING_BIT(VARYING_CLIP) | VARYING_BIT(VARYING_MORE_CLIP) |
                 (limits->shaders_clip ? 0 : VARYING_BIT(VARYING_PRIMITIVE));
    uint64_t locations = ((1ULL << limits->filled_varying_vectors) - 1) & ~taken;
    return (struct varying_room){locations, locations, 4 * max_varying_vectors(limits)};
}

/* GL promises a geometry shader all of the device's room but the position's. */
static struct varying_room room_without_fallbacks(const struct linker *linker, const struct linked_stage *geometry)
{
    const struct device_limits *limits = linker->options->limits;
    const struct shader_stage *code = &geometry->result->code;
    int vectors = limits->vertex_output_components / 4 - 1;
    vectors = vectors < limits->varying_vectors ? vectors : limits->varying_vectors;
    int limit = 4 * (vectors + 1);
    vectors -= (code->clip_distances + code->writes_point_size + code->writes_layer + 3) / 4;
    uint32_t built_in = code->varyings | linker->stages[GPU_FRAGMENT_STAGE].result->code.varyings;
    uint64_t locations = ((1ULL << vectors) - 1) & ~(uint64_t)built_in;
    return (struct varying_room){locations, locations, limit};
}

/* ---- Each by itself ---- */

struct occupancy {
    uint8_t floats[MOST_LOCATIONS]; /* that are taken; 4 where nothing more may go */
    bool centroid[MOST_LOCATIONS];
};

/* Scalars and vectors share a location that has their interpolation. An array or matrix takes a run of whole ones. */
static bool fits_at(const struct occupancy *occupancy, const struct symbol *input, uint32_t location)
{
    const struct type *type = input->variable.type;
    if (type->columns == 1) {
        uint32_t taken = occupancy->floats[location];
        return taken == 0 || (taken + type->rows <= 4 && occupancy->centroid[location] == is_centroid(input));
    }
    bool fits = location + type->slots <= MOST_LOCATIONS;
    for (uint32_t i = 0; fits && i < type->slots; i++)
        fits = occupancy->floats[location + i] == 0;
    return fits;
}

static bool can_stay_whole(const struct variable *input)
{
    return input->interpolation == INTERPOLATION_SMOOTH && type_without_array(input->type)->kind == TYPE_FLOAT &&
           input->type->depth <= 1;
}

static bool place_apart(const struct linked_stage *fragment, uint64_t locations)
{
    struct occupancy occupancy = {0};
    for (uint32_t i = 0; i < MOST_LOCATIONS; i++)
        occupancy.floats[i] = locations >> i & 1 ? 0 : 4;
    for (uint32_t i = 0; i < fragment->symbols.count; i++) {
        struct symbol *input = fragment->symbols.items[i];
        if (!input->partner)
            continue;
        if (!can_stay_whole(&input->variable) || !types_match(input->variable.type, input->partner->variable.type))
            return false;
        uint32_t location = 0;
        while (location < MOST_LOCATIONS && !fits_at(&occupancy, input, location))
            location++;
        if (location == MOST_LOCATIONS)
            return false;
        const struct type *type = input->variable.type;
        input->place = input->partner->place = 4 * location + occupancy.floats[location];
        occupancy.centroid[location] = is_centroid(input);
        for (uint32_t slot = 0; slot < type->slots; slot++)
            occupancy.floats[location + slot] += type->columns == 1 ? type->rows : 4;
    }
    for (uint32_t i = 0; i < fragment->symbols.count; i++) {
        struct symbol *input = fragment->symbols.items[i];
        if (input->partner)
            input->passed = input->partner->passed = true;
    }
    return true;
}

/* ---- The interfaces ---- */

static void place_or_fail(struct job *job, struct linked_stage *writer, struct varying_room room)
{
    const struct symbol *left = place_in_pieces(job, writer, room);
    if (left)
        job_fail(job, "varying '%s' does not fit; the limit is %d floats, built-in ones included", interface_name(left),
                 room.limit);
}

static void place_before_geometry(struct linker *linker, struct linked_stage *vertex)
{
    int vectors = linker->options->limits->geometry_input_components / 4;
    vertex->result->code.varyings = 0;
    place_or_fail(linker->job, vertex, (struct varying_room){(1ULL << vectors) - 1, 0, 4 * vectors});
}

static void place_before_fragments(struct linker *linker, struct linked_stage *writer)
{
    const struct linked_stage *fragment = writer->next;
    if (fragment) {
        /* Built-in outputs that the fragment shader does not read give up their locations. */
        uint32_t read = fragment->result->code.varyings;
        uint32_t front_colors = 1U << VARYING_FRONT_COLOR | 1U << VARYING_FRONT_SECONDARY_COLOR;
        writer->result->code.varyings &= read | (read & front_colors) << VARYING_BACK_COLOR;
    }
    struct varying_room room = room_before_fragments(linker, writer);
    if (writer->stage == GPU_VERTEX_STAGE) {
        bool whole = fragment && linker->executable->feedback.buffer_count == 0 && place_apart(fragment, room.to_read);
        if (!whole && place_in_pieces(linker->job, writer, room)) {
            place_or_fail(linker->job, writer, room_of_filled_vertex(linker, writer));
            writer->result->code.fills_locations = true;
            linker->stages[GPU_FRAGMENT_STAGE].result->code.fills_locations = true;
        }
    } else if (place_in_pieces(linker->job, writer, room)) {
        place_or_fail(linker->job, writer, room_without_fallbacks(linker, writer));
        writer->result->code.fills_locations = linker->stages[GPU_FRAGMENT_STAGE].result->code.fills_locations = true;
    }
}

static void check_geometry_output(const struct linker *linker, const struct linked_stage *stage)
{
    const struct shader_stage *code = &stage->result->code;
    uint32_t components = 4 * (uint32_t)__builtin_popcount(code->varyings) + code->clip_distances;
    const struct symbol *position = stage_symbol(stage, "gl_Position");
    if (position && position->live_written && position->captures.count == 0)
        components += 4;
    for (uint32_t i = 0; i < stage->outputs.count; i++)
        components += stage->outputs.items[i].count;
    uint32_t vertices = linker->executable->geometry.max_vertices;
    if (components * vertices > MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS)
        job_fail(linker->job, "the geometry shader may emit %u vertices of %u components; the limit is %d in all",
                 vertices, components, MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS);
}

void assign_varyings(struct linker *linker)
{
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next)
        check_varying_locations(linker->job, stage);
    for (struct linked_stage *stage = linker->first_stage; stage && stage->stage != GPU_FRAGMENT_STAGE;
         stage = stage->next) {
        if (stage->next)
            match_varyings(linker, stage->next);
        if (stage == stage_before_fragments(linker))
            place_before_fragments(linker, stage);
        else
            place_before_geometry(linker, stage);
        if (stage->stage == GPU_GEOMETRY_STAGE)
            check_geometry_output(linker, stage);
    }
}
