#include "frontend/api/direct_state/lenders.h"

#include "frontend/api/buffer/bindings.h"
#include "frontend/api/legacy/recording.h"
#include "frontend/api/program/lookup.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/api/vertex_array/objects.h"

#include <stdlib.h>

bool lend_unit(struct gl_context *ctx, GLenum unit)
{
    gl_active_texture(ctx, unit);
    return ctx->draw.textures.active_unit == unit - GL_TEXTURE0;
}

bool lend_client_unit(struct gl_context *ctx, GLenum unit)
{
    gl_client_active_texture(ctx, unit);
    return ctx->draw.arrays.client_active_unit == unit - GL_TEXTURE0;
}

bool lend_matrix_stack(struct gl_context *ctx, GLenum mode)
{
    if (mode - GL_TEXTURE0 < MAX_TEXTURE_COORDS) {
        gl_active_texture(ctx, mode);
        mode = GL_TEXTURE;
    }
    gl_matrix_mode(ctx, mode);
    return ctx->draw.transform.matrix_mode == mode;
}

static bool check_name_given(struct gl_context *ctx, GLuint name)
{
    if (!name)
        gl_error(ctx, GL_INVALID_OPERATION, "0 names no object");
    return name != 0;
}

/* Takes a new object that owns nothing yet, or NULL. Returns it, or NULL after GL_OUT_OF_MEMORY. */
static void *enter(struct gl_context *ctx, struct name_table *table, GLuint name, void *object)
{
    if (object && names_insert(table, name, object))
        return object;
    free(object);
    gl_error_out_of_memory(ctx);
    return NULL;
}

static bool refuse_target(struct gl_context *ctx, GLuint name, GLenum target)
{
    gl_error(ctx, GL_INVALID_OPERATION, "object %u is not for %s", name, gl_enum_name(target));
    return false;
}

bool lend_texture(struct gl_context *ctx, struct loan *loan, GLuint name, GLenum target)
{
    if (list_is_proxy_target(target))
        return !name || refuse_target(ctx, name, target);
    bool is_face = target - GL_TEXTURE_CUBE_MAP_POSITIVE_X < CUBE_FACES;
    enum texture_target kind = binding_target(ctx, is_face ? GL_TEXTURE_CUBE_MAP : target);
    if (kind == TARGET_COUNT)
        return false;
    struct texture_state *state = &ctx->draw.textures;
    struct name_table *table = &ctx->core.share->textures;
    struct texture_object *texture = name ? names_find(table, name) : state->defaults[kind];
    if (!texture)
        texture = enter(ctx, table, name, texture_create(name, kind));
    if (!texture)
        return false;
    if (texture->target != kind)
        return refuse_target(ctx, name, target);
    loan->texture_binding = &state->units[state->active_unit].bound[kind];
    loan->texture = *loan->texture_binding;
    *loan->texture_binding = texture;
    return true;
}

bool lend_program(struct gl_context *ctx, struct loan *loan, GLuint name, GLenum target)
{
    struct assembly_program *bound = assembly_bound(ctx, target);
    if (!bound)
        return false;
    struct assembly_state *state = &ctx->draw.programs.assembly;
    struct name_table *table = &ctx->core.share->assembly_programs;
    struct assembly_program *program = name ? names_find(table, name) : state->defaults[bound->stage];
    if (!program)
        program = enter(ctx, table, name, assembly_program_create(name, bound->stage));
    if (!program)
        return false;
    if (program->stage != bound->stage)
        return refuse_target(ctx, name, target);
    loan->program_binding = &state->bound[bound->stage];
    loan->program = bound;
    *loan->program_binding = program;
    return true;
}

bool lend_framebuffer(struct gl_context *ctx, GLuint name, GLenum target)
{
    struct framebuffer_object *framebuffer = names_find(&ctx->core.share->framebuffers, name);
    if (name && !framebuffer)
        framebuffer = framebuffer_create(&ctx->core, name);
    if (name && !framebuffer)
        return false;
    if (target == GL_READ_FRAMEBUFFER)
        ctx->draw.framebuffers.read = framebuffer;
    else
        loan_draw_framebuffer(ctx, framebuffer);
    return true;
}

bool lend_generated_framebuffer(struct gl_context *ctx, GLuint name)
{
    if (!name || names_entry(&ctx->core.share->framebuffers, name))
        return lend_framebuffer(ctx, name, GL_READ_FRAMEBUFFER);
    gl_error(ctx, GL_INVALID_VALUE, "%u is not a name from glGenFramebuffers", name);
    return false;
}

bool lend_renderbuffer(struct gl_context *ctx, GLuint name)
{
    struct renderbuffer_object *renderbuffer = names_find(&ctx->core.share->renderbuffers, name);
    if (!renderbuffer && check_name_given(ctx, name))
        renderbuffer = renderbuffer_create(&ctx->core, name);
    ctx->draw.framebuffers.renderbuffer = renderbuffer;
    return renderbuffer != NULL;
}

bool lend_buffer(struct gl_context *ctx, GLuint name, GLenum target)
{
    struct buffer_object *buffer = names_find(&ctx->core.share->buffers, name);
    if (!buffer && check_name_given(ctx, name))
        buffer = buffer_create(&ctx->core, name);
    *buffer_binding_for_target(ctx, target) = buffer;
    return buffer != NULL;
}

bool lend_vertex_array(struct gl_context *ctx, GLuint name)
{
    struct vertex_array_object *object = check_name_given(ctx, name) ? vertex_array_for_binding(ctx, name) : NULL;
    if (object)
        ctx->draw.arrays.bound = object;
    return object != NULL;
}

bool lend_array_buffer(struct gl_context *ctx, GLuint name, GLintptr offset)
{
    ctx->buffers.array = NULL;
    if (name && !lend_buffer(ctx, name, GL_ARRAY_BUFFER))
        return false;
    if (name && offset < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the offset %td is negative", (ptrdiff_t)offset);
    return !name || offset >= 0;
}
