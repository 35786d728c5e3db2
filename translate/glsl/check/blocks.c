/* Interface blocks (GLSL 3.30, section 4.3.7). tree.h says what becomes of them. */
#include "translate/glsl/check/declarations.h"

static const char *const per_vertex = "gl_PerVertex";

/* A block with the variables of its members, as they are in one element of it. */
struct parts {
    struct place place;
    struct block *block;
    const struct variable *members;
};

static const char *keyword_of(enum storage storage)
{
    return storage == STORAGE_UNIFORM ? "uniform" : storage == STORAGE_INPUT ? "in" : "out";
}

/* ---- Members ---- */

static void check_uniform_member(struct checker *checker, const struct declarator *declarator,
                                 struct written_layout inherited, struct variable *member)
{
    if (member->type->has_opaque || member->unsized)
        fail_at(checker, declarator->place, "'%s' cannot be in a uniform block; expected %s", member->name,
                member->unsized ? "an array with a size" : "samplers outside it");
    struct written_layout layout = layout_within(inherited, declarator->qualifiers.layout);
    member->layout = layout_keep(checker, &layout);
}

static struct variable check_member(struct checker *checker, const struct written_block *written,
                                    struct declarator declarator, struct written_layout inherited)
{
    bool is_uniform = written->qualifiers.storage == KEYWORD_UNIFORM;
    if (declarator.qualifiers.storage && declarator.qualifiers.storage != written->qualifiers.storage)
        fail_at(checker, declarator.place, "'%s' has another storage than its block; expected the same, or none",
                declarator.name->word->text);
    declarator.qualifiers.storage = written->qualifiers.storage;
    require_aspects(checker, declarator.place, &declarator.qualifiers.layout, is_uniform ? ASPECT(ROW_MAJOR) : 0,
                    "this member");
    struct variable member = declared_variable(checker, &declarator);
    member.built_in = strcmp(written->name->word->text, per_vertex) == 0;
    if (member.built_in)
        check_per_vertex_member(checker, declarator.place, &member);
    else if (strncmp(member.name, "gl_", 3) == 0)
        check_new_name(checker, declarator.place, declarator.name);
    if (is_uniform)
        check_uniform_member(checker, &declarator, inherited, &member);
    return member;
}

/* Each member follows the last. In an array of blocks it has all its elements together, but not those for vertices. */
static void locate_members(struct checker *checker, const struct written_block *written, struct variable *members)
{
    struct written_layout layout = written->qualifiers.layout;
    bool is_per_vertex = checker->stage == GPU_GEOMETRY_STAGE && written->qualifiers.storage == KEYWORD_IN;
    const struct type *shape = written->array.type;
    int64_t elements = type_element_count(is_per_vertex && shape->element ? shape->element : shape);
    for (uint32_t i = 0; i < written->members.count; i++) {
        if (members[i].built_in || members[i].unsized || (written->array.unsized && !is_per_vertex))
            fail_at(checker, written->place,
                    "the block cannot have a location; expected members of its own, with sizes");
        members[i].layout = layout_keep(checker, &layout);
        int64_t next = layout.values[LAYOUT_LOCATION] + elements * members[i].type->slots;
        layout.values[LAYOUT_LOCATION] = next < INT32_MAX ? (int32_t)next : INT32_MAX;
    }
}

static const struct type *block_type(struct checker *checker, struct parts parts, uint32_t count)
{
    struct member *members = job_keep(checker->job, count, sizeof *members);
    for (uint32_t i = 0; i < count; i++) {
        const struct variable *member = &parts.members[i];
        members[i] = (struct member){
            .name = member->name,
            .type = member->type,
            .layout = member->layout,
            .precision = member->precision,
            .interpolation = member->interpolation,
            .auxiliary = member->auxiliary,
            .unsized = member->unsized,
        };
    }
    return type_of_value(checker->job, parts.place,
                         make_structure(checker, parts.place, TYPE_BLOCK, parts.block->name, members, count));
}

/* ---- The variables that a block becomes ---- */

/* `type`, in arrays with the sizes of `shape`. */
static const struct type *in_shape(struct job *job, struct place place, const struct type *shape,
                                   const struct type *type)
{
    return shape->element ? type_array(job, place, in_shape(job, place, shape->element, type), shape->count) : type;
}

static const char *kept_format(struct checker *checker, const char *first, char separator, const char *second)
{
    return job_keep_text(checker->job, job_format(checker->job, "%s%c%s", first, separator, second));
}

