/* Lights, the light model and flat shading (GL 2.1, section 2.14, and ARB_provoking_vertex). */
#include "frontend/api/state/setter.h"
#include "translate/math/matrix.h"

#include <math.h>

/* Returns NULL after an error. */
static struct light *find_light(struct gl_context *ctx, GLenum light, GLenum name)
{
    if (!check_enum(ctx, light - GL_LIGHT0 < MAX_LIGHTS, "light", light) ||
        !check_enum(ctx, name >= GL_AMBIENT && name <= GL_QUADRATIC_ATTENUATION, "name", name))
        return NULL;
    return &ctx->draw.lighting.lights[light - GL_LIGHT0];
}

static vec4 *light_color(struct light *light, GLenum name)
{
    if (name == GL_AMBIENT)
        return &light->ambient;
    return name == GL_DIFFUSE ? &light->diffuse : &light->specular;
}

static GLfloat *light_number(struct light *light, GLenum name)
{
    if (name == GL_SPOT_EXPONENT)
        return &light->spot_exponent;
    return name == GL_SPOT_CUTOFF ? &light->spot_cutoff : &light->attenuation[name - GL_CONSTANT_ATTENUATION];
}

static bool check_light_number(struct gl_context *ctx, GLenum name, GLfloat value)
{
    if (name == GL_SPOT_CUTOFF)
        return value == 180 || check_range(ctx, name, value, 0, 90);
    return check_range(ctx, name, value, 0, name == GL_SPOT_EXPONENT ? MAX_LIGHT_EXPONENT : INFINITY);
}

void gl_light(struct gl_context *ctx, GLenum light, GLenum pname, struct gl_values values)
{
    struct light *source = find_light(ctx, light, pname);
    if (!source || !check_value_count(ctx, pname, values))
        return;
    const mat4 *modelview = matrix_top(&ctx->draw.matrices.modelview);
    if (pname <= GL_SPECULAR) {
        store_vector(ctx, light_color(source, pname), values_color(values), DIRTY_LIGHTING);
    } else if (pname == GL_POSITION) {
        store_vector(ctx, &source->position, mat4_transform(modelview, values_vector(values, 4)), DIRTY_LIGHTING);
    } else if (pname == GL_SPOT_DIRECTION) {
        vec4 direction = mat4_transform(modelview, values_vector(values, 3));
        direction.w = 0;
        store_vector(ctx, &source->spot_direction, direction, DIRTY_LIGHTING);
    } else if (check_light_number(ctx, pname, values_float(values, 0))) {
        store_float(ctx, light_number(source, pname), values_float(values, 0), DIRTY_LIGHTING);
    }
}

void gl_get_light(struct gl_context *ctx, GLenum light, GLenum pname, struct gl_results results)
{
    struct light *source = find_light(ctx, light, pname);
    if (!source)
        return;
    if (pname <= GL_SPECULAR)
        results_set_color(results, light_color(source, pname));
    else if (pname == GL_POSITION)
        results_set_floats(results, source->position.v, 4);
    else if (pname == GL_SPOT_DIRECTION)
        results_set_floats(results, source->spot_direction.v, 3);
    else
        results_set_floats(results, light_number(source, pname), 1);
}

void gl_light_model(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    struct lighting_state *lighting = &ctx->draw.lighting;
    if (!check_value_count(ctx, pname, values))
        return;
    if (pname == GL_LIGHT_MODEL_AMBIENT) {
        store_vector(ctx, &lighting->model_ambient, values_color(values), DIRTY_LIGHTING);
    } else if (pname == GL_LIGHT_MODEL_TWO_SIDE) {
        store_bool(ctx, &lighting->two_side, values_float(values, 0) != 0, DIRTY_LIGHTING);
    } else if (pname == GL_LIGHT_MODEL_LOCAL_VIEWER && (ctx->core.api & API_GL)) {
        store_bool(ctx, &lighting->local_viewer, values_float(values, 0) != 0, DIRTY_LIGHTING);
    } else if (pname == GL_LIGHT_MODEL_COLOR_CONTROL && (ctx->core.api & API_GL)) {
        GLenum control = values_enum(values);
        if (check_enum(ctx, control == GL_SINGLE_COLOR || control == GL_SEPARATE_SPECULAR_COLOR, "value", control))
            store_enum(ctx, &lighting->color_control, control, DIRTY_LIGHTING);
    } else {
        gl_error_enum(ctx, "name", pname);
    }
}

void gl_shade_model(struct gl_context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_FLAT || mode == GL_SMOOTH, "mode", mode))
        store_enum(ctx, &ctx->draw.lighting.shade_model, mode, DIRTY_RASTER);
}

void gl_provoking_vertex(struct gl_context *ctx, GLenum mode)
{
    if (check_enum(ctx, mode == GL_FIRST_VERTEX_CONVENTION || mode == GL_LAST_VERTEX_CONVENTION, "mode", mode))
        store_enum(ctx, &ctx->draw.lighting.provoking_vertex, mode, DIRTY_RASTER);
}
