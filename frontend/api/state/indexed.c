/* The switches and the queries that take an index (GL 3.3, sections 4.1.7 and 6.1.1). */
#include "frontend/api/buffer/indexed.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/state/blend.h"
#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/multisample.h"
#include "frontend/api/texture/getters.h"

static bool check_switch(struct gl_context *ctx, GLenum target)
{
    return check_enum(ctx, target == GL_BLEND, "with an index, capability", target);
}

void gl_enablei(struct gl_context *ctx, GLenum target, GLuint index)
{
    if (check_switch(ctx, target))
        blend_set_switch(ctx, index, true);
}

void gl_disablei(struct gl_context *ctx, GLenum target, GLuint index)
{
    if (check_switch(ctx, target))
        blend_set_switch(ctx, index, false);
}

GLboolean gl_is_enabledi(struct gl_context *ctx, GLenum target, GLuint index)
{
    return check_switch(ctx, target) && check_draw_buffer(ctx, index) && color_blends(&ctx->draw.color, index);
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
    bool known = ((ctx->core.api & API_GL) && get_of_desktop(ctx, target, index, results)) ||
                 buffers_get_indexed(ctx, target, index, results);
    check_enum(ctx, known, "with an index, name", target);
}
