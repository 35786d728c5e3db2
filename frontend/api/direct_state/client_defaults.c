/* Giving the client's attribute groups their initial values (EXT_direct_state_access). */
#include "frontend/api/context/context.h"
#include "frontend/draw/bindings/arrays.h"

static void reset_pixel_store(struct gl_context *ctx)
{
    ctx->draw.pixels.pack = ctx->draw.pixels.unpack = (struct pixel_store){.alignment = 4};
    buffer_reference(&ctx->buffers.pixel_pack, NULL);
    buffer_reference(&ctx->buffers.pixel_unpack, NULL);
}

/* The bound object stays bound. */
static void reset_arrays(struct gl_context *ctx)
{
    struct array_state *state = &ctx->draw.arrays;
    struct vertex_array_object initial;
    vertex_array_init(&initial, 0);
    vertex_array_copy(state->bound, &initial);
    arrays_changed(&ctx->draw);
    buffer_reference(&ctx->buffers.array, NULL);
    state->client_active_unit = 0;
    state->restart = state->restart_at_largest = false;
    state->restart_index = 0;
}

void gl_client_attrib_default_ext(struct gl_context *ctx, GLbitfield mask)
{
    if (mask & GL_CLIENT_PIXEL_STORE_BIT)
        reset_pixel_store(ctx);
    if (mask & GL_CLIENT_VERTEX_ARRAY_BIT)
        reset_arrays(ctx);
}

void gl_push_client_attrib_default_ext(struct gl_context *ctx, GLbitfield mask)
{
    GLint depth = ctx->attrib_stacks.client_depth;
    gl_push_client_attrib(ctx, mask);
    if (ctx->attrib_stacks.client_depth > depth)
        gl_client_attrib_default_ext(ctx, mask);
}
