/* Which output of a stage feeds each input of the next, and whether the two agree. */
#include "translate/glsl/link/varyings.h"

/* What one vertex gives it. */
static const struct type *received_type(const struct symbol *input)
{
    return input->variable.per_vertex ? input->variable.type->element : input->variable.type;
}

/* The wrapper passes the other built-in varyings. */
static bool is_linked(const struct symbol *symbol)
{
    const struct variable *input = &symbol->variable;
    return input->storage == STORAGE_INPUT && (!input->built_in || input->per_vertex);
}

/* The one that its layout qualifier gives, or -1. */
static int32_t location_of(const struct symbol *varying)
{
    return varying->variable.layout && !varying->variable.built_in ? varying->variable.layout->location : -1;
}

static void check_locations(struct job *job, const struct linked_stage *stage, enum storage storage)
{
    enum { LOCATIONS = MAX_INTERFACE_COMPONENTS / 4 };
    uint64_t taken = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *varying = stage->symbols.items[i];
        if (varying->variable.storage != storage || location_of(varying) < 0)
            continue;
        uint32_t slots = received_type(varying)->slots;
        if ((uint32_t)location_of(varying) + slots > LOCATIONS)
            job_fail(job, "varying '%s' does not fit in the %d locations", interface_name(varying), LOCATIONS);
        uint64_t bits = ((1ULL << slots) - 1) << location_of(varying);
        if (taken & bits)
            job_fail(job, "varying '%s' shares a location with another", interface_name(varying));
        taken |= bits;
    }
}

void check_varying_locations(struct job *job, const struct linked_stage *stage)
{
    if (stage->stage != GPU_VERTEX_STAGE)
        check_locations(job, stage, STORAGE_INPUT);
    if (stage->stage != GPU_FRAGMENT_STAGE)
        check_locations(job, stage, STORAGE_OUTPUT);
}

/* Structures that meet by location may have different names. */
static bool shapes_match(const struct type *a, const struct type *b)
{
    if (!type_is_composite(a) || a->kind != b->kind || a->count != b->count)
        return a == b;
    bool match = true;
    for (uint32_t i = 0; match && i < (a->kind == TYPE_ARRAY ? 1 : a->count); i++)
        match = shapes_match(type_part(a, i), type_part(b, i));
    return match;
}

/* Between programs, an output feeds an input that differs only in its length. Any other mismatch reads as zero. */
static bool can_feed(const struct type *output, const struct type *input)
{
    if (output->kind == TYPE_ARRAY && input->kind == TYPE_ARRAY)
        return shapes_match(output->element, input->element);
    if (output->columns == 1 && input->columns == 1)
        return output->kind == input->kind;
    return shapes_match(output, input);
}

static void check_agreement(const struct linker *linker, const struct linked_stage *writer, struct symbol *output,
                            struct symbol *input)
{
    struct job *job = linker->job;
    const char *name = interface_name(input);
    bool by_location = location_of(input) >= 0 && location_of(output) >= 0;
    if (!input->variable.per_vertex && !input->variable.block && !by_location) {
        merge_declarations(job, &input->variable, &output->variable);
        output->variable.type = input->variable.type;
    } else if (!(by_location ? shapes_match : types_match)(output->variable.type, received_type(input))) {
        job_fail(job, "'%s' has different types in two shaders: %s and %s", name, type_name(job, output->variable.type),
                 type_name(job, received_type(input)));
    }
    if (linker->options->lenient)
        return;
    if (output->variable.interpolation != input->variable.interpolation && !links_since(linker, 440, NEVER))
        job_fail(job, "varying '%s' has a different interpolation in each stage", name);
    /* In later versions, only the output's invariance counts. */
    if (output->variable.invariant != input->variable.invariant && !writer->all_invariant &&
        !links_since(linker, 420, 300))
        job_fail(job, "varying '%s' is invariant in only one stage", name);
}

static uint32_t at_most(uint32_t value, uint32_t bound)
{
    return value < bound ? value : bound;
}

