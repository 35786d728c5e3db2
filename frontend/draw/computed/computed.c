#include "frontend/draw/computed/computed.h"

#include "base/arithmetic.h"
#include "frontend/draw/computed/piece.h"
#include "frontend/draw/stage/work.h"
#include "frontend/draw/state/draw_context.h"
#include "translate/shader/expansion.h"
#include "translate/vertex/index_list.h"

#include <string.h>

/* A dispatch sees at least 128 MiB of a buffer. Most see theirs from its start, and so share a descriptor. */
enum { WINDOW_STEP = 64 << 20, STIPPLE_BITS = 16 };

static struct gpu_dispatch_buffer window_on(struct gpu_buffer *buffer, size_t offset, bool written)
{
    return (struct gpu_dispatch_buffer){buffer, offset - offset % WINDOW_STEP, written};
}

/* ---- Fetching ---- */

static void describe_elements(uint32_t *words, const struct computed_draw *draw, struct gpu_dispatch_buffer *indices)
{
    const struct gpu_draw_call *call = &draw->call;
    words[SCRATCH_FIRST_ELEMENT] = call->first;
    if (draw->counted_by)
        words[SCRATCH_COUNTED_STRIDE] = draw->counted_by->ended_stride;
    if (!call->indices)
        return;
    uint32_t bytes = call->type == VK_INDEX_TYPE_UINT16 ? sizeof(uint16_t) : sizeof(uint32_t);
    *indices = window_on(call->indices, (size_t)call->first * bytes, false);
    words[SCRATCH_FIRST_ELEMENT] -= (uint32_t)(indices->offset / bytes);
    words[SCRATCH_INDEX_BYTES] = bytes;
    words[SCRATCH_INDEX_BIAS] = (uint32_t)call->vertex_offset;
}

struct attribute_row {
    uint32_t offset, stride, divisor, format;
};

static struct attribute_row describe_attribute(const struct gpu_vertex_input *input, uint32_t index, uint32_t locations)
{
    const struct gpu_vertex_description *description = &input->description;
    const struct gpu_vertex_attribute *attribute = &description->attributes[index];
    bool per_instance = description->per_instance >> attribute->binding & 1;
    return (struct attribute_row){
        .offset = (uint32_t)(input->buffers[attribute->binding].offset % WINDOW_STEP) + attribute->offset,
        .stride = description->strides[attribute->binding],
        .divisor = per_instance ? (uint32_t)larger_of(description->divisors[attribute->binding], 1) : 0,
        .format = scratch_fetch_format(attribute->format) | attribute_rank(locations, attribute->location)
                                                                << FETCH_RANK_SHIFT,
    };
}

static struct gpu_dispatch_buffer window_of_attribute(const struct gpu_vertex_input *input, uint32_t index)
{
    const struct gpu_dispatch_buffer *bound = &input->buffers[input->description.attributes[index].binding];
    return window_on(bound->buffer, bound->offset, false);
}

/* One dispatch for each buffer. The first also stores the numbers, so there is one even without attributes. */
static bool add_fetches(struct draw_context *ctx, struct piece *piece, const struct computed_draw *draw)
{
    const uint32_t *switches = ctx->stages.work->stages[GPU_VERTEX_STAGE].variant->key.words;
    struct gpu_vertex_input input;
    gpu_get_vertex_input(ctx->core.gpu, &input);
    struct gpu_dispatch_buffer indices = {0};
    describe_elements(piece->header.words, draw, &indices);

    struct attribute_row rows[GPU_MAX_VERTEX_INPUTS + 1] = {0};
    uint32_t count = switches[SWITCH_NUMBERED];
    rows[0].format = FETCH_NUMBERS | (piece->shape.input_vectors - 1) << FETCH_RANK_SHIFT;
    uint32_t left = (1U << input.description.attribute_count) - 1;
    for (uint32_t first = 0; left || first < count; first = count) {
        struct gpu_dispatch *fetch = piece_add_kernel(ctx, piece, KERNEL_FETCH);
        if (!fetch)
            return false;
        fetch->parameter = first;
        if (left)
            fetch->buffers[0] = window_of_attribute(&input, (uint32_t)__builtin_ctz(left));
        fetch->buffers[1] = indices;
        fetch->buffers[2].buffer = draw->counted_by ? gpu_capture_counters(draw->counted_by->ended_capture) : NULL;
        for (uint32_t rest = left; rest;) {
            uint32_t index = take_lowest_bit(&rest);
            struct gpu_dispatch_buffer window = window_of_attribute(&input, index);
            if (window.buffer == fetch->buffers[0].buffer && window.offset == fetch->buffers[0].offset) {
                rows[count++] = describe_attribute(&input, index, switches[SWITCH_LOCATIONS]);
                left &= ~(1U << index);
            }
        }
        rows[count - 1].format |= FETCH_LAST;
    }
    memcpy(&piece->header.words[SCRATCH_ATTRIBUTES], rows, sizeof rows);
    return true;
}

