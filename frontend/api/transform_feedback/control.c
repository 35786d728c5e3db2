/* Beginning, pausing, resuming and ending transform feedback (GL 3.3, section 2.15, and ARB_transform_feedback2). */
#include "frontend/api/context/checks.h"
#include "frontend/draw/bindings/buffers.h"

/* Returns false after GL_INVALID_OPERATION, if there is an obstacle. */
static bool check_no_obstacle(struct gl_context *ctx, const char *obstacle)
{
    if (obstacle)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", obstacle);
    return !obstacle;
}

static const char *obstacle_to_beginning(const struct transform_feedback *object, const struct glsl_program *program)
{
    if (object->active)
        return "transform feedback is active already";
    uint32_t needed = program && program->executable.linked ? program->executable.linked->feedback.buffer_count : 0;
    if (needed == 0)
        return "no program is in use that has varyings to capture";
    for (uint32_t i = 0; i < needed; i++)
        if (!object->buffers[i].buffer)
            return "a transform feedback binding that the program writes to has no buffer";
    return NULL;
}

void gl_begin_transform_feedback(struct gl_context *ctx, GLenum primitiveMode)
{
    struct transform_feedback *object = ctx->draw.transform_feedback.bound;
    bool known = primitiveMode == GL_POINTS || primitiveMode == GL_LINES || primitiveMode == GL_TRIANGLES;
    if (!check_enum(ctx, known, "the mode", primitiveMode) ||
        !check_no_obstacle(ctx, obstacle_to_beginning(object, ctx->draw.programs.glsl)))
        return;
    transform_feedback_begin(&ctx->core, object, ctx->draw.programs.glsl, primitiveMode);
    buffers_capture_changed(&ctx->draw);
}

void gl_end_transform_feedback(struct gl_context *ctx)
{
    struct transform_feedback *object = ctx->draw.transform_feedback.bound;
    if (!check_no_obstacle(ctx, object->active ? NULL : "transform feedback is not active"))
        return;
    transform_feedback_end(ctx->core.share, object);
    buffers_capture_changed(&ctx->draw);
}

void gl_pause_transform_feedback(struct gl_context *ctx)
{
    struct transform_feedback_state *state = &ctx->draw.transform_feedback;
    if (!check_no_obstacle(ctx, state->capturing ? NULL : "transform feedback is not active, or is paused already"))
        return;
    state->bound->paused = true;
    buffers_capture_changed(&ctx->draw);
}

static const char *obstacle_to_resuming(const struct transform_feedback *object, const struct glsl_program *program)
{
    if (!object->paused)
        return "transform feedback is not paused";
    return object->program == program ? NULL : "the program with which transform feedback began is not in use";
}

void gl_resume_transform_feedback(struct gl_context *ctx)
{
    struct transform_feedback *object = ctx->draw.transform_feedback.bound;
    if (!check_no_obstacle(ctx, obstacle_to_resuming(object, ctx->draw.programs.glsl)))
        return;
    object->paused = false;
    buffers_capture_changed(&ctx->draw);
}
