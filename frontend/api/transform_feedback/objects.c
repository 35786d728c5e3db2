/* The names of transform feedback objects, and which one is bound (ARB_transform_feedback2). */
#include "frontend/api/transform_feedback/objects.h"

#include "frontend/api/context/checks.h"
#include "frontend/draw/bindings/buffers.h"

#include <stdlib.h>

void gl_gen_transform_feedbacks(struct gl_context *ctx, GLsizei n, GLuint *ids)
{
    generate_names(ctx, &ctx->draw.transform_feedback.objects, n, ids);
}

static struct transform_feedback *find_or_create(struct gl_context *ctx, GLuint name)
{
    struct transform_feedback_state *state = &ctx->draw.transform_feedback;
    struct transform_feedback *object = name ? names_find(&state->objects, name) : &state->default_object;
    if (object)
        return object;
    if (!names_entry(&state->objects, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not from glGenTransformFeedbacks", name);
        return NULL;
    }
    object = calloc(1, sizeof *object);
    if (!object || !names_insert(&state->objects, name, object)) {
        free(object);
        gl_error_out_of_memory(ctx);
        return NULL;
    }
    object->object.name = name;
    return object;
}

struct transform_feedback *transform_feedback_named(struct gl_context *ctx, GLuint name)
{
    struct transform_feedback_state *state = &ctx->draw.transform_feedback;
    struct transform_feedback *object = name ? names_find(&state->objects, name) : &state->default_object;
    if (!object)
        gl_error(ctx, GL_INVALID_OPERATION, "%u does not name a transform feedback object", name);
    return object;
}

void gl_create_transform_feedbacks(struct gl_context *ctx, GLsizei n, GLuint *ids)
{
    bool named = generate_names(ctx, &ctx->draw.transform_feedback.objects, n, ids);
    for (GLsizei i = 0; named && i < n; i++)
        find_or_create(ctx, ids[i]);
}

void gl_get_transform_feedbackiv(struct gl_context *ctx, GLuint xfb, GLenum pname, GLint *param)
{
    const struct transform_feedback *object = transform_feedback_named(ctx, xfb);
    bool paused = pname == GL_TRANSFORM_FEEDBACK_PAUSED;
    if (object && check_enum(ctx, paused || pname == GL_TRANSFORM_FEEDBACK_ACTIVE, "the parameter", pname) && param)
        *param = paused ? object->paused : object->active;
}

void gl_bind_transform_feedback(struct gl_context *ctx, GLenum target, GLuint id)
{
    if (!check_enum(ctx, target == GL_TRANSFORM_FEEDBACK, "the target", target))
        return;
    if (ctx->draw.transform_feedback.capturing) {
        gl_error(ctx, GL_INVALID_OPERATION, "the bound transform feedback object is active, and not paused");
        return;
    }
    struct transform_feedback *object = find_or_create(ctx, id);
    if (object)
        ctx->draw.transform_feedback.bound = object;
}

GLboolean gl_is_transform_feedback(struct gl_context *ctx, GLuint id)
{
    return names_find(&ctx->draw.transform_feedback.objects, id) != NULL;
}

void gl_delete_transform_feedbacks(struct gl_context *ctx, GLsizei n, const GLuint *ids)
{
    struct transform_feedback_state *state = &ctx->draw.transform_feedback;
    if (!check_count(ctx, n) || !ids)
        return;
    for (GLsizei i = 0; i < n; i++) {
        const struct transform_feedback *object = names_find(&state->objects, ids[i]);
        if (object && object->active) {
            gl_error(ctx, GL_INVALID_OPERATION, "transform feedback object %u is active", ids[i]);
            return;
        }
    }
    for (GLsizei i = 0; i < n; i++) {
        struct transform_feedback *object = names_find(&state->objects, ids[i]);
        names_remove(&state->objects, ids[i]);
        if (object == state->bound)
            state->bound = &state->default_object;
        if (object)
            buffers_destroy_transform_feedback(&ctx->draw, object);
    }
}
