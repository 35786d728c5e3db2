#include "frontend/api/state/selected_state.h"

#include "frontend/api/context/checks.h"
#include "frontend/api/state/state_table.h"
#include "frontend/api/texture/getters.h"
#include "frontend/api/vertex_array/array_queries.h"

enum selector { NO_SELECTOR, TEXTURE_UNIT, COORDINATE_UNIT, CLIENT_UNIT, PROGRAM_MATRIX };

static const GLuint copy_counts[] = {
    [TEXTURE_UNIT] = MAX_TEXTURE_UNITS,
    [COORDINATE_UNIT] = MAX_TEXTURE_COORDS,
    [CLIENT_UNIT] = MAX_TEXTURE_COORDS,
    [PROGRAM_MATRIX] = MAX_PROGRAM_MATRICES,
};

struct selected_name {
    enum selector selector;
    GLenum plain;
};

/* The state table knows the copies of stored state. These are computed. */
static const struct {
    GLenum name;
    struct selected_name selected;
} computed_names[] = {
    {GL_TEXTURE_MATRIX, {COORDINATE_UNIT, GL_TEXTURE_MATRIX}},
    {GL_TRANSPOSE_TEXTURE_MATRIX, {COORDINATE_UNIT, GL_TRANSPOSE_TEXTURE_MATRIX}},
    {GL_TEXTURE_STACK_DEPTH, {COORDINATE_UNIT, GL_TEXTURE_STACK_DEPTH}},
    {GL_CURRENT_MATRIX_ARB, {COORDINATE_UNIT, GL_CURRENT_MATRIX_ARB}},
    {GL_CURRENT_MATRIX_STACK_DEPTH_ARB, {COORDINATE_UNIT, GL_CURRENT_MATRIX_STACK_DEPTH_ARB}},
    {GL_PROGRAM_MATRIX_EXT, {PROGRAM_MATRIX, GL_CURRENT_MATRIX_ARB}},
    {GL_TRANSPOSE_PROGRAM_MATRIX_EXT, {PROGRAM_MATRIX, GL_TRANSPOSE_CURRENT_MATRIX_ARB}},
    {GL_PROGRAM_MATRIX_STACK_DEPTH_EXT, {PROGRAM_MATRIX, GL_CURRENT_MATRIX_STACK_DEPTH_ARB}},
};

static struct selected_name find_selector(const struct gl_context *ctx, GLenum name)
{
    const struct state_entry *entry = state_find(ctx, name);
    if (entry && (entry->get == get_texture_binding || entry->get == get_buffer_texture))
        return (struct selected_name){TEXTURE_UNIT, name};
    if (!(ctx->core.api & API_COMPAT))
        return (struct selected_name){NO_SELECTOR, name};
    if (entry && entry->stride)
        return (struct selected_name){state_is_target_switch(entry) ? TEXTURE_UNIT : COORDINATE_UNIT, name};
    for (size_t i = 0; i < COUNT_OF(computed_names); i++)
        if (computed_names[i].name == name)
            return computed_names[i].selected;
    return (struct selected_name){arrays_name_is_of_unit(name) ? CLIENT_UNIT : NO_SELECTOR, name};
}

GLenum state_select_copy(struct gl_context *ctx, GLenum name, GLuint index)
{
    struct selected_name selected = find_selector(ctx, name);
    if (!check_enum(ctx, selected.selector != NO_SELECTOR && (ctx->core.api & API_GL), "with an index, name", name))
        return GL_NONE;
    if (index >= copy_counts[selected.selector]) {
        gl_error(ctx, GL_INVALID_VALUE, "index %u is not below %u", index, copy_counts[selected.selector]);
        return GL_NONE;
    }
    if (selected.selector == CLIENT_UNIT)
        gl_client_active_texture(ctx, GL_TEXTURE0 + index);
    else if (selected.selector == PROGRAM_MATRIX)
        gl_matrix_mode(ctx, GL_MATRIX0_ARB + index);
    else
        gl_active_texture(ctx, GL_TEXTURE0 + index);
    return selected.plain;
}

bool state_select_switch(struct gl_context *ctx, GLenum name, GLuint index)
{
    const struct state_entry *entry = state_find(ctx, name);
    bool is_switch = entry ? entry->type == STATE_SWITCH : name == GL_TEXTURE_COORD_ARRAY;
    return check_enum(ctx, is_switch, "with an index, capability", name) && state_select_copy(ctx, name, index);
}
