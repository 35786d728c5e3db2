/* Where the members of a named uniform block are in its buffer. All blocks follow the rules of std140 (GL 3.3, section
 * 2.11.4), which also serve `shared` and `packed`. Everything counts bytes, and a boolean is a uint. */
#pragma once

#include "translate/glsl/language/tree.h"

enum { BLOCK_VECTOR_SIZE = 16 };

/* A block, or a part of one. A whole block is {type, 0, false}. */
struct block_part {
    const struct type *type;
    uint32_t offset;
    /* The matrices in it are stored by rows. A vector has this only as a column of such a matrix, and its components
     * are then BLOCK_VECTOR_SIZE apart. */
    bool row_major;
};

/* A member, element, column or component. */
struct block_part block_part_of(struct block_part whole, uint32_t index);

/* From one element, column or component to the next. */
uint32_t block_part_stride(struct block_part whole);

/* With the padding at its end. */
uint32_t block_size(const struct type *block);
