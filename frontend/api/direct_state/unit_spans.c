/* Binding the textures or samplers of several units in one call (ARB_multi_bind). An error leaves out only its own
 * unit, and no array stands for zeros. */
#include "frontend/api/context/checks.h"

void gl_bind_textures(struct gl_context *ctx, GLuint first, GLsizei count, const GLuint *textures)
{
    if (!check_binding_span(ctx, first, count, MAX_TEXTURE_UNITS))
        return;
    for (GLuint i = 0; i < (GLuint)count; i++)
        gl_bind_texture_unit(ctx, first + i, textures ? textures[i] : 0);
}

void gl_bind_samplers(struct gl_context *ctx, GLuint first, GLsizei count, const GLuint *samplers)
{
    if (!check_binding_span(ctx, first, count, MAX_TEXTURE_UNITS))
        return;
    for (GLuint i = 0; i < (GLuint)count; i++)
        gl_bind_sampler(ctx, first + i, samplers ? samplers[i] : 0);
}

/* ARB_multi_bind has this call even where there are no image units, and then only an empty span is valid. */
void gl_bind_image_textures(struct gl_context *ctx, GLuint first, GLsizei count,
                            __attribute__((unused)) const GLuint *textures)
{
    check_binding_span(ctx, first, count, 0);
}
