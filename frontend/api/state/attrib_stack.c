/* The server's and the client's attribute stacks (GL 2.1, section 6.1.15). The state table says what each group
 * holds; what lives in objects is saved here. */
#include "frontend/api/state/attrib_stack.h"

#include "frontend/api/query/occlusion_test.h"
#include "frontend/api/state/attrib_spans.h"
#include "frontend/api/state/state_table.h"
#include "frontend/api/texture/saved_textures.h"
#include "frontend/api/vertex_array/saved_arrays.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "frontend/draw/state/color_material.h"

#include <stdlib.h>
#include <string.h>

static const GLbitfield server_groups = ~(GLbitfield)GROUP_CLIENT_PIXEL_STORE;

struct server_frame {
    GLbitfield groups;
    uint8_t *spans; /* room for every group, kept for the next push to this depth */
    struct saved_textures *textures;
    GLenum draw_buffers[MAX_DRAW_BUFFERS], read_buffer;
    bool draws_to_window, reads_window;
};

struct client_frame {
    GLbitfield groups;
    uint8_t *spans;
    struct saved_arrays *arrays;
    struct buffer_object *pixel_pack, *pixel_unpack;
};

struct attrib_frames {
    struct server_frame server[MAX_ATTRIB_STACK_DEPTH];
    struct client_frame client[MAX_ATTRIB_STACK_DEPTH];
};

static bool check_push(struct gl_context *ctx, GLint depth)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (depth == MAX_ATTRIB_STACK_DEPTH) {
        gl_error(ctx, GL_STACK_OVERFLOW, "the attribute stack is full");
        return false;
    }
    if (!stacks->frames)
        stacks->frames = calloc(1, sizeof *stacks->frames);
    if (!stacks->frames)
        gl_error_out_of_memory(ctx);
    return stacks->frames;
}

static bool check_pop(struct gl_context *ctx, GLint depth)
{
    if (depth == 0)
        gl_error(ctx, GL_STACK_UNDERFLOW, "the attribute stack is empty");
    return depth > 0;
}

static void read_draw_buffers(const struct gl_context *ctx, GLenum buffers[MAX_DRAW_BUFFERS])
{
    for (GLuint i = 0; i < MAX_DRAW_BUFFERS; i++)
        buffers[i] = framebuffer_draw_buffer(&ctx->draw, i);
}

/* Returns false when out of memory. */
static bool save_frame(struct gl_context *ctx, struct server_frame *frame, GLbitfield mask, bool with_textures)
{
    if (!frame->spans)
        frame->spans = malloc(attrib_spans_size(server_groups));
    if (!frame->spans)
        return false;
    frame->textures = with_textures ? textures_save(ctx) : NULL;
    if (with_textures && !frame->textures)
        return false;

    frame->groups = mask & server_groups;
    if (mask & GL_LIGHTING_BIT)
        lighting_apply_color_material(&ctx->draw);
    attrib_spans_save(ctx, frame->groups, frame->spans);
    if (mask & GL_COLOR_BUFFER_BIT)
        read_draw_buffers(ctx, frame->draw_buffers);
    if (mask & GL_PIXEL_MODE_BIT)
        frame->read_buffer = framebuffer_read_buffer(&ctx->draw);
    frame->draws_to_window = !ctx->draw.framebuffers.draw;
    frame->reads_window = !ctx->draw.framebuffers.read;
    return true;
}

/* They go to the framebuffer that is bound now, unless it is of the other kind, which has none of those buffers. */
static void restore_draw_buffers(struct gl_context *ctx, const struct server_frame *frame)
{
    GLenum buffers[MAX_DRAW_BUFFERS];
    read_draw_buffers(ctx, buffers);
    if (frame->draws_to_window != !ctx->draw.framebuffers.draw ||
        memcmp(buffers, frame->draw_buffers, sizeof buffers) == 0)
        return;
    GLsizei count = MAX_DRAW_BUFFERS;
    while (count > 1 && frame->draw_buffers[count - 1] == GL_NONE)
        count--;
    if (count == 1)
        gl_draw_buffer(ctx, frame->draw_buffers[0]);
    else
        gl_draw_buffers(ctx, count, frame->draw_buffers);
}

static void restore_read_buffer(struct gl_context *ctx, const struct server_frame *frame)
{
    if (frame->reads_window == !ctx->draw.framebuffers.read &&
        frame->read_buffer != framebuffer_read_buffer(&ctx->draw))
        gl_read_buffer(ctx, frame->read_buffer);
}

