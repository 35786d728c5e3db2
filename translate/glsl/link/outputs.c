/* Gives each output that a fragment shader declares its location and index (GL 3.3, section 3.9.2). One that is never
 * written has a location too, so that those after it stay where their order puts them. */
#include "translate/glsl/link/linker.h"

struct placing {
    struct linker *linker;
    uint32_t taken[2]; /* for each index, a bit for each location */
    variable_entries outputs;
};

static uint32_t locations_of(const struct symbol *output)
{
    return output->variable.type->slots;
}

static uint32_t bits_at(const struct symbol *output, uint32_t location)
{
    return ((1U << locations_of(output)) - 1) << location;
}

static void place(struct placing *placing, struct symbol *output, uint32_t location, uint32_t index)
{
    struct job *job = placing->linker->job;
    const char *name = output->variable.name;
    uint32_t limit = index ? MAX_DUAL_SOURCE_DRAW_BUFFERS : (uint32_t)placing->linker->options->limits->draw_buffers;
    if (index >= COUNT_OF(placing->taken))
        job_fail(job, "output '%s' has index %u; expected 0 or 1", name, index);
    if ((uint64_t)location + locations_of(output) > limit)
        job_fail(job, "output '%s' does not fit in the %u locations of index %u", name, limit, index);
    if (placing->taken[index] & bits_at(output, location))
        job_fail(job, "output '%s' shares a location with another", name);
    placing->taken[index] |= bits_at(output, location);
    output->place = location;
    output->output_index = (uint8_t)index;
    if (output->live_written && index == 0)
        placing->linker->stages[GPU_FRAGMENT_STAGE].result->code.frag_data |= (uint8_t)bits_at(output, location);
    struct glsl_variable entry = {name, .index = output->output_index, .location = (GLint)location};
    list_variable(job, &placing->outputs, entry, output->variable.type);
}

static uint32_t first_free(const struct placing *placing, const struct symbol *output)
{
    uint32_t location = 0;
    while (location + locations_of(output) <= MAX_DRAW_BUFFERS && (placing->taken[0] & bits_at(output, location)))
        location++;
    return location;
}

void assign_outputs(struct linker *linker)
{
    const struct linked_stage *stage = &linker->stages[GPU_FRAGMENT_STAGE];
    struct placing placing = {.linker = linker};
    LIST(struct symbol *) unplaced = {0};
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *output = stage->symbols.items[i];
        struct glsl_binding wanted;
        if (!symbol_is(output, STORAGE_OUTPUT))
            continue;
        if (find_wanted_location(linker->input->requests.outputs, &output->variable, &wanted))
            place(&placing, output, wanted.location, wanted.index);
        else
            LIST_APPEND(linker->job, &unplaced, output);
    }
    if (linker->es && unplaced.count > 0 && unplaced.count + placing.outputs.count > 1 &&
        !stage->units.items[0]->unit->places_outputs)
        job_fail(linker->job, "output '%s' needs a location, since it is not the only one",
                 unplaced.items[0]->variable.name);
    for (uint32_t i = 0; i < unplaced.count; i++)
        place(&placing, unplaced.items[i], first_free(&placing, unplaced.items[i]), 0);
    linker->executable->outputs = LIST_KEEP(linker->job, &placing.outputs);
    linker->executable->output_count = placing.outputs.count;
}
