#include "frontend/api/state/matrix_stack.h"

#include "frontend/api/state/setter.h"
#include "translate/math/matrix.h"

#include <string.h>

struct selected_stack matrix_stack_select(struct gl_context *ctx, GLenum mode)
{
    struct matrix_state *matrices = &ctx->draw.matrices;
    if (mode == GL_MODELVIEW)
        return (struct selected_stack){&matrices->modelview, DIRTY_MODELVIEW};
    if (mode == GL_PROJECTION)
        return (struct selected_stack){&matrices->projection, DIRTY_PROJECTION};
    if (mode != GL_TEXTURE)
        return (struct selected_stack){&matrices->program[mode - GL_MATRIX0_ARB], DIRTY_PROGRAM_MATRIX};
    if (!check_coordinate_unit(ctx))
        return (struct selected_stack){0};
    return (struct selected_stack){&matrices->texture[ctx->draw.textures.active_unit], DIRTY_TEXTURE_MATRIX};
}

void gl_matrix_mode(struct gl_context *ctx, GLenum mode)
{
    bool conventional = mode == GL_MODELVIEW || mode == GL_PROJECTION || mode == GL_TEXTURE;
    if (conventional || ((ctx->core.api & API_GL) && mode - GL_MATRIX0_ARB < MAX_PROGRAM_MATRICES))
        ctx->draw.transform.matrix_mode = mode;
    else
        gl_error_enum(ctx, "mode", mode);
}

void gl_push_matrix(struct gl_context *ctx)
{
    struct matrix_stack *stack = matrix_stack_select(ctx, ctx->draw.transform.matrix_mode).stack;
    if (!stack)
        return;
    if (stack->top == MAX_MATRIX_STACK_DEPTH - 1) {
        gl_error(ctx, GL_STACK_OVERFLOW, "the %s stack is full", gl_enum_name(ctx->draw.transform.matrix_mode));
        return;
    }
    stack->entries[stack->top + 1] = stack->entries[stack->top];
    stack->top++;
}

void gl_pop_matrix(struct gl_context *ctx)
{
    struct selected_stack selected = matrix_stack_select(ctx, ctx->draw.transform.matrix_mode);
    if (!selected.stack)
        return;
    if (selected.stack->top == 0) {
        gl_error(ctx, GL_STACK_UNDERFLOW, "the %s stack has one matrix", gl_enum_name(ctx->draw.transform.matrix_mode));
        return;
    }
    const void *popped = matrix_top(selected.stack);
    selected.stack->top--;
    const void *uncovered = matrix_top(selected.stack);
    if (memcmp(popped, uncovered, sizeof(mat4)) != 0)
        ctx->core.dirty |= selected.dirty;
}

static void load(struct gl_context *ctx, const mat4 *matrix)
{
    struct selected_stack selected = matrix_stack_select(ctx, ctx->draw.transform.matrix_mode);
    if (selected.stack)
        store_bytes(ctx, &selected.stack->entries[selected.stack->top], matrix, sizeof *matrix, selected.dirty);
}

/* Marks the current matrix dirty, and returns it, or NULL after an error. */
static mat4 *change_current(struct gl_context *ctx)
{
    struct selected_stack selected = matrix_stack_select(ctx, ctx->draw.transform.matrix_mode);
    ctx->core.dirty |= selected.dirty;
    return selected.stack ? &selected.stack->entries[selected.stack->top] : NULL;
}

static void multiply(struct gl_context *ctx, const mat4 *matrix)
{
    mat4 *current = change_current(ctx);
    if (current)
        *current = mat4_multiply(current, matrix);
}

static mat4 matrix_from_values(struct gl_values values)
{
    mat4 matrix;
    if (values.type == VALUE_FLOAT)
        memcpy(matrix.m, values.data, sizeof matrix.m);
    else
        for (size_t i = 0; i < COUNT_OF(matrix.m); i++)
            matrix.m[i] = values_float(values, i);
    return matrix;
}

void gl_load_identity(struct gl_context *ctx)
{
    load(ctx, &mat4_identity);
}

void gl_load_matrix(struct gl_context *ctx, struct gl_values values)
{
    mat4 matrix = matrix_from_values(values);
    load(ctx, &matrix);
}

void gl_load_transpose_matrix(struct gl_context *ctx, struct gl_values values)
{
    mat4 matrix = matrix_from_values(values);
    matrix = mat4_transpose(&matrix);
    load(ctx, &matrix);
}

void gl_mult_matrix(struct gl_context *ctx, struct gl_values values)
{
    mat4 matrix = matrix_from_values(values);
    multiply(ctx, &matrix);
}

void gl_mult_transpose_matrix(struct gl_context *ctx, struct gl_values values)
{
    mat4 matrix = matrix_from_values(values);
    matrix = mat4_transpose(&matrix);
    multiply(ctx, &matrix);
}

void gl_translate(struct gl_context *ctx, GLfloat x, GLfloat y, GLfloat z)
{
    mat4 *current = change_current(ctx);
    if (current)
        mat4_translate(current, x, y, z);
}

void gl_scale(struct gl_context *ctx, GLfloat x, GLfloat y, GLfloat z)
{
    mat4 *current = change_current(ctx);
    if (current)
        mat4_scale(current, x, y, z);
}

void gl_rotate(struct gl_context *ctx, GLfloat angle, GLfloat x, GLfloat y, GLfloat z)
{
    /* Games pass every object through three rotations, most of them by nothing. */
    mat4 rotation = angle == 0 ? mat4_identity : mat4_rotation(angle, x, y, z);
    multiply(ctx, &rotation);
}

static bool check_volume(struct gl_context *ctx, const struct view_volume *volume)
{
    if (volume->left != volume->right && volume->bottom != volume->top && volume->near != volume->far)
        return true;
    gl_error(ctx, GL_INVALID_VALUE, "the view volume is flat");
    return false;
}

void gl_frustum(struct gl_context *ctx, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear,
                GLdouble zFar)
{
    struct view_volume volume = {left, right, bottom, top, zNear, zFar};
    if (zNear <= 0 || zFar <= 0) {
        gl_error(ctx, GL_INVALID_VALUE, "the near and far planes must lie in front of the eye");
    } else if (check_volume(ctx, &volume)) {
        mat4 projection = mat4_frustum(&volume);
        multiply(ctx, &projection);
    }
}

void gl_ortho(struct gl_context *ctx, GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear,
              GLdouble zFar)
{
    struct view_volume volume = {left, right, bottom, top, zNear, zFar};
    if (check_volume(ctx, &volume)) {
        mat4 projection = mat4_orthographic(&volume);
        multiply(ctx, &projection);
    }
}
