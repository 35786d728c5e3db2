/* The arguments that constructors take, and initialisers in braces (GLSL 4.60, sections 5.4 and 4.1.11). */
#include "translate/glsl/check/checker.h"

static void check_parts(struct checker *checker, struct place place, const struct type *type, node_list arguments)
{
    if (arguments.count != type_index_range(type))
        fail_at(checker, place, "the constructor of %s has %u arguments; expected %u", NAME_OF(checker, type),
                arguments.count, type_index_range(type));
    for (uint32_t i = 0; i < arguments.count; i++)
        arguments.items[i] =
            node_as(checker, place, arguments.items[i], type_part(type, i), "a constructor's argument");
}

static void check_components(struct checker *checker, struct place place, const struct type *type, node_list arguments)
{
    uint32_t given = 0;
    for (uint32_t i = 0; i < arguments.count; i++) {
        const struct type *argument = arguments.items[i]->type;
        if (!type_is_plain(argument))
            fail_at(checker, place, "%s cannot be made from %s; expected scalars, vectors or matrices", type->name,
                    NAME_OF(checker, argument));
        if (given >= type->scalars)
            fail_at(checker, place, "the constructor of %s has too many arguments; expected %u values", type->name,
                    type->scalars);
        if (type_is_matrix(type) && type_is_matrix(argument)) {
            REQUIRE_SINCE(checker, place, 120, 100, "making a matrix from a matrix");
            if (arguments.count > 1)
                fail_at(checker, place, "%s is made from a matrix and more; expected the matrix alone", type->name);
            return;
        }
        given += argument->scalars;
    }
    if (given < type->scalars && given != 1)
        fail_at(checker, place, "the constructor of %s has %u values; expected %u", type->name, given, type->scalars);
}

/* An array takes the sizes that it lacks from its arguments. */
static const struct type *constructed_type(struct job *job, struct place place, struct written_type written,
                                           node_list arguments)
{
    const struct type *type = written.type;
    if (type->kind != TYPE_ARRAY || arguments.count == 0)
        return type_of_value(job, place, type);
    return type_array(job, place, type_completed(type->element, arguments.items[0]->type),
                      written.unsized ? arguments.count : type->count);
}

struct node *check_constructor(struct checker *checker, struct place place, struct written_type written,
                               node_list arguments)
{
    const struct type *type = constructed_type(checker->job, place, written, arguments);
    if (type->kind == TYPE_VOID || type->has_opaque)
        fail_at(checker, place, "%s has no constructor; expected a type without samplers", NAME_OF(checker, type));
    if (type->kind == TYPE_ARRAY)
        REQUIRE_SINCE(checker, place, 120, 300, "a constructor of arrays");
    if (type_is_composite(type))
        check_parts(checker, place, type, arguments);
    else
        check_components(checker, place, type, arguments);
    return node_folded(checker, place,
                       node_make(checker, place, NODE_CONSTRUCT, type, arguments.items, arguments.count));
}

struct written_type type_in_braces(const struct checker *checker, struct place place, struct written_type whole,
                                   uint32_t index)
{
    const struct type *type = whole.type;
    if (!type_is_composite(type) && type->scalars <= 1)
        fail_at(checker, place, "%s has no parts; expected an initializer without braces", type->name);
    if (!whole.unsized && index >= type_index_range(type))
        fail_at(checker, place, "the initializer of %s has too many parts; expected %u", NAME_OF(checker, type), index);
    const struct type *part = type_part(type, index);
    return (struct written_type){part, part->kind == TYPE_ARRAY && part->count == 0};
}

struct node *check_braces(struct checker *checker, struct place place, struct written_type type, node_list parts)
{
    if (!type_is_composite(type.type))
        check_parts(checker, place, type.type, parts);
    return check_constructor(checker, place, type, parts);
}
