/* Parts of a level, counted as GL counts them: a border lies at -1, and before the far side. */
#pragma once

#include "frontend/objects/texture/targets.h"
#include "frontend/objects/texture/texture_object.h"

/* As a call names them: with the border, and 1 on an axis that the target lacks. */
struct box_size {
    GLsizei width, height, depth;
};

struct texel_box {
    GLint x, y, z;
    struct box_size size;
};

/* The width of the border on each axis. */
static inline VkOffset3D border_widths(enum texture_target target, GLint border)
{
    unsigned axes = target_axes(target);
    return (VkOffset3D){border, axes > 1 ? border : 0, axes > 2 ? border : 0};
}

/* Calls count the layers of a 1D array along y, and its levels along z. This turns either way into the other. */
static inline struct texel_box box_turn_layers(enum texture_target target, struct texel_box box)
{
    if (target != TARGET_1D_ARRAY)
        return box;
    return (struct texel_box){box.x, box.z, box.y, {box.size.width, box.size.depth, box.size.height}};
}

/* The part of a box that is not border. Returns false if there is none. */
bool clip_to_level(const struct texture_level *level, struct texel_box *box);

static inline struct pixel_extent extent_of(struct box_size size)
{
    return (struct pixel_extent){(uint32_t)size.width, (uint32_t)size.height, (uint32_t)size.depth};
}

/* All of a level, border included, as a call names it. */
static inline struct texel_box whole_box(enum texture_target target, const struct texture_level *level)
{
    VkOffset3D border = border_widths(target, level->border);
    struct box_size size = {(GLsizei)level->extent.width + 2 * border.x, (GLsizei)level->extent.height + 2 * border.y,
                            (GLsizei)level->extent.depth + 2 * border.z};
    return box_turn_layers(target, (struct texel_box){-border.x, -border.y, -border.z, size});
}
