/* How a stage reads its textures. `index` counts the stage's samplers. */
#pragma once

#include "shaders/constants/lookup_kind.glsl"
#include "translate/codegen/stage_writer.h"

/* The ids of a lookup's values. Those that it lacks are 0. */
struct stage_lookup {
    enum lookup_kind kind;
    uint32_t at, dx, dy; /* each a vec3, whatever the target */
    uint32_t layer;
    uint32_t lod;       /* or the bias */
    uint32_t reference; /* of a comparison; without one, that is the third component of `at` */
    bool unswizzled;    /* the comparison's result is wanted as it is, in the first component */
    int8_t offset[3];
};

/* Gives four components, of the sampler's kind of texels. */
uint32_t stage_look_up(struct stage_writer *writer, uint32_t index, struct stage_lookup lookup);

/* The red of each of the four texels that a linear filter would read. */
uint32_t stage_gather(struct stage_writer *writer, uint32_t index, struct stage_lookup lookup);

/* Four components of one texel. `at` has an int for each of the target's axes, then the layer. `part` is the level or
 * the sample, or 0. */
uint32_t stage_fetch_texel(struct stage_writer *writer, uint32_t index, uint32_t at, uint32_t part);

/* An int for each of the target's axes, then the layers. `level` is 0 if the target has none. */
uint32_t stage_texture_size(struct stage_writer *writer, uint32_t index, uint32_t level);

/* Each gives an int. */
uint32_t stage_texture_levels(struct stage_writer *writer, uint32_t index);
uint32_t stage_texture_samples(struct stage_writer *writer, uint32_t index);

/* A vec2: the level that a fragment's lookup at that vec3 would read, and the level of detail before it is clamped. */
uint32_t stage_level_of_detail(struct stage_writer *writer, uint32_t index, uint32_t at);
