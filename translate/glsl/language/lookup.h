/* What each operand of a texture lookup means. */
#pragma once

#include "translate/glsl/language/tree.h"

/* An operand that the call lacks is NULL. They stand in the order of their evaluation.
 *
 * The node's type is that of the result. A shadow lookup gives a float, but a vec4 through the functions that are
 * older than GLSL 1.30. */
struct lookup {
    const struct node *sampler;
    /* As the shader gives it: the position, the layer, the reference of a shadow lookup (never before the third
     * component), and last the divisor of a projected one. Integers in OP_TEXEL_FETCH; NULL from OP_TEXTURE_SIZE on;
     * only the position in OP_TEXTURE_QUERY_LOD. */
    const struct node *coordinate;
    const struct node *reference; /* of a samplerCubeArrayShadow, whose coordinate has no room for it */
    const struct node *lod;       /* an int in OP_TEXEL_FETCH and OP_TEXTURE_SIZE */
    const struct node *sample;
    const struct node *dx, *dy;
    const struct node *offset; /* a NODE_CONSTANT, within the limits */
    const struct node *bias;
    bool projected;
};

/* For a node whose operation_is_lookup(). */
struct lookup lookup_of(const struct node *node);

/* How many components give the position in one layer: those of a gradient or an offset. */
unsigned sampler_axes(const struct type *sampler);

bool sampler_has_levels(const struct type *sampler);
