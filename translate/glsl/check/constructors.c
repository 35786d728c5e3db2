/* The arguments that constructors take (GLSL 4.60, section 5.4). */
#include "translate/glsl/check/checker.h"

static void check_parts(struct checker *checker, struct place place, const struct type *type, node_list arguments)
{
    if (arguments.count != type->count)
        fail_at(checker, place, "the constructor of %s has %u arguments; expected %u", NAME_OF(checker, type),
                arguments.count, type->count);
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

struct node *check_constructor(struct checker *checker, struct place place, struct written_type written,
                               node_list arguments)
{
    const struct type *type = type_of_value(checker->job, place, written.type);
    if (type->kind == TYPE_VOID || type->has_opaque)
        fail_at(checker, place, "%s has no constructor; expected a type without samplers", NAME_OF(checker, type));
    if (type->kind == TYPE_ARRAY)
        REQUIRE_SINCE(checker, place, 120, 300, "a constructor of arrays");
    if (written.unsized && arguments.count > 0)
        type = type_array(checker->job, place, type->element, arguments.count);
    if (type_is_composite(type))
        check_parts(checker, place, type, arguments);
    else
        check_components(checker, place, type, arguments);
    return node_folded(checker, place,
                       node_make(checker, place, NODE_CONSTRUCT, type, arguments.items, arguments.count));
}
