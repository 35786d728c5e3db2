/* glBlitFramebuffer (GL 3.3, section 4.3.2, ES 3.0, section 4.3.3, and EXT_framebuffer_multisample_blit_scaled). */
#include "frontend/api/context/context.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "frontend/draw/framebuffer/blit.h"

#include <stdlib.h>
#include <string.h>

enum { DEPTH_STENCIL_BITS = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT };

static bool is_scaled_resolve(GLenum filter)
{
    return filter == GL_SCALED_RESOLVE_FASTEST_EXT || filter == GL_SCALED_RESOLVE_NICEST_EXT;
}

static bool check_arguments(struct gl_context *ctx, GLbitfield mask, GLenum filter)
{
    if (mask & ~(GLbitfield)(GL_COLOR_BUFFER_BIT | DEPTH_STENCIL_BITS)) {
        gl_error(ctx, GL_INVALID_VALUE, "mask 0x%x names more than the colour, depth and stencil buffers", mask);
        return false;
    }
    if (filter != GL_NEAREST && filter != GL_LINEAR && !(is_scaled_resolve(filter) && (ctx->core.api & API_GL))) {
        gl_error_enum(ctx, "filter", filter);
        return false;
    }
    if (filter != GL_NEAREST && (mask & DEPTH_STENCIL_BITS)) {
        gl_error(ctx, GL_INVALID_OPERATION, "depth and stencil need the filter GL_NEAREST");
        return false;
    }
    return true;
}

static long long side_length(const GLint corners[4], int axis)
{
    return llabs((long long)corners[axis + 2] - corners[axis]);
}

/* On the desktop, formats may differ, as from GL 4.4 on, and a rectangle may be flipped: games rely on both. */
static bool check_samples(struct gl_context *ctx, const struct surface_blit *blit, GLenum filter, uint32_t read,
                          uint32_t draw)
{
    if (is_scaled_resolve(filter)) {
        if (read <= 1 || draw > 1)
            gl_error(ctx, GL_INVALID_OPERATION, "%s only goes from many samples to one", gl_enum_name(filter));
        return read > 1 && draw <= 1;
    }
    bool in_place = memcmp(blit->to_corners, blit->from_corners, sizeof blit->to_corners) == 0;
    if (ctx->core.api & API_ES && (draw > 1 || (read > 1 && !in_place))) {
        gl_error(ctx, GL_INVALID_OPERATION, "ES only resolves samples, and only into the same rectangle");
        return false;
    }
    if (read > 1 && draw > 1 && read != draw) {
        gl_error(ctx, GL_INVALID_OPERATION, "the framebuffers have %u and %u samples", read, draw);
        return false;
    }
    if ((read > 1 || draw > 1) && (side_length(blit->to_corners, 0) != side_length(blit->from_corners, 0) ||
                                   side_length(blit->to_corners, 1) != side_length(blit->from_corners, 1))) {
        gl_error(ctx, GL_INVALID_OPERATION, "a multisampled rectangle cannot be scaled");
        return false;
    }
    return true;
}

/* A buffer that either framebuffer lacks is left out, and that is no error. */
static VkImageAspectFlags depth_stencil_aspects(GLbitfield mask, const struct read_surfaces *read,
                                                const struct draw_surfaces *draw)
{
    VkImageAspectFlags aspects = 0;
    if ((mask & GL_DEPTH_BUFFER_BIT) && read->depth.attachment.image && draw->depth_bits)
        aspects |= VK_IMAGE_ASPECT_DEPTH_BIT;
    if ((mask & GL_STENCIL_BUFFER_BIT) && read->stencil.attachment.image && draw->stencil_bits)
        aspects |= VK_IMAGE_ASPECT_STENCIL_BIT;
    return aspects;
}

static bool refuse(struct gl_context *ctx, const char *reason)
{
    gl_error(ctx, GL_INVALID_OPERATION, "%s", reason);
    return false;
}

