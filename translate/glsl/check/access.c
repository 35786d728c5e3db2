/* Names, and the ways into what they hold: indices, members and swizzles. */
#include "translate/glsl/check/checker.h"

static struct node *node_member(struct checker *checker, struct place place, struct node *base,
                                const struct member *member)
{
    struct node *node = NODE(checker, place, NODE_MEMBER, member->type, base);
    node->member = (uint32_t)(member - base->type->members);
    return node;
}

struct node *check_name(struct checker *checker, struct place place, const struct meaning *name)
{
    struct variable *variable = meaning_variable(name);
    if (!variable && (name->functions.count > 0 || name->built_in))
        fail_at(checker, place, "'%s' is a function; expected '(' after it, or a variable", name->word->text);
    if (!variable)
        fail_at(checker, place, "'%s' is undeclared; expected a variable that is in scope", name->word->text);
    variable->used = true;
    if (variable->storage == STORAGE_CONSTANT)
        return node_constant(checker, variable->type, variable->value);
    struct node *node = node_variable(checker, variable);
    return name->binding->member ? node_member(checker, place, node, name->binding->member) : node;
}

struct variable *unsized_variable(const struct node *node)
{
    uint32_t indices = 0;
    for (; node->kind == NODE_INDEX; node = node->operands[0])
        indices++;
    if (node->kind != NODE_VARIABLE)
        return NULL;
    return (indices ? indices == node->variable->unsized_inside : node->variable->unsized) ? node->variable : NULL;
}

/* `type`, in which the array that so many indices give has that size. */
static const struct type *resized(struct job *job, struct place place, const struct type *type, uint32_t indices,
                                  uint32_t count)
{
    if (indices == 0)
        return type_array(job, place, type->element, count);
    return type_array(job, place, resized(job, place, type->element, indices - 1, count), type->count);
}

static void grow_for_index(struct checker *checker, struct place place, struct node *base, const struct node *index)
{
    struct variable *variable = unsized_variable(base);
    bool is_inside = base->kind == NODE_INDEX;
    uint32_t indices = is_inside ? variable->unsized_inside : 0;
    base->type = variable->type;
    for (uint32_t i = 0; i < indices; i++)
        base->type = base->type->element;
    if (index->kind != NODE_CONSTANT)
        fail_at(checker, place, "'%s' has no size; expected a constant index, or a declaration with a size",
                variable->name);
    uint32_t last = index->value->bits;
    if (index->value->integer < 0 || last < base->type->count)
        return;
    const struct type *element = base->type->element;
    if (variable->built_in && (is_inside || !variable->per_vertex) && last >= built_in_array_limit(element))
        fail_at(checker, place, "'%s' has no element %u; expected an index below %s", variable->name, last,
                built_in_array_limit_name(element));
    base->type = type_array(checker->job, place, element, last + 1);
    variable->type = resized(checker->job, place, variable->type, indices, last + 1);
}

/* The array that a run of indices goes into. */
static const struct node *without_indices(const struct node *node)
{
    while (node->kind == NODE_INDEX)
        node = node->operands[0];
    return node;
}

/* Vulkan binds each element of these arrays by itself, and so did the hardware that GLSL 1.30 was made for. */
static void check_varying_index(const struct checker *checker, struct place place, const struct node *base)
{
    const struct type *element = type_without_array(base->type);
    if (element->kind == TYPE_SAMPLER && HAS_SINCE(checker, 130, 300) && !HAS_SINCE(checker, 400, 320) &&
        !checker->language->lenient)
        fail_at(checker, place, "the index into an array of samplers varies; expected a constant");
    if (element->kind == TYPE_BLOCK && without_indices(base)->variable->storage == STORAGE_UNIFORM)
        fail_at(checker, place, "the index into an array of uniform blocks varies; expected a constant");
}

