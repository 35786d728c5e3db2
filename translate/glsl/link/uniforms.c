/* Lays out each stage's uniform block as an array of vec4, and lists the active uniforms.
 *
 * Each scalar, vector and column takes a slot of its own, which one load reads; a dvec3 or dvec4 takes two. If that
 * would not fit, all the program's uniforms are packed float by float.
 *
 * A sampler's value in a shader is its offset. So it can be in a structure, be picked from an array or be passed to
 * a function like any integer, none of which Vulkan's samplers can. */
#include "translate/glsl/link/linker.h"

/* Samplers outside structures get offsets from here on, and take no room in the block. */
enum { FIRST_OFFSET_OUTSIDE_BLOCK = 4 * MAX_UNIFORM_VECTORS };

/* A uniform outside the named blocks, as all the stages together declare and use it. */
struct shared_uniform {
    struct variable variable;
    uint32_t live_count;
};

static bool is_plain_uniform(const struct symbol *symbol)
{
    return symbol_is(symbol, STORAGE_UNIFORM) && !symbol->variable.block;
}

static bool is_active(const struct symbol *symbol)
{
    return is_plain_uniform(symbol) && symbol->live;
}

/* GLSL ES 1.00 compares the precisions only of uniforms that both stages use. */
static void match(const struct linker *linker, struct variable *shared, const struct variable *other)
{
    merge_declarations(linker->job, shared, other);
    bool same_precision = shared->precision == other->precision;
    bool differs = is_es3(linker) ? !same_precision || !precisions_match(shared->type, other->type)
                                  : linker->es && !same_precision && shared->used && other->used;
    if (differs && !linker->options->lenient)
        job_fail(linker->job, "uniform '%s' has a different precision in each stage", shared->name);
}

static void share(const struct linker *linker, struct map *all, const struct symbol *symbol)
{
    struct map_entry *entry = map_add(linker->job, all, symbol->variable.name, strlen(symbol->variable.name));
    struct shared_uniform *shared = entry->value;
    if (shared) {
        match(linker, &shared->variable, &symbol->variable);
    } else {
        shared = entry->value = job_allocate(linker->job, 1, sizeof *shared);
        shared->variable = symbol->variable;
    }
    if (symbol->live_count > shared->live_count)
        shared->live_count = symbol->live_count;
}

/* An array ends with the last element that any stage reaches, unless the shader has numbered them all. */
static void take_shared(struct job *job, const struct map *all, struct variable *variable)
{
    const struct shared_uniform *shared = map_find(all, variable->name, strlen(variable->name));
    variable->type = shared->variable.type;
    variable->value = shared->variable.value;
    variable->layout = shared->variable.layout;
    if (variable->type->kind == TYPE_ARRAY && !variable->value && declared_location(variable) == NOT_DECLARED)
        variable->type = type_array(job, (struct place){0}, variable->type->element, shared->live_count);
}

static void match_stages(const struct linker *linker)
{
    struct map all[GPU_STAGE_COUNT] = {0}; /* for each program */
    const uint8_t *program_of = linker->input->program_of;
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            if (is_plain_uniform(stage->symbols.items[i]))
                share(linker, &all[program_of[stage->stage]], stage->symbols.items[i]);
        }
    }
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            if (is_active(stage->symbols.items[i]))
                take_shared(linker->job, &all[program_of[stage->stage]], &stage->symbols.items[i]->variable);
        }
    }
}

static bool is_in_block(const struct symbol *symbol)
{
    return type_without_array(symbol->variable.type)->kind != TYPE_SAMPLER;
}

/* Built-in uniforms are counted whole, though only the vectors that are read will take a slot. */
static bool fits_in_slots(const struct linked_stage *stage)
{
    uint64_t slots = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (symbol->live && symbol->variable.storage == STORAGE_UNIFORM && !symbol->variable.block &&
            is_in_block(symbol))
            slots += symbol->variable.type->slots;
    }
    return slots <= MAX_UNIFORM_VECTORS;
}

void check_block_size(const struct linker *linker, const struct linked_stage *stage)
{
    if (stage->slot_count > MAX_UNIFORM_VECTORS)
        job_fail(linker->job, "the %s shader's uniforms are over the limit of %d vectors", stage_name(stage),
                 MAX_UNIFORM_VECTORS);
}

__attribute__((noreturn)) static void fail_for_samplers(struct job *job, const struct linked_stage *stage)
{
    job_fail(job, "the %s shader is over the limit of %d samplers", stage_name(stage), MAX_STAGE_TEXTURES);
}

static void lay_out_stage(const struct linker *linker, struct linked_stage *stage)
{
    uint32_t inside = 0;
    uint32_t outside = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        if (!is_active(symbol))
            continue;
        symbol->place = is_in_block(symbol) ? inside : FIRST_OFFSET_OUTSIDE_BLOCK + outside;
        *(is_in_block(symbol) ? &inside : &outside) += uniform_extent(linker, symbol->variable.type);
        stage->slot_count = linker->packs_uniforms ? (inside + 3) / 4 : inside;
        check_block_size(linker, stage);
        if (outside > MAX_STAGE_TEXTURES)
            fail_for_samplers(linker->job, stage);
    }
}

