#include "frontend/legacy/render_mode/render_mode.h"

#include "frontend/legacy/render_mode/capture.h"
#include "frontend/legacy/render_mode/feedback_mode.h"
#include "frontend/legacy/render_mode/geometry_strips.h"
#include "frontend/legacy/render_mode/processed_vertices.h"
#include "frontend/legacy/render_mode/select_mode.h"
#include "frontend/legacy/state/legacy_context.h"
#include "translate/fixed_function/vertex_model_clip.h"
#include "translate/shader/fixed_vertex.h"

#include <stdlib.h>
#include <string.h>

void render_mode_pixels(struct legacy_context *ctx, GLenum token)
{
    const struct raster_position *raster = &ctx->raster_position;
    if (ctx->render_mode.mode != GL_FEEDBACK)
        return;
    feedback_write(&ctx->render_mode.feedback, (GLfloat)token);
    feedback_write_vertex(&ctx->render_mode.feedback, raster->window, raster->color, raster->tex_coords[0]);
}

static void report_token(struct legacy_context *ctx, GLuint token)
{
    if (ctx->render_mode.mode == GL_FEEDBACK)
        feedback_write(&ctx->render_mode.feedback, (GLfloat)token);
}

static void report_vertex(struct legacy_context *ctx, const struct model_vertex *vertex, bool back)
{
    vec4 window = vertex_model_window_position(&ctx->draw.viewport, vertex->clip);
    if (ctx->render_mode.mode == GL_FEEDBACK)
        feedback_write_vertex(&ctx->render_mode.feedback, window, vertex->colors[back], vertex->tex_coords[0]);
    else
        selection_add_hit(&ctx->render_mode.selection, window.z);
}

/* One draw on its way through. */
struct report {
    struct legacy_context *ctx;
    GLenum mode;
    uint32_t count;
    const struct model_vertex *vertices;
    bool first_provokes;
    bool resets_stipple; /* at the next line that is reported */
};

static void gather_primitive(const struct report *report, const uint32_t *indices, unsigned count, uint32_t provoking,
                             struct model_vertex *vertices)
{
    for (unsigned i = 0; i < count; i++) {
        vertices[i] = report->vertices[indices[i]];
        if (report->ctx->draw.lighting.shade_model == GL_FLAT)
            memcpy(vertices[i].colors, report->vertices[provoking].colors, sizeof vertices[i].colors);
    }
}

