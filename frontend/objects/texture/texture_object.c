/* The life of texture objects. */
#include "frontend/objects/texture/texture_object.h"

#include "frontend/core/core_context.h"
#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/texture/levels.h"
#include "frontend/objects/texture/sampling.h"
#include "frontend/objects/texture/views.h"

#include <stdlib.h>

uint64_t texture_new_serial(void)
{
    static _Atomic uint64_t last;
    return ++last;
}

struct texture_parameters texture_initial_parameters(enum texture_target target)
{
    struct texture_parameters parameters = {
        .sampler = sampler_initial_parameters(),
        .max_level = 1000,
        .depth_mode = GL_LUMINANCE,
        .depth_stencil_mode = GL_DEPTH_COMPONENT,
        .swizzle = {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA},
        .priority = 1,
    };
    struct sampler_parameters *sampler = &parameters.sampler;
    if (target == TARGET_RECTANGLE || target_is_multisample(target)) {
        sampler->wrap[0] = sampler->wrap[1] = sampler->wrap[2] = GL_CLAMP_TO_EDGE;
        sampler->min_filter = sampler->mag_filter = target == TARGET_RECTANGLE ? GL_LINEAR : GL_NEAREST;
    }
    return parameters;
}

struct texture_object *texture_create(GLuint name, enum texture_target target)
{
    size_t faces = target == TARGET_CUBE ? CUBE_FACES : 1;
    struct texture_object *texture = calloc(1, sizeof *texture + faces * sizeof texture->levels[0]);
    if (!texture)
        return NULL;
    texture->object = (struct gl_object){.name = name, .references = 1};
    texture->target = target;
    texture->checked_at_each_use = target == TARGET_BUFFER;
    texture->parameters = texture_initial_parameters(target);
    return texture;
}

static void texture_destroy(struct texture_object *texture)
{
    sampling_forget(texture);
    levels_free(texture);
    view_family_release(texture->family);
    buffer_reference(&texture->buffer, NULL);
    free(texture->palette);
    free(texture->object.label);
    free(texture);
}

void texture_reference(struct texture_object **reference, struct texture_object *texture)
{
    struct texture_object *old = *reference;
    if (texture)
        texture->object.references++;
    *reference = texture;
    if (old && --old->object.references == 0)
        texture_destroy(old);
}

void texture_changed(struct core_context *core, struct texture_object *texture)
{
    sampling_forget(texture);
    core->dirty |= DIRTY_TEXTURES;
}

void texture_takes_foreign_bits(struct core_context *core, struct texture_object *texture)
{
    if (texture->has_foreign_bits)
        return;
    texture->has_foreign_bits = texture->drawn_to = true;
    texture_changed(core, texture);
}

void texture_make_immutable(struct texture_object *texture, uint32_t levels)
{
    uint32_t layers =
        target_is_array(texture->target) ? texture->levels[0][0]->extent.depth : texture_face_count(texture);
    texture->immutable_levels = (GLint)levels;
    texture->viewed = (struct view_range){.levels = levels, .layers = layers};
}

struct level_range texture_level_range(const struct texture_object *texture)
{
    uint32_t first = (uint32_t)texture->parameters.base_level;
    uint32_t last = (uint32_t)texture->parameters.max_level;
    if (texture->immutable_levels) {
        uint32_t highest = texture->viewed.levels - 1;
        first = first < highest ? first : highest;
        return (struct level_range){first, last < first ? first : last < highest ? last : highest};
    }
    return (struct level_range){first < MAX_TEXTURE_LEVELS ? first : MAX_TEXTURE_LEVELS,
                                last < MAX_TEXTURE_LEVELS ? last : MAX_TEXTURE_LEVELS - 1};
}

static void release_texture(void *object, __attribute__((unused)) void *user)
{
    struct texture_object *texture = object;
    texture_reference(&texture, NULL);
}

void textures_free_shared(struct share_group *group)
{
    names_visit(&group->textures, release_texture, NULL);
    names_free(&group->textures);
}
