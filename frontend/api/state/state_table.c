#include "frontend/api/state/state_table.h"

#include "frontend/api/buffer/getters.h"
#include "frontend/api/query/occlusion_test.h"
#include "frontend/api/query/queries.h"
#include "frontend/api/state/buffer_formats.h"
#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/computed.h"
#include "frontend/api/state/context_getters.h"
#include "frontend/api/state/program_getters.h"
#include "frontend/api/state/setter.h"
#include "frontend/api/texture/getters.h"

#define MEMBER(member) .offset = offsetof(struct gl_context, member), .size = sizeof((struct gl_context *)0)->member
#define ELEMENTS(array, member)                                                                 \
    .offset = offsetof(struct gl_context, array) + offsetof(__typeof__(*ARRAY(array)), member), \
    .size = sizeof ARRAY(array)->member, .copies = COUNT_OF(ARRAY(array)), .stride = sizeof *ARRAY(array)
#define ARRAY(array) (((struct gl_context *)0)->array)
#define ROW(gl_name, gl_apis, kind, ...) {.name = (gl_name), .apis = (gl_apis), .type = STATE_##kind, __VA_ARGS__},

#define SWITCH(name, apis, member, group, bits) \
    ROW(name, apis, SWITCH, MEMBER(member), .copies = 1, .groups = GL_ENABLE_BIT | (group), .dirty = (bits))
#define UNIT_SWITCH(name, apis, member)                                                                   \
    ROW(name, apis, SWITCH, ELEMENTS(draw.fixed_units, member), .groups = GL_ENABLE_BIT | GL_TEXTURE_BIT, \
        .dirty = DIRTY_TEXTURE_UNITS)
#define VALUE(name, apis, kind, member, group, bits) \
    ROW(name, apis, kind, MEMBER(member), .copies = 1, .groups = (group), .dirty = (bits))
#define VIEW(name, apis, kind, member, count) \
    ROW(name, apis, kind, .offset = offsetof(struct gl_context, member), .size = 4 * (count))
#define UNIT_VIEW(name, apis, member) \
    ROW(name, apis, FLOAT, MEMBER(member), .copies = MAX_TEXTURE_COORDS, .stride = sizeof(vec4))
#define SAVED(member, group, bits) VALUE(0, 0, BOOL, member, group, bits)
#define SAVED_EACH(array, member, group, bits) \
    ROW(0, 0, BOOL, ELEMENTS(array, member), .groups = (group), .dirty = (bits))
#define CONSTANT(name, apis, value) ROW(name, apis, CONSTANT, .offset = (value))
#define COMPUTED(name, apis, getter) ROW(name, apis, COMPUTED, .get = (getter))

const struct state_entry state_table[] = {
    {0},
#include "frontend/api/state/state_table.def"
};

const size_t state_table_size = COUNT_OF(state_table);

uint16_t state_index[STATE_NAME_LIMIT];

void state_table_build_index(void)
{
    for (size_t row = 0; row < state_table_size; row++)
        if (state_table[row].name)
            state_index[state_table[row].name] = (uint16_t)row;
}
