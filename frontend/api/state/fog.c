/* Fog (GL 2.1, section 3.10, and NV_fog_distance). */
#include "frontend/api/state/color_buffer.h"
#include "frontend/api/state/setter.h"

#include <math.h>

static const struct enum_choice names[] = {
    {GL_FOG_MODE, API_FIXED},   {GL_FOG_DENSITY, API_FIXED},       {GL_FOG_START, API_FIXED},
    {GL_FOG_END, API_FIXED},    {GL_FOG_COLOR, API_FIXED},         {GL_FOG_INDEX, API_GL},
    {GL_FOG_COORD_SRC, API_GL}, {GL_FOG_DISTANCE_MODE_NV, API_GL}, {0},
};
static const struct enum_choice modes[] = {{GL_LINEAR, API_FIXED}, {GL_EXP, API_FIXED}, {GL_EXP2, API_FIXED}, {0}};
static const struct enum_choice sources[] = {{GL_FRAGMENT_DEPTH, API_GL}, {GL_FOG_COORD, API_GL}, {0}};
static const struct enum_choice distance_modes[] = {
    {GL_EYE_PLANE_ABSOLUTE_NV, API_GL}, {GL_EYE_PLANE, API_GL}, {GL_EYE_RADIAL_NV, API_GL}, {0}};

static void set_choice(struct gl_context *ctx, GLenum *field, const struct enum_choice *choices, GLenum value)
{
    if (check_choice(ctx, choices, "value", value))
        store_enum(ctx, field, value, DIRTY_FOG);
}

void gl_fog(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    struct fog_state *fog = &ctx->draw.fog;
    if (!check_choice(ctx, names, "name", pname) || !check_value_count(ctx, pname, values))
        return;
    switch (pname) {
    case GL_FOG_MODE:
        set_choice(ctx, &fog->mode, modes, values_enum(values));
        break;
    case GL_FOG_COORD_SRC:
        set_choice(ctx, &fog->source, sources, values_enum(values));
        break;
    case GL_FOG_DISTANCE_MODE_NV:
        set_choice(ctx, &fog->distance_mode, distance_modes, values_enum(values));
        break;
    case GL_FOG_DENSITY:
        if (check_range(ctx, pname, values_float(values, 0), 0, INFINITY))
            store_float(ctx, &fog->density, values_float(values, 0), DIRTY_FOG);
        break;
    case GL_FOG_START:
        store_float(ctx, &fog->start, values_float(values, 0), DIRTY_FOG);
        break;
    case GL_FOG_END:
        store_float(ctx, &fog->end, values_float(values, 0), DIRTY_FOG);
        break;
    case GL_FOG_INDEX:
        fog->index = values_float(values, 0);
        break;
    default:
        store_vector(ctx, &fog->color, color_as_kept(ctx, values_color(values)), DIRTY_FOG);
    }
}
