/* The description of each piece of state, which serves glGet, glEnable and glPushAttrib. The rows are in
 * state_table.def. */
#pragma once

#include "frontend/api/context/context.h"
#include "frontend/core/values.h"

enum state_type {
    STATE_SWITCH, /* a bool that glEnable sets */
    STATE_BOOL,
    STATE_INT,
    STATE_ENUM, /* also masks and names, whose bits come back as they are */
    STATE_FLOAT,
    STATE_NORMALIZED, /* floats that glGetIntegerv spreads over its range: colours and normals */
    STATE_DEPTH,      /* doubles, spread likewise */
    STATE_CONSTANT,   /* `offset` is the value */
    STATE_COMPUTED,
};

/* The client's attribute groups have bits of their own here, since GL's collide with the server's. */
enum { GROUP_CLIENT_PIXEL_STORE = 1 << 30 };

typedef void state_getter(struct gl_context *ctx, GLenum name, struct gl_results results);

struct state_entry {
    uint16_t name; /* 0 for state that only the attribute stack reaches through this table */
    uint8_t type;  /* enum state_type */
    enum gl_api apis;
    int32_t offset;
    uint16_t size;
    uint16_t copies, stride; /* a named row with several copies has one for each texture unit with coordinates */
    uint32_t dirty;
    GLbitfield groups;
    state_getter *get;
};

/* Every name that `name` can hold. Only the few pages of the index that have rows are ever written. */
enum { STATE_NAME_LIMIT = UINT16_MAX + 1 };

extern const struct state_entry state_table[];
extern const size_t state_table_size;

/* From a name to its row. Row 0 belongs to no API. */
extern uint16_t state_index[STATE_NAME_LIMIT];
void state_table_build_index(void);

/* Returns NULL if the context's API has no such name. */
static inline const struct state_entry *state_find(const struct gl_context *ctx, GLenum name)
{
    const struct state_entry *entry = &state_table[name < STATE_NAME_LIMIT ? state_index[name] : 0];
    return entry->apis & ctx->core.api ? entry : NULL;
}

/* A texture target's switch. Unlike other state with a stride, it can be read on every unit: it is off on those that
 * lack coordinates (GL 2.1, section 6.1.2). */
static inline bool state_is_target_switch(const struct state_entry *entry)
{
    return entry->type == STATE_SWITCH && entry->stride &&
           (entry->name < GL_TEXTURE_GEN_S || entry->name > GL_TEXTURE_GEN_Q);
}

/* With a stride, check first that the active unit has coordinates. */
static inline void *state_address(struct gl_context *ctx, const struct state_entry *entry)
{
    return (char *)ctx + entry->offset + (size_t)entry->stride * ctx->draw.textures.active_unit;
}
