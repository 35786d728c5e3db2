#include "translate/glsl/language/lookup.h"

unsigned sampler_axes(const struct type *sampler)
{
    if (sampler->dimension == DIMENSION_1D || sampler->dimension == DIMENSION_BUFFER)
        return 1;
    return sampler->dimension == DIMENSION_3D || sampler->dimension == DIMENSION_CUBE ? 3 : 2;
}

bool sampler_has_levels(const struct type *sampler)
{
    return sampler->dimension != DIMENSION_RECTANGLE && sampler->dimension != DIMENSION_BUFFER &&
           !(sampler->traits & TRAIT_MULTISAMPLE);
}

static const struct node *take_if(const struct node *node, uint32_t *next, bool wanted)
{
    return wanted && *next < node->operand_count ? node->operands[(*next)++] : NULL;
}

struct lookup lookup_of(const struct node *node)
{
    enum operation operation = node->operation;
    const struct type *sampler = node->operands[0]->type;
    bool has_lod = operation == OP_TEXTURE_LOD || operation == OP_TEXTURE_PROJ_LOD ||
                   (operation >= OP_TEXEL_FETCH && sampler_has_levels(sampler));
    bool has_gradients = operation == OP_TEXTURE_GRAD || operation == OP_TEXTURE_PROJ_GRAD;
    struct lookup lookup = {
        .sampler = node->operands[0],
        .projected = operation >= OP_TEXTURE_PROJ && operation <= OP_TEXTURE_PROJ_GRAD,
    };
    uint32_t next = 1;
    lookup.coordinate = take_if(node, &next, operation < OP_TEXTURE_SIZE);
    lookup.reference = take_if(node, &next, lookup.coordinate && sampler == BASIC(SAMPLER_CUBE_MAP_ARRAY_SHADOW));
    lookup.lod = take_if(node, &next, has_lod);
    lookup.sample = take_if(node, &next, sampler->traits & TRAIT_MULTISAMPLE);
    lookup.dx = take_if(node, &next, has_gradients);
    lookup.dy = take_if(node, &next, has_gradients);
    lookup.offset = take_if(node, &next, next < node->operand_count && type_is_integer(node->operands[next]->type));
    lookup.bias = take_if(node, &next, true);
    return lookup;
}
