/* Reading a query's result, into the program's memory or into a buffer (ARB_query_buffer_object). The host reads the
 * query in both cases. */
#include "frontend/api/buffer/access.h"
#include "frontend/api/buffer/bindings.h"
#include "frontend/api/context/checks.h"
#include "frontend/api/query/queries.h"
#include "frontend/draw/bindings/queries.h"
#include "frontend/objects/buffer/contents.h"

bool query_answer(struct gl_context *ctx, GLuint id, GLenum name, struct gl_results results)
{
    static const struct enum_choice names[] = {
        {GL_QUERY_RESULT, API_ALL},
        {GL_QUERY_RESULT_AVAILABLE, API_ALL},
        {GL_QUERY_RESULT_NO_WAIT, API_GL30},
        {GL_QUERY_TARGET, API_GL30},
        {0},
    };
    struct query_object *query = names_find(&ctx->draw.queries.objects, id);
    if (!query || queries_is_active(&ctx->draw, query)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a query that has ended", id);
        return false;
    }
    if (!check_choice(ctx, names, "parameter", name))
        return false;
    if (name == GL_QUERY_TARGET) {
        results_set_enum(results, 0, query->target);
        return true;
    }
    query_collect_result(&ctx->core, query, name == GL_QUERY_RESULT);
    if (name == GL_QUERY_RESULT_NO_WAIT && query->pending)
        return false;
    results_set_int(results, 0, name == GL_QUERY_RESULT_AVAILABLE ? !query->pending : (GLint64)query->result);
    return true;
}

static void answer_in_buffer(struct gl_context *ctx, GLuint id, GLenum name, enum value_type type,
                             struct buffer_object *buffer, GLintptr offset)
{
    size_t size = value_size(type);
    union {
        GLint narrow;
        GLint64 wide;
    } value = {0};
    if (offset < 0)
        gl_error(ctx, GL_INVALID_VALUE, "the offset %td is negative", (ptrdiff_t)offset);
    else if ((size_t)offset + size > buffer->size)
        gl_error(ctx, GL_INVALID_OPERATION, "%zu bytes at %td do not fit the query buffer", size, (ptrdiff_t)offset);
    else if (buffer_check_unmapped(ctx, buffer) && query_answer(ctx, id, name, (struct gl_results){&value, type}))
        buffer_write(&ctx->core, buffer, (size_t)offset, size, &value);
}

void gl_get_query_object(struct gl_context *ctx, GLuint id, GLenum pname, void *params, enum value_type type)
{
    if (ctx->buffers.query)
        answer_in_buffer(ctx, id, pname, type, ctx->buffers.query, (GLintptr)params);
    else if (params)
        query_answer(ctx, id, pname, (struct gl_results){params, type});
    else
        gl_error(ctx, GL_INVALID_VALUE, "the pointer is null");
}

void gl_get_query_buffer_object(struct gl_context *ctx, GLuint id, GLuint buffer, GLenum pname, GLintptr offset,
                                enum value_type type)
{
    struct buffer_object *object = buffer_named(ctx, buffer);
    if (object)
        answer_in_buffer(ctx, id, pname, type, object, offset);
}