/* ---- Counting and capturing ---- */

static bool add_tally(struct draw_context *ctx, struct piece *piece, struct gpu_dispatch *tally, uint32_t bit)
{
    bool written = bit == TALLY_WRITTEN;
    struct gpu_query *query =
        ctx->queries.counting.by_kind[written ? GPU_QUERY_PRIMITIVES_WRITTEN : GPU_QUERY_PRIMITIVES_GENERATED];
    if (!query)
        return true;
    piece->header.words[SCRATCH_TALLIES] |= bit;
    tally->buffers[1 + written] = window_on(gpu_query_tally(ctx->core.gpu, query), 0, true);
    return tally->buffers[1 + written].buffer != NULL;
}

static bool add_feedback(struct draw_context *ctx, struct piece *piece, struct gpu_dispatch *tally)
{
    const struct stage_outputs *outputs = ctx->stages.work->computed.outputs;
    struct transform_feedback *object = ctx->transform_feedback.bound;
    struct gpu_buffer_range ranges[GPU_MAX_CAPTURE_BUFFERS];
    if (!transform_feedback_find_ranges(&ctx->core, object, ranges))
        return true;
    uint32_t *words = piece->header.words;
    uint64_t room = UINT32_MAX;
    for (uint32_t i = 0; i < GPU_MAX_CAPTURE_BUFFERS && ranges[i].buffer; i++) {
        struct gpu_dispatch *feedback = piece_add_kernel(ctx, piece, KERNEL_FEEDBACK);
        if (!feedback)
            return false;
        feedback->parameter = i;
        feedback->buffers[0] = window_on(ranges[i].buffer, ranges[i].offset, true);
        words[SCRATCH_CAPTURE_OFFSETS + i] = ranges[i].offset % WINDOW_STEP / sizeof(uint32_t);
        words[SCRATCH_CAPTURE_STRIDES + i] = outputs->strides[i];
        room = smaller_of(room, ranges[i].size / sizeof(uint32_t) / outputs->strides[i]);
    }
    memcpy(&words[SCRATCH_CAPTURE_SOURCES], outputs->sources, sizeof outputs->sources);
    words[SCRATCH_CAPTURE_ROOM] = (uint32_t)room;
    words[SCRATCH_CAPTURE_RESUMES] = gpu_capture_resume(object->capture, transform_feedback_buffer_count(object));
    tally->buffers[0] = window_on(gpu_capture_counters(object->capture), 0, true);
    return add_tally(ctx, piece, tally, TALLY_WRITTEN);
}

/* ---- Replaying ---- */

