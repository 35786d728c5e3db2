/* From the target or name, and the level, that a call gives to a texture of the context. */
#pragma once

#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/sampler_object.h"

struct gl_context;

/* For a target that textures are bound to. Returns TARGET_COUNT after GL_INVALID_ENUM. */
enum texture_target binding_target(struct gl_context *ctx, GLenum target);

/* The same, with no error. */
enum texture_target target_named(const struct gl_context *ctx, GLenum target);

/* The active unit's texture. Returns NULL after GL_INVALID_ENUM. */
struct texture_object *bound_texture(struct gl_context *ctx, GLenum target);

/* The targets that a call takes. A cube map is named by a face, unless the call is for whole textures. */
enum target_choice {
    TARGETS_1D = 1,
    TARGETS_2D = 2,
    TARGETS_3D = 4,
    TARGETS_ANY_SHAPE = TARGETS_1D | TARGETS_2D | TARGETS_3D,
    TARGETS_2D_MULTISAMPLE = 8,
    TARGETS_3D_MULTISAMPLE = 16,
    TARGETS_BUFFER = 32,
    TARGETS_ALL = TARGETS_ANY_SHAPE | TARGETS_2D_MULTISAMPLE | TARGETS_3D_MULTISAMPLE | TARGETS_BUFFER,
    TARGETS_PROXY = 64,
    TARGETS_WHOLE = 128,
};

/* Returns false after GL_INVALID_VALUE. */
bool check_level_number(struct gl_context *ctx, enum texture_target target, GLint level);

/* Returns false after GL_INVALID_ENUM for the target, or GL_INVALID_VALUE for the level. */
bool resolve_level(struct gl_context *ctx, GLenum target, GLint level, unsigned choice, struct level_address *address);

/* How a call picks its texture: the one bound to a target, or with direct state access by its name. */
struct texture_pick {
    GLuint value;
    bool is_name;
};

static inline struct texture_pick by_target(GLenum target)
{
    return (struct texture_pick){target, false};
}

static inline struct texture_pick by_name(GLuint name)
{
    return (struct texture_pick){name, true};
}

/* A whole texture of one of these kinds. Returns NULL after GL_INVALID_ENUM for a target, or GL_INVALID_OPERATION for
 * a name. */
struct texture_object *picked_texture(struct gl_context *ctx, struct texture_pick pick, unsigned choice);

/* Like resolve_level. A name cannot say a face, so to the calls for parts of a level a named cube map is 3D, with its
 * faces along z. The address is then that of the first face. */
bool resolve_picked_level(struct gl_context *ctx, struct texture_pick pick, GLint level, unsigned choice,
                          struct level_address *address);

static inline bool picks_all_faces(struct texture_pick pick, struct level_address address)
{
    return pick.is_name && address.texture->target == TARGET_CUBE;
}

/* The enumerant that binds a texture of this kind. */
GLenum target_enumerant(enum texture_target target);

/* Returns NULL after GL_INVALID_OPERATION. */
struct sampler_object *sampler_find(struct gl_context *ctx, GLuint name);