static uint32_t slots_before_part(const struct type *type, uint32_t index)
{
    return type->kind == TYPE_STRUCT ? type->members[index].slots_before : index * type_part(type, 0)->slots;
}

uint32_t uniform_part_offset(const struct linker *linker, const struct type *type, uint32_t index)
{
    if (!linker->packs_uniforms)
        return slots_before_part(type, index);
    return type->kind == TYPE_STRUCT ? type->members[index].words_before : index * type_part(type, 0)->words;
}

/* ---- The list ---- */

struct stage_sampler stage_sampler_of(const struct type *sampler)
{
    static const uint8_t targets[] = {
        [DIMENSION_1D] = TARGET_1D,
        [DIMENSION_2D] = TARGET_2D,
        [DIMENSION_3D] = TARGET_3D,
        [DIMENSION_CUBE] = TARGET_CUBE,
        [DIMENSION_RECTANGLE] = TARGET_RECTANGLE,
        [DIMENSION_BUFFER] = TARGET_BUFFER,
    };
    uint8_t target = targets[sampler->dimension];
    if (sampler->traits & TRAIT_MULTISAMPLE)
        target = sampler->traits & TRAIT_ARRAY ? TARGET_2D_MULTISAMPLE_ARRAY : TARGET_2D_MULTISAMPLE;
    else if (sampler->traits & TRAIT_ARRAY)
        target = target == TARGET_1D ? TARGET_1D_ARRAY : target == TARGET_2D ? TARGET_2D_ARRAY : TARGET_CUBE_ARRAY;
    uint8_t texels = sampler->texel_kind == TYPE_INT    ? SAMPLED_INT
                     : sampler->texel_kind == TYPE_UINT ? SAMPLED_UINT
                                                        : SAMPLED_FLOAT;
    return (struct stage_sampler){.target = target, .shadow = sampler->traits & TRAIT_SHADOW, .texels = texels};
}

/* A part of a uniform. */
struct part {
    const char *name;
    const struct type *type;
    uint32_t offset;
    const bool *sampled;       /* for its own slots, or NULL */
    int32_t location, binding; /* each may be NOT_DECLARED */
};

/* Returns the index of the first. */
static uint32_t add_samplers(struct job *job, struct linked_stage *stage, struct part part)
{
    struct shader_stage *code = &stage->result->code;
    uint32_t first = code->sampler_count;
    if (first + part.type->slots > MAX_STAGE_TEXTURES)
        fail_for_samplers(job, stage);
    /* An array without a size has grown since the checker saw its binding. */
    if (part.binding + (int32_t)part.type->slots > MAX_TEXTURE_UNITS)
        job_fail(job, "the binding of '%s' is over the limit of %d texture units", part.name, MAX_TEXTURE_UNITS);
    for (uint32_t i = 0; i < part.type->slots; i++) {
        stage->sampler_values[code->sampler_count] = part.offset + i;
        code->samplers[code->sampler_count++] = stage_sampler_of(type_without_array(part.type));
    }
    return first;
}

/* A new one has only its name. */
static struct glsl_uniform *find_or_add(struct linker *linker, const char *name, bool is_state)
{
    struct map_entry *entry = map_add(linker->job, &linker->uniform_names, name, strlen(name));
    if (entry->value)
        return entry->value;
    struct glsl_uniform *uniform = entry->value = job_allocate(linker->job, 1, sizeof *uniform);
    *uniform = (struct glsl_uniform){.name = job_keep_text(linker->job, name), .is_state = is_state};
    uniform->location = uniform->binding = GLSL_UNUSED;
    uniform->block = uniform->offset = uniform->array_stride = uniform->matrix_stride = GLSL_UNUSED;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        uniform->first[i] = GLSL_UNUSED;
    LIST_APPEND(linker->job, is_state ? &linker->state_uniforms : &linker->uniforms, uniform);
    return uniform;
}

struct glsl_uniform *list_uniform(struct linker *linker, const char *name, const struct type *type)
{
    static const uint8_t kinds[] = {
        [TYPE_BOOL] = UNIFORM_BOOL,   [TYPE_INT] = UNIFORM_INT,       [TYPE_UINT] = UNIFORM_UINT,
        [TYPE_FLOAT] = UNIFORM_FLOAT, [TYPE_DOUBLE] = UNIFORM_DOUBLE, [TYPE_SAMPLER] = UNIFORM_SAMPLER,
    };
    const struct type *element = type_without_array(type);
    struct glsl_uniform *uniform = find_or_add(linker, name, false);
    uniform->type = element->gl_enum;
    uniform->kind = kinds[element->kind];
    uniform->is_array = type != element;
    uniform->size = uniform->is_array ? type->count : 1;
    uniform->columns = element->columns;
    uniform->rows = element->rows;
    return uniform;
}