static struct variable variable_of_whole(struct checker *checker, struct parts parts)
{
    return (struct variable){
        .name = kept_format(checker, keyword_of(parts.block->storage), ' ', parts.block->name),
        .block = parts.block,
        .type = in_shape(checker->job, parts.place, parts.block->shape, parts.block->type),
        .storage = parts.block->storage,
        .unsized = parts.block->unsized,
    };
}

static struct variable variable_of_member(struct checker *checker, struct parts parts, uint32_t index)
{
    const struct block *block = parts.block;
    struct variable variable = parts.members[index];
    variable.storage = block->storage;
    variable.per_vertex = checker->stage == GPU_GEOMETRY_STAGE && block->storage == STORAGE_INPUT;
    if (variable.built_in) {
        variable.interface_name = variable.name;
        variable.name = kept_format(checker, block->instance_name, '.', variable.name);
    } else {
        variable.interface_name = kept_format(checker, block->name, '.', variable.name);
        variable.name = kept_format(checker, keyword_of(block->storage), ' ', variable.interface_name);
        variable.block = block;
        variable.member = index;
    }
    if (block->shape->element) {
        variable.type = in_shape(checker->job, parts.place, block->shape, variable.type);
        variable.unsized_inside = variable.unsized ? (uint8_t)block->shape->depth : 0;
        variable.unsized = block->unsized;
    }
    return variable;
}

/* gl_in has a variable for a member before the shader declares it again. */
static struct variable *add_member(struct checker *checker, struct variable variable)
{
    for (uint32_t i = 0; variable.built_in && i < checker->globals.count; i++) {
        struct variable *earlier = checker->globals.items[i];
        if (strcmp(earlier->name, variable.name) == 0) {
            variable.index = earlier->index;
            variable.redeclared = true;
            *earlier = variable;
            return earlier;
        }
    }
    return variable_add(checker, variable);
}

static struct instance *take_apart(struct checker *checker, struct parts parts)
{
    uint32_t count = parts.block->type->count;
    struct instance *instance = job_allocate(checker->job, 1, sizeof *instance);
    instance->variable = variable_of_whole(checker, parts);
    instance->members = (struct variable **)job_allocate(checker->job, count, sizeof(struct variable *));
    size_per_vertex_input(checker, parts.place, &instance->variable);
    for (uint32_t i = 0; i < count; i++) {
        if (!meaning_of_text(checker, parts.members[i].name))
            continue;
        instance->members[i] = add_member(checker, variable_of_member(checker, parts, i));
        size_per_vertex_input(checker, parts.place, instance->members[i]);
    }
    return instance;
}

static void declare_names(struct checker *checker, const struct written_block *written, struct parts parts)
{
    bool is_uniform = parts.block->storage == STORAGE_UNIFORM;
    struct instance *instance = is_uniform ? NULL : take_apart(checker, parts);
    struct variable *whole = instance ? &instance->variable : variable_add(checker, variable_of_whole(checker, parts));
    if (written->qualifiers.layout.given & ASPECT(BINDING))
        whole->layout = layout_keep(checker, &written->qualifiers.layout);
    if (written->instance) {
        scope_declare_new(checker, parts.place, written->instance, whole, NULL);
        return;
    }
    for (uint32_t i = 0; i < written->members.count; i++) {
        const struct declarator *member = &written->members.items[i];
        struct binding *binding =
            scope_declare_new(checker, member->place, member->name, instance ? instance->members[i] : whole, NULL);
        binding->member = instance ? NULL : &parts.block->type->members[i];
    }
}

/* ---- gl_PerVertex ---- */

void declare_input_vertices(struct checker *checker, struct meaning *name, const struct variable *members,
                            uint32_t count)
{
    struct parts parts = {.block = job_keep(checker->job, 1, sizeof(struct block)), .members = members};
    *parts.block = (struct block){per_vertex, "gl_in", .storage = STORAGE_INPUT, .unsized = true};
    parts.block->shape = type_array(checker->job, parts.place, BASIC(INT), 1);
    parts.block->type = block_type(checker, parts, count);
    scope_declare(checker, parts.place, name)->variable = &take_apart(checker, parts)->variable;
}

static void redeclare_per_vertex(struct checker *checker, const struct written_block *written, struct parts parts)
{
    const struct block *block = parts.block;
    if (block->storage == STORAGE_OUTPUT && !written->instance) {
        redeclare_per_vertex_outputs(checker, parts.place, parts.members, block->type->count);
        return;
    }
    if (checker->stage != GPU_GEOMETRY_STAGE || block->storage != STORAGE_INPUT || !written->instance ||
        block->shape->depth > 1 || strcmp(block->instance_name, "gl_in") != 0)
        fail_at(checker, parts.place,
                "gl_PerVertex is declared wrongly; expected an output without a name, or a geometry shader's gl_in[]");
    if (written->instance->binding->variable->used)
        fail_at(checker, parts.place, "'gl_in' has been used already; expected gl_PerVertex before");
    written->instance->binding->variable = &take_apart(checker, parts)->variable;
}

