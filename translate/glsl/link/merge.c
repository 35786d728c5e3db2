/* Joins the units of one stage: their globals by name, and their functions by signature. */
#include "translate/glsl/job/limits.h"
#include "translate/glsl/link/linker.h"

struct symbol *stage_symbol(const struct linked_stage *stage, const char *name)
{
    return map_find(&stage->names, name, strlen(name));
}

struct sized {
    const struct type *type;
    bool unsized;
    uint8_t unsized_inside;
};

static struct sized element_of(struct sized array)
{
    return (struct sized){array.type->element, array.unsized_inside == 1,
                          array.unsized_inside ? array.unsized_inside - 1 : 0};
}

/* An array without a size takes that of any declaration that is large enough for its indices. Returns NULL for types
 * that do not match. */
static const struct type *common_type(struct job *job, struct sized a, struct sized b)
{
    if (types_match(a.type, b.type))
        return a.type;
    if (a.type->kind != TYPE_ARRAY || b.type->kind != TYPE_ARRAY)
        return NULL;
    const struct type *element = common_type(job, element_of(a), element_of(b));
    uint32_t count = a.type->count > b.type->count ? a.type->count : b.type->count;
    if (!element || (a.type->count < count && !a.unsized) || (b.type->count < count && !b.unsized))
        return NULL;
    return type_array(job, (struct place){0}, element, count);
}

bool precisions_match(const struct type *a, const struct type *b)
{
    a = type_without_array(a);
    b = type_without_array(b);
    for (uint32_t i = 0; a->kind == TYPE_STRUCT && i < a->count; i++) {
        if (a->members[i].precision != b->members[i].precision ||
            !precisions_match(a->members[i].type, b->members[i].type))
            return false;
    }
    return true;
}

static int32_t common_number(struct job *job, const char *name, const char *what, int32_t a, int32_t b)
{
    if (a != b && a != NOT_DECLARED && b != NOT_DECLARED)
        job_fail(job, "'%s' has a different %s in two shaders: %d and %d", name, what, a, b);
    return a == NOT_DECLARED ? b : a;
}

/* One declaration of a uniform is enough to give it a location or a binding. */
static const struct layout *common_layout(struct job *job, const struct variable *a, const struct variable *b)
{
    if (!a->layout || !b->layout)
        return a->layout ? a->layout : b->layout;
    struct layout *layout = job_allocate(job, 1, sizeof *layout);
    *layout = *a->layout;
    layout->location = common_number(job, a->name, "location", layout->location, b->layout->location);
    layout->binding = common_number(job, a->name, "binding", layout->binding, b->layout->binding);
    return layout;
}

void merge_declarations(struct job *job, struct variable *merged, const struct variable *other)
{
    const struct type *type = common_type(job, (struct sized){merged->type, merged->unsized, merged->unsized_inside},
                                          (struct sized){other->type, other->unsized, other->unsized_inside});
    if (!type)
        job_fail(job, "'%s' has different types in two shaders: %s and %s", merged->name, type_name(job, merged->type),
                 type_name(job, other->type));
    merged->type = type;
    if (merged->storage == STORAGE_UNIFORM)
        merged->layout = common_layout(job, merged, other);
    merged->unsized &= other->unsized;
    merged->unsized_inside = other->unsized_inside ? merged->unsized_inside : 0;
    if (merged->value && other->value && !values_equal(merged->type, merged->value, other->value))
        job_fail(job, "'%s' has different initializers in two shaders", merged->name);
    if (!merged->value)
        merged->value = other->value;
}

static bool has_location(const struct layout *layout)
{
    return layout && layout->location >= 0;
}

static bool locations_agree(const struct layout *a, const struct layout *b)
{
    return !has_location(a) || !has_location(b) || (a->location == b->location && (a->index > 0) == (b->index > 0));
}

static struct symbol *declare(struct job *job, struct linked_stage *stage, const struct variable *variable)
{
    const char *name = variable->name;
    struct symbol *symbol = stage_symbol(stage, name);
    if (!symbol) {
        symbol = job_allocate(job, 1, sizeof *symbol);
        symbol->variable = *variable;
        map_add(job, &stage->names, name, strlen(name))->value = symbol;
        LIST_APPEND(job, &stage->symbols, symbol);
        return symbol;
    }
    struct variable *merged = &symbol->variable;
    if (merged->storage != variable->storage || merged->auxiliary != variable->auxiliary ||
        !locations_agree(merged->layout, variable->layout) ||
        ((merged->invariant != variable->invariant || merged->interpolation != variable->interpolation) &&
         !merged->built_in))
        job_fail(job, "'%s' has different qualifiers in two %s shaders", name, stage_name(stage));
    merge_declarations(job, merged, variable);
    if (!merged->layout)
        merged->layout = variable->layout;
    if (variable->interpolation_given) {
        merged->interpolation = variable->interpolation;
        merged->interpolation_given = true;
    }
    merged->invariant |= variable->invariant;
    merged->used |= variable->used;
    merged->written |= variable->written;
    return symbol;
}

