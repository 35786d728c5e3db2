#include "frontend/draw/computed/piece.h"

#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "generated/shaders.h"

#include <string.h>

static uint32_t vectors_of(uint32_t mask)
{
    return (uint32_t)__builtin_popcount(mask);
}

void piece_init(struct draw_context *ctx, struct piece *piece, uint32_t corners)
{
    const struct stage_work *work = ctx->stages.work;
    const struct computed_stages *computed = &work->computed;
    const uint32_t *switches = work->stages[GPU_VERTEX_STAGE].variant->key.words;
    uint32_t output_vectors = vectors_of(computed->outputs->locations) + vectors_of(computed->results);
    piece->shape = (struct scratch_shape){
        .input_corners = corners,
        .input_vectors = vectors_of(switches[SWITCH_LOCATIONS]) + switches[SWITCH_NUMBERED],
        .vertex_vectors = output_vectors,
    };
    if (last_vertex_stage(work) == GPU_GEOMETRY_STAGE) {
        piece->shape.vertex_vectors = vectors_of(computed->passed_locations);
        piece->shape.geometry = work->stages[GPU_GEOMETRY_STAGE].program->code->geometry;
        piece->shape.emitted_vectors = output_vectors;
    }
    piece->header = (struct scratch_header){0};
    piece->header.words[SCRATCH_OWN_VECTORS] = vectors_of(computed->outputs->locations);
    piece->dispatch_count = 0;
}

static struct gpu_dispatch *add_dispatch(struct piece *piece, struct gpu_shader *shader, uint32_t invocations_each)
{
    piece->invocations_each[piece->dispatch_count] = (uint8_t)invocations_each;
    piece->dispatches[piece->dispatch_count] = (struct gpu_dispatch){.shader = shader};
    return &piece->dispatches[piece->dispatch_count++];
}

struct gpu_dispatch *piece_add_kernel(struct draw_context *ctx, struct piece *piece, enum kernel kernel)
{
    static const struct spirv_code *const codes[KERNEL_COUNT] = {
        [KERNEL_FETCH] = &spirv_fetch_comp,
        [KERNEL_TALLY] = &spirv_tally_comp,
        [KERNEL_ASSEMBLE] = &spirv_assemble_comp,
        [KERNEL_FEEDBACK] = &spirv_feedback_comp,
    };
    struct gpu_shader **shader = &ctx->kernels.shaders[kernel];
    if (!*shader && !(*shader = gpu_shader_get(ctx->core.gpu, codes[kernel]->words, codes[kernel]->count)))
        return NULL;
    struct gpu_dispatch *dispatch =
        add_dispatch(piece, *shader, kernel == KERNEL_FETCH ? piece->shape.input_corners : kernel != KERNEL_TALLY);
    dispatch->has_parameter = true;
    return dispatch;
}

void piece_add_stages(struct draw_context *ctx, struct piece *piece)
{
    const struct stage_work *work = ctx->stages.work;
    add_dispatch(piece, work->stages[GPU_VERTEX_STAGE].variant->shader, piece->shape.input_corners);
    if (last_vertex_stage(work) == GPU_GEOMETRY_STAGE)
        add_dispatch(piece, work->stages[GPU_GEOMETRY_STAGE].variant->shader, 1);
}

vec4 *piece_open(struct draw_context *ctx, struct piece *piece, uint32_t primitives, size_t *bytes)
{
    *bytes = scratch_lay_out(&piece->header, &piece->shape, primitives);
    vec4 *scratch = gpu_write_storage(ctx->core.gpu, GPU_STORAGE_VERTICES, *bytes);
    if (scratch)
        memcpy(scratch, &piece->header, sizeof piece->header);
    return scratch;
}

bool piece_dispatch(struct draw_context *ctx, struct piece *piece)
{
    for (uint32_t i = 0; i < piece->dispatch_count; i++) {
        uint32_t invocations = piece->invocations_each[i] * piece->header.words[SCRATCH_MOST_PRIMITIVES];
        piece->dispatches[i].groups = invocations ? (invocations - 1) / KERNEL_GROUP_SIZE + 1 : 1;
    }
    return gpu_dispatch(ctx->core.gpu, piece->dispatches, piece->dispatch_count);
}

void kernels_free(struct kernels *kernels)
{
    for (enum kernel kernel = 0; kernel < KERNEL_COUNT; kernel++)
        gpu_shader_release(kernels->shaders[kernel]);
}