static void report_line(struct report *report, const struct model_vertex *from, const struct model_vertex *to,
                        bool back)
{
    report_token(report->ctx, report->resets_stipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    report->resets_stipple = false;
    report_vertex(report->ctx, from, back);
    report_vertex(report->ctx, to, back);
}

static void add_point(struct report *report, uint32_t index)
{
    const struct model_vertex *point = &report->vertices[index];
    if (!clip_point(&report->ctx->draw.transform, point))
        return;
    report_token(report->ctx, GL_POINT_TOKEN);
    report_vertex(report->ctx, point, false);
}

static void add_line(struct report *report, uint32_t from, uint32_t to)
{
    struct model_vertex ends[2];
    gather_primitive(report, (const uint32_t[]){from, to}, 2, report->first_provokes ? from : to, ends);
    if (clip_line(&report->ctx->draw.transform, ends))
        report_line(report, &ends[0], &ends[1], false);
}

static bool faces_back(const struct legacy_context *ctx, const struct model_polygon *polygon)
{
    double area = 0;
    vec4 from = vertex_model_window_position(&ctx->draw.viewport, polygon->vertices[polygon->count - 1].clip);
    for (unsigned i = 0; i < polygon->count; i++) {
        vec4 to = vertex_model_window_position(&ctx->draw.viewport, polygon->vertices[i].clip);
        area += (double)from.x * to.y - (double)to.x * from.y;
        from = to;
    }
    return ctx->draw.polygon.front_face == GL_CCW ? area <= 0 : area >= 0;
}

static void report_polygon(struct report *report, const struct model_polygon *polygon, bool back)
{
    struct legacy_context *ctx = report->ctx;
    GLenum mode = ctx->draw.polygon.mode[back];
    if (mode == GL_FILL) {
        report_token(ctx, GL_POLYGON_TOKEN);
        report_token(ctx, polygon->count);
    }
    for (unsigned i = 0; i < polygon->count; i++) {
        const struct model_vertex *vertex = &polygon->vertices[i];
        if (mode == GL_FILL) {
            report_vertex(ctx, vertex, back);
        } else if (vertex->edge && mode == GL_LINE) {
            report_line(report, vertex, &polygon->vertices[(i + 1) % polygon->count], back);
        } else if (vertex->edge) {
            report_token(ctx, GL_POINT_TOKEN);
            report_vertex(ctx, vertex, back);
        }
    }
}

/* Bit N of `outline` says that the edge from corner N belongs to the polygon that the triangle is a part of. */
static void add_triangle(struct report *report, const uint32_t corners[3], uint32_t provoking, unsigned outline)
{
    GLenum mode = report->mode;
    bool has_edge_flags = mode == GL_TRIANGLES || mode == GL_QUADS || mode == GL_POLYGON;
    struct model_polygon polygon;
    polygon.count = 3;
    gather_primitive(report, corners, 3, provoking, polygon.vertices);
    for (unsigned i = 0; i < 3; i++)
        polygon.vertices[i].edge = (outline >> i & 1) && (polygon.vertices[i].edge || !has_edge_flags);
    if (!clip_triangle(&report->ctx->draw.transform, &polygon))
        return;
    const struct polygon_state *state = &report->ctx->draw.polygon;
    bool back = faces_back(report->ctx, &polygon);
    if (!state->cull || state->cull_face == (back ? GL_FRONT : GL_BACK))
        report_polygon(report, &polygon, back);
}

static void add_whole_triangle(struct report *report, const uint32_t corners[3], uint32_t first, uint32_t last)
{
    report->resets_stipple = true;
    add_triangle(report, corners, report->first_provokes ? first : last, 7);
}

static void add_quad(struct report *report, const uint32_t corners[4], uint32_t provoking)
{
    report->resets_stipple = true;
    add_triangle(report, corners, provoking, 3);
    add_triangle(report, (const uint32_t[]){corners[0], corners[2], corners[3]}, provoking, 6);
}

/* Adds the primitive that vertex `i` completes, if it completes one. */
static void add_vertex(struct report *report, uint32_t i)
{
    GLenum mode = report->mode;
    bool is_last = i + 1 == report->count;
    if (mode == GL_POINTS) {
        add_point(report, i);
    } else if (mode == GL_LINES && i % 2 == 1) {
        report->resets_stipple = true;
        add_line(report, i - 1, i);
    } else if ((mode == GL_LINE_STRIP || mode == GL_LINE_LOOP) && i >= 1) {
        add_line(report, i - 1, i);
        if (mode == GL_LINE_LOOP && is_last)
            add_line(report, i, 0);
    } else if (mode == GL_TRIANGLES && i % 3 == 2) {
        add_whole_triangle(report, (const uint32_t[]){i - 2, i - 1, i}, i - 2, i);
    } else if (mode == GL_TRIANGLE_STRIP && i >= 2) {
        add_whole_triangle(report, (const uint32_t[]){i - 2 + i % 2, i - 1 - i % 2, i}, i - 2, i);
    } else if (mode == GL_TRIANGLE_FAN && i >= 2) {
        add_whole_triangle(report, (const uint32_t[]){0, i - 1, i}, i - 1, i);
    } else if (mode == GL_QUADS && i % 4 == 3) {
        add_quad(report, (const uint32_t[]){i - 3, i - 2, i - 1, i}, i);
    } else if (mode == GL_QUAD_STRIP && i >= 3 && i % 2 == 1) {
        add_quad(report, (const uint32_t[]){i - 3, i - 2, i, i - 1}, i);
    } else if (mode == GL_POLYGON && i >= 2) {
        add_triangle(report, (const uint32_t[]){0, i - 1, i}, 0, (i == 2 ? 1 : 0) | 2 | (is_last ? 4 : 0));
    }
}

/* The sink gets the draw part, with which the legacy part begins. */
static struct legacy_context *legacy_of(struct draw_context *draw)
{
    return (struct legacy_context *)draw;
}

/* Beside the position: only what reaches the report. */
static attribute_mask fixed_attributes(const struct legacy_context *ctx)
{
    GLenum type = ctx->render_mode.mode == GL_FEEDBACK ? ctx->render_mode.feedback.type : GL_2D;
    const struct lighting_state *lighting = &ctx->draw.lighting;
    bool has_color = type >= GL_3D_COLOR;
    bool has_texture = type >= GL_3D_COLOR_TEXTURE;
    bool needs_normal = has_color && lighting->enabled;
    for (unsigned i = 0; has_texture && i < 4; i++) {
        const struct texgen_coordinate *texgen = &ctx->draw.fixed_units[0].texgen[i];
        needs_normal |= texgen->enabled && texgen->mode != GL_OBJECT_LINEAR && texgen->mode != GL_EYE_LINEAR;
    }
    return (has_color && (!lighting->enabled || lighting->color_material) ? ATTRIBUTE_BIT(ATTRIBUTE_COLOR) : 0) |
           (needs_normal ? ATTRIBUTE_BIT(ATTRIBUTE_NORMAL) : 0) |
           (has_texture ? ATTRIBUTE_BIT(ATTRIBUTE_TEX_COORD_0) : 0);
}

static bool prepare_report(struct draw_context *draw)
{
    struct legacy_context *ctx = legacy_of(draw);
    const struct shader_stage *program;
    if (!capture_find_program(ctx, &program))
        return false;
    bool has_outlines = draw->polygon.mode[0] != GL_FILL || draw->polygon.mode[1] != GL_FILL;
    draw->prepared.attributes = ATTRIBUTE_BIT(ATTRIBUTE_POSITION) |
                                (has_outlines ? ATTRIBUTE_BIT(ATTRIBUTE_EDGE_FLAG) : 0) |
                                (program ? program->attributes : fixed_attributes(ctx));
    draw->prepared.generated = program ? 0 : fixed_vertex_generated(draw->fixed_units);
    return true;
}

static void report_primitives(void *context, GLenum mode, const struct model_vertex *vertices, uint32_t count)
{
    struct legacy_context *ctx = context;
    struct report report = {
        .ctx = ctx,
        .mode = mode,
        .count = count,
        .vertices = vertices,
        .first_provokes = ctx->draw.lighting.provoking_vertex == GL_FIRST_VERTEX_CONVENTION,
        .resets_stipple = true,
    };
    for (uint32_t i = 0; i < count; i++)
        add_vertex(&report, i);
}

static void report_draw(struct draw_context *draw, const struct vertex_block *block)
{
    struct legacy_context *ctx = legacy_of(draw);
    if (draw->prepared.rules.has_geometry) {
        capture_strips(ctx, block, (struct strip_sink){report_primitives, ctx});
        return;
    }
    struct model_vertex *vertices = NULL;
    if (block->count <= INT32_MAX / sizeof *vertices)
        vertices = aligned_alloc(alignof(struct model_vertex), block->count * sizeof *vertices);
    if (!vertices) {
        core_out_of_memory(&ctx->core);
        return;
    }
    if (process_vertices(ctx, block, vertices))
        report_primitives(ctx, block->mode, vertices, block->count);
    free(vertices);
}

GLint render_mode_set(struct legacy_context *ctx, GLenum mode)
{
    static const struct primitive_sink sink = {prepare_report, report_draw};
    struct render_mode_state *state = &ctx->render_mode;
    GLenum left = state->mode;
    state->mode = mode;
    ctx->draw.sink = mode == GL_RENDER ? NULL : &sink;
    if (mode != left)
        ctx->core.dirty |= DIRTY_RENDER_MODE;
    if (left == GL_RENDER)
        return 0;
    return left == GL_SELECT ? selection_finish(&state->selection) : feedback_finish(&state->feedback);
}
