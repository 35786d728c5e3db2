/* The names of ATI fragment shaders, their binding, their constants, and the two calls round a definition. */
#include "frontend/api/state/setter.h"
#include "frontend/draw/bindings/vendor_shading.h"

#include <stdlib.h>

static bool check_not_defining(struct gl_context *ctx)
{
    if (ctx->draw.programs.vendor.ati.draft)
        gl_error(ctx, GL_INVALID_OPERATION, "a shader is being defined");
    return !ctx->draw.programs.vendor.ati.draft;
}

GLuint gl_gen_fragment_shaders_ati(struct gl_context *ctx, GLuint range)
{
    if (!range) {
        gl_error(ctx, GL_INVALID_VALUE, "the range is 0");
        return 0;
    }
    return check_not_defining(ctx) ? names_reserve(&ctx->core.share->ati_shaders, range) : 0;
}

void gl_bind_fragment_shader_ati(struct gl_context *ctx, GLuint id)
{
    if (!check_not_defining(ctx))
        return;
    struct name_table *names = &ctx->core.share->ati_shaders;
    struct ati_shader_object *shader = names_find(names, id);
    if (id && !shader) {
        shader = ati_shader_create(id);
        if (!shader || !names_insert(names, id, shader)) {
            ati_shader_release(shader);
            gl_error_out_of_memory(ctx);
            return;
        }
    }
    vendor_shading_bind_ati(&ctx->draw, shader);
}

void gl_delete_fragment_shader_ati(struct gl_context *ctx, GLuint id)
{
    if (!check_not_defining(ctx) || !id)
        return;
    struct ati_shader_object *shader = names_find(&ctx->core.share->ati_shaders, id);
    names_remove(&ctx->core.share->ati_shaders, id);
    if (ctx->draw.programs.vendor.ati.bound == shader)
        vendor_shading_bind_ati(&ctx->draw, NULL);
    ati_shader_release(shader);
}

void gl_begin_fragment_shader_ati(struct gl_context *ctx)
{
    struct ati_state *state = &ctx->draw.programs.vendor.ati;
    if (!check_not_defining(ctx))
        return;
    if (!ati_current_shader(state))
        state->unnamed = ati_shader_create(0);
    struct ati_shader_object *shader = ati_current_shader(state);
    state->draft = shader ? aligned_alloc(alignof(struct ati_draft), sizeof *state->draft) : NULL;
    if (!state->draft) {
        gl_error_out_of_memory(ctx);
        return;
    }
    memset(state->draft, 0, sizeof *state->draft);
    shader->valid = false;
    ctx->core.dirty |= DIRTY_PROGRAM;
}

/* Returns NULL, or why the shader is not valid. */
static const char *find_fault(const struct ati_draft *draft)
{
    if (!draft->has_instructions)
        return "the shader has no instructions";
    return draft->pass > 0 && draft->first_pass_reads_colors ? "only the last pass can read the two colours" : NULL;
}

void gl_end_fragment_shader_ati(struct gl_context *ctx)
{
    struct ati_state *state = &ctx->draw.programs.vendor.ati;
    if (!state->draft) {
        gl_error(ctx, GL_INVALID_OPERATION, "no shader is being defined");
        return;
    }
    const char *fault = find_fault(state->draft);
    struct ati_shader_object *shader = ati_current_shader(state);
    shader->definition = state->draft->definition;
    shader->valid = !fault;
    free(state->draft);
    state->draft = NULL;
    ctx->core.dirty |= DIRTY_PROGRAM;
    if (fault)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", fault);
}

void gl_set_fragment_shader_constant_ati(struct gl_context *ctx, GLuint dst, const GLfloat *value)
{
    struct ati_state *state = &ctx->draw.programs.vendor.ati;
    if (!check_enum(ctx, ati_is_constant(dst), "constant", dst))
        return;
    if (!value) {
        gl_error(ctx, GL_INVALID_VALUE, "the pointer is null");
        return;
    }
    unsigned index = dst - GL_CON_0_ATI;
    vec4 constant = values_vector(values_from_floats(value), 4);
    if (state->draft) {
        state->draft->definition.constants[index] = constant;
        state->draft->definition.own_constants |= 1U << index;
    } else {
        store_vector(ctx, &state->constants[index], constant, DIRTY_FRAGMENT_UNIFORMS);
    }
}
