/* The colour buffer's state: alpha test, logic op, write masks, constant colours and clamping (GL 3.3, chapter 4). */
#include "frontend/api/state/color_buffer.h"

#include "frontend/api/state/setter.h"
#include "frontend/draw/bindings/framebuffers.h"

void gl_alpha_func(struct gl_context *ctx, GLenum func, GLfloat ref)
{
    if (!check_enum(ctx, is_comparison(func), "function", func))
        return;
    store_enum(ctx, &ctx->draw.color.alpha_function, func, DIRTY_ALPHA_TEST);
    store_float(ctx, &ctx->draw.color.alpha_reference, color_as_kept(ctx, (vec4){{ref}}).x, DIRTY_ALPHA_TEST);
}

void gl_blend_color(struct gl_context *ctx, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    store_vector(ctx, &ctx->draw.color.blend_color, color_as_kept(ctx, (vec4){{red, green, blue, alpha}}), DIRTY_BLEND);
}

void gl_logic_op(struct gl_context *ctx, GLenum opcode)
{
    if (check_enum(ctx, opcode >= GL_CLEAR && opcode <= GL_SET, "operation", opcode))
        store_enum(ctx, &ctx->draw.color.logic_op, opcode, DIRTY_BLEND);
}

static uint32_t kept_channels(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha)
{
    return (red ? 0 : 1) | (green ? 0 : 2) | (blue ? 0 : 4) | (alpha ? 0 : 8);
}

void gl_color_mask(struct gl_context *ctx, GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha)
{
    const uint32_t each_buffer = 0x11111111;
    store_enum(ctx, &ctx->draw.color.kept_channels, kept_channels(red, green, blue, alpha) * each_buffer, DIRTY_BLEND);
}

bool check_draw_buffer(struct gl_context *ctx, GLuint index)
{
    bool exists = index < (GLuint)ctx->core.limits.draw_buffers;
    if (!exists)
        gl_error(ctx, GL_INVALID_VALUE, "the index %u is not below GL_MAX_DRAW_BUFFERS", index);
    return exists;
}

void gl_color_maski(struct gl_context *ctx, GLuint index, GLboolean r, GLboolean g, GLboolean b, GLboolean a)
{
    uint32_t *kept = &ctx->draw.color.kept_channels;
    if (check_draw_buffer(ctx, index))
        store_enum(ctx, kept, (*kept & ~(0xFU << 4 * index)) | kept_channels(r, g, b, a) << 4 * index, DIRTY_BLEND);
}

void color_get_write_mask(struct gl_context *ctx, GLuint index, struct gl_results results)
{
    if (!check_draw_buffer(ctx, index))
        return;
    for (unsigned channel = 0; channel < 4; channel++)
        results_set_int(results, channel, color_write_mask(&ctx->draw.color, index) >> channel & 1);
}

void get_color_write_mask(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    color_get_write_mask(ctx, 0, results);
}

void gl_clear_color(struct gl_context *ctx, GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha)
{
    ctx->draw.color.clear_value = color_as_kept(ctx, (vec4){{red, green, blue, alpha}});
}

void gl_clear_color_iui_ext(struct gl_context *ctx, GLuint red, GLuint green, GLuint blue, GLuint alpha)
{
    const GLuint bits[4] = {red, green, blue, alpha};
    memcpy(&ctx->draw.color.clear_value, bits, sizeof bits);
}

void gl_clear_color_ii_ext(struct gl_context *ctx, GLint red, GLint green, GLint blue, GLint alpha)
{
    gl_clear_color_iui_ext(ctx, (GLuint)red, (GLuint)green, (GLuint)blue, (GLuint)alpha);
}

void gl_clamp_color(struct gl_context *ctx, GLenum target, GLenum clamp)
{
    static const struct enum_choice targets[] = {
        {GL_CLAMP_READ_COLOR, API_GL}, {GL_CLAMP_VERTEX_COLOR, API_COMPAT}, {GL_CLAMP_FRAGMENT_COLOR, API_COMPAT}, {0}};
    struct color_state *color = &ctx->draw.color;
    if (!check_choice(ctx, targets, "target", target) ||
        !check_enum(ctx, clamp == GL_TRUE || clamp == GL_FALSE || clamp == GL_FIXED_ONLY, "setting", clamp))
        return;
    if (target == GL_CLAMP_READ_COLOR)
        color->clamp_read = clamp;
    else
        store_enum(ctx, target == GL_CLAMP_VERTEX_COLOR ? &color->clamp_vertex : &color->clamp_fragment, clamp,
                   DIRTY_COLOR_CLAMPS);
}

static vec4 color_as_queried(struct gl_context *ctx, vec4 color)
{
    bool clamps = ctx->core.api & (API_CORE | API_ES)
                      ? !(ctx->core.api & API_MODERN)
                      : color_is_clamped(ctx->draw.color.clamp_fragment, framebuffer_describe(&ctx->draw).has_floats);
    return clamps ? clamp_color(color) : color;
}

void color_query(struct gl_context *ctx, vec4 color, struct gl_results results)
{
    color = color_as_queried(ctx, color);
    results_set_color(results, &color);
}

void get_clamped_color(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct color_state *color = &ctx->draw.color;
    if (name == GL_ALPHA_TEST_REF)
        results_set_normalized(results, 0, color_as_queried(ctx, (vec4){{color->alpha_reference}}).x);
    else if (name == GL_FOG_COLOR)
        color_query(ctx, ctx->draw.fog.color, results);
    else
        color_query(ctx, name == GL_BLEND_COLOR ? color->blend_color : color->clear_value, results);
}

/* Every context is RGBA, where the colour-index state is kept and has no effect. */
void gl_index_mask(struct gl_context *ctx, GLuint mask)
{
    ctx->draw.color.index_write_mask = mask;
}

void gl_clear_index(struct gl_context *ctx, GLfloat c)
{
    ctx->draw.color.index_clear_value = c;
}
