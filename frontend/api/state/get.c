/* The simple queries (GL 2.1, sections 6.1.1 and 6.1.11). */
#include "frontend/api/state/setter.h"
#include "frontend/api/state/state_table.h"
#include "frontend/api/vertex_array/array_queries.h"

static void convert(const void *values, size_t size, enum state_type type, struct gl_results results)
{
    switch (type) {
    case STATE_INT:
        for (size_t i = 0; i < size / sizeof(GLint); i++)
            results_set_int(results, i, ((const GLint *)values)[i]);
        break;
    case STATE_ENUM:
        for (size_t i = 0; i < size / sizeof(GLenum); i++)
            results_set_enum(results, i, ((const GLenum *)values)[i]);
        break;
    case STATE_FLOAT:
        results_set_floats(results, values, size / sizeof(GLfloat));
        break;
    case STATE_NORMALIZED:
        for (size_t i = 0; i < size / sizeof(GLfloat); i++)
            results_set_normalized(results, i, ((const GLfloat *)values)[i]);
        break;
    case STATE_DEPTH:
        for (size_t i = 0; i < size / sizeof(GLdouble); i++)
            results_set_normalized(results, i, ((const GLdouble *)values)[i]);
        break;
    default:
        for (size_t i = 0; i < size / sizeof(bool); i++)
            results_set_int(results, i, ((const bool *)values)[i]);
    }
}

void gl_get(struct gl_context *ctx, GLenum pname, struct gl_results results)
{
    const struct state_entry *entry = state_find(ctx, pname);
    /* SDL and others learn from this error that the version is below 3.0. */
    if (!entry && (pname == GL_MAJOR_VERSION || pname == GL_MINOR_VERSION))
        core_error_as_answer(&ctx->core, GL_INVALID_ENUM);
    else if (!entry)
        check_enum(ctx, arrays_get(ctx, pname, results), "name", pname);
    else if (entry->type == STATE_COMPUTED)
        entry->get(ctx, pname, results);
    else if (entry->type == STATE_CONSTANT)
        results_set_int(results, 0, entry->offset);
    else if (state_is_target_switch(entry))
        results_set_int(results, 0, gl_is_enabled(ctx, pname));
    else if (!entry->stride || check_coordinate_unit(ctx))
        convert(state_address(ctx, entry), entry->size, entry->type, results);
}

void gl_get_pointerv(struct gl_context *ctx, GLenum pname, void **params)
{
    if (!params)
        gl_error(ctx, GL_INVALID_VALUE, "the pointer is null");
    else if (pname == GL_DEBUG_CALLBACK_FUNCTION)
        *params = (void *)ctx->core.debug.callback;
    else if (pname == GL_DEBUG_CALLBACK_USER_PARAM)
        *params = (void *)ctx->core.debug.user_parameter;
    else if (pname == GL_SELECTION_BUFFER_POINTER && (ctx->core.api & API_COMPAT))
        *params = ctx->legacy.render_mode.selection.buffer;
    else if (pname == GL_FEEDBACK_BUFFER_POINTER && (ctx->core.api & API_COMPAT))
        *params = ctx->legacy.render_mode.feedback.buffer;
    else
        check_enum(ctx, arrays_get_pointer(ctx, pname, params), "name", pname);
}

GLenum gl_get_error(struct gl_context *ctx)
{
    GLenum error = ctx->core.error;
    ctx->core.error = GL_NO_ERROR;
    return error;
}
