/* Matches the varyings of the two stages, and packs those that carry something. Packing is by single floats, so any
 * set that is within GL_MAX_VARYING_FLOATS fits. */
#include "translate/glsl/link/linker.h"

static void match(struct linker *linker, struct symbol *input)
{
    const struct linked_stage *vertex = &linker->stages[GPU_VERTEX_STAGE];
    const char *name = input->variable.name;
    struct symbol *output = stage_symbol(vertex, name);
    if (!output || output->variable.storage != STORAGE_VARYING) {
        if (vertex->present && input->variable.used && !linker->options->lenient)
            job_fail(linker->job, "the fragment shader reads varying '%s', which no vertex shader declares", name);
        return;
    }
    merge_declarations(linker->job, &input->variable, &output->variable);
    output->variable.type = input->variable.type;
    if (output->variable.invariant != input->variable.invariant && !vertex->all_invariant && !linker->options->lenient)
        job_fail(linker->job, "varying '%s' is invariant in only one stage", name);
    input->partner = output;
    input->passed = output->passed = input->live && output->live_written;
    if (input->variable.type->kind == TYPE_ARRAY)
        output->live_count = input->live_count;
}

static uint32_t passed_floats(const struct symbol *symbol)
{
    const struct type *type = symbol->variable.type;
    return type->kind == TYPE_ARRAY ? symbol->live_count * type->element->scalars : type->scalars;
}

/* The locations that the built-in varyings and the fallbacks leave, with a bit for each. */
static uint64_t free_locations(const struct linker *linker)
{
    uint64_t all = (1ULL << linker->options->limits->varying_vectors) - 1;
    uint64_t fallbacks = (1ULL << VARYING_COUNT) - (1ULL << VARYING_CLIP_DISTANCE_0);
    return all & ~(fallbacks | linker->stages[GPU_VERTEX_STAGE].result->code.varyings |
                   linker->stages[GPU_FRAGMENT_STAGE].result->code.varyings);
}

/* A vector has one kind of interpolation, so each kind is packed by itself. */
static void pack(struct linker *linker, bool centroid, uint64_t *locations)
{
    const struct linked_stage *fragment = &linker->stages[GPU_FRAGMENT_STAGE];
    uint32_t next = 4 * linker->varying_vectors.count;
    for (uint32_t i = 0; i < fragment->symbols.count; i++) {
        struct symbol *input = fragment->symbols.items[i];
        if (!input->passed || input->variable.centroid != centroid)
            continue;
        input->place = input->partner->place = next;
        for (uint32_t end = next + passed_floats(input); next < end; next++) {
            if (next % 4 == 0) {
                if (!*locations)
                    job_fail(linker->job, "varying '%s' does not fit; the limit is %d floats, built-in ones included",
                             input->variable.name, 4 * max_varying_vectors(linker->options->limits));
                LIST_APPEND(
                    linker->job, &linker->varying_vectors,
                    (struct varying_vector){.location = (uint8_t)__builtin_ctzll(*locations), .centroid = centroid});
                *locations &= *locations - 1;
            }
            struct varying_vector *vector = &linker->varying_vectors.items[next / 4];
            vector->components++;
            vector->invariant |= input->partner->variable.invariant || linker->stages[GPU_VERTEX_STAGE].all_invariant;
        }
    }
}

void assign_varyings(struct linker *linker)
{
    struct linked_stage *vertex = &linker->stages[GPU_VERTEX_STAGE];
    const struct linked_stage *fragment = &linker->stages[GPU_FRAGMENT_STAGE];
    for (uint32_t i = 0; i < fragment->symbols.count; i++) {
        if (symbol_is(fragment->symbols.items[i], STORAGE_VARYING))
            match(linker, fragment->symbols.items[i]);
    }
    if (!vertex->present || !fragment->present)
        return;
    /* Built-in outputs that the fragment shader does not read give up their locations. */
    uint32_t read = fragment->result->code.varyings;
    uint32_t front_colors = 1U << VARYING_FRONT_COLOR | 1U << VARYING_FRONT_SECONDARY_COLOR;
    vertex->result->code.varyings &= read | (read & front_colors) << VARYING_BACK_COLOR;
    uint64_t locations = free_locations(linker);
    locations &= locations - 1; /* the position has no location, but counts against the device's components */
    pack(linker, false, &locations);
    pack(linker, true, &locations);
}
