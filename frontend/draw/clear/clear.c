#include "frontend/draw/clear/clear.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/state/draw_context.h"
#include "generated/shaders.h"
#include "translate/fragment_ops/blend.h"
#include "translate/framebuffer/clear.h"

#include <string.h>

void clear_shaders_free(struct clear_shaders *shaders)
{
    gpu_shader_release(shaders->vertex);
    gpu_shader_release(shaders->color);
    gpu_shader_release(shaders->stencil);
}

static bool load_shader(struct draw_context *ctx, struct gpu_shader **shader, const struct spirv_code *code)
{
    if (!*shader)
        *shader = gpu_shader_get(ctx->core.gpu, code->words, code->count);
    return *shader != NULL;
}

/* Covers the area with one triangle. Nothing but the write masks applies to it, and no query counts it. */
static void draw_masked(struct draw_context *ctx, const VkRect2D *area, struct gpu_shader *fragment,
                        const struct gpu_stencil_state *stencil, VkColorComponentFlags color_mask)
{
    struct gpu_target target = framebuffer_empty_target(&ctx->framebuffers.target);
    struct gpu_blend_state blend = {.attachments[0].write_mask = color_mask};
    memcpy(blend.constants, ctx->color.blend_color.v, sizeof blend.constants);

    gpu_set_shaders(ctx->core.gpu, &(struct gpu_shaders){{ctx->clear_shaders.vertex, fragment}});
    gpu_set_vertex_layout(ctx->core.gpu, NULL);
    gpu_set_topology(ctx->core.gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    /* The winding is GL's default, which is likely to be set already. */
    gpu_set_raster(ctx->core.gpu, &(struct gpu_raster_state){.front_face = VK_FRONT_FACE_CLOCKWISE});
    gpu_set_viewport(ctx->core.gpu, &(VkViewport){0, 0, (float)target.width, (float)target.height, 0, 1});
    gpu_set_scissor(ctx->core.gpu, area);
    gpu_set_stencil(ctx->core.gpu, stencil);
    gpu_set_depth(ctx->core.gpu, &(struct gpu_depth_state){0});
    gpu_set_blend(ctx->core.gpu, &blend);
    gpu_set_queries(ctx->core.gpu, NULL);
    gpu_draw(ctx->core.gpu, 0, 3);
    ctx->core.dirty |= DIRTY_PROGRAM | DIRTY_FACES | DIRTY_RASTER | DIRTY_VIEWPORT | DIRTY_SCISSOR | DIRTY_STENCIL |
                       DIRTY_DEPTH | DIRTY_BLEND | DIRTY_QUERY;
}

static void clear_stencil_by_draw(struct draw_context *ctx, const VkRect2D *area, uint8_t value, uint8_t write_mask)
{
    struct clear_shaders *shaders = &ctx->clear_shaders;
    if (!load_shader(ctx, &shaders->vertex, &spirv_clear_vert) ||
        !load_shader(ctx, &shaders->stencil, &spirv_clear_stencil_frag))
        return;
    struct gpu_stencil_state stencil = clear_stencil_state(value, write_mask);
    draw_masked(ctx, area, shaders->stencil, &stencil, 0);
}

static void clear_color_by_draw(struct draw_context *ctx, const struct gpu_clear *clear, uint32_t index)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    const struct surface *surface = &target->color[index];
    struct clear_shaders *shaders = &ctx->clear_shaders;
    if (!load_shader(ctx, &shaders->vertex, &spirv_clear_vert) ||
        !load_shader(ctx, &shaders->color, &spirv_clear_color_frag))
        return;
    void *uniforms = gpu_write_uniforms(ctx->core.gpu, GPU_UNIFORMS_FRAGMENT, sizeof clear->colors[index]);
    if (!uniforms)
        return;
    memcpy(uniforms, &clear->colors[index], sizeof clear->colors[index]);

    /* Several buffers may differ in value and mask, which not every device can draw at once. */
    if (target->color_count > 1) {
        struct gpu_target alone = framebuffer_empty_target(target);
        alone.color[0] = surface->attachment;
        alone.encoded = target->encoded >> index & 1;
        gpu_set_target(ctx->core.gpu, &alone);
    }
    draw_masked(
        ctx, &clear->area, shaders->color, &(struct gpu_stencil_state){0},
        translate_color_mask(color_write_mask(&ctx->color, draw_buffer_of_output(target, index)), &surface->format));
    ctx->core.dirty |= target->color_count > 1 ? DIRTY_ALL : DIRTY_FRAGMENT_UNIFORMS;
}

/* Returns a bit for each colour buffer that needs a draw. */
static uint32_t plan_colors(const struct draw_context *ctx, struct gpu_clear *clear)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    uint32_t by_draw = 0;
    for (uint32_t i = 0; i < target->color_count; i++) {
        const struct image_format *format = &target->color[i].format;
        if (!target->color[i].attachment.image)
            continue;
        enum clear_method method = clear_method_for_mask(
            translate_color_mask(color_write_mask(&ctx->color, draw_buffer_of_output(target, i)), format),
            format->writable);
        clear->colors[i] = clear_color_for_format(&ctx->color.clear_value, format);
        clear->color_attachments |= (uint32_t)(method == CLEAR_ATTACHMENT) << i;
        by_draw |= (uint32_t)(method == CLEAR_BY_DRAW) << i;
    }
    return by_draw;
}

static void clear_buffers(struct draw_context *ctx, GLbitfield buffers, const VkRect2D *area)
{
    const struct draw_surfaces *target = &ctx->framebuffers.target;
    /* A clear has no facing, so the front write mask applies (GL 2.1, section 4.2.2). */
    uint32_t stencil_bits = buffers & GL_STENCIL_BUFFER_BIT ? (1U << target->stencil_bits) - 1 : 0;
    uint32_t stencil_mask = ctx->stencil.faces[STENCIL_FRONT].write_mask & stencil_bits;
    enum clear_method stencil_method = clear_method_for_mask(stencil_mask, stencil_bits);

    struct gpu_clear clear = {
        .area = *area,
        .depth_stencil = {(float)ctx->depth.clear_value, (uint32_t)ctx->stencil.clear_value & stencil_bits},
    };
    uint32_t colors_by_draw = buffers & GL_COLOR_BUFFER_BIT ? plan_colors(ctx, &clear) : 0;
    if (buffers & GL_DEPTH_BUFFER_BIT && target->depth_bits && ctx->depth.write)
        clear.depth_stencil_aspects |= VK_IMAGE_ASPECT_DEPTH_BIT;
    if (clear.depth_stencil_aspects)
        draw_begin_new_depths(ctx);
    if (stencil_method == CLEAR_ATTACHMENT)
        clear.depth_stencil_aspects |= VK_IMAGE_ASPECT_STENCIL_BIT;

    if (clear.color_attachments || clear.depth_stencil_aspects)
        gpu_clear(ctx->core.gpu, &clear);
    if (stencil_method == CLEAR_BY_DRAW)
        clear_stencil_by_draw(ctx, area, (uint8_t)clear.depth_stencil.stencil, (uint8_t)stencil_mask);
    for (; colors_by_draw; colors_by_draw &= colors_by_draw - 1)
        clear_color_by_draw(ctx, &clear, (uint32_t)__builtin_ctz(colors_by_draw));
}

bool draw_clear(struct draw_context *ctx, GLbitfield buffers)
{
    VkRect2D area;
    if (!framebuffer_prepare_draw(ctx) || ctx->sink || !draw_scissored_pixels(ctx, &area))
        return false;
    clear_buffers(ctx, buffers, &area);
    return true;
}
