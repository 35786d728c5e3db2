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
    uniform->matrix_stride = is_matrix ? BLOCK_VECTOR_SIZE : 0;
    uniform->row_major = is_matrix && part.row_major;
}

/* `name` is NULL for a block without an instance name. */
static void list_parts(struct listing *listing, const char *name, struct block_part whole)
{
    struct job *job = listing->linker->job;
    const struct type *type = whole.type;
    if (!type_is_composite(type_without_array(type))) {
        list_leaf(listing, name, whole);
        return;
    }
    for (uint32_t i = 0; i < type->count; i++) {
        const char *part_name = type->kind == TYPE_ARRAY ? job_format(job, "%s[%u]", name, i)
                                : name                   ? job_format(job, "%s.%s", name, type->members[i].name)
                                                         : type->members[i].name;
        list_parts(listing, part_name, block_part_of(whole, i));
    }
}

static void list_block(struct listing *listing, const struct block *block)
{
    struct linker *linker = listing->linker;
    struct job *job = linker->job;
    struct glsl_uniform_block listed = {.size = block_size(block->type), .first_uniform = linker->uniforms.count};
    if (listed.size > (uint32_t)linker->options->limits->uniform_block_size)
        job_fail(job, "block '%s' has %u bytes; the limit is %d", block->name, listed.size,
                 linker->options->limits->uniform_block_size);
    if (listing->blocks.count + block->count >= MOST_LISTED_BLOCKS)
        job_fail(job, "the program is over the limit of %d uniform blocks", MOST_LISTED_BLOCKS);
    list_parts(listing, block->instance_name ? block->name : NULL, (struct block_part){block->type, 0, false});
    listed.uniform_count = linker->uniforms.count - listed.first_uniform;
    for (int i = 0; i < GPU_STAGE_COUNT; i++)
        listed.in_stage[i] = GLSL_UNUSED;
    for (uint32_t i = 0; i == 0 || i < block->count; i++) {
        listed.name = job_keep_text(job, block->count ? job_format(job, "%s[%u]", block->name, i) : block->name);
        LIST_APPEND(job, &listing->blocks, listed);
    }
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

/* An array ends with the last element that the stage reads. `elements` is NULL if nothing is listed. */
static void number_in_stage(struct job *job, const struct linked_stage *stage, struct symbol *symbol,
                            struct glsl_uniform_block *elements)
{
    const struct block *block = symbol->variable.block;
    uint32_t count = block->count ? symbol->live_count : 1;
    if (block->count)
        symbol->variable.type = type_array(job, (struct place){0}, symbol->variable.type->element, count);
    symbol->place = stage->result->block_count;
    if (symbol->place + count > MAX_STAGE_UNIFORM_BLOCKS)
        job_fail(job, "the %s shader is over the limit of %d uniform blocks", stage_name(stage),
                 MAX_STAGE_UNIFORM_BLOCKS);
    stage->result->block_count += count;
    for (uint32_t i = 0; elements && i < count; i++)
        elements[i].in_stage[stage->stage] = (int32_t)(symbol->place + i);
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
            if (symbol->live)
                number_in_stage(linker->job, stage, symbol, elements);
        }
    }
    linker->executable->blocks = LIST_KEEP(linker->job, &listing.blocks);
    linker->executable->block_count = listing.blocks.count;
}
