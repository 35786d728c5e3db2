#include "frontend/draw/clear/masked.h"

#include "frontend/draw/framebuffer/resolve.h"
#include "frontend/draw/stage/stages.h"
#include "frontend/draw/state/draw_context.h"
#include "generated/shaders.h"
#include "translate/framebuffer/clear.h"

#include <string.h>

void clear_shaders_free(struct clear_shaders *shaders)
{
    gpu_shader_release(shaders->vertex);
    gpu_shader_release(shaders->color);
    gpu_shader_release(shaders->signed_color);
    gpu_shader_release(shaders->unsigned_color);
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
    ctx->core.dirty |= DIRTY_VIEWPORT | DIRTY_SCISSOR | DIRTY_STENCIL | DIRTY_DEPTH | DIRTY_BLEND | DIRTY_QUERY;
    stages_note_other_shaders(ctx);
}

void clear_stencil_by_draw(struct draw_context *ctx, const VkRect2D *area, uint8_t value, uint8_t write_mask)
{
    struct clear_shaders *shaders = &ctx->clear_shaders;
    if (!load_shader(ctx, &shaders->vertex, &spirv_clear_vert) ||
        !load_shader(ctx, &shaders->stencil, &spirv_clear_stencil_frag))
        return;
    struct gpu_stencil_state stencil = clear_stencil_state(value, write_mask);
    draw_masked(ctx, area, shaders->stencil, &stencil, 0);
}

static struct gpu_shader *color_shader(struct draw_context *ctx, GLenum component_type)
{
    struct clear_shaders *shaders = &ctx->clear_shaders;
    if (component_type == GL_INT)
        return load_shader(ctx, &shaders->signed_color, &spirv_clear_signed_frag) ? shaders->signed_color : NULL;
    if (component_type == GL_UNSIGNED_INT)
        return load_shader(ctx, &shaders->unsigned_color, &spirv_clear_unsigned_frag) ? shaders->unsigned_color : NULL;
    return load_shader(ctx, &shaders->color, &spirv_clear_color_frag) ? shaders->color : NULL;
}

void clear_color_by_draw(struct draw_context *ctx, const VkRect2D *area, const struct image_format *format,
                         const VkClearColorValue *value, VkColorComponentFlags write_mask)
{
    struct gpu_shader *fragment = color_shader(ctx, format->component_type);
    if (!fragment || !load_shader(ctx, &ctx->clear_shaders.vertex, &spirv_clear_vert))
        return;
    void *uniforms = gpu_write_uniforms(ctx->core.gpu, GPU_UNIFORMS_FRAGMENT, sizeof *value);
    if (!uniforms)
        return;
    memcpy(uniforms, value, sizeof *value);
    draw_masked(ctx, area, fragment, &(struct gpu_stencil_state){0}, write_mask);
    ctx->core.dirty |= DIRTY_PROGRAM | DIRTY_FRAGMENT_UNIFORMS;
}
