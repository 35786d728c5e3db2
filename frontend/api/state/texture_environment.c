/* glTexEnv: how a unit combines its texture (GL 2.1, section 3.8.13, with NV_texture_env_combine4 and
 * ATI_texture_env_combine3), its LOD bias, and whether point sprites replace its coordinates. */
#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/setter.h"

static const struct enum_choice modes[] = {
    {GL_MODULATE, API_FIXED}, {GL_REPLACE, API_FIXED}, {GL_DECAL, API_FIXED},    {GL_BLEND, API_FIXED},
    {GL_ADD, API_FIXED},      {GL_COMBINE, API_FIXED}, {GL_COMBINE4_NV, API_GL}, {0},
};

static const struct enum_choice rgb_functions[] = {
    {GL_DOT3_RGB, API_FIXED},
    {GL_DOT3_RGBA, API_FIXED},
    {GL_DOT3_RGB_EXT, API_GL},
    {GL_DOT3_RGBA_EXT, API_GL},
    /* Alpha has the rest too. */
    {GL_REPLACE, API_FIXED},
    {GL_MODULATE, API_FIXED},
    {GL_ADD, API_FIXED},
    {GL_ADD_SIGNED, API_FIXED},
    {GL_INTERPOLATE, API_FIXED},
    {GL_SUBTRACT, API_FIXED},
    {GL_MODULATE_ADD_ATI, API_GL},
    {GL_MODULATE_SIGNED_ADD_ATI, API_GL},
    {GL_MODULATE_SUBTRACT_ATI, API_GL},
    {0},
};
static const struct enum_choice *const alpha_functions = rgb_functions + 4;

static const struct enum_choice sources[] = {
    {GL_TEXTURE, API_FIXED},  {GL_PREVIOUS, API_FIXED}, {GL_PRIMARY_COLOR, API_FIXED},
    {GL_CONSTANT, API_FIXED}, {GL_ZERO, API_GL},        {GL_ONE, API_GL},
    {GL_TEXTURE0, API_GL},    {GL_TEXTURE1, API_GL},    {GL_TEXTURE2, API_GL},
    {GL_TEXTURE3, API_GL},    {GL_TEXTURE4, API_GL},    {GL_TEXTURE5, API_GL},
    {GL_TEXTURE6, API_GL},    {GL_TEXTURE7, API_GL},    {0},
};

static const struct enum_choice rgb_operands[] = {
    {GL_SRC_COLOR, API_FIXED},
    {GL_ONE_MINUS_SRC_COLOR, API_FIXED},
    {GL_SRC_ALPHA, API_FIXED},
    {GL_ONE_MINUS_SRC_ALPHA, API_FIXED},
    {0},
};
static const struct enum_choice *const alpha_operands = rgb_operands + 2;

struct enum_parameter {
    GLenum *field; /* NULL if the name is not one */
    const struct enum_choice *choices;
};

static struct enum_parameter find_enum_parameter(const struct gl_context *ctx, struct texture_environment *environment,
                                                 GLenum name)
{
    GLenum arguments = ctx->core.api & API_GL ? 4 : 3;
    if (name == GL_TEXTURE_ENV_MODE)
        return (struct enum_parameter){&environment->mode, modes};
    if (name == GL_COMBINE_RGB)
        return (struct enum_parameter){&environment->rgb.function, rgb_functions};
    if (name == GL_COMBINE_ALPHA)
        return (struct enum_parameter){&environment->alpha.function, alpha_functions};
    if (name - GL_SRC0_RGB < arguments)
        return (struct enum_parameter){&environment->rgb.sources[name - GL_SRC0_RGB], sources};
    if (name - GL_SRC0_ALPHA < arguments)
        return (struct enum_parameter){&environment->alpha.sources[name - GL_SRC0_ALPHA], sources};
    if (name - GL_OPERAND0_RGB < arguments)
        return (struct enum_parameter){&environment->rgb.operands[name - GL_OPERAND0_RGB], rgb_operands};
    if (name - GL_OPERAND0_ALPHA < arguments)
        return (struct enum_parameter){&environment->alpha.operands[name - GL_OPERAND0_ALPHA], alpha_operands};
    return (struct enum_parameter){0};
}