/* ---- The block itself ---- */

static enum storage check_storage(const struct checker *checker, const struct written_block *written)
{
    const struct qualifiers *qualifiers = &written->qualifiers;
    struct place place = written->place;
    if (qualifiers->storage < KEYWORD_UNIFORM || qualifiers->invariant || qualifiers->interpolation_given ||
        qualifiers->auxiliary || qualifiers->precision)
        fail_at(checker, place, "the block's qualifiers are wrong; expected 'uniform', 'in' or 'out', after a layout");
    if (scope_depth(checker) != GLOBAL_SCOPE)
        fail_at(checker, place, "the block is declared inside a function; expected it outside");
    if (qualifiers->storage == KEYWORD_UNIFORM) {
        REQUIRE(checker, place, "a uniform block", SINCE_OR(140, 300, WITH(UNIFORM_BUFFERS)));
        if (written->instance && !checker->language->lenient)
            REQUIRE_SINCE(checker, place, 150, 300, "a block's instance name");
        require_aspects(checker, place, &qualifiers->layout, ASPECT(PACKING) | ASPECT(ROW_MAJOR) | ASPECT(BINDING),
                        "a uniform block");
        check_binding(checker, place, &qualifiers->layout, type_element_count(written->array.type),
                      MAX_UNIFORM_BUFFER_BINDINGS, "GL_MAX_UNIFORM_BUFFER_BINDINGS");
        return STORAGE_UNIFORM;
    }
    REQUIRE_SINCE(checker, place, 150, 320, "a block of inputs or outputs");
    require_aspects(checker, place, &qualifiers->layout, aspects_of_varying(checker), "a block of inputs or outputs");
    if (checker->stage == (qualifiers->storage == KEYWORD_IN ? GPU_VERTEX_STAGE : GPU_FRAGMENT_STAGE))
        fail_at(checker, place, "attributes and a fragment's outputs cannot be in a block; expected plain variables");
    return qualifiers->storage == KEYWORD_IN ? STORAGE_INPUT : STORAGE_OUTPUT;
}

/* Blocks of different storage may share a name, but nothing else that is global may have it. */
static void claim_name(const struct checker *checker, struct place place, struct meaning *name, enum storage storage)
{
    const char *text = name->word->text;
    if (strncmp(text, "gl_", 3) == 0 && strcmp(text, per_vertex) != 0)
        check_new_name(checker, place, name);
    if ((name->block_storages >> storage & 1) ||
        ((name->binding || name->functions.count > 0) && !checker->language->lenient))
        fail_at(checker, place, "'%s' is already declared; expected a new name for the block", text);
    name->block_storages |= 1U << storage;
}

void check_block(struct checker *checker, const struct written_block *written)
{
    enum storage storage = check_storage(checker, written);
    claim_name(checker, written->place, written->name, storage);
    if (written->array.unsized && storage == STORAGE_UNIFORM)
        fail_at(checker, written->place, "the array of blocks has no size; expected one between its brackets");
    struct written_layout layout = layout_within(checker->uniform_layout, written->qualifiers.layout);
    struct variable *members = job_allocate(checker->job, written->members.count, sizeof *members);
    for (uint32_t i = 0; i < written->members.count; i++)
        members[i] = check_member(checker, written, written->members.items[i], layout);
    if (written->qualifiers.layout.given & ASPECT(LOCATION))
        locate_members(checker, written, members);

    struct parts parts = {written->place, job_keep(checker->job, 1, sizeof(struct block)), members};
    *parts.block = (struct block){
        .name = meaning_kept_text(checker, written->name),
        .instance_name = written->instance ? meaning_kept_text(checker, written->instance) : NULL,
        .storage = storage,
        .packing = storage == STORAGE_UNIFORM ? (enum packing)layout.values[LAYOUT_PACKING] : PACKING_SHARED,
        .shape = type_of_value(checker->job, written->place, written->array.type),
        .unsized = written->array.unsized,
    };
    parts.block->type = block_type(checker, parts, written->members.count);
    LIST_APPEND(checker->job, &checker->blocks, parts.block);
    if (strcmp(parts.block->name, per_vertex) == 0)
        redeclare_per_vertex(checker, written, parts);
    else
        declare_names(checker, written, parts);
}
