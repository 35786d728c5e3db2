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

static void check_agreement(const struct linker *linker, const struct linked_stage *writer, struct symbol *output,
                            struct symbol *input)
{
    struct job *job = linker->job;
    const char *name = interface_name(input);
    if (!input->variable.per_vertex && !input->variable.block) {
        merge_declarations(job, &input->variable, &output->variable);
        output->variable.type = input->variable.type;
    } else if (!types_match(output->variable.type, received_type(input))) {
        job_fail(job, "'%s' has different types in two shaders: %s and %s", name, type_name(job, output->variable.type),
                 type_name(job, received_type(input)));
    }
    if (linker->options->lenient)
        return;
    if (output->variable.interpolation != input->variable.interpolation)
        job_fail(job, "varying '%s' has a different interpolation in each stage", name);
    /* In GLSL ES 3.00, only outputs can be invariant. */
    if (output->variable.invariant != input->variable.invariant && !writer->all_invariant && !is_es3(linker))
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
    output->carried_scalars = at_most(type->scalars, output->variable.type->scalars);
    if (type->kind != TYPE_ARRAY || input->variable.per_vertex)
        return;
    /* An array ends with the last element that either stage reaches. */
    output->carried_scalars = input->live_count * type->element->scalars;
    uint32_t reached = input->live_count > output->live_count ? input->live_count : output->live_count;
    if (output->captures.count == 0)
        input->variable.type = output->variable.type = type_array(job, (struct place){0}, type->element, reached);
}

void match_varyings(struct linker *linker, struct linked_stage *reader)
{
    struct job *job = linker->job;
    const struct linked_stage *writer = reader->previous;
    struct map outputs = {0};
    for (uint32_t i = 0; i < writer->symbols.count; i++) {
        struct symbol *symbol = writer->symbols.items[i];
        if (symbol->variable.storage == STORAGE_OUTPUT)
            map_add(job, &outputs, interface_name(symbol), strlen(interface_name(symbol)))->value = symbol;
    }
    find_globals_that_matter(job, reader);
    for (uint32_t i = 0; i < reader->symbols.count; i++) {
        struct symbol *input = reader->symbols.items[i];
        if (!is_linked(input))
            continue;
        const char *name = interface_name(input);
        struct symbol *output = map_find(&outputs, name, strlen(name));
        if (!output && input->matters && !input->variable.built_in && !linker->options->lenient)
            job_fail(job, "the %s shader reads varying '%s', which no %s shader declares", stage_name(reader), name,
                     stage_name(writer));
        if (!output)
            continue;
        if (!input->variable.built_in)
            check_agreement(linker, writer, output, input);
        output->variable.auxiliary = input->variable.auxiliary;
        output->variable.invariant |= writer->all_invariant;
        if (input->live && output->live_written)
            connect(job, output, input);
    }
}