static bool add_assembly(struct draw_context *ctx, struct piece *piece)
{
    const struct raster_plan *plan = &ctx->stages.work->plan;
    uint32_t *words = piece->header.words;
    piece->shape.records_each = plan->from_polygon ? 3 : 1;
    words[SCRATCH_RECORD_VERTICES] = plan->shape == SHAPE_FILL ? 3 : 6;
    words[SCRATCH_DRAW_INSTANCES] = plan->whole_pixels ? plan->whole_pixels : 1;
    words[SCRATCH_DRAW_FIRST_VERTEX] =
        sizeof piece->header / sizeof(struct expansion_record) * words[SCRATCH_RECORD_VERTICES];
    if (plan->stipple && plan->shape == SHAPE_LINE) {
        float half_viewport[] = {(float)ctx->viewport.box.width / 2, (float)ctx->viewport.box.height / 2};
        memcpy(&words[SCRATCH_HALF_VIEWPORT], half_viewport, sizeof half_viewport);
        words[SCRATCH_STIPPLE_PERIOD] = STIPPLE_BITS * (uint32_t)ctx->line.stipple_repeat;
    }
    return piece_add_kernel(ctx, piece, KERNEL_ASSEMBLE) != NULL;
}

static void replay(struct draw_context *ctx)
{
    const struct stage_work *work = ctx->stages.work;
    gpu_set_vertex_layout(ctx->core.gpu, NULL);
    gpu_set_topology(ctx->core.gpu, VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    gpu_draw_from_storage(ctx->core.gpu, work->computed.replay->key.words[SWITCH_LAYERED]);
}

/* ---- The draw ---- */

static bool plan_piece(struct draw_context *ctx, struct piece *piece, const struct computed_draw *draw)
{
    if (!add_fetches(ctx, piece, draw))
        return false;
    piece_add_stages(ctx, piece);
    piece->header.words[SCRATCH_PROVOKES_FIRST] = ctx->lighting.provoking_vertex == GL_FIRST_VERTEX_CONVENTION;
    struct gpu_dispatch *tally = piece_add_kernel(ctx, piece, KERNEL_TALLY);
    return tally && add_tally(ctx, piece, tally, TALLY_GENERATED) &&
           (!ctx->prepared.rules.captures || add_feedback(ctx, piece, tally)) &&
           (!ctx->stages.work->computed.replay || !ctx->prepared.visible || add_assembly(ctx, piece));
}

static bool draw_piece(struct draw_context *ctx, struct piece *piece, uint32_t primitives)
{
    uint32_t *words = piece->header.words;
    size_t bytes;
    if (!piece_open(ctx, piece, primitives, &bytes) || !piece_dispatch(ctx, piece))
        return false;
    if (words[SCRATCH_CAPTURE_STRIDES]) {
        uint64_t most_vertices =
            (uint64_t)primitives * scratch_most_yield(&piece->shape) * words[SCRATCH_OUTPUT_CORNERS];
        transform_feedback_note_written(ctx->transform_feedback.bound, most_vertices, words[SCRATCH_CAPTURE_ROOM]);
        words[SCRATCH_CAPTURE_RESUMES] = true;
    }
    if (piece->shape.records_each)
        replay(ctx);
    return true;
}

void draw_computed(struct draw_context *ctx, const struct computed_draw *draw)
{
    uint32_t corners = topology_corners(draw->topology);
    uint32_t step = draw->topology == VK_PRIMITIVE_TOPOLOGY_LINE_STRIP ? 1 : corners;
    if (draw->call.count < corners)
        return;
    uint32_t in_instance = (draw->call.count - corners) / step + 1;
    struct piece piece;
    piece_init(ctx, &piece, corners);
    if (!plan_piece(ctx, &piece, draw))
        return;
    uint32_t *words = piece.header.words;
    words[SCRATCH_ELEMENT_STEP] = step;
    words[SCRATCH_INSTANCE_PRIMITIVES] = in_instance;

    uint64_t total = (uint64_t)in_instance * draw->call.instances;
    uint32_t most = scratch_most_primitives(&piece.shape);
    for (uint64_t done = 0; done < total; done += most) {
        words[SCRATCH_FIRST_INSTANCE] = draw->call.first_instance + (uint32_t)(done / in_instance);
        words[SCRATCH_FIRST_PRIMITIVE] = (uint32_t)(done % in_instance);
        if (!draw_piece(ctx, &piece, (uint32_t)smaller_of(most, total - done)))
            return;
    }
}