static GLenum sized_format(GLenum name)
{
    if (name == GL_RGBA || name == GL_BGRA || name == GL_BGRA8_EXT)
        return GL_RGBA8;
    return name == GL_RGB ? GL_RGB8 : name;
}

static bool check_color(struct gl_context *ctx, const struct read_surfaces *read, const struct surface *to, bool linear)
{
    const struct image_format *from = &read->color.format;
    bool integers = image_format_is_integer(from) || image_format_is_integer(&to->format);
    if (integers && from->component_type != to->format.component_type)
        return refuse(ctx, "a buffer of integers goes only with another of the same signedness");
    if (integers && linear)
        return refuse(ctx, "integers need the filter GL_NEAREST");
    if (!(ctx->core.api & API_ES))
        return true;
    if (attachments_are_same(&read->color.attachment, &to->attachment))
        return refuse(ctx, "the read buffer is also a draw buffer");
    /* A window has no internal format that a program could match. */
    bool between_objects = !read->is_window && ctx->draw.framebuffers.draw;
    if (read->samples > 1 && between_objects &&
        sized_format(from->internal_format) != sized_format(to->format.internal_format))
        return refuse(ctx, "resolving samples needs buffers of one format");
    return true;
}

static bool check_colors(struct gl_context *ctx, const struct read_surfaces *read, bool linear)
{
    const struct draw_surfaces *draw = &ctx->draw.framebuffers.target;
    for (uint32_t i = 0; read->color.attachment.image && i < draw->color_count; i++) {
        if (draw->color[i].attachment.image && !check_color(ctx, read, &draw->color[i], linear))
            return false;
    }
    return true;
}

static bool check_depth_stencil(struct gl_context *ctx, const struct read_surfaces *read, VkImageAspectFlags aspects)
{
    const struct surface *to = &ctx->draw.framebuffers.target.depth_stencil;
    const struct surface *from = aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? &read->depth : &read->stencil;
    bool es = ctx->core.api & API_ES;
    bool compares_depth =
        aspects & VK_IMAGE_ASPECT_DEPTH_BIT || (es && from->format.bits.depth && to->format.bits.depth);
    if (compares_depth &&
        (from->format.bits.depth != to->format.bits.depth || from->format.component_type != to->format.component_type))
        return refuse(ctx, "the depth buffers have different formats");
    if (es && attachments_are_same(&from->attachment, &to->attachment))
        return refuse(ctx, "both framebuffers have the same depth or stencil buffer");
    return true;
}

void gl_blit_framebuffer(struct gl_context *ctx, GLint srcX0, GLint srcY0, GLint srcX1, GLint srcY1, GLint dstX0,
                         GLint dstY0, GLint dstX1, GLint dstY1, GLbitfield mask, GLenum filter)
{
    struct surface_blit blit = {
        .to_corners = {dstX0, dstY0, dstX1, dstY1},
        .from_corners = {srcX0, srcY0, srcX1, srcY1},
        .linear = filter != GL_NEAREST,
        .converts_srgb = framebuffer_converts_srgb(&ctx->draw),
    };
    struct read_surfaces read;
    const struct draw_surfaces *draw = &ctx->draw.framebuffers.target;
    if (!check_arguments(ctx, mask, filter) || !framebuffer_prepare_read(&ctx->draw, &read) ||
        !framebuffer_prepare_draw(&ctx->draw) ||
        !check_samples(ctx, &blit, filter,
                       read.is_window ? ctx->draw.framebuffers.read_window->format.samples : read.samples,
                       (uint32_t)framebuffer_describe(&ctx->draw).samples))
        return;

    VkImageAspectFlags aspects = depth_stencil_aspects(mask, &read, draw);
    if ((aspects && !check_depth_stencil(ctx, &read, aspects)) ||
        (mask & GL_COLOR_BUFFER_BIT && !check_colors(ctx, &read, blit.linear)))
        return;
    framebuffer_blit(&ctx->draw, &read, blit, aspects | (mask & GL_COLOR_BUFFER_BIT ? VK_IMAGE_ASPECT_COLOR_BIT : 0));
}