struct node *check_index(struct checker *checker, struct place place, struct node *base, struct node *index)
{
    if (base->type->kind != TYPE_ARRAY && !type_is_vector(base->type) && !type_is_matrix(base->type))
        fail_at(checker, place, "%s cannot be indexed; expected an array, a matrix or a vector",
                NAME_OF(checker, base->type));
    if (!type_is_integer(index->type) || !type_is_scalar(index->type))
        fail_at(checker, place, "the index has type %s; expected int", NAME_OF(checker, index->type));
    if (unsized_variable(base))
        grow_for_index(checker, place, base, index);
    if (index->kind != NODE_CONSTANT)
        check_varying_index(checker, place, base);
    const struct type *type = type_part(base->type, 0);
    if (index->kind == NODE_CONSTANT && index->value->bits >= type_index_range(base->type))
        fail_at(checker, place, "the index %d is out of range; expected 0 to %u", index->value->integer,
                type_index_range(base->type) - 1);
    if (index->kind == NODE_CONSTANT && base->kind == NODE_CONSTANT)
        return node_constant(checker, type, base->value + index->value->bits * type->scalars);
    return NODE(checker, place, NODE_INDEX, type, base, index);
}

struct member_key {
    const struct type *structure;
    const struct meaning *name;
};

bool member_enter(struct checker *checker, const struct type *structure, uint32_t index)
{
    struct member_key key = {structure, meaning_of_text(checker, structure->members[index].name)};
    struct map_entry *entry = map_add(checker->job, &checker->members, &key, sizeof key);
    bool is_new = !entry->value;
    entry->value = (void *)&structure->members[index];
    return is_new;
}

/* b.member becomes the member's own variable, and b[i].member its element i. */
static struct node *member_of_instance(struct checker *checker, struct place place, const struct node *base,
                                       const struct instance *instance, uint32_t index)
{
    if (base->kind == NODE_INDEX)
        return check_index(checker, place, member_of_instance(checker, place, base->operands[0], instance, index),
                           base->operands[1]);
    instance->members[index]->used = true;
    return node_variable(checker, instance->members[index]);
}

static struct node *check_member(struct checker *checker, struct place place, struct node *base,
                                 const struct meaning *name)
{
    const struct member *member =
        map_find(&checker->members, &(struct member_key){base->type, name}, sizeof(struct member_key));
    if (!member)
        fail_at(checker, place, "%s has no member '%s'; expected one such as '%s'", base->type->name, name->word->text,
                base->type->members[0].name);
    if (base->kind == NODE_CONSTANT)
        return node_constant(checker, member->type, base->value + member->scalars_before);
    if (base->type->kind == TYPE_BLOCK) {
        const struct variable *block = without_indices(base)->variable;
        if (block->storage != STORAGE_UNIFORM)
            return member_of_instance(checker, place, base, (const struct instance *)block,
                                      (uint32_t)(member - base->type->members));
    }
    return node_member(checker, place, base, member);
}

static struct node *check_swizzle(struct checker *checker, struct place place, struct node *base, const char *text)
{
    const char *letters = strchr("rgba", text[0]) ? "rgba" : strchr("stpq", text[0]) ? "stpq" : "xyzw";
    uint8_t components[4] = {0};
    unsigned count = 0;
    for (; text[count]; count++) {
        const char *letter = memchr(letters, text[count], base->type->rows);
        if (!letter || count == COUNT_OF(components))
            fail_at(checker, place, "'%s' is not a swizzle of %s; expected one to four of '%.*s'", text,
                    base->type->name, base->type->rows, letters);
        components[count] = (uint8_t)(letter - letters);
    }
    const struct type *type = type_numeric(base->type->kind, 1, count);
    if (type_is_scalar(base->type))
        return count == 1 ? base : node_folded(checker, place, NODE(checker, place, NODE_CONSTRUCT, type, base));
    struct node *node = NODE(checker, place, NODE_SWIZZLE, type, base);
    memcpy(node->components, components, sizeof components);
    return node_folded(checker, place, node);
}