static void list_leaf(struct linker *linker, struct linked_stage *stage, struct part part)
{
    const struct type *element = type_without_array(part.type);
    struct glsl_uniform *uniform = list_uniform(linker, part.name, part.type);
    uniform->location = part.location;
    uniform->binding = part.binding;
    uniform->stages |= 1U << stage->stage;
    uniform->stride = (uint8_t)((linker->packs_uniforms ? element->words : 4 * element->slots) / element->columns);
    uint32_t first_float = linker->packs_uniforms ? part.offset : 4 * part.offset;
    uniform->first[stage->stage] =
        (int32_t)(element->has_opaque ? add_samplers(linker->job, stage, part) : first_float);
}

/* GL lists each member of a structure as a uniform of its own. A sampler that is never used must not be listed:
 * it would stay on unit 0, and conflict with one of another type there. */
static void list_parts(struct linker *linker, struct linked_stage *stage, struct part whole)
{
    const struct type *type = whole.type;
    if (type_is_listed_whole(type)) {
        if (!type->has_opaque || (whole.sampled && memchr(whole.sampled, true, type->slots)))
            list_leaf(linker, stage, whole);
        return;
    }
    struct part part = whole;
    for (uint32_t i = 0; i < type->count; i++) {
        part.name = name_of_part(linker->job, whole.name, type, i);
        part.type = type_part(type, i);
        part.offset = whole.offset + uniform_part_offset(linker, type, i);
        part.sampled = whole.sampled ? whole.sampled + slots_before_part(type, i) : NULL;
        list_parts(linker, stage, part);
        if (part.location != NOT_DECLARED)
            part.location = (int32_t)((uint32_t)part.location + uniform_location_count(part.type));
        if (part.binding != NOT_DECLARED)
            part.binding += (int32_t)part.type->slots;
    }
}

void lay_out_uniforms(struct linker *linker)
{
    match_stages(linker);
    const uint8_t *program_of = linker->input->program_of;
    bool packs[GPU_STAGE_COUNT] = {0}; /* for each program */
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        packs[program_of[i]] |= !fits_in_slots(&linker->stages[i]);
    for (struct linked_stage *stage = linker->stages; stage < linker->stages + GPU_STAGE_COUNT; stage++) {
        linker->packs_uniforms = stage->packs_uniforms = packs[program_of[stage->stage]];
        lay_out_stage(linker, stage);
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            const struct symbol *symbol = stage->symbols.items[i];
            const struct variable *uniform = &symbol->variable;
            if (is_active(symbol))
                list_parts(linker, stage,
                           (struct part){uniform->name, uniform->type, symbol->place, symbol->sampled,
                                         declared_location(uniform), declared_binding(uniform)});
        }
    }
}

void list_state_uniform(struct linker *linker, enum gpu_stage stage, const char *name, GLenum type, uint32_t array_size)
{
    struct glsl_uniform *uniform = find_or_add(linker, name, true);
    uniform->type = type;
    uniform->is_array = array_size > 0;
    uniform->stages |= 1U << stage;
    if (array_size >= uniform->size)
        uniform->size = array_size ? array_size : 1;
}

/* ---- The block ---- */

static void store_value(const struct linker *linker, const struct type *type, const union scalar *value, vec4 *block,
                        uint32_t offset)
{
    if (type->columns == 1) {
        uint32_t first = linker->packs_uniforms ? offset : 4 * offset;
        size_t size = type->kind == TYPE_DOUBLE ? sizeof(double) : sizeof(float);
        for (uint32_t row = 0; row < type->rows; row++)
            memcpy((char *)block + first * sizeof(float) + row * size, &value[row], size);
        return;
    }
    for (uint32_t i = 0; i < type_index_range(type); i++) {
        store_value(linker, type_part(type, i), value, block, offset + uniform_part_offset(linker, type, i));
        value += type_part(type, i)->scalars;
    }
}

void fill_uniform_block(struct linker *linker, struct linked_stage *stage)
{
    struct glsl_stage *result = stage->result;
    linker->packs_uniforms = stage->packs_uniforms;
    result->uniform_vectors = stage->slot_count;
    result->uniforms = job_keep(linker->job, stage->slot_count, sizeof(vec4));
    bool has_values = false;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (is_active(symbol) && symbol->variable.value) {
            store_value(linker, symbol->variable.type, symbol->variable.value, result->uniforms, symbol->place);
            has_values = true;
        }
    }
    if (has_values)
        result->initial_uniforms = job_keep_copy(linker->job, result->uniforms, stage->slot_count, sizeof(vec4));
    result->state_bindings = LIST_KEEP(linker->job, &stage->state_bindings);
    result->state_binding_count = stage->state_bindings.count;
}
