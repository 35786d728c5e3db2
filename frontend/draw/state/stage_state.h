/* What the shader stages of the prepared draw mean for the rest of it. */
#pragma once

#include "translate/shader/stage.h"

struct color_pass;
struct stage_work;

struct stage_state {
    /* What stages_prepare found, for the rest of draw_prepare. */
    const struct shader_stage *vertex; /* its attribute_locations */
    attribute_mask attributes;         /* that the draw must supply, with edge flags where they count */
    bool vertex_is_program;
    bool expanded;           /* ROUTE_EXPANDED, unless it is */
    bool computed;           /* ROUTE_COMPUTED */
    bool rotates;            /* the provoking vertex must be where the device takes it from */
    bool repeats;            /* each draw takes the device's instances for itself; see SWITCH_WHOLE_PIXELS */
    bool counted;            /* its primitives are captured or counted, even if they make no fragment */
    bool numbers_primitives; /* see stages_number_primitives */
    bool two_faces;          /* what is rasterised can face away */
    bool in_passes;          /* ROUTE_PASSES */
    bool changes_alpha;      /* the shader blends, in this pass or another */
    const struct color_pass *color_pass; /* NULL if the device needs no help with colours */
    uint32_t generated;
    attribute_mask replaced;
    uint32_t always_dirty; /* bits to keep set, while a program reads state that changes without marking any */

    bool reads_captures; /* a draw with this program has read vertices that transform feedback wrote */

    struct stage_work *work; /* private to draw/stage/ */
};
