/* Lays out each stage's uniform block as an array of vec4, and lists the active uniforms.
 *
 * A sampler's value in a shader is the number of its slot. So it can be in a structure, be picked from an array or be
 * passed to a function like any integer, none of which Vulkan's samplers can. */
#include "translate/glsl/link/linker.h"

/* Samplers outside structures get numbers from here on, and take no room in the block. */
enum { FIRST_SLOT_OUTSIDE_BLOCK = MAX_UNIFORM_VECTORS };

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

/* An array ends with the last element that either stage reaches. */
static void trim(struct job *job, struct symbol *symbol)
{
    const struct type *type = symbol->variable.type;
    if (type->kind != TYPE_ARRAY || symbol->variable.value)
        return;
    uint32_t elsewhere = symbol->partner ? symbol->partner->live_count : 0;
    symbol->variable.type = type_resized(job, type, elsewhere > symbol->live_count ? elsewhere : symbol->live_count);
}

static void check_block_size(struct job *job, const struct linked_stage *stage)
{
    if (stage->slot_count > MAX_UNIFORM_VECTORS)
        job_fail(job, "the %s shader's uniforms are over the limit of %d vectors, of which each scalar takes one",
                 stage_name(stage), MAX_UNIFORM_VECTORS);
}

__attribute__((noreturn)) static void fail_for_samplers(struct job *job, const struct linked_stage *stage)
{
    job_fail(job, "the %s shader is over the limit of %d samplers", stage_name(stage), MAX_STAGE_TEXTURES);
}

static bool is_active(const struct symbol *symbol)
{
    return symbol_is(symbol, STORAGE_UNIFORM) && symbol->live;
}

static void lay_out_stage(struct job *job, struct linked_stage *stage)
{
    uint32_t outside_block = 0;
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        struct symbol *symbol = stage->symbols.items[i];
        if (!is_active(symbol))
            continue;
        trim(job, symbol);
        const struct type *type = symbol->variable.type;
        if (type_without_array(type)->kind == TYPE_SAMPLER) {
            symbol->place = FIRST_SLOT_OUTSIDE_BLOCK + outside_block;
            outside_block += type->slots;
        } else {
            symbol->place = stage->slot_count;
            stage->slot_count += type->slots;
        }
        check_block_size(job, stage);
        if (outside_block > MAX_STAGE_TEXTURES)
            fail_for_samplers(job, stage);
    }
}

void lay_out_uniforms(struct linker *linker)
{
    const struct linked_stage *vertex = &linker->stages[GPU_VERTEX_STAGE];
    for (uint32_t i = 0; i < vertex->symbols.count; i++) {
        struct symbol *symbol = vertex->symbols.items[i];
        if (!symbol_is(symbol, STORAGE_UNIFORM))
            continue;
        struct symbol *other = stage_symbol(&linker->stages[GPU_FRAGMENT_STAGE], symbol->variable.name);
        if (other && symbol_is(other, STORAGE_UNIFORM))
            match(linker, symbol, other);
    }
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        lay_out_stage(linker->job, &linker->stages[i]);
}

/* ---- The list ---- */

static bool is_sampled(const struct symbol *symbol, uint32_t slot, uint32_t count)
{
    for (uint32_t i = 0; i < symbol->sampled.count; i++) {
        const struct slot_range *range = &symbol->sampled.items[i];
        if (range->first < slot + count && slot < range->first + range->count)
            return true;
    }
    return false;
}

/* Returns the first binding. */
static uint32_t bind_samplers(struct job *job, struct linked_stage *stage, const struct type *type, uint32_t slot)
{
    struct shader_stage *code = &stage->result->code;
    uint32_t first = code->sampler_count;
    if (first + type->slots > MAX_STAGE_TEXTURES)
        fail_for_samplers(job, stage);
    for (uint32_t i = 0; i < type->slots; i++) {
        stage->sampler_slots[code->sampler_count] = slot + i;
        code->samplers[code->sampler_count++] = type_without_array(type)->sampler;
    }
    return first;
}

