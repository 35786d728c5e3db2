#include "frontend/api/texture/getters.h"

#include "frontend/api/context/context.h"
#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/texture/buffer_texture.h"

static const struct texture_unit *active_unit(const struct gl_context *ctx)
{
    return &ctx->draw.textures.units[ctx->draw.textures.active_unit];
}

/* TARGET_COUNT for any other name. */
static enum texture_target target_of_binding(GLenum name)
{
    static const GLenum names[TARGET_COUNT] = {
        [TARGET_1D] = GL_TEXTURE_BINDING_1D,
        [TARGET_2D] = GL_TEXTURE_BINDING_2D,
        [TARGET_RECTANGLE] = GL_TEXTURE_BINDING_RECTANGLE,
        [TARGET_3D] = GL_TEXTURE_BINDING_3D,
        [TARGET_CUBE] = GL_TEXTURE_BINDING_CUBE_MAP,
        [TARGET_1D_ARRAY] = GL_TEXTURE_BINDING_1D_ARRAY,
        [TARGET_2D_ARRAY] = GL_TEXTURE_BINDING_2D_ARRAY,
        [TARGET_2D_MULTISAMPLE] = GL_TEXTURE_BINDING_2D_MULTISAMPLE,
        [TARGET_2D_MULTISAMPLE_ARRAY] = GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
        [TARGET_BUFFER] = GL_TEXTURE_BINDING_BUFFER,
        [TARGET_CUBE_ARRAY] = GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
    };
    enum texture_target target = 0;
    while (target < TARGET_COUNT && names[target] != name)
        target++;
    return target;
}

void get_texture_binding(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, texture_name(active_unit(ctx)->bound[target_of_binding(name)]));
}

void get_sampler_binding(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, sampler_name(active_unit(ctx)->sampler));
}

void get_buffer_texture(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct texture_object *texture = active_unit(ctx)->bound[TARGET_BUFFER];
    results_set_enum(results, 0,
                     name == GL_TEXTURE_BUFFER_FORMAT_ARB ? buffer_texture_format(&ctx->core, texture)
                                                          : buffer_name(texture->buffer));
}

void get_texel_buffer_alignment(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    results_set_int(results, 0, (GLint64)ctx->core.capabilities->limits.minTexelBufferOffsetAlignment);
}

bool textures_get_indexed(struct gl_context *ctx, GLenum name, GLuint unit, struct gl_results results)
{
    enum texture_target target = target_of_binding(name);
    if ((target == TARGET_COUNT && name != GL_SAMPLER_BINDING) ||
        !(ctx->core.api & (target == TARGET_CUBE_ARRAY ? API_CUBE_ARRAYS : API_GL30)))
        return false;
    if (unit >= MAX_TEXTURE_UNITS)
        gl_error(ctx, GL_INVALID_VALUE, "unit %u is not below %d", unit, MAX_TEXTURE_UNITS);
    else if (target == TARGET_COUNT)
        results_set_enum(results, 0, sampler_name(ctx->draw.textures.units[unit].sampler));
    else
        results_set_enum(results, 0, texture_name(ctx->draw.textures.units[unit].bound[target]));
    return true;
}
