#include "frontend/api/texture/getters.h"

#include "frontend/api/context/context.h"
#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/texture/buffer_texture.h"

static const struct texture_unit *active_unit(const struct gl_context *ctx)
{
    return &ctx->draw.textures.units[ctx->draw.textures.active_unit];
}

void get_texture_binding(struct gl_context *ctx, GLenum name, struct gl_results results)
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
    for (size_t target = 0; target < TARGET_COUNT; target++) {
        if (names[target] == name)
            results_set_enum(results, 0, texture_name(active_unit(ctx)->bound[target]));
    }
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