static struct glsl_uniform *find_or_add(struct linker *linker, const struct symbol *symbol, const char *name,
                                        const struct type *type)
{
    for (uint32_t i = 0; symbol->partner && i < linker->uniforms.count; i++) {
        if (strcmp(linker->uniforms.items[i].name, name) == 0)
            return &linker->uniforms.items[i];
    }
    const struct type *element = type_without_array(type);
    struct glsl_uniform uniform = {
        .name = job_keep_text(linker->job, name),
        .type = type_gl_enum(element),
        .size = type == element ? 1 : type->count,
        .is_array = type != element,
        .columns = element->columns,
        .rows = element->rows,
        .first = {GLSL_UNUSED, GLSL_UNUSED},
    };
    LIST_APPEND(linker->job, &linker->uniforms, uniform);
    return &linker->uniforms.items[linker->uniforms.count - 1];
}

/* GL lists each member of a structure as a uniform of its own. A sampler that is never used must not be listed:
 * it would stay on unit 0, and conflict with one of another type there. */
static void list_parts(struct linker *linker, struct linked_stage *stage, const struct symbol *symbol, const char *name,
                       const struct type *type, uint32_t slot)
{
    enum type_kind kind = type_without_array(type)->kind;
    if (kind == TYPE_STRUCT) {
        for (uint32_t i = 0; i < type->count; i++) {
            const char *part = type->kind == TYPE_ARRAY ? job_format(linker->job, "%s[%u]", name, i)
                                                        : job_format(linker->job, "%s.%s", name, type->members[i].name);
            list_parts(linker, stage, symbol, part, type_part(type, i), slot + type_part_offset(type, i));
        }
    } else if (kind != TYPE_SAMPLER || is_sampled(symbol, slot, type->slots)) {
        uint32_t first = kind == TYPE_SAMPLER ? bind_samplers(linker->job, stage, type, slot) : slot;
        find_or_add(linker, symbol, name, type)->first[stage->stage] = (int32_t)first;
    }
}

void list_uniforms(struct linker *linker, struct linked_stage *stage)
{
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (is_active(symbol))
            list_parts(linker, stage, symbol, symbol->variable.name, symbol->variable.type, symbol->place);
    }
}

void list_state_uniform(struct linker *linker, const char *name, GLenum type, uint32_t array_size)
{
    for (uint32_t i = 0; i < linker->state_uniforms.count; i++) {
        struct glsl_uniform *listed = &linker->state_uniforms.items[i];
        if (strcmp(listed->name, name) == 0) {
            listed->size = array_size > listed->size ? array_size : listed->size;
            return;
        }
    }
    struct glsl_uniform uniform = {
        .name = job_keep_text(linker->job, name),
        .type = type,
        .size = array_size ? array_size : 1,
        .is_array = array_size > 0,
        .is_state = true,
    };
    LIST_APPEND(linker->job, &linker->state_uniforms, uniform);
}

/* ---- The block ---- */

static void store_value(const struct type *type, const union scalar *value, vec4 *slots)
{
    for (uint32_t i = 0; i < type->count; i++) {
        store_value(type_part(type, i), value, slots);
        value += type_part(type, i)->scalars;
        slots += type_part(type, i)->slots;
    }
    for (size_t column = 0; column < type->columns; column++)
        memcpy(&slots[column], &value[column * type->rows], type->rows * sizeof *value);
}

void fill_uniform_block(struct linker *linker, struct linked_stage *stage)
{
    check_block_size(linker->job, stage);
    struct glsl_stage *result = stage->result;
    result->uniform_vectors = stage->slot_count;
    result->uniforms = job_keep(linker->job, stage->slot_count, sizeof(vec4));
    for (uint32_t i = 0; i < stage->symbols.count; i++) {
        const struct symbol *symbol = stage->symbols.items[i];
        if (is_active(symbol) && symbol->variable.value)
            store_value(symbol->variable.type, symbol->variable.value, &result->uniforms[symbol->place]);
    }
    struct state_binding *bindings = job_keep(linker->job, stage->state_bindings.count, sizeof *bindings);
    for (uint32_t i = 0; i < stage->state_bindings.count; i++)
        bindings[i] = stage->state_bindings.items[i];
    result->state_bindings = bindings;
    result->state_binding_count = stage->state_bindings.count;
}
