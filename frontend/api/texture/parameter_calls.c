/* The calls that set and get the parameters of textures and of sampler objects. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/api/texture/parameters.h"
#include "frontend/draw/bindings/framebuffers.h"

enum { WITH_PARAMETERS = TARGETS_ALL & ~TARGETS_BUFFER };

/* The calls with an I differ in the border colour alone, whose integers they keep as they are. Floats are stored
 * unconverted too, so the integers pass as floats. */
static enum value_type type_keeping_bits(GLenum name, enum value_type type)
{
    return name == GL_TEXTURE_BORDER_COLOR ? VALUE_FLOAT : type;
}

static void set_texture_parameter(struct gl_context *ctx, struct texture_pick pick, GLenum pname,
                                  struct gl_values values)
{
    struct texture_object *texture = picked_texture(ctx, pick, WITH_PARAMETERS);
    if (texture && target_is_multisample(texture->target) && parameter_steers_filtering(pname)) {
        gl_error(ctx, pick.is_name ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "a multisample texture has no %s",
                 gl_enum_name(pname));
        return;
    }
    if (!texture || !parameter_set(ctx, texture_owner(texture), pname, values))
        return;
    /* ARB_texture_storage limits these as they are set, and ES 3.0 only as they are used. */
    bool limited = texture->immutable_levels && (ctx->core.api & API_GL);
    if (limited && pname == GL_TEXTURE_BASE_LEVEL)
        texture->parameters.base_level = (GLint)texture_level_range(texture).first;
    if (limited && pname == GL_TEXTURE_MAX_LEVEL)
        texture->parameters.max_level = (GLint)texture_level_range(texture).last;
    texture_changed(&ctx->core, texture);
}

/* NULL for any other name. */
static const uint32_t *view_parameter(const struct view_range *viewed, GLenum name)
{
    return name == GL_TEXTURE_VIEW_MIN_LEVEL    ? &viewed->first_level
           : name == GL_TEXTURE_VIEW_NUM_LEVELS ? &viewed->levels
           : name == GL_TEXTURE_VIEW_MIN_LAYER  ? &viewed->first_layer
           : name == GL_TEXTURE_VIEW_NUM_LAYERS ? &viewed->layers
                                                : NULL;
}

static void get_texture_parameter(struct gl_context *ctx, struct texture_object *texture, GLenum pname,
                                  struct gl_results results)
{
    const uint32_t *viewed = view_parameter(&texture->viewed, pname);
    if (viewed && (ctx->core.api & API_GL30))
        results_set_int(results, 0, (GLint)*viewed);
    else if (pname == GL_TEXTURE_RESIDENT && (ctx->core.api & API_COMPAT))
        results_set_enum(results, 0, GL_TRUE);
    else if (pname == GL_TEXTURE_IMMUTABLE_FORMAT && (ctx->core.api & (API_GL | API_ES3)))
        results_set_enum(results, 0, texture->immutable_levels > 0);
    else if (pname == GL_TEXTURE_IMMUTABLE_LEVELS && (ctx->core.api & API_MODERN))
        results_set_int(results, 0, texture->immutable_levels);
    else if (pname == GL_TEXTURE_TARGET && (ctx->core.api & API_GL30))
        results_set_enum(results, 0, target_enumerant(texture->target));
    else
        parameter_get(ctx, texture_owner(texture), pname, results);
}

static void query_texture(struct gl_context *ctx, struct texture_pick pick, GLenum pname, struct gl_results results)
{
    struct texture_object *texture = picked_texture(ctx, pick, WITH_PARAMETERS);
    if (!texture)
        return;
    const GLfloat *border = texture->parameters.sampler.border;
    /* ARB_color_buffer_float clamps it as it does fragments. */
    if (pname == GL_TEXTURE_BORDER_COLOR && (ctx->core.api & API_COMPAT30) &&
        color_is_clamped(ctx->draw.color.clamp_fragment, framebuffer_describe(&ctx->draw).has_floats)) {
        vec4 clamped = clamp_color((vec4){{border[0], border[1], border[2], border[3]}});
        results_set_color(results, &clamped);
    } else {
        get_texture_parameter(ctx, texture, pname, results);
    }
}

static void query_texture_integers(struct gl_context *ctx, struct texture_pick pick, GLenum pname,
                                   struct gl_results results)
{
    struct texture_object *texture = picked_texture(ctx, pick, WITH_PARAMETERS);
    results.type = type_keeping_bits(pname, results.type);
    if (texture)
        get_texture_parameter(ctx, texture, pname, results);
}

void gl_tex_parameter(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_values values)
{
    set_texture_parameter(ctx, by_target(target), pname, values);
}

void gl_tex_parameter_integer(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_values values)
{
    values.type = type_keeping_bits(pname, values.type);
    set_texture_parameter(ctx, by_target(target), pname, values);
}

void gl_get_tex_parameter(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_results results)
{
    query_texture(ctx, by_target(target), pname, results);
}

void gl_get_tex_parameter_integer(struct gl_context *ctx, GLenum target, GLenum pname, struct gl_results results)
{
    query_texture_integers(ctx, by_target(target), pname, results);
}

void gl_texture_parameter(struct gl_context *ctx, GLuint texture, GLenum pname, struct gl_values values)
{
    set_texture_parameter(ctx, by_name(texture), pname, values);
}

void gl_texture_parameter_integer(struct gl_context *ctx, GLuint texture, GLenum pname, struct gl_values values)
{
    values.type = type_keeping_bits(pname, values.type);
    set_texture_parameter(ctx, by_name(texture), pname, values);
}

void gl_get_texture_parameter(struct gl_context *ctx, GLuint texture, GLenum pname, struct gl_results results)
{
    query_texture(ctx, by_name(texture), pname, results);
}

void gl_get_texture_parameter_integer(struct gl_context *ctx, GLuint texture, GLenum pname, struct gl_results results)
{
    query_texture_integers(ctx, by_name(texture), pname, results);
}

void gl_sampler_parameter(struct gl_context *ctx, GLuint sampler, GLenum pname, struct gl_values values)
{
    struct sampler_object *object = sampler_find(ctx, sampler);
    if (object && parameter_set(ctx, sampler_owner(object), pname, values)) {
        object->serial = texture_new_serial();
        ctx->core.dirty |= DIRTY_TEXTURES;
    }
}

void gl_get_sampler_parameter(struct gl_context *ctx, GLuint sampler, GLenum pname, struct gl_results results)
{
    struct sampler_object *object = sampler_find(ctx, sampler);
    if (object)
        parameter_get(ctx, sampler_owner(object), pname, results);
}

void gl_sampler_parameter_integer(struct gl_context *ctx, GLuint sampler, GLenum pname, struct gl_values values)
{
    values.type = type_keeping_bits(pname, values.type);
    gl_sampler_parameter(ctx, sampler, pname, values);
}

void gl_get_sampler_parameter_integer(struct gl_context *ctx, GLuint sampler, GLenum pname, struct gl_results results)
{
    results.type = type_keeping_bits(pname, results.type);
    gl_get_sampler_parameter(ctx, sampler, pname, results);
}
