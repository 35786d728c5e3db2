#include "translate/shader/stand_in.h"

#include "translate/shader/fixed_fragment.h"
#include "translate/shader/fixed_vertex.h"

#include <string.h>

attribute_mask stand_in_keys(struct shader_key *vertex, struct shader_key *fragment, bool float_color)
{
    attribute_mask attributes =
        ATTRIBUTE_BIT(ATTRIBUTE_NORMAL) | ATTRIBUTE_BIT(ATTRIBUTE_COLOR) | ATTRIBUTE_BIT(ATTRIBUTE_FOG_COORD);
    uint32_t varyings = vertex->words[SWITCH_VARYINGS] | VARYING_BIT(VARYING_FOG_COORD);
    if (varyings & VARYING_BIT(VARYING_FRONT_SECONDARY_COLOR))
        attributes |= ATTRIBUTE_BIT(ATTRIBUTE_SECONDARY_COLOR);
    if (!fragment->words[SWITCH_LOOKUPS] && !fragment->words[SWITCH_RGB_0] && !fragment->words[SWITCH_ALPHA_0]) {
        fragment->words[SWITCH_LOOKUPS] = UNIT_2D;
        fragment->words[SWITCH_SAMPLER_0] = 0;
        fragment->words[SWITCH_RGB_0] = fragment->words[SWITCH_ALPHA_0] = fixed_fragment_modulate(0);
        varyings |= VARYING_BIT(VARYING_TEX_COORD_0);
        attributes |= ATTRIBUTE_BIT(ATTRIBUTE_TEX_COORD_0);
    }
    memset(&vertex->words[SWITCH_LIGHTING], 0, LIVE_VERTEX_SWITCHES * sizeof vertex->words[0]);
    fragment->words[SWITCH_FOG_MODE] = fragment->words[SWITCH_ALPHA_REJECTS] = 0;
    fragment->words[SWITCH_FLOAT_COLOR] = float_color;
    vertex->words[SWITCH_VARYINGS] = fragment->words[SWITCH_VARYINGS] = varyings;
    vertex->words[SWITCH_STAND_IN] = fragment->words[SWITCH_STAND_IN] = true;
    return attributes;
}

struct shader_family *stand_in_family(struct stand_in_schedule *schedule, uint32_t hash, bool *is_new)
{
    *is_new = false;
    for (uint32_t i = 0; i < schedule->family_count && i < STAND_IN_FAMILIES; i++) {
        if (schedule->families[i].hash == hash)
            return &schedule->families[i];
    }
    struct shader_family *family = &schedule->families[schedule->family_count++ % STAND_IN_FAMILIES];
    *family = (struct shader_family){.hash = hash};
    *is_new = true;
    return family;
}

void stand_in_count_state(struct shader_family *family, uint64_t batch)
{
    family->new_states = family->batch == batch ? family->new_states + 1 : 1;
    family->batch = batch;
    family->has_stand_in |= family->new_states > STATES_BEFORE_STAND_IN;
}

bool stand_in_settle(struct stand_in_schedule *schedule, uint64_t first, uint64_t batch)
{
    if (batch - first < BATCHES_BEFORE_OWN_SHADERS || schedule->last_settled == batch)
        return false;
    schedule->last_settled = batch;
    return true;
}