static void restore_frame(struct gl_context *ctx, const struct server_frame *frame)
{
    /* This pop may end the tracking, and unlike GL_LIGHTING_BIT it leaves the materials as they are. */
    if ((frame->groups & (GL_ENABLE_BIT | GL_LIGHTING_BIT)) == GL_ENABLE_BIT)
        lighting_apply_color_material(&ctx->draw);
    if (frame->textures)
        textures_restore(ctx, frame->textures);
    bool tested_occlusion = ctx->occlusion_test.enabled;
    attrib_spans_restore(ctx, frame->groups, frame->spans);
    if (tested_occlusion != ctx->occlusion_test.enabled)
        occlusion_test_follow(ctx);
    if (frame->groups & GL_COLOR_BUFFER_BIT)
        restore_draw_buffers(ctx, frame);
    if (frame->groups & GL_PIXEL_MODE_BIT)
        restore_read_buffer(ctx, frame);
}

void gl_push_attrib(struct gl_context *ctx, GLbitfield mask)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (!check_push(ctx, stacks->depth))
        return;
    if (save_frame(ctx, &stacks->frames->server[stacks->depth], mask, mask & GL_TEXTURE_BIT))
        stacks->depth++;
    else
        gl_error_out_of_memory(ctx);
}

void gl_pop_attrib(struct gl_context *ctx)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (check_pop(ctx, stacks->depth))
        restore_frame(ctx, &stacks->frames->server[--stacks->depth]);
}

bool attribs_copy(struct gl_context *to, struct gl_context *from, GLbitfield mask)
{
    struct server_frame frame = {0};
    bool saved = save_frame(from, &frame, mask, (mask & GL_TEXTURE_BIT) && to->core.share == from->core.share);
    if (saved)
        restore_frame(to, &frame);
    free(frame.spans);
    return saved;
}

void gl_push_client_attrib(struct gl_context *ctx, GLbitfield mask)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (!check_push(ctx, stacks->client_depth))
        return;
    struct client_frame *frame = &stacks->frames->client[stacks->client_depth];
    if (!frame->spans)
        frame->spans = malloc(attrib_spans_size(GROUP_CLIENT_PIXEL_STORE));
    frame->arrays = frame->spans && (mask & GL_CLIENT_VERTEX_ARRAY_BIT) ? arrays_save(ctx) : NULL;
    if (!frame->spans || ((mask & GL_CLIENT_VERTEX_ARRAY_BIT) && !frame->arrays)) {
        gl_error_out_of_memory(ctx);
        return;
    }

    frame->groups = mask;
    if (mask & GL_CLIENT_PIXEL_STORE_BIT) {
        attrib_spans_save(ctx, GROUP_CLIENT_PIXEL_STORE, frame->spans);
        buffer_reference(&frame->pixel_pack, ctx->buffers.pixel_pack);
        buffer_reference(&frame->pixel_unpack, ctx->buffers.pixel_unpack);
    }
    stacks->client_depth++;
}

/* A buffer that was deleted while it was on the stack comes back as no buffer. */
static void restore_binding(struct gl_context *ctx, struct buffer_object **binding, struct buffer_object **saved)
{
    bool alive = *saved && names_find(&ctx->core.share->buffers, buffer_name(*saved)) == *saved;
    buffer_reference(binding, alive ? *saved : NULL);
    buffer_reference(saved, NULL);
}

void gl_pop_client_attrib(struct gl_context *ctx)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (!check_pop(ctx, stacks->client_depth))
        return;
    struct client_frame *frame = &stacks->frames->client[--stacks->client_depth];
    if (frame->arrays)
        arrays_restore(ctx, frame->arrays);
    if (frame->groups & GL_CLIENT_PIXEL_STORE_BIT) {
        attrib_spans_restore(ctx, GROUP_CLIENT_PIXEL_STORE, frame->spans);
        restore_binding(ctx, &ctx->buffers.pixel_pack, &frame->pixel_pack);
        restore_binding(ctx, &ctx->buffers.pixel_unpack, &frame->pixel_unpack);
    }
}

void attrib_stacks_free(struct gl_context *ctx)
{
    struct attrib_stacks *stacks = &ctx->attrib_stacks;
    if (!stacks->frames)
        return;
    for (GLint depth = 0; depth < MAX_ATTRIB_STACK_DEPTH; depth++) {
        struct server_frame *server = &stacks->frames->server[depth];
        struct client_frame *client = &stacks->frames->client[depth];
        if (depth < stacks->depth && server->textures)
            textures_discard(server->textures);
        if (depth < stacks->client_depth && client->arrays)
            arrays_discard(client->arrays);
        buffer_reference(&client->pixel_pack, NULL);
        buffer_reference(&client->pixel_unpack, NULL);
        free(server->spans);
        free(client->spans);
    }
    free(stacks->frames);
}
