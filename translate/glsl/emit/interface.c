/* A stage's globals. A varying is an input or output of Vulkan's, and a built-in one is the wrapper's variable. Only
 * packed varyings, and a fragment shader's plain ones, are copied: in before main runs, and out after it. */
#include "translate/glsl/emit/emitter.h"
#include "translate/glsl/link/stage_variables.h"

static bool is_vertex(const struct emitter *emitter)
{
    return emitter->stage->stage == GPU_VERTEX_STAGE;
}

static bool is_attribute(const struct emitter *emitter, const struct symbol *symbol)
{
    return is_vertex(emitter) && symbol->variable.storage == STORAGE_INPUT;
}

static bool has_own_variable(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->live && !symbol->variable.built_in && symbol->variable.storage != STORAGE_UNIFORM &&
           !is_attribute(emitter, symbol);
}

static bool is_packed(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->passed && emitter->linker->packed_varyings.count > 0;
}

/* Moving a value back to the pixel's centre takes derivatives, which only the start of a shader is sure to have. */
static bool is_centred(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->passed && !is_vertex(emitter) && !is_packed(emitter, symbol) && symbol->variable.type->columns == 1;
}

static bool is_in_place(const struct emitter *emitter, const struct symbol *symbol)
{
    return symbol->passed && !is_packed(emitter, symbol) && !is_centred(emitter, symbol);
}

static struct access access_to_varying(const struct emitter *emitter, const struct type *type, uint32_t id)
{
    SpvStorageClass storage = is_vertex(emitter) ? SpvStorageClassOutput : SpvStorageClassInput;
    return (struct access){
        .kind = ACCESS_POINTER, .type = type, .id = id, .storage = storage, .is_varying = !is_vertex(emitter)};
}

static uint32_t declare_varying(struct emitter *emitter, const struct type *type, uint32_t first_float, bool centroid,
                                bool invariant)
{
    SpvStorageClass storage = is_vertex(emitter) ? SpvStorageClassOutput : SpvStorageClassInput;
    uint32_t id = stage_varying(&emitter->writer, storage, emit_type(emitter, type), first_float / 4);
    if (first_float % 4)
        SPIRV_DECORATE(emitter->spirv, id, SpvDecorationComponent, first_float % 4);
    if (centroid)
        SPIRV_DECORATE(emitter->spirv, id, SpvDecorationCentroid);
    if (invariant && is_vertex(emitter))
        SPIRV_DECORATE(emitter->spirv, id, SpvDecorationInvariant);
    return id;
}

void declare_globals(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        struct symbol *symbol = emitter->stage->symbols.items[i];
        const struct variable *variable = &symbol->variable;
        if (is_in_place(emitter, symbol))
            symbol->id = declare_varying(emitter, variable->type, symbol->place,
                                         variable->auxiliary == AUXILIARY_CENTROID, variable->invariant);
        else if (has_own_variable(emitter, symbol))
            symbol->id = spirv_variable(emitter->spirv, SpvStorageClassPrivate, emit_type(emitter, variable->type), 0);
    }
}

uint32_t load_attribute(struct emitter *emitter, enum attribute slot)
{
    return stage_attribute(&emitter->writer, emitter->stage->result->code.attribute_locations[slot]);
}

static uint32_t load_columns(struct emitter *emitter, const struct symbol *attribute)
{
    const struct type *type = attribute->variable.type;
    uint32_t columns[4] = {0};
    for (uint32_t i = 0; i < type->columns; i++)
        columns[i] = spirv_slice(emitter->spirv, load_attribute(emitter, attribute_slot(attribute, i)), 0, type->rows);
    if (!type_is_matrix(type))
        return columns[0];
    return spirv_op(emitter->spirv, SpvOpCompositeConstruct, emit_type(emitter, type), columns, type->columns);
}

struct access access_to_global(struct emitter *emitter, const struct symbol *symbol)
{
    const struct variable *variable = &symbol->variable;
    if (variable->storage == STORAGE_UNIFORM && variable->built_in)
        return (struct access){.kind = ACCESS_STATE, .type = variable->type, .state = variable};
    if (variable->storage == STORAGE_UNIFORM)
        return (struct access){.kind = ACCESS_UNIFORM, .type = variable->type, .offset = symbol->place};
    if (is_attribute(emitter, symbol))
        return (struct access){.kind = ACCESS_VALUE, .type = variable->type, .id = load_columns(emitter, symbol)};
    if (is_in_place(emitter, symbol))
        return access_to_varying(emitter, variable->type, symbol->id);

