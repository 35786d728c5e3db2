#include "translate/glsl/link/block_layout.h"

enum { SCALAR_SIZE = 4 };

static uint32_t rounded_up(uint32_t size, uint32_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

static uint32_t alignment_of(const struct type *type)
{
    return type->columns == 1 && type->rows < 3 ? type->rows * SCALAR_SIZE : BLOCK_VECTOR_SIZE;
}

/* A block's member says for itself how its matrices are stored. Those of a structure follow the whole. */
static bool member_is_row_major(struct block_part whole, uint32_t index)
{
    const struct member *member = &whole.type->members[index];
    return member->layout ? member->layout->row_major : whole.row_major;
}

static uint32_t size_of(const struct type *type, bool row_major);

/* Where the members before `count` end. */
static uint32_t end_of_members(struct block_part whole, uint32_t count)
{
    uint32_t end = 0;
    for (uint32_t i = 0; i < count; i++) {
        const struct type *type = whole.type->members[i].type;
        end = rounded_up(end, alignment_of(type)) + size_of(type, member_is_row_major(whole, i));
    }
    return end;
}

static uint32_t size_of(const struct type *type, bool row_major)
{
    struct block_part whole = {type, 0, row_major};
    if (type->kind == TYPE_ARRAY)
        return type->count * block_part_stride(whole);
    if (type_is_composite(type))
        return rounded_up(end_of_members(whole, type->count), BLOCK_VECTOR_SIZE);
    if (type_is_matrix(type))
        return (row_major ? type->rows : type->columns) * BLOCK_VECTOR_SIZE;
    return type->rows * SCALAR_SIZE;
}

uint32_t block_part_stride(struct block_part whole)
{
    if (whole.type->kind == TYPE_ARRAY)
        return rounded_up(size_of(whole.type->element, whole.row_major), BLOCK_VECTOR_SIZE);
    return type_is_matrix(whole.type) == whole.row_major ? SCALAR_SIZE : BLOCK_VECTOR_SIZE;
}

struct block_part block_part_of(struct block_part whole, uint32_t index)
{
    struct block_part part = whole;
    if (whole.type->kind == TYPE_STRUCT || whole.type->kind == TYPE_BLOCK) {
        part.type = whole.type->members[index].type;
        part.offset += rounded_up(end_of_members(whole, index), alignment_of(part.type));
        part.row_major = member_is_row_major(whole, index) && type_without_array(part.type)->columns != 1;
    } else {
        part.type = type_part(whole.type, index);
        part.offset += index * block_part_stride(whole);
    }
    return part;
}

uint32_t block_size(const struct type *block)
{
    return size_of(block, false);
}
