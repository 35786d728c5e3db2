/* Lists the named uniform blocks and their members, and numbers those that each stage reads. A block that is not
 * `packed` is active even if nothing reads it, with all its members (OpenGL ES 3.0, section 2.12.6). */
#include "translate/glsl/link/block_layout.h"
#include "translate/glsl/link/linker.h"

enum { MOST_LISTED_BLOCKS = 1024, MOST_LISTED_UNIFORMS = 1 << 18 };

struct listing {
    struct linker *linker;
    struct map first_elements; /* from a block's name to the index of its first element */
    LIST(struct glsl_uniform_block) blocks;
};

static void list_leaf(struct listing *listing, const char *name, struct block_part part)
{
    struct linker *linker = listing->linker;
    if (map_find(&linker->uniform_names, name, strlen(name)))
        job_fail(linker->job, "uniform '%s' is in a block in one shader, and outside that block in another", name);
    if (linker->uniforms.count >= MOST_LISTED_UNIFORMS)
        job_fail(linker->job, "the program is over the limit of %d active uniforms", MOST_LISTED_UNIFORMS);
    struct glsl_uniform *uniform = list_uniform(linker, name, part.type);
    bool is_matrix = uniform->columns > 1;
    uniform->block = (int32_t)listing->blocks.count;
    uniform->offset = (int32_t)part.offset;
    uniform->array_stride = uniform->is_array ? (int32_t)block_part_stride(part) : 0;
    uniform->matrix_stride =
        is_matrix ? (int32_t)block_matrix_stride(type_without_array(part.type), part.row_major) : 0;
    uniform->row_major = is_matrix && part.row_major;
}

/* `name` is NULL for a block without an instance name. */
static void list_parts(struct listing *listing, const char *name, struct block_part whole)
{
    struct job *job = listing->linker->job;
    const struct type *type = whole.type;
    if (type_is_listed_whole(type)) {
        list_leaf(listing, name, whole);
        return;
    }
    for (uint32_t i = 0; i < type->count; i++)
        list_parts(listing, name ? name_of_part(job, name, type, i) : type->members[i].name, block_part_of(whole, i));
}

static void list_elements(struct listing *listing, struct glsl_uniform_block listed, const struct type *shape)
{
    struct job *job = listing->linker->job;
    const char *name = listed.name;
    for (uint32_t i = 0; i < shape->count; i++) {
        listed.name = name_of_part(job, name, shape, i);
        list_elements(listing, listed, shape->element);
    }
    if (shape->kind != TYPE_ARRAY) {
        listed.name = job_keep_text(job, name);
        LIST_APPEND(job, &listing->blocks, listed);
    }
}

static void list_block(struct listing *listing, const struct block *block)
{
    struct linker *linker = listing->linker;
    struct job *job = linker->job;
    struct glsl_uniform_block listed = {.name = block->name,
                                        .size = block_size(block->type),
                                        .binding = GLSL_UNUSED,
                                        .first_uniform = linker->uniforms.count};
    if (listed.size > (uint32_t)linker->options->limits->uniform_block_size)
        job_fail(job, "block '%s' has %u bytes; the limit is %d", block->name, listed.size,
                 linker->options->limits->uniform_block_size);
    if (listing->blocks.count + type_element_count(block->shape) >= MOST_LISTED_BLOCKS)
        job_fail(job, "the program is over the limit of %d uniform blocks", MOST_LISTED_BLOCKS);
    list_parts(listing, block->instance_name ? block->name : NULL, (struct block_part){.type = block->type});
    listed.uniform_count = linker->uniforms.count - listed.first_uniform;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        listed.in_stage[i] = GLSL_UNUSED;
    list_elements(listing, listed, block->shape);
}

/* Returns its first element. */
static struct glsl_uniform_block *find_or_list(struct listing *listing, const struct block *block)
{
    struct job *job = listing->linker->job;
    struct map_entry *entry = map_add(job, &listing->first_elements, block->name, strlen(block->name));
    if (!entry->value) {
        entry->value = job_allocate(job, 1, sizeof(uint32_t));
        *(uint32_t *)entry->value = listing->blocks.count;
        list_block(listing, block);
    }
    return &listing->blocks.items[*(const uint32_t *)entry->value];
}

static void take_binding(struct job *job, const struct variable *variable, struct glsl_uniform_block *elements)
{
    int32_t binding = declared_binding(variable);
    if (binding == NOT_DECLARED)
        return;
    if (elements->binding != GLSL_UNUSED && elements->binding != binding)
        job_fail(job, "block '%s' has a different binding in two shaders: %d and %d", variable->block->name,
                 elements->binding, binding);
    for (uint32_t i = 0; i < type_element_count(variable->block->shape); i++)
        elements[i].binding = binding + (int32_t)i;
}

/* An array ends with the last element that the stage reads. `elements` is NULL if nothing is listed. */
static void number_in_stage(struct linker *linker, const struct linked_stage *stage, struct symbol *symbol,
                            struct glsl_uniform_block *elements)
{
    struct job *job = linker->job;
    if (symbol->variable.type->kind == TYPE_ARRAY)
        symbol->variable.type = type_array(job, (struct place){0}, symbol->variable.type->element, symbol->live_count);
    uint32_t count = type_element_count(symbol->variable.type);
    symbol->place = stage->result->block_count;
    int most = max_stage_uniform_blocks(linker->options->limits);
    if (symbol->place + count > (uint32_t)most)
        job_fail(job, "the %s shader is over the limit of %d uniform blocks", stage_name(stage), most);
    stage->result->block_count += count;
    for (uint32_t i = 0; elements && i < count; i++)
        elements[i].in_stage[stage->stage] = (int32_t)(symbol->place + i);
    for (uint32_t i = 0; elements && i < elements->uniform_count; i++)
        linker->uniforms.items[elements->first_uniform + i]->stages |= 1U << stage->stage;
}

void lay_out_uniform_blocks(struct linker *linker)
{
    struct listing listing = {.linker = linker};
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            struct symbol *symbol = stage->symbols.items[i];
            const struct block *block = symbol->variable.block;
            if (!block || block->storage != STORAGE_UNIFORM || (!symbol->live && block->packing == PACKING_PACKED))
                continue;
            struct glsl_uniform_block *elements = linker->input->joins ? NULL : find_or_list(&listing, block);
            if (elements)
                take_binding(linker->job, &symbol->variable, elements);
            if (symbol->live)
                number_in_stage(linker, stage, symbol, elements);
        }
    }
    linker->executable->blocks = LIST_KEEP(linker->job, &listing.blocks);
    linker->executable->block_count = listing.blocks.count;
}