    struct access access = {
        .kind = ACCESS_POINTER, .type = variable->type, .id = symbol->id, .storage = SpvStorageClassPrivate};
    if (variable->built_in) {
        const char *name = stage_variable_of(symbol)->in_wrapper;
        access.by_element = variable->type->kind == TYPE_ARRAY;
        access.id = strcmp(variable->name, "gl_FragColor") == 0 ? stage_array_element(&emitter->writer, name, 0)
                                                                : wrapper_global(&emitter->writer, name, 0);
    }
    return access;
}

/* ---- Copied varyings ---- */

static uint32_t load_centred(struct emitter *emitter, struct access input)
{
    struct spirv_builder *spirv = emitter->spirv;
    uint32_t value = access_load(emitter, input);
    struct spirv_selection shifted = spirv_if(spirv, stage_switch_is_on(&emitter->writer, "SWITCH_WHOLE_PIXELS", 0));
    uint32_t zero = spirv_float(spirv, 0);
    uint32_t padded = input.type->rows == 4 ? value
                                            : spirv_op(spirv, SpvOpCompositeConstruct, spirv_float_type(spirv, 4),
                                                       (uint32_t[]){value, zero, zero, zero}, 5 - input.type->rows);
    spirv_else(spirv, &shifted,
               spirv_slice(spirv, WRAPPER_CALL(&emitter->writer, "stage_centred", padded), 0, input.type->rows));
    return spirv_end_if(spirv, &shifted, emit_type(emitter, input.type), value);
}

static void copy_centred_varying(struct emitter *emitter, const struct symbol *symbol)
{
    const struct variable *variable = &symbol->variable;
    uint32_t id =
        declare_varying(emitter, variable->type, symbol->place, variable->auxiliary == AUXILIARY_CENTROID, false);
    access_store(emitter, access_to_global(emitter, symbol),
                 load_centred(emitter, access_to_varying(emitter, variable->type, id)));
}

static struct access *declare_packed_vectors(struct emitter *emitter)
{
    uint32_t count = emitter->linker->packed_varyings.count;
    struct access *vectors = job_allocate(emitter->job, count, sizeof *vectors);
    for (uint32_t i = 0; i < count; i++) {
        const struct varying_vector *vector = &emitter->linker->packed_varyings.items[i];
        const struct type *type = type_numeric(TYPE_FLOAT, 1, vector->components);
        uint32_t id = declare_varying(emitter, type, 4U * vector->location, vector->centroid, vector->invariant);
        vectors[i] = access_to_varying(emitter, type, id);
    }
    return vectors;
}

/* The Nth float in it. */
static struct access float_of(struct emitter *emitter, struct access access, uint32_t n)
{
    while (!type_is_scalar(access.type)) {
        uint32_t scalars = type_part(access.type, 0)->scalars;
        access = access_part(emitter, access, n / scalars);
        n %= scalars;
    }
    return access;
}

static void copy_packed_varyings(struct emitter *emitter)
{
    const struct access *vectors = declare_packed_vectors(emitter);
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        const struct symbol *symbol = emitter->stage->symbols.items[i];
        for (uint32_t n = 0; is_packed(emitter, symbol) && n < passed_floats(symbol); n++) {
            struct access own = float_of(emitter, access_to_global(emitter, symbol), n);
            struct access packed = float_of(emitter, vectors[(symbol->place + n) / 4], (symbol->place + n) % 4);
            access_store(emitter, is_vertex(emitter) ? packed : own,
                         is_vertex(emitter) ? access_load(emitter, own) : load_centred(emitter, packed));
        }
    }
}

/* A vertex stage may run several times in one invocation, so this is code, and not the variables' initialisers. */
void emit_prologue(struct emitter *emitter)
{
    for (uint32_t i = 0; i < emitter->stage->symbols.count; i++) {
        const struct symbol *symbol = emitter->stage->symbols.items[i];
        if (has_own_variable(emitter, symbol) && (is_vertex(emitter) || !symbol->passed))
            access_clear(emitter, access_to_global(emitter, symbol));
        if (is_centred(emitter, symbol))
            copy_centred_varying(emitter, symbol);
    }
    if (!is_vertex(emitter))
        copy_packed_varyings(emitter);
}

void emit_epilogue(struct emitter *emitter)
{
    if (is_vertex(emitter))
        copy_packed_varyings(emitter);
}
