/* Checks that the declarations of one interface block agree, within a stage and between stages (GLSL 1.50, sections
 * 4.3.7 and 7.1). The sizes of members that are declared without one are compared later, with the varyings. */
#include "translate/glsl/link/linker.h"

static const char per_vertex_name[] = "gl_PerVertex";

static bool is_row_major(const struct member *member)
{
    return member->layout && member->layout->row_major && type_without_array(member->type)->columns != 1;
}

static bool members_match(const struct linker *linker, const struct member *a, const struct member *b)
{
    if (strcmp(a->name, b->name) != 0 || is_row_major(a) != is_row_major(b))
        return false;
    if ((a->unsized || b->unsized) && a->type->kind == TYPE_ARRAY && b->type->kind == TYPE_ARRAY)
        return types_match(a->type->element, b->type->element);
    return types_match(a->type, b->type) &&
           (!linker->es || (a->precision == b->precision && precisions_match(a->type, b->type)));
}

static void check_members(const struct linker *linker, const struct block *a, const struct block *b)
{
    if (a->type->count != b->type->count)
        job_fail(linker->job, "block '%s' has %u members in one shader, and %u in another", a->name, a->type->count,
                 b->type->count);
    for (uint32_t i = 0; i < a->type->count; i++) {
        if (!members_match(linker, &a->type->members[i], &b->type->members[i]))
            job_fail(linker->job, "block '%s' differs between two shaders, at its member '%s'", a->name,
                     a->type->members[i].name);
    }
}

static bool shapes_agree(const struct block *a, const struct block *b)
{
    bool sizes_wait = (a->unsized || b->unsized) && a->shape->element && b->shape->element;
    return sizes_wait ? types_match(a->shape->element, b->shape->element) : types_match(a->shape, b->shape);
}

/* For two declarations of one thing: a uniform block, or a block of one stage's inputs or outputs. */
static void check_same(const struct linker *linker, const struct block *a, const struct block *b)
{
    check_members(linker, a, b);
    if (!shapes_agree(a, b))
        job_fail(linker->job, "block '%s' is not an array of the same size in all shaders", a->name);
    if (a->storage == STORAGE_UNIFORM && a->packing != b->packing)
        job_fail(linker->job, "block '%s' has different layout qualifiers in two shaders", a->name);
    bool names_match = !a->instance_name == !b->instance_name && (a->storage == STORAGE_UNIFORM || !a->instance_name ||
                                                                  strcmp(a->instance_name, b->instance_name) == 0);
    if (!names_match)
        job_fail(linker->job, "the instance names of block '%s' do not match", a->name);
}

static void declare(const struct linker *linker, struct map *known, const struct block *block)
{
    struct map_entry *entry = map_add(linker->job, known, block->name, strlen(block->name));
    if (entry->value)
        check_same(linker, entry->value, block);
    else
        entry->value = (void *)block;
}

static const struct block *find(const struct map *known, const char *name)
{
    return map_find(known, name, strlen(name));
}

/* Whether the unit uses a member of gl_PerVertex and leaves that block as it is built in. */
static bool uses_built_in_block(const struct glsl_unit *unit, enum storage storage)
{
    static const char *const outside[] = {"gl_PrimitiveID", "gl_PrimitiveIDIn", "gl_Layer"};
    for (uint32_t i = 0; i < unit->block_count; i++) {
        if (unit->blocks[i]->storage == storage && strcmp(unit->blocks[i]->name, per_vertex_name) == 0)
            return false;
    }
    for (uint32_t i = 0; i < unit->global_count; i++) {
        const struct variable *variable = unit->globals[i];
        bool is_member = variable->built_in && variable->storage == storage && variable->used;
        for (size_t n = 0; is_member && n < COUNT_OF(outside); n++)
            is_member = strcmp(variable->name, outside[n]) != 0;
        if (is_member)
            return true;
    }
    return false;
}

static void check_redeclared(const struct linker *linker, const struct linked_stage *stage, enum storage storage)
{
    for (uint32_t i = 0; i < stage->units.count; i++) {
        if (uses_built_in_block(stage->units.items[i]->unit, storage))
            job_fail(linker->job, "a %s shader must redeclare '%s', as another does or as a separable program must",
                     stage_name(stage), per_vertex_name);
    }
}

struct stage_blocks {
    struct map inputs, outputs;
};

static void check_handed_on(const struct linker *linker, const struct linked_stage *stage, const struct block *output,
                            const struct block *input)
{
    check_members(linker, output, input);
    /* The outermost array of a geometry shader's inputs is that of its vertices. */
    if (output->shape->depth + (stage->stage == GPU_GEOMETRY_STAGE) != input->shape->depth)
        job_fail(linker->job, "block '%s' is an array in only one of its two stages", input->name);
}

void check_block_declarations(const struct linker *linker)
{
    struct map uniforms = {0};
    struct stage_blocks blocks[GPU_STAGE_COUNT] = {0};
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        struct stage_blocks *own = &blocks[stage->stage];
        for (uint32_t i = 0; i < stage->units.count; i++) {
            const struct glsl_unit *unit = stage->units.items[i]->unit;
            for (uint32_t n = 0; n < unit->block_count; n++) {
                const struct block *block = unit->blocks[n];
                bool is_input = block->storage == STORAGE_INPUT;
                declare(linker,
                        block->storage == STORAGE_UNIFORM ? &uniforms
                        : is_input                        ? &own->inputs
                                                          : &own->outputs,
                        block);
                const struct block *output =
                    is_input && stage->previous ? find(&blocks[stage->previous->stage].outputs, block->name) : NULL;
                if (output)
                    check_handed_on(linker, stage, output, block);
            }
        }
        if (find(&own->outputs, per_vertex_name))
            check_redeclared(linker, stage, STORAGE_OUTPUT);
        if (stage->stage == GPU_GEOMETRY_STAGE && stage->previous && linker->input->requests.separable)
            check_redeclared(linker, stage, STORAGE_INPUT);
        if (stage->stage == GPU_GEOMETRY_STAGE &&
            (find(&own->inputs, per_vertex_name) || find(&blocks[GPU_VERTEX_STAGE].outputs, per_vertex_name)))
            check_redeclared(linker, stage, STORAGE_INPUT);
    }
}