struct node *check_field(struct checker *checker, struct place place, struct node *base, const struct meaning *name)
{
    if (base->type->members)
        return check_member(checker, place, base, name);
    if (!type_is_vector(base->type) && !(type_is_scalar(base->type) && HAS(checker, DESKTOP_420PACK)))
        fail_at(checker, place, "%s has no '.%s'; expected a structure or a vector", NAME_OF(checker, base->type),
                name->word->text);
    return check_swizzle(checker, place, base, name->word->text);
}

struct node *check_length(struct checker *checker, struct place place, struct node *base)
{
    REQUIRE_SINCE(checker, place, 120, 300, "the method length()");
    if (type_is_vector(base->type) || type_is_matrix(base->type))
        REQUIRE(checker, place, "length() of a vector or matrix", COMMON_420PACK);
    else if (base->type->kind != TYPE_ARRAY || unsized_variable(base))
        fail_at(checker, place, "length() is called on %s; expected an array with a size",
                unsized_variable(base) ? "an array without a size" : NAME_OF(checker, base->type));
    struct node *length = node_scalar(checker, BASIC(INT), (union scalar){.bits = type_index_range(base->type)});
    return base->has_effect ? NODE(checker, place, NODE_SEQUENCE, length->type, base, length) : length;
}

static bool repeats_a_component(const struct node *swizzle)
{
    unsigned seen = 0;
    for (unsigned i = 0; i < swizzle->type->rows; i++)
        seen |= 1U << swizzle->components[i];
    return __builtin_popcount(seen) != swizzle->type->rows;
}

/* Returns NULL for one that can be written. */
static const char *why_read_only(const struct checker *checker, const struct variable *variable)
{
    if (variable->storage == STORAGE_INPUT)
        return checker->stage == GPU_VERTEX_STAGE ? "an attribute" : "an input";
    return variable->storage == STORAGE_UNIFORM ? "a uniform" : variable->read_only ? "const" : NULL;
}

enum color_family { OWN_OUTPUTS, FRAG_COLOR, FRAG_DATA };

/* The second source of blending belongs with the first. */
static enum color_family family_of(const struct variable *output)
{
    if (strncmp(output->name, "gl_", 3) != 0)
        return OWN_OUTPUTS;
    return output->type->kind == TYPE_ARRAY ? FRAG_DATA : FRAG_COLOR;
}

static void note_color_output(struct checker *checker, struct place place, const struct variable *output)
{
    const struct variable *earlier = checker->color_output;
    if (earlier && family_of(earlier) != family_of(output))
        fail_at(checker, place, "the shader writes both '%s' and '%s'; expected only one of them", earlier->name,
                output->name);
    checker->color_output = output;
}

void check_target(struct checker *checker, struct place place, struct node *target)
{
    if (target->type->has_opaque)
        fail_at(checker, place, "a sampler cannot be written; expected a variable without one");
    for (; target->kind >= NODE_INDEX && target->kind <= NODE_SWIZZLE; target = target->operands[0]) {
        if (target->kind == NODE_SWIZZLE && repeats_a_component(target))
            fail_at(checker, place,
                    "the swizzle repeats a component, so it cannot be written; expected each at most once");
    }
    if (target->kind != NODE_VARIABLE)
        fail_at(checker, place, "%s cannot be written; expected a variable",
                target->kind == NODE_CONSTANT ? "a constant" : "this expression");
    struct variable *variable = target->variable;
    if (why_read_only(checker, variable))
        fail_at(checker, place, "'%s' is %s; expected a variable that can be written", variable->name,
                why_read_only(checker, variable));
    target->written = variable->written = true;
    if (checker->stage == GPU_FRAGMENT_STAGE && variable->storage == STORAGE_OUTPUT &&
        !(variable->built_in && type_is_scalar(variable->type)))
        note_color_output(checker, place, variable);
}
