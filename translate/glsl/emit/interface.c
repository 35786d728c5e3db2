/* A stage's globals, its attributes and its colour outputs. A built-in input or output is the wrapper's variable. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/stage_variables.h"

/* The built-in inputs that are integers count vertices and instances. */
static bool is_attribute(const struct emitter *emitter, const struct variable *variable)
{
    return emits_stage(emitter, GPU_VERTEX_STAGE) && variable->storage == STORAGE_INPUT &&
           !(variable->built_in && type_is_integer(variable->type));
}

static bool is_stencil_reference(const struct variable *variable)
{
    return variable->built_in && strcmp(variable->name, "gl_FragStencilRefARB") == 0;
}

static bool is_in_wrapper(const struct variable *variable)
{
    return variable->built_in && !variable->per_vertex && !is_stencil_reference(variable);
}

static bool has_own_variable(const struct emitter *emitter, const struct symbol *symbol)
{
    const struct variable *variable = &symbol->variable;
    return !is_in_wrapper(variable) && variable->storage != STORAGE_UNIFORM && !is_attribute(emitter, variable);
}

static void declare_private(struct emitter *emitter, struct symbol *symbol)
{
    symbol->id = spirv_variable(emitter->spirv, SpvStorageClassPrivate, emit_type(emitter, symbol->variable.type), 0);
}

void declare_globals(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        struct symbol *symbol = emitter->stage->symbols.items[i];
        if (varying_is_in_place(emitter, symbol))
            symbol->id = declare_whole_varying(emitter, symbol);
        else if (symbol->live && has_own_variable(emitter, symbol))
            declare_private(emitter, symbol);
    }
    declare_output_pieces(emitter);
}

/* ---- Attributes ---- */

struct value load_attribute(struct emitter *emitter, enum attribute slot)
{
    const struct shader_stage *code = &emitter->stage->result->code;
    uint32_t location = code->attribute_locations[slot];
    if (!((code->int_attributes | code->uint_attributes) & ATTRIBUTE_BIT(slot)))
        return (struct value){BASIC(VEC4), stage_attribute(&emitter->writer, location)};
    const struct type *type = code->int_attributes & ATTRIBUTE_BIT(slot) ? BASIC(IVEC4) : BASIC(UVEC4);
    uint32_t *variable = &emitter->integer_attributes[slot];
    return (struct value){type, stage_integer_attribute(&emitter->writer, location, scalar_of(type), variable)};
}

/* The part of an attribute that begins at that column. */
static uint32_t load_columns(struct emitter *emitter, const struct symbol *attribute, const struct type *type,
                             uint32_t column)
{
    if (type->columns == 1) {
        struct value whole = load_attribute(emitter, attribute_slot(attribute, column));
        return emit_bit_cast(emitter, emit_components(emitter, whole, 0, type->rows), type->kind);
    }
    const struct type *part = type_part(type, 0);
    uint32_t count = type_index_range(type);
    uint32_t *parts = allocate_ids(emitter, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = load_columns(emitter, attribute, part, column + i * part->slots);
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), parts, count);
}

/* ---- Any global ---- */

struct access access_to_global(struct emitter *emitter, const struct symbol *symbol)
{
    const struct variable *variable = &symbol->variable;
    const struct type *type = variable->type;
    if (variable->storage == STORAGE_UNIFORM && variable->built_in)
        return (struct access){.kind = ACCESS_STATE, .type = type, .state = variable};
    if (variable->storage == STORAGE_UNIFORM && variable->block)
        return access_to_block(emitter, symbol);
    if (variable->storage == STORAGE_UNIFORM)
        return (struct access){.kind = ACCESS_UNIFORM, .type = type, .offset = symbol->place};
    if (is_attribute(emitter, variable))
        return (struct access){.kind = ACCESS_VALUE, .type = type, .id = load_columns(emitter, symbol, type, 0)};
    if (varying_is_in_place(emitter, symbol))
        return access_to_varying(emitter, variable->storage, type, symbol->id);

    struct access access = {.kind = ACCESS_POINTER, .type = type, .id = symbol->id, .storage = SpvStorageClassPrivate};
    if (is_in_wrapper(variable)) {
        const char *name = stage_variable_of(symbol)->in_wrapper;
        access.by_element = type->kind == TYPE_ARRAY;
        access.id = strcmp(variable->name, "gl_FragColor") == 0 ? stage_array_element(&emitter->writer, name, 0)
                                                                : wrapper_global(&emitter->writer, name, 0);
    }
    return access;
}

/* A vertex stage may run several times in one invocation, so this is code, and not the variables' initialisers. */
void emit_prologue(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        const struct symbol *symbol = emitter->stage->symbols.items[i];
        if (symbol->id && !(symbol->passed && symbol->variable.storage == STORAGE_INPUT))
            access_clear(emitter, access_to_global(emitter, symbol));
    }
    copy_inputs(emitter);
}

/* ---- Colour outputs ---- */

/* The wrapper takes four floats, which hold the bits of integers. A missing alpha is one. */
static void copy_color(struct emitter *emitter, const struct symbol *symbol, struct access color, uint32_t element)
{
    const struct type *type = color.type;
    if (type->kind == TYPE_ARRAY) {
        for (uint32_t i = 0; i < type->count; i++)
            copy_color(emitter, symbol, access_part(emitter, color, i), element + i * type->element->slots);
        return;
    }
    const struct type *scalar = type_numeric(type->kind, 1, 1);
    uint32_t parts[4] = {access_load(emitter, color)};
    uint32_t count = 1;
    for (uint32_t component = type->rows; component < 4; component++)
        parts[count++] = emit_number(emitter, scalar, component == 3);
    struct value whole = {type_numeric(type->kind, 1, 4), spirv_join(emitter->spirv, scalar_of(type), 4, parts, count)};
    uint32_t pointer = symbol->output_index
                           ? wrapper_global(&emitter->writer, "stage_frag_second", 0)
                           : stage_array_element(&emitter->writer, "stage_frag_data", symbol->place + element);
    EMIT_STORE(emitter, pointer, emit_bit_cast(emitter, whole, TYPE_FLOAT));
}

static void copy_colors(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        const struct symbol *symbol = emitter->stage->symbols.items[i];
        if (symbol->live_written && is_stencil_reference(&symbol->variable))
            stage_export_stencil(&emitter->writer, access_load(emitter, access_to_global(emitter, symbol)));
        if (symbol_is(symbol, STORAGE_OUTPUT) && symbol->live_written)
            copy_color(emitter, symbol, access_to_global(emitter, symbol), 0);
    }
}

void emit_epilogue(struct emitter *emitter)
{
    if (emits_stage(emitter, GPU_VERTEX_STAGE))
        copy_outputs(emitter);
    else if (emits_stage(emitter, GPU_FRAGMENT_STAGE))
        copy_colors(emitter);
}
