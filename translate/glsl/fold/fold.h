/* Constant folding: the value of an expression whose operands are all constants. */
#pragma once

#include "translate/glsl/language/tree.h"

/* Writes the node's scalars. It takes operations, constructors and swizzles. Returns false for an operation that is
 * never constant. */
bool fold(const struct node *node, union scalar *result);

/* components.c */
union scalar fold_conversion(union scalar value, enum type_kind from, enum type_kind to);
void fold_componentwise(const struct node *node, union scalar *result);
double round_to_even(double value);

/* Any scalar as a double, which holds them all exactly; and back, rounded to the kind. */
double scalar_to_double(union scalar value, enum type_kind kind);
union scalar scalar_from_double(double value, enum type_kind kind);

/* bits.c: OP_BIT_CAST, and the operations that pack and unpack */
void fold_bits(const struct node *node, union scalar *result);
