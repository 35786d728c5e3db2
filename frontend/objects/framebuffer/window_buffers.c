#include "frontend/objects/framebuffer/window_buffers.h"

#include "frontend/core/core_context.h"
#include "translate/framebuffer/render_scale.h"
#include "vk_backend/transfer.h"

static uint32_t smaller(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static bool allocate(struct core_context *core, const struct window_buffers *buffers, struct surface *surface)
{
    surface->width = smaller(buffers->width ? buffers->width : 1, (uint32_t)core->limits.renderbuffer_size);
    surface->height = smaller(buffers->height ? buffers->height : 1, (uint32_t)core->limits.renderbuffer_size);
    surface->samples = 1;
    if (surface != &buffers->accum) {
        uint32_t forced = forced_sample_count(buffers->least_samples, core->limits.sample_counts);
        surface->samples = buffers->format.samples > forced ? buffers->format.samples : forced;
        surface->scale = render_scale_for(buffers->render_scale, surface->width, surface->height,
                                          (uint32_t)core->limits.renderbuffer_size);
    }
    return surface_allocate(core, surface);
}

static void copy_common_area(struct core_context *core, const struct surface *to, const struct surface *from)
{
    struct gpu_region source = {
        .image = from->attachment.image,
        .aspect = from->format.aspects,
        .extent = {smaller(surface_unscaled(to).width, surface_unscaled(from).width),
                   smaller(surface_unscaled(to).height, surface_unscaled(from).height), 1},
    };
    struct gpu_region destination = source;
    destination.image = to->attachment.image;
    gpu_copy_image(core->gpu, &destination, &source);
}

void window_buffers_catch_up(struct core_context *core, struct window_buffers *buffers)
{
    bool outdated = buffers->outdated;
    buffers->outdated = false;
    if (outdated && buffers->sources.catch_up)
        buffers->sources.catch_up(core, buffers);
}

/* Swaps spare the copy until the program first uses the front. The last frame is then still in the back buffer, or
 * else only in the window. */
static void fill_new_front(struct core_context *core, struct window_buffers *buffers)
{
    copy_common_area(core, &buffers->front, &buffers->back);
    if (buffers->back_drawn && buffers->sources.load_front)
        buffers->sources.load_front(core, buffers);
}

struct surface *window_buffers_color(struct core_context *core, struct window_buffers *buffers, bool back)
{
    struct surface *surface = back && buffers->format.double_buffered ? &buffers->back : &buffers->front;
    if (surface->attachment.image)
        return surface;

    /* In the order of the bytes that window systems show, so that presenting is a plain copy. */
    image_format_choose(&surface->format, buffers->format.alpha_bits ? GL_RGBA8 : GL_RGB8, core->capabilities);
    surface->format.vk_format = VK_FORMAT_B8G8R8A8_UNORM;
    surface->format.texel.format = GL_BGRA;
    surface->format.is_srgb = buffers->format.srgb;
    if (!allocate(core, buffers, surface))
        return NULL;
    if (surface == &buffers->front && buffers->swapped && buffers->back.attachment.image)
        fill_new_front(core, buffers);
    return surface;
}

struct surface *window_buffers_depth_stencil(struct core_context *core, struct window_buffers *buffers)
{
    struct surface *surface = &buffers->depth_stencil;
    if (surface->attachment.image)
        return surface;
    GLenum depth_alone = buffers->format.depth_bits > 16 ? GL_DEPTH_COMPONENT24 : GL_DEPTH_COMPONENT16;
    image_format_choose(&surface->format, buffers->format.stencil_bits ? GL_DEPTH24_STENCIL8 : depth_alone,
                        core->capabilities);
    if (buffers->format.depth_bits == 32 && !buffers->format.stencil_bits) {
        surface->format.vk_format = VK_FORMAT_D32_SFLOAT;
        surface->format.texel.type = GL_FLOAT;
        surface->format.bits.depth = 32;
    }
    return allocate(core, buffers, surface) ? surface : NULL;
}

static void resize_surface(struct core_context *core, const struct window_buffers *buffers, struct surface *surface)
{
    struct surface old = *surface;
    if (!old.attachment.image)
        return;
    if (allocate(core, buffers, surface))
        copy_common_area(core, surface, &old);
    gpu_image_release(old.attachment.image);
}

void window_buffers_resize(struct core_context *core, struct window_buffers *buffers, uint32_t width, uint32_t height)
{
    if (buffers->width == width && buffers->height == height)
        return;
    buffers->width = width;
    buffers->height = height;
    resize_surface(core, buffers, &buffers->front);
    resize_surface(core, buffers, &buffers->back);
    resize_surface(core, buffers, &buffers->depth_stencil);
    resize_surface(core, buffers, &buffers->accum);
    core->dirty |= DIRTY_FRAMEBUFFER;
}

void window_buffers_make_encodable(struct core_context *core, struct window_buffers *buffers)
{
    buffers->format.srgb = buffers->front.format.is_srgb = buffers->back.format.is_srgb = true;
    resize_surface(core, buffers, &buffers->front);
    resize_surface(core, buffers, &buffers->back);
    core->dirty |= DIRTY_FRAMEBUFFER;
}

const struct surface *window_buffers_swap(struct core_context *core, struct window_buffers *buffers)
{
    const struct surface *back = window_buffers_color(core, buffers, true);
    if (!back)
        return NULL;
    if (back != &buffers->front && buffers->front.attachment.image)
        copy_common_area(core, &buffers->front, back);
    buffers->swapped = true;
    buffers->front_drawn = buffers->back_drawn = false;
    /* The next draw sets `front_drawn` again if it should, and sees a resize that another context made. */
    core->dirty |= DIRTY_FRAMEBUFFER;
    return back;
}

void window_buffers_widen(struct window_buffers *buffers, const struct window_format *format)
{
    struct window_format *own = &buffers->format;
    if (format->accum_bits)
        own->accum_bits = format->accum_bits;
    if ((own->depth_bits || !format->depth_bits) && own->stencil_bits >= format->stencil_bits)
        return;
    own->depth_bits = format->depth_bits;
    own->stencil_bits = format->stencil_bits;
    gpu_image_release(buffers->depth_stencil.attachment.image);
    buffers->depth_stencil = (struct surface){0};
}

void window_buffers_free(struct window_buffers *buffers)
{
    struct surface *surfaces[] = {&buffers->front, &buffers->back, &buffers->depth_stencil, &buffers->accum};
    for (size_t i = 0; i < COUNT_OF(surfaces); i++) {
        gpu_image_release(surfaces[i]->attachment.image);
        *surfaces[i] = (struct surface){0};
    }
}
