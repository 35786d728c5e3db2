/* The size of points, and its attenuation (GL 2.1, section 3.3). */
#include "frontend/api/state/setter.h"

#include <math.h>

void gl_point_size(struct gl_context *ctx, GLfloat size)
{
    if (size > 0)
        store_float(ctx, &ctx->draw.point.size, size, DIRTY_RASTER);
    else
        gl_error(ctx, GL_INVALID_VALUE, "the size is not above 0");
}

static void set_bound(struct gl_context *ctx, GLenum name, GLfloat *field, GLfloat value)
{
    if (check_range(ctx, name, value, 0, INFINITY))
        store_float(ctx, field, value, DIRTY_RASTER);
}

static void set_sprite_origin(struct gl_context *ctx, GLenum origin)
{
    if (origin == GL_LOWER_LEFT || origin == GL_UPPER_LEFT)
        store_enum(ctx, &ctx->draw.point.sprite_origin, origin, DIRTY_RASTER);
    else
        gl_error(ctx, GL_INVALID_VALUE, "origin %s is not GL_LOWER_LEFT or GL_UPPER_LEFT", gl_enum_name(origin));
}

void gl_point_parameter(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    struct point_state *point = &ctx->draw.point;
    if (!check_value_count(ctx, pname, values))
        return;
    if ((ctx->core.api & API_CORE) && pname != GL_POINT_FADE_THRESHOLD_SIZE && pname != GL_POINT_SPRITE_COORD_ORIGIN)
        gl_error_enum(ctx, "name", pname);
    else if (pname == GL_POINT_SIZE_MIN)
        set_bound(ctx, pname, &point->min_size, values_float(values, 0));
    else if (pname == GL_POINT_SIZE_MAX)
        set_bound(ctx, pname, &point->max_size, values_float(values, 0));
    else if (pname == GL_POINT_FADE_THRESHOLD_SIZE)
        set_bound(ctx, pname, &point->fade_threshold, values_float(values, 0));
    else if (pname == GL_POINT_DISTANCE_ATTENUATION) {
        vec4 coefficients = values_vector(values, 3);
        store_bytes(ctx, point->attenuation, coefficients.v, sizeof point->attenuation, DIRTY_RASTER);
    } else if (pname == GL_POINT_SPRITE_COORD_ORIGIN && (ctx->core.api & API_GL))
        set_sprite_origin(ctx, values_enum(values));
    else
        gl_error_enum(ctx, "name", pname);
}
