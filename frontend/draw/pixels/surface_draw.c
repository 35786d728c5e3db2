#include "frontend/draw/pixels/surface_draw.h"

#include "frontend/draw/pixels/pixel_resources.h"
#include "frontend/draw/pixels/surface_region.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/framebuffer/integer_range.h"
#include "translate/framebuffer/render_scale.h"

#include <string.h>

enum { ALL_CHANNELS = 0xF, ALL_STENCIL_BITS = 0xFF };

/* The uniform block of shaders/pixels/source.glsl. */
struct source_uniforms {
    float corner[2], origin[2], step_size[2];
    int32_t last_texel[2];
    vec4 scale, bias;
    struct stored_channels source_channels, stored_channels;
    uint32_t least[4], greatest[4];
    int32_t first_sample, sample_count;
    uint32_t stencil_bit;
    VkBool32 linear, clamps, decodes, encodes;
};

struct gpu_view *surface_view(struct draw_context *ctx, const struct surface *surface, VkImageAspectFlags aspect)
{
    struct gpu_view_description view = {
        .first_level = surface->attachment.level,
        .levels = 1,
        .aspect = (surface->format.aspects & VK_IMAGE_ASPECT_COLOR_BIT) ? VK_IMAGE_ASPECT_COLOR_BIT : aspect,
        .first_layer = surface->attachment.layer,
        .skips_decoding = blit_raw_format(surface->format.vk_format) != surface->format.vk_format,
    };
    return gpu_image_view(ctx->core.gpu, surface->attachment.image, &view);
}

static struct source_uniforms uniforms_for(const struct surface_draw *draw)
{
    static const struct color_adjustment UNCHANGED = {.scale = {{1, 1, 1, 1}}};
    const struct color_adjustment *adjustment = draw->adjustment ? draw->adjustment : &UNCHANGED;
    const struct axis_mapping *x = &draw->mapping.x;
    const struct axis_mapping *y = &draw->mapping.y;
    struct source_uniforms uniforms = {
        .corner = {(float)x->begin, (float)y->begin},
        .origin = {(float)axis_mapping_at(x, x->begin), (float)axis_mapping_at(y, y->begin)},
        .step_size = {(float)x->scale, (float)y->scale},
        .last_texel = {(int32_t)draw->from->width - 1, (int32_t)draw->from->height - 1},
        .scale = adjustment->scale,
        .bias = adjustment->bias,
        .source_channels = blit_stored_channels(draw->from->format.base_format),
        .stored_channels = blit_stored_channels(draw->to->format.base_format),
        .sample_count = draw->to->samples == 1 ? (int32_t)draw->from->samples : 1,
        .linear = draw->linear,
        .clamps = adjustment->clamps,
        .decodes = draw->converts_srgb && draw->from->format.is_srgb,
        .encodes = draw->converts_srgb && draw->to->format.is_srgb,
    };
    for (unsigned channel = 0; image_format_is_integer(&draw->to->format) && channel < 4; channel++) {
        struct integer_range range = integer_range_of(&draw->to->format, channel);
        uniforms.least[channel] = (uint32_t)range.least;
        uniforms.greatest[channel] = (uint32_t)range.greatest;
    }
    return uniforms;
}

static bool set_shaders(struct draw_context *ctx, const struct surface_draw *draw, enum pixel_shader shader,
                        VkImageAspectFlags aspect)
{
    struct gpu_shader *vertex = pixel_shader(ctx, PIXEL_SHADER_COVER);
    struct gpu_shader *fragment = pixel_shader(ctx, shader);
    struct gpu_sampler *sampler = pixel_sampler(ctx);
    struct gpu_texture textures[] = {
        {surface_view(ctx, draw->from, aspect), sampler},
        {draw->addend ? surface_view(ctx, draw->addend, aspect) : NULL, sampler},
    };
    uint32_t count = draw->addend ? 2 : 1;
    if (!vertex || !fragment || !sampler || !textures[0].view || !textures[count - 1].view)
        return false;

    gpu_set_shaders(ctx->core.gpu, &(struct gpu_shaders){{vertex, fragment}});
    gpu_set_textures(ctx->core.gpu, GPU_FRAGMENT_STAGE, textures, count);
    return true;
}