static void note_initializers(struct job *job, const struct linked_unit *unit)
{
    const struct node *assignments = unit->unit->initializers.body;
    for (uint32_t i = 0; i < assignments->operand_count; i++) {
        struct symbol *symbol = unit->symbols[assignments->operands[i]->operands[0]->variable->index];
        const struct node *initializer = assignments->operands[i]->operands[1];
        const struct node *earlier = symbol->initializer;
        if (earlier && (earlier->kind != NODE_CONSTANT || initializer->kind != NODE_CONSTANT ||
                        !values_equal(initializer->type, earlier->value, initializer->value)))
            job_fail(job, "'%s' has initializers in two shaders that are not one constant", symbol->variable.name);
        symbol->initializer = initializer;
    }
}

static struct linked_function *link_function(struct job *job, const struct linked_unit *unit,
                                             const struct function *function)
{
    struct linked_function *linked = job_allocate(job, 1, sizeof *linked);
    *linked = (struct linked_function){.function = function, .unit = unit};
    return linked;
}

static void add_unit(struct job *job, struct linked_stage *stage, const struct glsl_unit *unit)
{
    struct linked_unit *linked = job_allocate(job, 1, sizeof *linked);
    linked->unit = unit;
    linked->symbols = (struct symbol **)job_allocate(job, unit->global_count, sizeof(struct symbol *));
    stage->all_invariant |= unit->all_invariant;
    for (uint32_t i = 0; i < unit->global_count; i++)
        linked->symbols[i] = declare(job, stage, unit->globals[i]);
    note_initializers(job, linked);
    LIST_APPEND(job, &stage->initializers, link_function(job, linked, &unit->initializers));
    for (uint32_t i = 0; i < unit->function_count; i++) {
        const struct function *function = unit->functions[i];
        if (!function->body)
            continue;
        struct map_entry *entry = map_add(job, &stage->signatures, function->signature, strlen(function->signature));
        if (entry->value)
            job_fail(job, "'%s' is defined in two %s shaders", function->name, stage_name(stage));
        entry->value = link_function(job, linked, function);
        LIST_APPEND(job, &stage->functions, entry->value);
    }
    LIST_APPEND(job, &stage->units, linked);
}

static bool heads_match(const struct function *declared, const struct function *defined)
{
    bool match = types_match(declared->result, defined->result);
    for (uint32_t i = 0; match && i < declared->parameter_count; i++) {
        const struct variable *parameter = declared->variables[i];
        match = types_match(parameter->type, defined->variables[i]->type) &&
                parameter->storage == defined->variables[i]->storage;
    }
    return match;
}

static void resolve_functions(struct job *job, const struct linked_stage *stage, struct linked_unit *linked)
{
    const struct glsl_unit *unit = linked->unit;
    linked->functions =
        (struct linked_function **)job_allocate(job, unit->function_count, sizeof(struct linked_function *));
    for (uint32_t i = 0; i < unit->function_count; i++) {
        const struct function *declared = unit->functions[i];
        struct linked_function *defined =
            map_find(&stage->signatures, declared->signature, strlen(declared->signature));
        linked->functions[i] = defined && heads_match(declared, defined->function) ? defined : NULL;
    }
}

/* Recursion is an error even in code that cannot run. */
static void check_calls(struct job *job, struct linked_function *caller, unsigned depth)
{
    if (caller->check == CALLS_BEING_CHECKED)
        job_fail(job, "'%s' is recursive, which GLSL forbids", caller->function->name);
    if (depth + caller->call_depth > DEEPEST_NESTING)
        job_fail(job, "calls of '%s' nest over the limit of %d deep", caller->function->name, DEEPEST_NESTING);
    if (caller->check == CALLS_CHECKED)
        return;
    caller->check = CALLS_BEING_CHECKED;
    for (uint32_t i = 0; i < caller->function->callee_count; i++) {
        struct linked_function *callee = caller->unit->functions[caller->function->callees[i]->index];
        if (!callee)
            continue;
        check_calls(job, callee, depth + 1);
        if (callee->call_depth >= caller->call_depth)
            caller->call_depth = callee->call_depth + 1;
        caller->inlined_calls += 1 + callee->inlined_calls;
        if (caller->inlined_calls > MOST_INLINED_CALLS)
            job_fail(job, "'%s' leads to over the limit of %d calls", caller->function->name, MOST_INLINED_CALLS);
    }
    caller->check = CALLS_CHECKED;
}

void merge_units(struct linker *linker, struct linked_stage *stage)
{
    struct job *job = linker->job;
    for (size_t i = 0; i < linker->input->unit_count; i++) {
        if (linker->input->units[i]->stage == stage->stage)
            add_unit(job, stage, linker->input->units[i]);
    }
    for (uint32_t i = 0; i < stage->units.count; i++)
        resolve_functions(job, stage, stage->units.items[i]);
    stage->main = map_find(&stage->signatures, "main()", strlen("main()"));
    if (!stage->main)
        job_fail(job, "no %s shader defines 'main'", stage_name(stage));
    for (uint32_t i = 0; i < stage->functions.count; i++)
        check_calls(job, stage->functions.items[i], 0);
}
