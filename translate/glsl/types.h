/* Questions about the types of tree.h. */
#pragma once

#include "translate/glsl/tree.h"

/* Structures are equal if their names and their members' names and types are. */
bool types_equal(const struct type *a, const struct type *b);

static inline bool type_is_composite(const struct type *type)
{
    return type->kind == TYPE_STRUCT || type->kind == TYPE_ARRAY;
}

/* The type of an array's elements, and any other type itself. */
static inline const struct type *type_without_array(const struct type *type)
{
    return type->kind == TYPE_ARRAY ? type->element : type;
}

/* An element or member of a composite type. */
static inline const struct type *type_part(const struct type *type, uint32_t index)
{
    return type->kind == TYPE_ARRAY ? type->element : type->members[index].type;
}

/* The slots before that part. */
uint32_t type_part_offset(const struct type *type, uint32_t index);

/* How many values an index into it may take. */
uint32_t type_index_range(const struct type *type);

const struct type *type_resized(struct job *job, const struct type *array, uint32_t count);
bool type_has_sampler(const struct type *type);
bool values_equal(const struct type *type, const union scalar *a, const union scalar *b);

/* For a type that is not composite. */
GLenum type_gl_enum(const struct type *type);

/* As a shader spells it. */
const char *type_name(struct job *job, const struct type *type);
