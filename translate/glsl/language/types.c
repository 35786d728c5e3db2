#include "translate/glsl/language/types.h"

#include "translate/glsl/job/limits.h"

#include <string.h>

#define WORDS_OF(kind) ((kind) == TYPE_DOUBLE ? 2 : 1)

const struct type basic_types[BASIC_TYPE_COUNT] = {
#define NUMERIC(id, text, of, c, r, enumerant, ...)        \
    {text,                                                 \
     TYPE_##of,                                            \
     c,                                                    \
     r,                                                    \
     .slots = (c) * ((WORDS_OF(TYPE_##of) * (r) + 3) / 4), \
     .scalars = (c) * (r),                                 \
     .words = WORDS_OF(TYPE_##of) * (c) * (r),             \
     .gl_enum = (enumerant),                               \
     .availability = __VA_ARGS__},
#define OPAQUE(id, text, of, shape, with, texels, enumerant, ...) \
    {text,                                                        \
     TYPE_##of,                                                   \
     1,                                                           \
     1,                                                           \
     DIMENSION_##shape,                                           \
     with,                                                        \
     TYPE_##texels,                                               \
     .has_opaque = true,                                          \
     .slots = 1,                                                  \
     .words = 1,                                                  \
     .scalars = 1,                                                \
     .gl_enum = (enumerant),                                      \
     .availability = __VA_ARGS__},
#include "translate/glsl/language/types.def"
};

const struct type *type_numeric(enum type_kind kind, unsigned columns, unsigned rows)
{
    if (columns == 1)
        return &basic_types[BASIC_BOOL + 4 * (kind - TYPE_BOOL) + rows - 1];
    return &basic_types[(kind == TYPE_DOUBLE ? BASIC_DMAT2 : BASIC_MAT2) + 3 * (columns - 2) + rows - 2];
}

static void check_size(struct job *job, struct place place, uint64_t slots, uint32_t depth)
{
    if (slots > MOST_TYPE_VECTORS)
        job_fail_at(job, place, "a type is over the limit of %d vectors", MOST_TYPE_VECTORS);
    if (depth >= DEEPEST_NESTING)
        job_fail_at(job, place, "structures and arrays nest over the limit of %d deep", DEEPEST_NESTING - 1);
}

const struct type *type_written_array(struct job *job, struct place place, const struct type *element, uint32_t count)
{
    check_size(job, place, (uint64_t)count * element->slots, element->depth + 1);
    struct type array = {
        .kind = TYPE_ARRAY,
        .has_opaque = element->has_opaque,
        .has_array = true,
        .count = count,
        .slots = count * element->slots,
        .scalars = count * element->scalars,
        .words = count * element->words,
        .nested_members = element->nested_members,
        .depth = element->depth + 1,
        .element = element,
    };
    return job_keep_copy(job, &array, 1, sizeof array);
}

const struct type *type_of_value(struct job *job, struct place place, const struct type *type)
{
    if (type->kind == TYPE_ARRAY && type->slots == 0)
        job_fail_at(job, place, "an array within an array has no size; expected one, or an initializer");
    if (type->slots > MOST_VALUE_VECTORS)
        job_fail_at(job, place, "an array or structure is over the limit of %d vectors", MOST_VALUE_VECTORS);
    return type;
}

const struct type *type_array(struct job *job, struct place place, const struct type *element, uint32_t count)
{
    return type_of_value(job, place, type_written_array(job, place, element, count));
}

const struct type *type_structure(struct job *job, struct place place, enum type_kind kind, const char *name,
                                  struct member *members, uint32_t count)
{
    struct type structure = {.name = name, .kind = kind, .count = count, .members = members};
    for (struct member *member = members; member < members + count; member++) {
        const struct type *type = member->type;
        member->slots_before = structure.slots;
        member->scalars_before = structure.scalars;
        member->words_before = structure.words;
        structure.slots += type->slots;
        structure.scalars += type->scalars;
        structure.words += type->words;
        structure.has_opaque |= type->has_opaque;
        structure.has_array |= type->has_array;
        structure.depth = type->depth < structure.depth ? structure.depth : type->depth + 1;
        /* A structure of two of the last, forty times over, is short to write and endless to walk. */
        structure.nested_members += 1 + type->nested_members;
        if (structure.nested_members > MOST_STRUCT_MEMBERS)
            job_fail_at(job, place, "the structure is over the limit of %d members", MOST_STRUCT_MEMBERS);
        check_size(job, place, structure.slots, structure.depth);
    }
    return job_keep_copy(job, &structure, 1, sizeof structure);
}

bool types_identical(const struct type *a, const struct type *b)
{
    return a == b || (a->kind == TYPE_ARRAY && b->kind == TYPE_ARRAY && a->count == b->count &&
                      types_identical(a->element, b->element));
}

const struct type *type_completed(const struct type *written, const struct type *given)
{
    const struct type *a = written;
    const struct type *b = given;
    for (; a->kind == TYPE_ARRAY && b->kind == TYPE_ARRAY && (a->count == 0 || a->count == b->count); a = a->element)
        b = b->element;
    return a == b ? given : written;
}

bool types_match(const struct type *a, const struct type *b)
{
    if (a == b || !type_is_composite(a) || a->kind != b->kind || a->count != b->count)
        return a == b;
    if (a->kind == TYPE_ARRAY)
        return types_match(a->element, b->element);
    bool match = strcmp(a->name, b->name) == 0;
    for (uint32_t i = 0; match && i < a->count; i++)
        match = strcmp(a->members[i].name, b->members[i].name) == 0 && types_match(type_part(a, i), type_part(b, i));
    return match;
}

bool values_equal(const struct type *type, const union scalar *a, const union scalar *b)
{
    bool equal = true;
    for (uint32_t i = 0, at = 0; equal && i < type->count; at += type_part(type, i++)->scalars)
        equal = values_equal(type_part(type, i), a + at, b + at);
    for (uint32_t i = 0; equal && !type_is_composite(type) && i < type->scalars; i++) {
        if (type->kind == TYPE_FLOAT)
            equal = a[i].real == b[i].real;
        else
            equal = type->kind == TYPE_DOUBLE ? a[i].wide == b[i].wide : a[i].bits == b[i].bits;
    }
    return equal;
}

const char *type_name(struct job *job, const struct type *type)
{
    const char *name = type_without_array(type)->name;
    for (; type->kind == TYPE_ARRAY; type = type->element)
        name = job_format(job, "%s[%u]", name, type->count);
    return name;
}

uint32_t type_index_range(const struct type *type)
{
    if (type_is_composite(type))
        return type->count;
    return type_is_matrix(type) ? type->columns : type->rows;
}

const struct type *type_part(const struct type *type, uint32_t index)
{
    if (type_is_composite(type))
        return type->kind == TYPE_ARRAY ? type->element : type->members[index].type;
    return type_numeric(type->kind, 1, type_is_matrix(type) ? type->rows : 1);
}

bool type_contains(const struct type *type, enum type_kind kind)
{
    bool found = type->kind == kind || (type->kind == TYPE_ARRAY && type_contains(type->element, kind));
    for (uint32_t i = 0; !found && type->members && i < type->count; i++)
        found = type_contains(type->members[i].type, kind);
    return found;
}
