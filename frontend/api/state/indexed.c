/* The switches and the queries that take an index (GL 3.3, sections 4.1.7 and 6.1.1, and EXT_direct_state_access). */
#include "frontend/api/buffer/indexed.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/context/loan.h"
#include "frontend/api/state/blend.h"
#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/multisample.h"
#include "frontend/api/state/selected_state.h"
#include "frontend/api/texture/getters.h"

static bool is_of_draw_buffer(const struct gl_context *ctx, GLenum target)
{
    return target == GL_BLEND && (ctx->core.api & API_MODERN);
}

static void set_switch(struct gl_context *ctx, GLenum target, GLuint index, bool on)
{
    if (is_of_draw_buffer(ctx, target)) {
        blend_set_switch(ctx, index, on);
        return;
    }
    struct loan loan = loan_begin(ctx);
    if (state_select_switch(ctx, target, index))
        (on ? gl_enable : gl_disable)(ctx, target);
    loan_end(ctx, &loan);
}

void gl_enablei(struct gl_context *ctx, GLenum target, GLuint index)
{
    set_switch(ctx, target, index, true);
}

void gl_disablei(struct gl_context *ctx, GLenum target, GLuint index)
{
    set_switch(ctx, target, index, false);
}

GLboolean gl_is_enabledi(struct gl_context *ctx, GLenum target, GLuint index)
{
    if (is_of_draw_buffer(ctx, target))
        return check_draw_buffer(ctx, index) && color_blends(&ctx->draw.color, index);
    struct loan loan = loan_begin(ctx);
    bool on = state_select_switch(ctx, target, index) && gl_is_enabled(ctx, target);
    loan_end(ctx, &loan);
    return on;
}

/* Returns false for a name that is none of those that only desktop GL has. */
static bool get_of_desktop(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results)
{
    if (name == GL_COLOR_WRITEMASK)
        color_get_write_mask(ctx, index, results);
    else if (name == GL_SAMPLE_MASK_VALUE)
        multisample_get_mask(ctx, index, results);
    else
        return blend_get_indexed(ctx, name, index, results) || textures_get_indexed(ctx, name, index, results);
    return true;
}

void gl_get_indexed(struct gl_context *ctx, GLenum target, GLuint index, struct gl_results results)
{
    if (((ctx->core.api & API_GL30) && get_of_desktop(ctx, target, index, results)) ||
        buffers_get_indexed(ctx, target, index, results))
        return;
    struct loan loan = loan_begin(ctx);
    GLenum plain = state_select_copy(ctx, target, index);
    if (plain)
        gl_get(ctx, plain, results);
    loan_end(ctx, &loan);
}
