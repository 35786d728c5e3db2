#include "translate/glsl/link/block_layout.h"

static uint32_t rounded_up(uint32_t size, uint32_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

static uint32_t scalar_size(const struct type *type)
{
    return type->kind == TYPE_DOUBLE ? sizeof(double) : sizeof(float);
}

/* A block's member says for itself how its matrices are stored. Those of a structure follow the whole. */
static bool member_is_row_major(struct block_part whole, uint32_t index)
{
    const struct member *member = &whole.type->members[index];
    return member->layout ? member->layout->row_major : whole.row_major;
}

uint32_t block_matrix_stride(const struct type *matrix, bool row_major)
{
    return rounded_up((row_major ? matrix->columns : matrix->rows) * scalar_size(matrix), BLOCK_VECTOR_SIZE);
}

static uint32_t alignment_of(const struct type *type, bool row_major)
{
    if (type->columns == 1)
        return (type->rows == 3 ? 4 : type->rows) * scalar_size(type);
    if (!type_has_doubles(type))
        return BLOCK_VECTOR_SIZE;
    if (type_is_matrix(type))
        return block_matrix_stride(type, row_major);
    if (type->kind == TYPE_ARRAY)
        return rounded_up(alignment_of(type->element, row_major), BLOCK_VECTOR_SIZE);
    uint32_t alignment = BLOCK_VECTOR_SIZE;
    struct block_part whole = {type, .row_major = row_major};
    for (uint32_t i = 0; i < type->count; i++)
        alignment = rounded_up(alignment, alignment_of(type->members[i].type, member_is_row_major(whole, i)));
    return alignment;
}

static uint32_t size_of(const struct type *type, bool row_major);

/* Where the members before `count` end. */
static uint32_t end_of_members(struct block_part whole, uint32_t count)
{
    uint32_t end = 0;
    for (uint32_t i = 0; i < count; i++) {
        const struct type *type = whole.type->members[i].type;
        bool row_major = member_is_row_major(whole, i);
        end = rounded_up(end, alignment_of(type, row_major)) + size_of(type, row_major);
    }
    return end;
}

static uint32_t size_of(const struct type *type, bool row_major)
{
    struct block_part whole = {type, .row_major = row_major};
    if (type->kind == TYPE_ARRAY)
        return type->count * block_part_stride(whole);
    if (type_is_composite(type))
        return rounded_up(end_of_members(whole, type->count),
                          type->kind == TYPE_BLOCK ? BLOCK_VECTOR_SIZE : alignment_of(type, row_major));
    if (type_is_matrix(type))
        return (row_major ? type->rows : type->columns) * block_matrix_stride(type, row_major);
    return type->rows * scalar_size(type);
}

uint32_t block_part_stride(struct block_part whole)
{
    const struct type *type = whole.type;
    if (type->kind == TYPE_ARRAY)
        return rounded_up(size_of(type->element, whole.row_major), BLOCK_VECTOR_SIZE);
    if (type_is_matrix(type) && !whole.row_major)
        return block_matrix_stride(type, false);
    return whole.row_stride ? whole.row_stride : scalar_size(type);
}

struct block_part block_part_of(struct block_part whole, uint32_t index)
{
    struct block_part part = {type_part(whole.type, index), whole.offset, .row_major = whole.row_major};
    if (whole.type->members) {
        part.row_major = member_is_row_major(whole, index) && type_without_array(part.type)->columns != 1;
        part.offset += rounded_up(end_of_members(whole, index), alignment_of(part.type, part.row_major));
        return part;
    }
    part.offset += index * block_part_stride(whole);
    if (type_is_matrix(whole.type) && whole.row_major)
        part.row_stride = (uint8_t)block_matrix_stride(whole.type, true);
    return part;
}

uint32_t block_size(const struct type *block)
{
    return size_of(block, false);
}
