/* The parameters of textures and of sampler objects: one table, one setter and one getter. */
#pragma once

#include "frontend/core/values.h"
#include "frontend/objects/texture/sampler_object.h"
#include "frontend/objects/texture/texture_object.h"

struct gl_context;

/* The parameters of a texture, or the first few of them in a sampler object. */
struct parameter_owner {
    void *parameters;
    size_t size;
    enum texture_target target; /* a sampler object takes what a 2D texture does */
};

static inline struct parameter_owner texture_owner(struct texture_object *texture)
{
    return (struct parameter_owner){&texture->parameters, sizeof texture->parameters, texture->target};
}

static inline struct parameter_owner sampler_owner(struct sampler_object *sampler)
{
    return (struct parameter_owner){&sampler->parameters, sizeof sampler->parameters, TARGET_2D};
}

/* Whether it is one that a texture which is only fetched from has no use for. */
bool parameter_steers_filtering(GLenum name);

/* Returns whether it changed. */
bool parameter_set(struct gl_context *ctx, struct parameter_owner owner, GLenum name, struct gl_values values);
void parameter_get(struct gl_context *ctx, struct parameter_owner owner, GLenum name, struct gl_results results);
