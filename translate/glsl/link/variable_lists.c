/* Lists inputs and outputs as GL names them (GL 4.3, section 7.3.1). */
#include "translate/glsl/link/linker.h"

/* Far more than fit between two stages. */
enum { MOST_LISTED_VARIABLES = 1024 };

const char *name_of_part(struct job *job, const char *whole, const struct type *type, uint32_t index)
{
    return type->kind == TYPE_ARRAY ? job_format(job, "%s[%u]", whole, index)
                                    : job_format(job, "%s.%s", whole, type->members[index].name);
}

struct glsl_variable describe_variable(struct job *job, struct glsl_variable entry, const struct type *type)
{
    const struct type *element = type_without_array(type);
    entry.name = job_keep_text(job, entry.name);
    entry.type = element->gl_enum;
    entry.size = type_element_count(type);
    entry.is_array = type != element;
    entry.columns = (uint8_t)element->slots;
    return entry;
}

void list_variable(struct job *job, variable_entries *list, struct glsl_variable entry, const struct type *type)
{
    if (list->count == MOST_LISTED_VARIABLES)
        job_fail(job, "a stage is over the limit of %d active inputs or outputs", MOST_LISTED_VARIABLES);
    if (type_is_listed_whole(type)) {
        LIST_APPEND(job, list, describe_variable(job, entry, type));
        return;
    }
    struct glsl_variable part = entry;
    for (uint32_t i = 0; i < type->count; i++) {
        part.name = name_of_part(job, entry.name, type, i);
        list_variable(job, list, part, type_part(type, i));
        if (part.location != GLSL_UNUSED)
            part.location += (GLint)type_part(type, i)->slots;
    }
}

/* The indices of an array of blocks are no part of a member's name or type, and gl_in is such an array. */
static void list_varying(struct job *job, variable_entries *list, const struct variable *variable)
{
    const struct block *block = variable->block;
    struct glsl_variable entry = {.name = variable->interface_name, .location = declared_location(variable)};
    const struct type *type = variable->type;
    uint32_t dimensions = block ? block->shape->depth : variable->built_in && variable->per_vertex;
    for (; dimensions > 0; dimensions--)
        type = type->element;
    if (block && !block->instance_name)
        entry.name = block->type->members[variable->member].name;
    else if (variable->built_in && variable->per_vertex)
        entry.name = job_format(job, "gl_PerVertex.%s", entry.name);
    list_variable(job, list, entry, type);
}

static variable_entries list_interface(struct job *job, const struct linked_stage *stage, enum storage storage)
{
    variable_entries list = {0};
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        const struct variable *variable = &symbol->variable;
        if (variable->storage != storage)
            continue;
        if (stage->stage == GPU_FRAGMENT_STAGE && symbol_is(symbol, STORAGE_OUTPUT)) {
            struct glsl_variable entry = {variable->name, .index = symbol->output_index,
                                          .location = (GLint)symbol->place};
            list_variable(job, &list, entry, variable->type);
        } else if (symbol->live) {
            list_varying(job, &list, variable);
        }
    }
    return list;
}

void list_outer_interfaces(struct linker *linker)
{
    const struct linked_stage *first = linker->first_stage;
    if (!first)
        return;
    const struct linked_stage *last = first;
    while (last->next)
        last = last->next;
    variable_entries inputs =
        first->stage == GPU_VERTEX_STAGE ? linker->attributes : list_interface(linker->job, first, STORAGE_INPUT);
    variable_entries outputs = list_interface(linker->job, last, STORAGE_OUTPUT);
    linker->executable->first_inputs = LIST_KEEP(linker->job, &inputs);
    linker->executable->first_input_count = inputs.count;
    linker->executable->last_outputs = LIST_KEEP(linker->job, &outputs);
    linker->executable->last_output_count = outputs.count;
}
