/* glEnable, glDisable and glIsEnabled. */
#include "frontend/api/query/occlusion_test.h"
#include "frontend/api/state/blend.h"
#include "frontend/api/state/setter.h"
#include "frontend/api/state/state_table.h"
#include "frontend/api/vertex_array/array_queries.h"
#include "frontend/draw/state/color_material.h"

static const struct state_entry *find_switch(const struct gl_context *ctx, GLenum name)
{
    const struct state_entry *entry = state_find(ctx, name);
    return entry && entry->type == STATE_SWITCH ? entry : NULL;
}

/* EXT_vertex_array has no glEnableClientState, and switches its arrays with these calls. */
static void set_array_switch(struct gl_context *ctx, GLenum name, bool on)
{
    if (!(ctx->core.api & API_COMPAT) || arrays_slot_for_switch(ctx, name) == ATTRIBUTE_COUNT)
        gl_error_enum(ctx, "capability", name);
    else if (on)
        gl_enable_client_state(ctx, name);
    else
        gl_disable_client_state(ctx, name);
}

static bool is_occlusion_test(const struct gl_context *ctx, GLenum name)
{
    return name == GL_OCCLUSION_TEST_HP && (ctx->core.api & API_COMPAT);
}

/* Those that are more than a bool of the state table. */
static void set_other_switch(struct gl_context *ctx, GLenum name, bool on)
{
    if (!is_occlusion_test(ctx, name)) {
        set_array_switch(ctx, name, on);
        return;
    }
    ctx->occlusion_test.enabled = on;
    occlusion_test_follow(ctx);
}

static inline void set_switch(struct gl_context *ctx, GLenum name, bool on)
{
    const struct state_entry *entry = find_switch(ctx, name);
    if (!entry) {
        set_other_switch(ctx, name, on);
        return;
    }
    if (entry->stride && !check_coordinate_unit(ctx))
        return;
    if (name == GL_COLOR_MATERIAL && !on)
        lighting_apply_color_material(&ctx->draw);
    if (name == GL_BLEND)
        blend_share_switch(ctx);
    store_bool(ctx, state_address(ctx, entry), on, entry->dirty);
}

void gl_enable(struct gl_context *ctx, GLenum cap)
{
    set_switch(ctx, cap, true);
}

void gl_disable(struct gl_context *ctx, GLenum cap)
{
    set_switch(ctx, cap, false);
}

GLboolean gl_is_enabled(struct gl_context *ctx, GLenum cap)
{
    const struct state_entry *entry = find_switch(ctx, cap);
    if (entry && ctx->draw.textures.active_unit >= MAX_TEXTURE_COORDS && state_is_target_switch(entry))
        return GL_FALSE;
    if (entry)
        return (!entry->stride || check_coordinate_unit(ctx)) && *(const bool *)state_address(ctx, entry);
    if (is_occlusion_test(ctx, cap))
        return ctx->occlusion_test.enabled;
    enum attribute slot = arrays_slot_for_switch(ctx, cap);
    return check_enum(ctx, slot != ATTRIBUTE_COUNT, "capability", cap) &&
           (ctx->draw.arrays.bound->enabled & ATTRIBUTE_BIT(slot));
}
