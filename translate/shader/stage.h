/* A stage as SPIR-V, before it is specialised for the state of a draw. The fixed function, GLSL and ARB assembly all
 * take this form, which is why any two of them pair. */
#pragma once

#include "shaders/constants/varyings.glsl"
#include "translate/state/attributes.h"
#include "translate/state/texture_unit.h"

#define VARYING_BIT(varying) (1U << (varying))

enum sampled_scalar { SAMPLED_FLOAT, SAMPLED_INT, SAMPLED_UINT };

struct stage_sampler {
    uint8_t target; /* enum texture_target */
    bool shadow;
    uint8_t texels; /* enum sampled_scalar */
    bool fetched;   /* by texelFetch, which names its level; the stage writer finds that */
};

/* What a geometry stage takes and makes. */
struct stage_geometry {
    uint8_t input_vertices; /* of a primitive: 1, 2 or 3, and 4 or 6 with adjacency */
    uint8_t output;         /* GL_POINTS, GL_LINE_STRIP or GL_TRIANGLE_STRIP */
    uint16_t max_vertices;
};

struct shader_stage {
    uint32_t *spirv;
    size_t spirv_words;
    attribute_mask attributes;                      /* that a vertex stage reads, each as four components */
    attribute_mask int_attributes, uint_attributes; /* those of them that are not floats */
    uint8_t attribute_locations[ATTRIBUTE_COUNT];   /* below 16 */
    uint32_t varyings;                              /* a bit for each built-in one that it writes or reads */
    uint32_t sampler_count;                         /* see gpu_texture_binding */
    struct stage_sampler samplers[MAX_STAGE_TEXTURES];
    struct stage_geometry geometry;
    uint8_t clip_distances; /* how many elements of gl_ClipDistance it writes, or a fragment stage reads */
    bool writes_clip_vertex, writes_point_size, writes_layer;
    bool position_meets_planes; /* as they are, if it writes no clip vertex (GLSL 1.30, section 7.1) */
    bool fills_locations;       /* its own varyings also take those of VARYING_CLIP and VARYING_PRIMITIVE */
    bool has_flat_outputs;      /* of a vertex stage's own; the stage writer finds that */
    bool reads_vertex_id, reads_instance_id;
    bool reads_primitive_id; /* gl_PrimitiveIDIn, or a fragment stage's gl_PrimitiveID */

    /* A bit for VARYING_FRONT_COLOR and one for VARYING_FRONT_SECONDARY_COLOR, if it declares them so. The shade model
     * decides for a colour that is in none. */
    uint8_t flat_colors, smooth_colors, noperspective_colors;

    /* Of a fragment stage. */
    uint8_t frag_data; /* a bit for each output that it writes; 0 sends output 0 to every buffer */
    bool writes_depth, reads_point_coord;
    bool origin_upper_left, pixel_center_integer; /* of gl_FragCoord */
};

/* A bit for each location at which a vertex stage reads an attribute. */
static inline uint32_t stage_attribute_locations(const struct shader_stage *vertex)
{
    uint32_t locations = 0;
    for (attribute_mask slots = vertex->attributes; slots;)
        locations |= 1U << vertex->attribute_locations[attribute_take(&slots)];
    return locations;
}