static struct texture_environment *active_environment(struct gl_context *ctx)
{
    GLuint unit = ctx->draw.textures.active_unit;
    return unit < MAX_TEXTURE_COORDS ? &ctx->draw.fixed_units[unit].environment
                                     : &ctx->unused_environments[unit - MAX_TEXTURE_COORDS];
}

static void set_scale(struct gl_context *ctx, struct combiner *combiner, GLfloat scale)
{
    if (scale == 1 || scale == 2 || scale == 4)
        store_float(ctx, &combiner->scale, scale, DIRTY_TEXTURE_UNITS);
    else
        gl_error(ctx, GL_INVALID_VALUE, "the scale is not 1, 2 or 4");
}

static void set_environment(struct gl_context *ctx, GLenum name, struct gl_values values)
{
    struct texture_environment *environment = active_environment(ctx);
    struct enum_parameter parameter = find_enum_parameter(ctx, environment, name);
    if (parameter.field) {
        GLenum value = values_enum(values);
        if (value != *parameter.field && check_choice(ctx, parameter.choices, "value", value))
            store_enum(ctx, parameter.field, value, DIRTY_TEXTURE_UNITS);
    } else if (name == GL_TEXTURE_ENV_COLOR && !values.scalar) {
        store_vector(ctx, &environment->color, color_as_kept(ctx, values_color(values)), DIRTY_TEXTURE_UNITS);
    } else if (name == GL_RGB_SCALE || name == GL_ALPHA_SCALE) {
        set_scale(ctx, name == GL_RGB_SCALE ? &environment->rgb : &environment->alpha, values_float(values, 0));
    } else {
        gl_error_enum(ctx, "name", name);
    }
}

static void get_environment(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    struct texture_environment *environment = active_environment(ctx);
    struct enum_parameter parameter = find_enum_parameter(ctx, environment, name);
    if (parameter.field)
        results_set_enum(results, 0, *parameter.field);
    else if (name == GL_TEXTURE_ENV_COLOR)
        color_query(ctx, environment->color, results);
    else if (name == GL_RGB_SCALE || name == GL_ALPHA_SCALE)
        results_set_double(results, 0, name == GL_RGB_SCALE ? environment->rgb.scale : environment->alpha.scale);
    else
        gl_error_enum(ctx, "name", name);
}

/* The two targets beside GL_TEXTURE_ENV have one parameter each. */
static bool check_other_target(struct gl_context *ctx, GLenum target, GLenum name)
{
    if (target == GL_POINT_SPRITE)
        return check_enum(ctx, name == GL_COORD_REPLACE, "name", name) && check_coordinate_unit(ctx);
    return check_enum(ctx, target == GL_TEXTURE_FILTER_CONTROL && (ctx->core.api & API_GL), "target", target) &&
           check_enum(ctx, name == GL_TEXTURE_LOD_BIAS, "name", name);
}

static void set_coord_replace(struct gl_context *ctx, GLenum value)
{
    if (value == GL_TRUE || value == GL_FALSE)
        store_bool(ctx, &ctx->draw.point.coord_replace[ctx->draw.textures.active_unit], value, DIRTY_RASTER);
    else
        gl_error(ctx, GL_INVALID_VALUE, "GL_COORD_REPLACE takes GL_TRUE or GL_FALSE");
}

void gl_tex_env(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_values values)
{
    if (target == GL_TEXTURE_ENV) {
        set_environment(ctx, pname, values);
        return;
    }
    if (!check_other_target(ctx, target, pname))
        return;
    if (target == GL_POINT_SPRITE)
        set_coord_replace(ctx, values_enum(values));
    else
        store_float(ctx, &ctx->draw.textures.units[ctx->draw.textures.active_unit].lod_bias, values_float(values, 0),
                    DIRTY_TEXTURES);
}

void gl_get_tex_env(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_results results)
{
    if (target == GL_TEXTURE_ENV) {
        get_environment(ctx, pname, results);
        return;
    }
    if (!check_other_target(ctx, target, pname))
        return;
    if (target == GL_POINT_SPRITE)
        results_set_enum(results, 0, ctx->draw.point.coord_replace[ctx->draw.textures.active_unit]);
    else
        results_set_double(results, 0, ctx->draw.textures.units[ctx->draw.textures.active_unit].lod_bias);
}
