/* Materials, and their tracking of the current colour (GL 2.1, sections 2.14.2 and 2.14.3). glColor is far too hot to
 * update a material, so a tracked colour is copied only when it is read or stops being tracked. */
#include "translate/fixed_function/material.h"
#include "frontend/api/state/setter.h"
#include "frontend/draw/state/color_material.h"
#include "frontend/legacy/immediate/immediate.h"

#include <string.h>

static const struct enum_choice faces[] = {{GL_FRONT_AND_BACK, API_FIXED}, {GL_FRONT, API_GL}, {GL_BACK, API_GL}, {0}};

static bool includes_side(GLenum face, int side)
{
    return face != (side ? GL_FRONT : GL_BACK);
}

void gl_color_material(struct gl_context *ctx, GLenum face, GLenum mode)
{
    struct lighting_state *lighting = &ctx->draw.lighting;
    if (!check_enum(ctx, is_face(face), "face", face) || !check_enum(ctx, material_colors_named(mode), "mode", mode))
        return;
    if (face == lighting->color_material_face && mode == lighting->color_material_mode)
        return;
    lighting_apply_color_material(&ctx->draw);
    lighting->color_material_face = face;
    lighting->color_material_mode = mode;
    ctx->core.dirty |= DIRTY_LIGHTING | DIRTY_MATERIAL;
}

static void store_material(struct gl_context *ctx, void *field, const void *value, size_t size)
{
    if (ctx->legacy.immediate.inside && memcmp(field, value, size) != 0)
        immediate_material_changing(&ctx->legacy);
    store_bytes(ctx, field, value, size, DIRTY_MATERIAL);
}

static void set_parameter(struct gl_context *ctx, int side, GLenum name, vec4 value)
{
    struct material *material = &ctx->draw.lighting.materials.faces[side];
    if (name == GL_SHININESS)
        store_material(ctx, &material->shininess, value.v, sizeof material->shininess);
    else if (name == GL_COLOR_INDEXES)
        memcpy(material->color_indexes, value.v, sizeof material->color_indexes);
    unsigned colors = material_colors_named(name) & ~material_colors_tracked(&ctx->draw.lighting, side);
    for (; colors; colors &= colors - 1)
        store_material(ctx, material_color(material, colors), &value, sizeof value);
}

static bool is_number_name(const struct gl_context *ctx, GLenum name)
{
    return name == GL_SHININESS || (name == GL_COLOR_INDEXES && (ctx->core.api & API_GL));
}

void gl_material(struct gl_context *ctx, GLenum face, GLenum pname, struct gl_values values)
{
    bool is_color = material_colors_named(pname);
    if (!check_choice(ctx, faces, "face", face) ||
        !check_enum(ctx, is_color || is_number_name(ctx, pname), "name", pname) ||
        !check_value_count(ctx, pname, values))
        return;
    vec4 value = is_color ? values_color(values) : values_vector(values, parameter_count(pname));
    if (pname == GL_SHININESS && !check_range(ctx, pname, value.x, 0, MAX_LIGHT_EXPONENT))
        return;
    for (int side = 0; side < 2; side++)
        if (includes_side(face, side))
            set_parameter(ctx, side, pname, value);
}

void gl_get_material(struct gl_context *ctx, GLenum face, GLenum pname, struct gl_results results)
{
    unsigned color = pname == GL_AMBIENT_AND_DIFFUSE ? 0 : material_colors_named(pname);
    if (!check_enum(ctx, face == GL_FRONT || face == GL_BACK, "face", face) ||
        !check_enum(ctx, color || is_number_name(ctx, pname), "name", pname))
        return;
    lighting_apply_color_material(&ctx->draw);
    struct material *material = &ctx->draw.lighting.materials.faces[face == GL_BACK];
    if (color)
        results_set_color(results, material_color(material, color));
    else if (pname == GL_SHININESS)
        results_set_floats(results, &material->shininess, 1);
    else
        results_set_floats(results, material->color_indexes, 3);
}
