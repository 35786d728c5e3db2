/* Textures and renderbuffers on the storage of an EGLImage (OES_EGL_image). */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/framebuffer/shared_surface.h"

static bool find_image(struct gl_context *ctx, GLeglImageOES image, struct surface *surface)
{
    if (shared_surface_find(image, surface))
        return true;
    gl_error(ctx, GL_INVALID_VALUE, "%p is not an EGLImage", image);
    return false;
}

void gl_egl_image_target_texture_2d_oes(struct gl_context *ctx, GLenum target, GLeglImageOES image)
{
    if (target != GL_TEXTURE_2D) {
        gl_error_enum(ctx, "target", target);
        return;
    }
    struct texture_object *texture = bound_texture(ctx, target);
    struct surface surface;
    if (!find_image(ctx, image, &surface))
        return;
    if (texture->immutable_levels)
        gl_error(ctx, GL_INVALID_OPERATION, "the texture's storage is immutable");
    else if (gpu_image_describe(surface.attachment.image)->kind == GPU_IMAGE_3D || surface.samples > 1 ||
             surface.format.compression || surface.format.base_format == GL_STENCIL_INDEX ||
             surface.format.base_format == GL_COLOR_INDEX)
        gl_error(ctx, GL_INVALID_OPERATION, "this image cannot be a 2D texture");
    else
        levels_adopt(&ctx->core, texture,
                     &(struct level_shape){.format = surface.format, .extent = {surface.width, surface.height, 1}},
                     &surface.attachment);
    gpu_image_release(surface.attachment.image);
}

void gl_egl_image_target_renderbuffer_storage_oes(struct gl_context *ctx, GLenum target, GLeglImageOES image)
{
    struct renderbuffer_object *renderbuffer = ctx->draw.framebuffers.renderbuffer;
    struct surface surface;
    if (target != GL_RENDERBUFFER) {
        gl_error_enum(ctx, "target", target);
        return;
    }
    if (!find_image(ctx, image, &surface))
        return;
    if (!renderbuffer)
        gl_error(ctx, GL_INVALID_OPERATION, "no renderbuffer is bound");
    else if (!surface.format.renderable || surface.format.compression)
        gl_error(ctx, GL_INVALID_OPERATION, "this image cannot be drawn to");
    else
        renderbuffer_adopt(&ctx->core, renderbuffer, &surface);
    gpu_image_release(surface.attachment.image);
}
