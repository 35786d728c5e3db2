/* The names of textures, and their bindings (GL 2.1, section 3.8.12). */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/core/values.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "frontend/draw/bindings/textures.h"

#include <stdlib.h>

void gl_active_texture(struct gl_context *ctx, GLenum texture)
{
    GLuint unit = texture - GL_TEXTURE0;
    if (unit >= (ctx->core.api & API_ES1 ? MAX_TEXTURE_COORDS : MAX_TEXTURE_UNITS)) {
        gl_error_enum(ctx, "texture unit", texture);
        return;
    }
    ctx->draw.textures.active_unit = unit;
    if (unit >= ctx->draw.textures.units_used)
        ctx->draw.textures.units_used = unit + 1;
}

void gl_gen_textures(struct gl_context *ctx, GLsizei n, GLuint *textures)
{
    generate_names(ctx, &ctx->core.share->textures, n, textures);
}

/* A name becomes a texture when it is first bound. */
__attribute__((noinline)) static struct texture_object *create_named(struct gl_context *ctx, GLuint name,
                                                                     enum texture_target target)
{
    if ((ctx->core.api & API_CORE) && !names_entry(&ctx->core.share->textures, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a name from glGenTextures", name);
        return NULL;
    }
    struct texture_object *texture = texture_create(name, target);
    if (texture && names_insert(&ctx->core.share->textures, name, texture))
        return texture;
    free(texture);
    gl_error_out_of_memory(ctx);
    return NULL;
}

void gl_bind_texture(struct gl_context *ctx, GLenum target, GLuint texture)
{
    enum texture_target kind = binding_target(ctx, target);
    if (kind == TARGET_COUNT)
        return;
    struct texture_object *object =
        texture ? names_find(&ctx->core.share->textures, texture) : ctx->draw.textures.defaults[kind];
    struct texture_object **binding = &ctx->draw.textures.units[ctx->draw.textures.active_unit].bound[kind];
    if (object == *binding)
        return;
    if (!object)
        object = create_named(ctx, texture, kind);
    if (!object)
        return;
    if (object->target != kind) {
        gl_error(ctx, GL_INVALID_OPERATION, "texture %u was made for another target than %s", texture,
                 gl_enum_name(target));
        return;
    }
    texture_reference(binding, object);
    ctx->core.dirty |= DIRTY_TEXTURES;
}

void gl_create_textures(struct gl_context *ctx, GLenum target, GLsizei n, GLuint *textures)
{
    enum texture_target kind = binding_target(ctx, target);
    if (kind == TARGET_COUNT || !generate_names(ctx, &ctx->core.share->textures, n, textures))
        return;
    for (GLsizei i = 0; i < n; i++) {
        if (!create_named(ctx, textures[i], kind))
            return;
    }
}

/* Texture 0 unbinds every target of the unit. */
void gl_bind_texture_unit(struct gl_context *ctx, GLuint unit, GLuint texture)
{
    struct texture_state *state = &ctx->draw.textures;
    if (unit >= MAX_TEXTURE_UNITS) {
        gl_error(ctx, GL_INVALID_VALUE, "unit %u is not below %d", unit, MAX_TEXTURE_UNITS);
        return;
    }
    struct texture_object *object = texture ? picked_texture(ctx, by_name(texture), TARGETS_ALL) : NULL;
    if (texture && (!object || object == state->units[unit].bound[object->target]))
        return;
    if (object)
        texture_reference(&state->units[unit].bound[object->target], object);
    for (size_t target = 0; !object && target < TARGET_COUNT; target++)
        texture_reference(&state->units[unit].bound[target], state->defaults[target]);
    state->units_used = unit < state->units_used ? state->units_used : unit + 1;
    state->targets_used = TARGET_COUNT;
    ctx->core.dirty |= DIRTY_TEXTURES;
}

void gl_delete_textures(struct gl_context *ctx, GLsizei n, const GLuint *textures)
{
    if (!check_count(ctx, n) || !textures)
        return;
    for (GLsizei i = 0; i < n; i++) {
        if (!names_entry(&ctx->core.share->textures, textures[i]))
            continue;
        struct texture_object *texture = names_find(&ctx->core.share->textures, textures[i]);
        names_remove(&ctx->core.share->textures, textures[i]);
        if (texture) {
            framebuffers_detach(&ctx->draw, &texture->object);
            textures_unbind(&ctx->draw, texture);
            texture_reference(&texture, NULL);
        }
    }
}

GLboolean gl_is_texture(struct gl_context *ctx, GLuint texture)
{
    return names_find(&ctx->core.share->textures, texture) != NULL;
}

/* Every texture is resident, so priorities are only kept. */
void gl_prioritize_textures(struct gl_context *ctx, GLsizei n, const GLuint *textures, const GLfloat *priorities)
{
    if (!check_count(ctx, n) || !textures || !priorities)
        return;
    for (GLsizei i = 0; i < n; i++) {
        struct texture_object *texture = names_find(&ctx->core.share->textures, textures[i]);
        if (texture)
            texture->parameters.priority = clamp_float(priorities[i], 0, 1);
    }
}

/* When all are resident, the specification leaves `residences` as it is. */
GLboolean gl_are_textures_resident(struct gl_context *ctx, GLsizei n, const GLuint *textures, GLboolean *residences)
{
    if (!check_count(ctx, n) || !textures || !residences)
        return GL_FALSE;
    for (GLsizei i = 0; i < n; i++) {
        if (!gl_is_texture(ctx, textures[i])) {
            gl_error(ctx, GL_INVALID_VALUE, "%u is not a texture", textures[i]);
            return GL_FALSE;
        }
    }
    return GL_TRUE;
}
