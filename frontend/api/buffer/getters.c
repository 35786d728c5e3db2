#include "frontend/api/buffer/getters.h"

void get_shader_buffer_binding(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct buffer_object *buffer = ctx->buffers.texture;
    if (name == GL_UNIFORM_BUFFER_BINDING)
        buffer = ctx->buffers.uniform;
    else if (name == GL_TRANSFORM_FEEDBACK_BUFFER_BINDING)
        buffer = ctx->buffers.transform_feedback;
    else if (name == GL_QUERY_BUFFER_BINDING)
        buffer = ctx->buffers.query;
    results_set_enum(results, 0, buffer_name(buffer));
}

void get_transform_feedback_state(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct transform_feedback *object = ctx->draw.transform_feedback.bound;
    if (name == GL_TRANSFORM_FEEDBACK_BINDING)
        results_set_enum(results, 0, object->object.name);
    else
        results_set_int(results, 0, name == GL_TRANSFORM_FEEDBACK_PAUSED ? object->paused : object->active);
}

void get_largest_index(struct gl_context *ctx, __attribute__((unused)) GLenum name, struct gl_results results)
{
    uint32_t largest = ctx->core.capabilities->limits.maxDrawIndexedIndexValue;
    results_set_int(results, 0, largest < INT32_MAX ? largest : INT32_MAX);
}
