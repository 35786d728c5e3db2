#include "frontend/draw/pixels/pixel_resources.h"

#include "frontend/draw/state/draw_context.h"
#include "generated/shaders.h"

#include <string.h>

static const struct spirv_code *const SHADER_CODE[PIXEL_SHADER_COUNT] = {
    [PIXEL_SHADER_COVER] = &spirv_cover_vert,
    [PIXEL_SHADER_COLOR] = &spirv_blit_color_frag,
    [PIXEL_SHADER_COLOR_SAMPLES] = &spirv_blit_color_samples_frag,
    [PIXEL_SHADER_SIGNED] = &spirv_blit_signed_frag,
    [PIXEL_SHADER_SIGNED_SAMPLES] = &spirv_blit_signed_samples_frag,
    [PIXEL_SHADER_UNSIGNED] = &spirv_blit_unsigned_frag,
    [PIXEL_SHADER_UNSIGNED_SAMPLES] = &spirv_blit_unsigned_samples_frag,
    [PIXEL_SHADER_DEPTH] = &spirv_blit_depth_frag,
    [PIXEL_SHADER_DEPTH_SAMPLES] = &spirv_blit_depth_samples_frag,
    [PIXEL_SHADER_STENCIL] = &spirv_blit_stencil_frag,
    [PIXEL_SHADER_STENCIL_SAMPLES] = &spirv_blit_stencil_samples_frag,
    [PIXEL_SHADER_DEPTH_PIXELS] = &spirv_depth_pixels_frag,
    [PIXEL_SHADER_ACCUMULATE] = &spirv_accumulate_frag,
};

void pixel_resources_free(struct draw_context *ctx)
{
    struct pixel_resources *resources = &ctx->pixel_resources;
    for (size_t i = 0; i < SCRATCH_IMAGE_COUNT; i++)
        gpu_image_release(resources->scratch[i].image);
    for (size_t i = 0; i < PIXEL_SHADER_COUNT; i++) {
        if (resources->shaders[i])
            gpu_shader_release(resources->shaders[i]);
    }
    gpu_sampler_release(resources->sampler);
}

/* Sizes come in few classes, so that an image serves many rectangles, and a small one never pays for a large image. */
static uint32_t size_class(const struct draw_context *ctx, uint32_t size)
{
    enum { SMALL = 64, STEP = 256 };
    uint32_t rounded = size <= SMALL ? SMALL : (size + STEP - 1) / STEP * STEP;
    return rounded <= (uint32_t)ctx->core.limits.renderbuffer_size ? rounded : size;
}

static bool scratch_matches(const struct scratch_image *scratch, enum scratch_role role,
                            const struct gpu_image_description *wanted)
{
    if (!scratch->image || scratch->role != role)
        return false;
    const struct gpu_image_description *held = gpu_image_describe(scratch->image);
    return held->format == wanted->format && held->samples == wanted->samples && held->width == wanted->width &&
           held->height == wanted->height;
}

bool pixel_scratch(struct draw_context *ctx, enum scratch_role role, struct surface *surface)
{
    struct gpu_image_description wanted = {
        .format = surface->format.vk_format,
        .width = size_class(ctx, surface->width),
        .height = size_class(ctx, surface->height),
        .depth = 1,
        .levels = 1,
        .samples = surface->samples,
    };
    struct scratch_image *images = ctx->pixel_resources.scratch;
    size_t found = 0;
    while (found < SCRATCH_IMAGE_COUNT - 1 && !scratch_matches(&images[found], role, &wanted))
        found++;

    if (!scratch_matches(&images[found], role, &wanted)) {
        gpu_image_release(images[found].image);
        images[found] = (struct scratch_image){gpu_image_create(ctx->core.gpu, &wanted), role};
        if (!images[found].image)
            return false;
    }
    struct scratch_image used = images[found];
    memmove(images + 1, images, found * sizeof *images);
    images[0] = used;
    surface->attachment = (struct gpu_attachment){.image = used.image};
    return true;
}

struct gpu_shader *pixel_shader(struct draw_context *ctx, enum pixel_shader shader)
{
    struct gpu_shader **kept = &ctx->pixel_resources.shaders[shader];
    if (!*kept)
        *kept = gpu_shader_get(ctx->core.gpu, SHADER_CODE[shader]->words, SHADER_CODE[shader]->count);
    return *kept;
}

struct gpu_sampler *pixel_sampler(struct draw_context *ctx)
{
    static const struct gpu_sampler_description NEAREST = {0};
    struct gpu_sampler **kept = &ctx->pixel_resources.sampler;
    if (!*kept)
        *kept = gpu_sampler_get(ctx->core.gpu, &NEAREST);
    return *kept;
}
