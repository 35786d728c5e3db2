/* Where the members of a named uniform block are in its buffer. All blocks follow the rules of std140 (GL 3.3, section
 * 2.11.4), which also serve `shared` and `packed`. Everything counts bytes, and a boolean is a uint. */
#pragma once

#include "translate/glsl/language/tree.h"

enum { BLOCK_VECTOR_SIZE = 16 };

/* A block, or a part of one. A whole block has only its type. */
struct block_part {
    const struct type *type;
    uint32_t offset;
    bool row_major;     /* the matrices in it are stored by rows */
    uint8_t row_stride; /* between the components of a column of such a matrix; otherwise 0 */
};

/* A member, element, column or component. */
struct block_part block_part_of(struct block_part whole, uint32_t index);

/* From one element, column or component to the next. */
uint32_t block_part_stride(struct block_part whole);

/* From one column of a matrix to the next; or from one row, if it is stored by rows. */
uint32_t block_matrix_stride(const struct type *matrix, bool row_major);

/* With the padding at its end. */
uint32_t block_size(const struct type *block);
