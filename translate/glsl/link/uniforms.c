/* Lays out each stage's uniform block as an array of vec4, and lists the active uniforms.
 *
 * Each scalar, vector and column takes a slot of its own, which one load reads. If that would not fit, all the
 * program's uniforms are packed float by float.
 *
 * A sampler's value in a shader is its offset. So it can be in a structure, be picked from an array or be passed to
 * a function like any integer, none of which Vulkan's samplers can. */
#include "translate/glsl/link/linker.h"

/* Samplers outside structures get offsets from here on, and take no room in the block. */
enum { FIRST_OFFSET_OUTSIDE_BLOCK = 4 * MAX_UNIFORM_VECTORS };

static void match(struct linker *linker, struct symbol *in_vertex, struct symbol *in_fragment)
{
    struct variable *variable = &in_vertex->variable;
    merge_declarations(linker->job, variable, &in_fragment->variable);
    if (linker->es && variable->precision != in_fragment->variable.precision && variable->used &&
        in_fragment->variable.used && !linker->options->lenient)
        job_fail(linker->job, "uniform '%s' has a different precision in each stage", variable->name);
    in_fragment->variable.type = variable->type;
    in_fragment->variable.value = variable->value;
    in_vertex->partner = in_fragment;
    in_fragment->partner = in_vertex;
}

static bool is_active(const struct symbol *symbol)
{
    return symbol_is(symbol, STORAGE_UNIFORM) && symbol->live;
}

static bool is_in_block(const struct symbol *symbol)
{
    return type_without_array(symbol->variable.type)->kind != TYPE_SAMPLER;
}

/* An array ends with the last element that either stage reaches. */
static void trim(struct job *job, struct symbol *symbol)
{
    const struct type *type = symbol->variable.type;
    if (type->kind != TYPE_ARRAY || symbol->variable.value)
        return;
    uint32_t elsewhere = symbol->partner ? symbol->partner->live_count : 0;
    symbol->variable.type = type_array(job, (struct place){0}, type->element,
                                       elsewhere > symbol->live_count ? elsewhere : symbol->live_count);
}

/* Built-in uniforms are counted whole, though only the vectors that are read will take a slot. */
static bool fits_in_slots(struct job *job, const struct linked_stage *stage)
{
    uint64_t slots = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        if (is_active(symbol))
            trim(job, symbol);
        if (symbol->live && symbol->variable.storage == STORAGE_UNIFORM && is_in_block(symbol))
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
    return type->kind == TYPE_STRUCT ? type->members[index].scalars_before : index * type_part(type, 0)->scalars;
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
    };
    return (struct stage_sampler){targets[sampler->dimension], sampler->traits & TRAIT_SHADOW};
}

/* A part of a uniform. */
struct part {
    const char *name;
    const struct type *type;
    uint32_t offset;
    const bool *sampled; /* for its own slots, or NULL */
};

/* Returns the index of the first. */
static uint32_t add_samplers(struct job *job, struct linked_stage *stage, struct part part)
{
    struct shader_stage *code = &stage->result->code;
    uint32_t first = code->sampler_count;
    if (first + part.type->slots > MAX_STAGE_TEXTURES)
        fail_for_samplers(job, stage);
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
    uniform->block = uniform->offset = uniform->array_stride = uniform->matrix_stride = GLSL_UNUSED;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        uniform->first[i] = GLSL_UNUSED;
    LIST_APPEND(linker->job, is_state ? &linker->state_uniforms : &linker->uniforms, uniform);
    return uniform;
}

static void list_leaf(struct linker *linker, struct linked_stage *stage, struct part part)
{
    const struct type *element = type_without_array(part.type);
    struct glsl_uniform *uniform = find_or_add(linker, part.name, false);
    uniform->type = element->gl_enum;
    uniform->is_array = part.type != element;
    uniform->size = uniform->is_array ? part.type->count : 1;
    uniform->columns = element->columns;
    uniform->rows = element->rows;
    uniform->stride = linker->packs_uniforms ? element->rows : 4;
    uint32_t first_float = linker->packs_uniforms ? part.offset : 4 * part.offset;
    uniform->first[stage->stage] =
        (int32_t)(element->has_opaque ? add_samplers(linker->job, stage, part) : first_float);
}

/* GL lists each member of a structure as a uniform of its own. A sampler that is never used must not be listed:
 * it would stay on unit 0, and conflict with one of another type there. */
static void list_parts(struct linker *linker, struct linked_stage *stage, struct part whole)
{
    const struct type *type = whole.type;
    if (type_without_array(type)->kind != TYPE_STRUCT) {
        if (!type->has_opaque || (whole.sampled && memchr(whole.sampled, true, type->slots)))
            list_leaf(linker, stage, whole);
        return;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        struct part part = {
            .name = type->kind == TYPE_ARRAY ? job_format(linker->job, "%s[%u]", whole.name, i)
                                             : job_format(linker->job, "%s.%s", whole.name, type->members[i].name),
            .type = type_part(type, i),
            .offset = whole.offset + uniform_part_offset(linker, type, i),
            .sampled = whole.sampled ? whole.sampled + slots_before_part(type, i) : NULL,
        };
        list_parts(linker, stage, part);
    }
}

void lay_out_uniforms(struct linker *linker)
{
    const struct linked_stage *vertex = &linker->stages[GPU_VERTEX_STAGE];
    for (uint32_t i = 0; i < vertex->symbols.count; i++) {
        struct symbol *symbol = vertex->symbols.items[i];
        struct symbol *other = stage_symbol(&linker->stages[GPU_FRAGMENT_STAGE], symbol->variable.name);
        if (symbol_is(symbol, STORAGE_UNIFORM) && other && symbol_is(other, STORAGE_UNIFORM))
            match(linker, symbol, other);
    }
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        linker->packs_uniforms |= !fits_in_slots(linker->job, &linker->stages[i]);
    for (struct linked_stage *stage = linker->stages; stage < linker->stages + GPU_STAGE_COUNT; stage++) {
        lay_out_stage(linker, stage);
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            const struct symbol *symbol = stage->symbols.items[i];
            if (is_active(symbol))
                list_parts(linker, stage,
                           (struct part){symbol->variable.name, symbol->variable.type, symbol->place, symbol->sampled});
        }
    }
}

void list_state_uniform(struct linker *linker, const char *name, GLenum type, uint32_t array_size)
{
    struct glsl_uniform *uniform = find_or_add(linker, name, true);
    uniform->type = type;
    uniform->is_array = array_size > 0;
    if (array_size >= uniform->size)
        uniform->size = array_size ? array_size : 1;
}

/* ---- The block ---- */

static void store_value(const struct linker *linker, const struct type *type, const union scalar *value, vec4 *block,
                        uint32_t offset)
{
    if (type->columns == 1) {
        uint32_t first = linker->packs_uniforms ? offset : 4 * offset;
        for (uint32_t row = 0; row < type->rows; row++)
            memcpy(&block[(first + row) / 4].v[(first + row) % 4], &value[row].bits, sizeof(float));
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
    result->uniform_vectors = stage->slot_count;
    result->uniforms = job_keep(linker->job, stage->slot_count, sizeof(vec4));
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (is_active(symbol) && symbol->variable.value)
            store_value(linker, symbol->variable.type, symbol->variable.value, result->uniforms, symbol->place);
    }
    result->state_bindings = LIST_KEEP(linker->job, &stage->state_bindings);
    result->state_binding_count = stage->state_bindings.count;
}
