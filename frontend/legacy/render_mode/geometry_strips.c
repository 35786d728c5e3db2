#include "frontend/legacy/render_mode/geometry_strips.h"

#include "base/arithmetic.h"
#include "frontend/draw/computed/piece.h"
#include "frontend/draw/stage/work.h"
#include "frontend/legacy/render_mode/capture.h"
#include "frontend/legacy/state/legacy_context.h"
#include "translate/computed/results.h"
#include "translate/math/matrix.h"
#include "translate/vertex/index_list.h"

#include <stdlib.h>
#include <string.h>

struct strip_reader {
    struct legacy_context *ctx;
    struct strip_sink sink;
    mat4 unproject;
    struct piece piece;
    struct model_vertex *strip; /* with room for all that one primitive may become */
};

static void read_vertex(const struct strip_reader *reader, const vec4 *stored, struct model_vertex *vertex)
{
    const struct stage_work *work = reader->ctx->draw.stages.work;
    const struct shader_stage *code = work->stages[GPU_GEOMETRY_STAGE].program->code;
    vec4 results[RESULT_COUNT] = {0};
    for (uint32_t left = work->computed.results; left; stored++)
        results[take_lowest_bit(&left)] = *stored;
    struct captured_vertex captured = {
        .position = results[RESULT_POSITION],
        .clipping = {results[code->clip_distances ? RESULT_CLIP_DISTANCES : RESULT_CLIP_VERTEX],
                     results[RESULT_CLIP_DISTANCES + 1]},
        .fog_coord = results[RESULT_NUMBERS].v[NUMBER_FOG_COORD],
        .colors = {results[RESULT_COLORS + VARYING_FRONT_COLOR], results[RESULT_COLORS + VARYING_BACK_COLOR]},
    };
    memcpy(captured.tex_coords, &results[RESULT_TEX_COORDS], sizeof captured.tex_coords);
    vertex->edge = true;
    capture_read_results(reader->ctx, code, &reader->unproject, &captured, vertex);
}

/* A strip ends at the last of its primitives, after which the next one's length does not go on. */
static void hand_over_strips(const struct strip_reader *reader, const vec4 *scratch, uint32_t primitive)
{
    const uint32_t *header = reader->piece.header.words;
    const uint32_t *words = (const void *)scratch;
    size_t first = (size_t)primitive * header[SCRATCH_OUTPUTS_EACH];
    const uint32_t *ends = words + header[SCRATCH_ENDS] + first;
    uint32_t yield = words[header[SCRATCH_YIELDS] + 2 * primitive];
    for (uint32_t i = 0; i < yield; i++) {
        uint32_t length = ends[i] >> END_STRIP_SHIFT;
        if (i + 1 < yield && ends[i + 1] >> END_STRIP_SHIFT > length)
            continue;
        size_t start = first + (ends[i] & ((1U << END_STRIP_SHIFT) - 1)) + 1 - length;
        for (uint32_t k = 0; k < length; k++) {
            const vec4 *stored = scratch + header[SCRATCH_OUTPUTS] + (start + k) * header[SCRATCH_OUTPUT_VECTORS];
            read_vertex(reader, stored + header[SCRATCH_OWN_VECTORS], &reader->strip[k]);
        }
        reader->sink.take(reader->sink.user, reader->piece.shape.geometry.output, reader->strip, length);
    }
}

static bool run_piece(struct strip_reader *reader, const struct vertex_block *block, const uint32_t *list,
                      uint32_t primitives)
{
    struct draw_context *ctx = &reader->ctx->draw;
    struct piece *piece = &reader->piece;
    size_t bytes;
    vec4 *scratch = piece_open(ctx, piece, primitives, &bytes);
    if (!scratch)
        return false;
    struct index_source corners = {list, sizeof *list, primitives * piece->shape.input_corners};
    capture_write_inputs(reader->ctx, scratch + piece->header.words[SCRATCH_INPUTS], block, corners, 0,
                         piece->shape.input_vectors);
    vec4 *copy = aligned_alloc(sizeof(vec4), (size_t)aligned_up(bytes, sizeof(vec4)));
    if (!copy)
        core_out_of_memory(&ctx->core);
    bool done = copy && piece_dispatch(ctx, piece) && gpu_download_storage(ctx->core.gpu, copy, bytes);
    for (uint32_t i = 0; done && i < primitives; i++)
        hand_over_strips(reader, copy, i);
    free(copy);
    return done;
}

static void run_pieces(struct strip_reader *reader, const struct vertex_block *block, const uint32_t *list,
                       uint32_t total)
{
    struct piece *piece = &reader->piece;
    uint32_t most = scratch_most_primitives(&piece->shape);
    piece->header.words[SCRATCH_INSTANCE_PRIMITIVES] = total;
    for (uint32_t done = 0; done < total; done += most) {
        piece->header.words[SCRATCH_FIRST_PRIMITIVE] = done;
        const uint32_t *corners = list + (size_t)done * piece->shape.input_corners;
        if (!run_piece(reader, block, corners, (uint32_t)smaller_of(most, total - done)))
            return;
    }
}

void capture_strips(struct legacy_context *ctx, const struct vertex_block *block, struct strip_sink sink)
{
    struct index_list primitives = {.mode = block->mode, .source.count = block->count, .with_neighbours = true};
    uint64_t length = index_list_length(&primitives);
    if (length == 0 || !capture_prepare_stages(ctx))
        return;
    struct strip_reader reader = {ctx, sink, .unproject = mat4_invert(matrix_top(&ctx->draw.matrices.projection))};
    uint32_t corners = topology_corners(index_list_topology(&primitives));
    piece_init(&ctx->draw, &reader.piece, corners);
    piece_add_stages(&ctx->draw, &reader.piece);
    uint32_t *list = length <= INT32_MAX / sizeof *list ? calloc((size_t)length, sizeof *list) : NULL;
    reader.strip = aligned_alloc(alignof(struct model_vertex), MAX_GEOMETRY_OUTPUT_VERTICES * sizeof *reader.strip);
    if (list && reader.strip) {
        index_list_write(list, &primitives, 0);
        run_pieces(&reader, block, list, (uint32_t)length / corners);
    } else {
        core_out_of_memory(&ctx->core);
    }
    free(reader.strip);
    free(list);
}
