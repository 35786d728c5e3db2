/* The factors, equations and switches of blending (GL 3.3, section 4.1.7, and ARB_draw_buffers_blend). */
#include "frontend/api/state/blend.h"

#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/setter.h"

/* ES 1.1 has no blend colour, and does not let a colour weigh itself. */
static bool is_blend_factor(enum gl_api api, GLenum factor, bool source)
{
    switch (factor) {
    case GL_ZERO:
    case GL_ONE:
    case GL_SRC_ALPHA:
    case GL_ONE_MINUS_SRC_ALPHA:
    case GL_DST_ALPHA:
    case GL_ONE_MINUS_DST_ALPHA:
        return true;
    case GL_SRC_COLOR:
    case GL_ONE_MINUS_SRC_COLOR:
        return !source || !(api & API_ES1);
    case GL_DST_COLOR:
    case GL_ONE_MINUS_DST_COLOR:
        return source || !(api & API_ES1);
    case GL_SRC_ALPHA_SATURATE:
        return source || api & (API_GL33 | API_ES3);
    case GL_SRC1_COLOR:
    case GL_ONE_MINUS_SRC1_COLOR:
    case GL_SRC1_ALPHA:
    case GL_ONE_MINUS_SRC1_ALPHA:
        return api & (API_GL33 | API_ES3);
    default:
        return factor >= GL_CONSTANT_COLOR && factor <= GL_ONE_MINUS_CONSTANT_ALPHA && !(api & API_ES1);
    }
}

static bool check_factors(struct gl_context *ctx, GLenum source, GLenum destination)
{
    return check_enum(ctx, is_blend_factor(ctx->core.api, source, true), "source factor", source) &&
           check_enum(ctx, is_blend_factor(ctx->core.api, destination, false), "destination factor", destination);
}

static bool check_equations(struct gl_context *ctx, GLenum rgb, GLenum alpha)
{
    static const struct enum_choice equations[] = {
        {GL_FUNC_ADD, API_ALL}, {GL_FUNC_SUBTRACT, API_ALL}, {GL_FUNC_REVERSE_SUBTRACT, API_ALL},
        {GL_MIN, API_ALL},      {GL_MAX, API_ALL},           {0},
    };
    return check_choice(ctx, equations, "equation", rgb) && check_choice(ctx, equations, "equation", alpha);
}

static void set_factors(struct gl_context *ctx, struct blend_rule *rule, GLenum source_rgb, GLenum destination_rgb,
                        GLenum source_alpha, GLenum destination_alpha)
{
    store_enum(ctx, &rule->source_rgb, source_rgb, DIRTY_BLEND);
    store_enum(ctx, &rule->destination_rgb, destination_rgb, DIRTY_BLEND);
    store_enum(ctx, &rule->source_alpha, source_alpha, DIRTY_BLEND);
    store_enum(ctx, &rule->destination_alpha, destination_alpha, DIRTY_BLEND);
}

static void set_equations(struct gl_context *ctx, struct blend_rule *rule, GLenum rgb, GLenum alpha)
{
    store_enum(ctx, &rule->equation_rgb, rgb, DIRTY_BLEND);
    store_enum(ctx, &rule->equation_alpha, alpha, DIRTY_BLEND);
}

static unsigned rules_in_use(const struct gl_context *ctx)
{
    return ctx->draw.color.own_rules ? MAX_DRAW_BUFFERS : 1;
}

static struct blend_rule *own_rule(struct gl_context *ctx, GLuint index)
{
    struct color_state *color = &ctx->draw.color;
    for (unsigned i = rules_in_use(ctx); i < MAX_DRAW_BUFFERS; i++)
        color->rules[i] = color->rules[0];
    color->own_rules = true;
    return &color->rules[index];
}

void gl_blend_func(struct gl_context *ctx, GLenum sfactor, GLenum dfactor)
{
    if (!check_factors(ctx, sfactor, dfactor))
        return;
    for (unsigned i = 0; i < rules_in_use(ctx); i++)
        set_factors(ctx, &ctx->draw.color.rules[i], sfactor, dfactor, sfactor, dfactor);
}