static void set_rectangle(struct draw_context *ctx, const struct pixel_mapping *mapping)
{
    VkRect2D area = pixel_mapping_destination(mapping);
    gpu_set_viewport(ctx->core.gpu, &(VkViewport){(float)area.offset.x, (float)area.offset.y, (float)area.extent.width,
                                                  (float)area.extent.height, 0, 1});
    gpu_set_scissor(ctx->core.gpu, &area);
    gpu_set_raster(ctx->core.gpu, &(struct gpu_raster_state){.front_face = VK_FRONT_FACE_CLOCKWISE});
    gpu_set_topology(ctx->core.gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    gpu_set_vertex_layout(ctx->core.gpu, NULL);
    ctx->core.dirty = DIRTY_ALL;
}

static void draw_cover(struct draw_context *ctx, const struct source_uniforms *uniforms)
{
    void *block = gpu_write_uniforms(ctx->core.gpu, GPU_UNIFORMS_FRAGMENT, sizeof *uniforms);
    if (!block)
        return;
    memcpy(block, uniforms, sizeof *uniforms);
    gpu_draw(ctx->core.gpu, 0, 3);
}

/* A shader runs once a pixel, so the sample mask and a pass for each sample keep the samples apart. */
static void draw_samples(struct draw_context *ctx, const struct surface_draw *draw, struct source_uniforms uniforms)
{
    struct gpu_blend_state blend = {0};
    if (draw->aspects & VK_IMAGE_ASPECT_COLOR_BIT)
        blend.attachments[0].write_mask = ALL_CHANNELS & ~draw->kept_channels;

    uint32_t passes = draw->to->samples == draw->from->samples ? draw->to->samples : 1;
    for (uint32_t sample = 0; sample < passes; sample++) {
        blend.excluded_samples = passes > 1 ? ~(1U << sample) : 0;
        gpu_set_blend(ctx->core.gpu, &blend);
        uniforms.first_sample = (int32_t)sample;
        draw_cover(ctx, &uniforms);
    }
}

static void set_stencil_replace(struct draw_context *ctx, uint8_t value, uint8_t write_mask)
{
    struct gpu_stencil_face face = {
        .test = true,
        .compare = VK_COMPARE_OP_ALWAYS,
        .pass = VK_STENCIL_OP_REPLACE,
        .reference = value,
        .write_mask = write_mask,
    };
    gpu_set_stencil(ctx->core.gpu, &(struct gpu_stencil_state){face, face});
}

/* A shader cannot write stencil values. One pass zeroes the planes, then one for each sets it where the source has it.
 */
static void draw_stencil(struct draw_context *ctx, const struct surface_draw *draw)
{
    enum pixel_shader shader = draw->from->samples > 1 ? PIXEL_SHADER_STENCIL_SAMPLES : PIXEL_SHADER_STENCIL;
    uint8_t written = ALL_STENCIL_BITS & ~draw->kept_stencil_bits;
    if (!written || !set_shaders(ctx, draw, shader, VK_IMAGE_ASPECT_STENCIL_BIT))
        return;

    struct source_uniforms uniforms = uniforms_for(draw);
    gpu_set_depth(ctx->core.gpu, &(struct gpu_depth_state){0});
    set_stencil_replace(ctx, 0, written);
    draw_samples(ctx, draw, uniforms);
    for (uniforms.stencil_bit = 1; uniforms.stencil_bit <= written; uniforms.stencil_bit <<= 1) {
        if (uniforms.stencil_bit & written) {
            set_stencil_replace(ctx, ALL_STENCIL_BITS, (uint8_t)uniforms.stencil_bit);
            draw_samples(ctx, draw, uniforms);
        }
    }
}

static void draw_depth(struct draw_context *ctx, const struct surface_draw *draw)
{
    enum pixel_shader shader = draw->from->samples > 1 ? PIXEL_SHADER_DEPTH_SAMPLES : PIXEL_SHADER_DEPTH;
    if (!set_shaders(ctx, draw, shader, VK_IMAGE_ASPECT_DEPTH_BIT))
        return;
    gpu_set_depth(ctx->core.gpu,
                  &(struct gpu_depth_state){.test = true, .write = true, .compare = VK_COMPARE_OP_ALWAYS});
    draw_samples(ctx, draw, uniforms_for(draw));
}

static enum pixel_shader color_shader(const struct surface *from)
{
    if (from->format.component_type == GL_INT)
        return from->samples > 1 ? PIXEL_SHADER_SIGNED_SAMPLES : PIXEL_SHADER_SIGNED;
    if (from->format.component_type == GL_UNSIGNED_INT)
        return from->samples > 1 ? PIXEL_SHADER_UNSIGNED_SAMPLES : PIXEL_SHADER_UNSIGNED;
    return from->samples > 1 ? PIXEL_SHADER_COLOR_SAMPLES : PIXEL_SHADER_COLOR;
}

static void draw_color(struct draw_context *ctx, const struct surface_draw *draw)
{
    if (!set_shaders(ctx, draw, draw->addend ? PIXEL_SHADER_ACCUMULATE : color_shader(draw->from),
                     VK_IMAGE_ASPECT_COLOR_BIT))
        return;
    gpu_set_depth(ctx->core.gpu, &(struct gpu_depth_state){0});
    draw_samples(ctx, draw, uniforms_for(draw));
}

static void begin_writing(struct draw_context *ctx, const struct surface *to, VkImageAspectFlags aspects,
                          const struct pixel_mapping *mapping)
{
    struct gpu_target target = {.width = to->width, .height = to->height};
    if (aspects & VK_IMAGE_ASPECT_COLOR_BIT)
        target.color[0] = to->attachment;
    else
        target.depth_stencil = to->attachment;
    gpu_set_target(ctx->core.gpu, &target);
    gpu_set_queries(ctx->core.gpu, NULL);
    gpu_set_stencil(ctx->core.gpu, &(struct gpu_stencil_state){0});
    set_rectangle(ctx, mapping);
}

static void draw_aspects(struct draw_context *ctx, const struct surface_draw *draw)
{
    begin_writing(ctx, draw->to, draw->aspects, &draw->mapping);
    if (draw->aspects & VK_IMAGE_ASPECT_COLOR_BIT)
        draw_color(ctx, draw);
    if (draw->aspects & VK_IMAGE_ASPECT_DEPTH_BIT)
        draw_depth(ctx, draw);
    if (draw->aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        draw_stencil(ctx, draw);
}

/* A shader cannot read what it writes, nor a slice of a 3D image as a 2D one. */
static bool source_needs_copy(const struct surface_draw *draw)
{
    const struct surface *from = draw->from;
    return from->attachment.image == draw->to->attachment.image || surface_is_3d(from);
}

static bool copy_source(struct draw_context *ctx, struct surface_draw *draw, struct surface *copy)
{
    struct rectangle area = pixel_mapping_source(&draw->mapping, surface_bounds(draw->from), draw->linear);
    *copy = surface_like(draw->from, area, draw->from->samples);
    if (!pixel_scratch(ctx, SCRATCH_DRAW_SOURCE, copy))
        return false;

    struct gpu_region to = surface_region(copy, surface_bounds(copy));
    struct gpu_region from = surface_region(draw->from, area);
    gpu_copy_image(ctx->core.gpu, &to, &from);
    pixel_mapping_rebase(&draw->mapping, area.x, area.y);
    draw->from = copy;
    return true;
}

void surface_draw(struct draw_context *ctx, const struct surface_draw *draw)
{
    struct surface to = surface_unscaled(draw->to);
    struct surface from = surface_unscaled(draw->from);
    struct surface_draw readable = *draw;
    readable.to = &to;
    readable.from = &from;
    if (!scale_pixel_mapping(&readable.mapping, draw->to->scale, draw->from->scale))
        return;
    struct surface copy;
    if (!source_needs_copy(draw) || copy_source(ctx, &readable, &copy))
        draw_aspects(ctx, &readable);
}

void surface_draw_depth_fragments(struct draw_context *ctx, const struct surface *depths,
                                  const struct pixel_mapping *mapping, vec4 color)
{
    const struct surface *to = &ctx->framebuffers.target.color[0];
    struct color_adjustment constant = {.scale = {{0}}, .bias = color};
    struct surface_draw draw = {.to = to, .from = depths, .mapping = *mapping, .adjustment = &constant};
    bool has_color = ctx->framebuffers.target.color_count && to->attachment.image;

    if (!scale_pixel_mapping(&draw.mapping, ctx->framebuffers.target.scale, 0))
        return;
    set_rectangle(ctx, &draw.mapping);
    if (set_shaders(ctx, &draw, has_color ? PIXEL_SHADER_DEPTH_PIXELS : PIXEL_SHADER_DEPTH,
                    VK_IMAGE_ASPECT_DEPTH_BIT)) {
        struct source_uniforms uniforms = uniforms_for(&draw);
        draw_cover(ctx, &uniforms);
    }
}

bool surface_shade(struct draw_context *ctx, const struct surface *to, const struct surface_shading *shading)
{
    struct gpu_shader *vertex = pixel_shader(ctx, PIXEL_SHADER_COVER);
    struct gpu_texture textures[GPU_MAX_STAGE_TEXTURES];
    for (uint32_t i = 0; i < shading->view_count; i++) {
        textures[i] = (struct gpu_texture){shading->views[i], pixel_sampler(ctx)};
        if (!textures[i].view || !textures[i].sampler)
            return false;
    }
    void *block =
        vertex && shading->shader ? gpu_write_uniforms(ctx->core.gpu, GPU_UNIFORMS_FRAGMENT, shading->size) : NULL;
    if (!block)
        return false;
    memcpy(block, shading->uniforms, shading->size);

    struct pixel_mapping whole = pixel_mapping_identity((VkRect2D){.extent = {to->width, to->height}});
    begin_writing(ctx, to, VK_IMAGE_ASPECT_COLOR_BIT, &whole);
    gpu_set_shaders(ctx->core.gpu, &(struct gpu_shaders){{vertex, shading->shader}});
    gpu_set_textures(ctx->core.gpu, GPU_FRAGMENT_STAGE, textures, shading->view_count);
    gpu_set_depth(ctx->core.gpu, &(struct gpu_depth_state){0});
    gpu_set_blend(ctx->core.gpu, &(struct gpu_blend_state){.attachments[0].write_mask = ALL_CHANNELS});
    gpu_draw(ctx->core.gpu, 0, 3);
    return true;
}