static void connect(struct job *job, struct symbol *output, struct symbol *input)
{
    input->partner = output;
    output->partner = input;
    const struct type *type = received_type(input);
    output->carried_scalars = at_most(type->words, output->variable.type->words);
    if (type->kind != TYPE_ARRAY || input->variable.per_vertex || !types_match(type, output->variable.type))
        return;
    /* An array ends with the last element that either stage reaches. */
    output->carried_scalars = input->live_count * type->element->words;
    uint32_t reached = input->live_count > output->live_count ? input->live_count : output->live_count;
    if (output->captures.count == 0)
        input->variable.type = output->variable.type = type_array(job, (struct place){0}, type->element, reached);
}

struct outputs {
    struct map by_name, by_location;
    LIST(struct symbol *) in_order; /* the shader's own that have no location */
};

static bool goes_by_order(const struct symbol *varying)
{
    return !varying->variable.built_in && location_of(varying) < 0;
}

static void add_output(struct job *job, struct outputs *outputs, struct symbol *output)
{
    int32_t location = location_of(output);
    map_add(job, &outputs->by_name, interface_name(output), strlen(interface_name(output)))->value = output;
    if (location >= 0)
        map_add(job, &outputs->by_location, &location, sizeof location)->value = output;
    if (goes_by_order(output))
        LIST_APPEND(job, &outputs->in_order, output);
}

/* Names count unless both have a location. An output feeds only one input. */
static struct symbol *find_output(const struct outputs *outputs, const struct symbol *input)
{
    int32_t location = location_of(input);
    struct symbol *output = map_find(&outputs->by_location, &location, sizeof location);
    if (!output) {
        output = map_find(&outputs->by_name, interface_name(input), strlen(interface_name(input)));
        if (output && location >= 0 && location_of(output) >= 0)
            return NULL;
    }
    return output && !output->carried_scalars ? output : NULL;
}

/* Other drivers number the varyings of separate programs, so games get away with names that differ. */
static struct symbol *output_by_order(const struct outputs *outputs, const struct linked_stage *reader, uint32_t order)
{
    struct symbol *output = order < outputs->in_order.count ? outputs->in_order.items[order] : NULL;
    const struct symbol *namesake = output ? stage_symbol(reader, output->variable.name) : NULL;
    return output && !output->carried_scalars && !(namesake && is_linked(namesake)) ? output : NULL;
}

void match_varyings(struct linker *linker, struct linked_stage *reader)
{
    struct job *job = linker->job;
    const struct linked_stage *writer = reader->previous;
    struct outputs outputs = {0};
    for (uint32_t i = 0; i < writer->symbols.count; i++) {
        struct symbol *symbol = writer->symbols.items[i];
        if (symbol->variable.storage == STORAGE_OUTPUT)
            add_output(job, &outputs, symbol);
    }
    find_globals_that_matter(job, reader);
    bool crosses_programs = linker->input->program_of[reader->stage] != linker->input->program_of[writer->stage];
    uint32_t order = 0;
    for (uint32_t i = 0; i < reader->symbols.count; i++) {
        struct symbol *input = reader->symbols.items[i];
        if (!is_linked(input))
            continue;
        const char *name = interface_name(input);
        struct symbol *output = find_output(&outputs, input);
        if (!output && crosses_programs && goes_by_order(input) && !input->variable.block)
            output = output_by_order(&outputs, reader, order);
        order += goes_by_order(input);
        if (!output && input->matters && !input->variable.built_in && !forgives_mismatches(linker))
            job_fail(job, "the %s shader reads varying '%s', which no %s shader declares", stage_name(reader), name,
                     stage_name(writer));
        if (!output || (linker->input->joins && !can_feed(output->variable.type, received_type(input))))
            continue;
        if (!input->variable.built_in && !linker->input->joins)
            check_agreement(linker, writer, output, input);
        if (!input->variable.built_in)
            output->variable.interpolation = input->variable.interpolation;
        output->variable.auxiliary = input->variable.auxiliary;
        output->variable.invariant |= writer->all_invariant;
        if (input->live && output->live_written)
            connect(job, output, input);
    }
}