void gl_blend_func_separate(struct gl_context *ctx, GLenum sfactorRGB, GLenum dfactorRGB, GLenum sfactorAlpha,
                            GLenum dfactorAlpha)
{
    if (!check_factors(ctx, sfactorRGB, dfactorRGB) || !check_factors(ctx, sfactorAlpha, dfactorAlpha))
        return;
    for (unsigned i = 0; i < rules_in_use(ctx); i++)
        set_factors(ctx, &ctx->draw.color.rules[i], sfactorRGB, dfactorRGB, sfactorAlpha, dfactorAlpha);
}

void gl_blend_func_separatei(struct gl_context *ctx, GLuint buf, GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha,
                             GLenum dstAlpha)
{
    if (check_draw_buffer(ctx, buf) && check_factors(ctx, srcRGB, dstRGB) && check_factors(ctx, srcAlpha, dstAlpha))
        set_factors(ctx, own_rule(ctx, buf), srcRGB, dstRGB, srcAlpha, dstAlpha);
}

void gl_blend_funci(struct gl_context *ctx, GLuint buf, GLenum src, GLenum dst)
{
    gl_blend_func_separatei(ctx, buf, src, dst, src, dst);
}

void gl_blend_equation_separate(struct gl_context *ctx, GLenum modeRGB, GLenum modeAlpha)
{
    if (!check_equations(ctx, modeRGB, modeAlpha))
        return;
    for (unsigned i = 0; i < rules_in_use(ctx); i++)
        set_equations(ctx, &ctx->draw.color.rules[i], modeRGB, modeAlpha);
}

void gl_blend_equation(struct gl_context *ctx, GLenum mode)
{
    gl_blend_equation_separate(ctx, mode, mode);
}

void gl_blend_equation_separatei(struct gl_context *ctx, GLuint buf, GLenum modeRGB, GLenum modeAlpha)
{
    if (check_draw_buffer(ctx, buf) && check_equations(ctx, modeRGB, modeAlpha))
        set_equations(ctx, own_rule(ctx, buf), modeRGB, modeAlpha);
}

void gl_blend_equationi(struct gl_context *ctx, GLuint buf, GLenum mode)
{
    gl_blend_equation_separatei(ctx, buf, mode, mode);
}

void blend_set_switch(struct gl_context *ctx, GLuint index, bool on)
{
    struct color_state *color = &ctx->draw.color;
    if (!check_draw_buffer(ctx, index) || color_blends(color, index) == on)
        return;
    /* When buffer 0 changes, every other becomes an exception, or ceases to be one. */
    color->blend ^= index == 0;
    color->blend_exceptions ^= index == 0 ? UINT8_MAX - 1 : 1U << index;
    ctx->core.dirty |= DIRTY_BLEND;
}

bool blend_get_indexed(struct gl_context *ctx, GLenum name, GLuint index, struct gl_results results)
{
    const struct color_state *color = &ctx->draw.color;
    const struct blend_rule *rule = color_blend_rule(color, index % MAX_DRAW_BUFFERS);
    const struct {
        GLenum name, value;
    } values[] = {
        {GL_BLEND, color_blends(color, index % MAX_DRAW_BUFFERS)},
        {GL_BLEND_SRC_RGB, rule->source_rgb},
        {GL_BLEND_SRC, rule->source_rgb},
        {GL_BLEND_DST_RGB, rule->destination_rgb},
        {GL_BLEND_DST, rule->destination_rgb},
        {GL_BLEND_SRC_ALPHA, rule->source_alpha},
        {GL_BLEND_DST_ALPHA, rule->destination_alpha},
        {GL_BLEND_EQUATION_RGB, rule->equation_rgb},
        {GL_BLEND_EQUATION_ALPHA, rule->equation_alpha},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i].name != name)
            continue;
        if (check_draw_buffer(ctx, index))
            results_set_enum(results, 0, values[i].value);
        return true;
    }
    return false;
}
