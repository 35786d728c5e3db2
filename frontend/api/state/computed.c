#include "frontend/api/state/computed.h"

#include "frontend/api/state/matrix_stack.h"
#include "frontend/core/extensions.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "frontend/draw/bindings/programs.h"
#include "translate/formats/format_table.h"
#include "translate/math/matrix.h"

#include <string.h>

/* One getter serves several rows, or has no need of the context or the name. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

static const struct gl_object *bound_object(const struct gl_context *ctx, GLenum name)
{
    const struct {
        GLenum name;
        const void *object;
    } bindings[] = {
        {GL_ARRAY_BUFFER_BINDING, ctx->buffers.array},
        {GL_ELEMENT_ARRAY_BUFFER_BINDING, ctx->draw.arrays.bound->elements},
        {GL_PIXEL_PACK_BUFFER_BINDING, ctx->buffers.pixel_pack},
        {GL_PIXEL_UNPACK_BUFFER_BINDING, ctx->buffers.pixel_unpack},
        {GL_COPY_READ_BUFFER, ctx->buffers.copy_read},
        {GL_COPY_WRITE_BUFFER, ctx->buffers.copy_write},
        {GL_VERTEX_ARRAY_BINDING, ctx->draw.arrays.bound},
        {GL_DRAW_FRAMEBUFFER_BINDING, ctx->draw.framebuffers.draw},
        {GL_READ_FRAMEBUFFER_BINDING, ctx->draw.framebuffers.read},
        {GL_RENDERBUFFER_BINDING, ctx->draw.framebuffers.renderbuffer},
    };
    for (size_t i = 0; i < COUNT_OF(bindings); i++)
        if (bindings[i].name == name)
            return bindings[i].object;
    return NULL;
}

void get_binding(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct gl_object *object = bound_object(ctx, name);
    results_set_enum(results, 0, object ? object->name : 0);
}

void get_active_texture(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, GL_TEXTURE0 + ctx->draw.textures.active_unit);
}

void get_current_program(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, programs_current_name(&ctx->draw));
}

/* Each kind of name lists the modelview, projection and texture stack in a row, as the matrix modes do. Any other
 * name means the current stack. Returns NULL after an error. */
static const struct matrix_stack *named_stack(struct gl_context *ctx, GLenum name, GLenum modelview_name)
{
    GLenum place = name - modelview_name;
    return matrix_stack_select(ctx, place < 3 ? GL_MODELVIEW + place : ctx->draw.transform.matrix_mode).stack;
}

void get_matrix(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct matrix_stack *stack = named_stack(ctx, name, GL_MODELVIEW_MATRIX);
    if (stack)
        results_set_floats(results, matrix_top(stack)->m, 16);
}

void get_transposed_matrix(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct matrix_stack *stack = named_stack(ctx, name, GL_TRANSPOSE_MODELVIEW_MATRIX);
    if (!stack)
        return;
    mat4 transposed = mat4_transpose(matrix_top(stack));
    results_set_floats(results, transposed.m, 16);
}

void get_matrix_bits(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct matrix_stack *stack = named_stack(ctx, name, GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES);
    if (!stack)
        return;
    GLuint bits[16];
    memcpy(bits, matrix_top(stack), sizeof bits);
    for (size_t i = 0; i < COUNT_OF(bits); i++)
        results_set_enum(results, i, bits[i]);
}

void get_matrix_stack_depth(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct matrix_stack *stack = named_stack(ctx, name, GL_MODELVIEW_STACK_DEPTH);
    if (stack)
        results_set_int(results, 0, stack->top + 1);
}

static const struct stencil_face *active_stencil_face(const struct gl_context *ctx)
{
    return &ctx->draw.stencil.faces[ctx->draw.stencil.active_face == GL_BACK ? STENCIL_BACK_EXT : STENCIL_FRONT];
}

static GLenum stencil_face_value(const struct stencil_face *face, GLenum name)
{
    switch (name) {
    case GL_STENCIL_FUNC:
        return face->function;
    case GL_STENCIL_VALUE_MASK:
        return face->compare_mask;
    case GL_STENCIL_WRITEMASK:
        return face->write_mask;
    case GL_STENCIL_FAIL:
        return face->fail;
    case GL_STENCIL_PASS_DEPTH_FAIL:
        return face->depth_fail;
    default:
        return face->pass;
    }
}

void get_active_stencil_face(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, stencil_face_value(active_stencil_face(ctx), name));
}

/* The reference is kept as given, since the range that clamps it follows the framebuffer. */
void get_stencil_reference(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    const struct stencil_face *face =
        name == GL_STENCIL_REF ? active_stencil_face(ctx) : &ctx->draw.stencil.faces[STENCIL_BACK];
    GLint largest = (1 << framebuffer_describe(&ctx->draw).bits.stencil) - 1;
    GLint reference = face->reference < largest ? face->reference : largest;
    results_set_int(results, 0, reference < 0 ? 0 : reference);
}

void get_draw_buffer(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0,
                     framebuffer_draw_buffer(&ctx->draw, name == GL_DRAW_BUFFER ? 0 : name - GL_DRAW_BUFFER0));
}

void get_read_buffer(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, framebuffer_read_buffer(&ctx->draw));
}

static GLint framebuffer_format_value(const struct framebuffer_format *format, GLenum name)
{
    switch (name) {
    case GL_RED_BITS:
        return format->bits.red;
    case GL_GREEN_BITS:
        return format->bits.green;
    case GL_BLUE_BITS:
        return format->bits.blue;
    case GL_ALPHA_BITS:
        return format->bits.alpha;
    case GL_DEPTH_BITS:
        return format->bits.depth;
    case GL_STENCIL_BITS:
        return format->bits.stencil;
    case GL_SAMPLE_BUFFERS:
        return format->samples > 0;
    case GL_SAMPLES:
        return format->samples;
    case GL_FRAMEBUFFER_SRGB_CAPABLE_EXT:
        return format->srgb;
    case GL_DOUBLEBUFFER:
        return format->double_buffered;
    default:
        return format->accum_bits;
    }
}

void get_framebuffer_format(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    struct framebuffer_format format = framebuffer_describe(&ctx->draw);
    results_set_int(results, 0, framebuffer_format_value(&format, name));
}

void get_point_size_range(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_floats(results, (const GLfloat[]){1, MAX_POINT_SIZE}, 2);
}

void get_line_width_range(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_floats(results, (const GLfloat[]){1, MAX_LINE_WIDTH}, 2);
}

void get_size_granularity(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_double(results, 0, 0.125);
}

void get_compressed_formats(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    size_t count = 0;
    for (GLenum format; (format = format_listed_as_compressed(ctx->core.api, count)); count++) {
        if (name == GL_COMPRESSED_TEXTURE_FORMATS)
            results_set_enum(results, count, format);
    }
    if (name == GL_NUM_COMPRESSED_TEXTURE_FORMATS)
        results_set_int(results, 0, (GLint64)count);
}

void get_varying_limit(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    GLint64 vectors = max_varying_vectors(&ctx->core.limits);
    results_set_int(results, 0, name == GL_MAX_VARYING_FLOATS ? 4 * vectors : vectors);
}

void get_empty_list(struct gl_context *ctx, GLenum name, struct gl_results results)
{
}

void get_debug_state(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    if (name == GL_DEBUG_GROUP_STACK_DEPTH)
        results_set_int(results, 0, ctx->core.debug.top + 1);
    else
        results_set_int(results, 0, debug_next_message_size(&ctx->core.debug));
}

void get_reset_strategy(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_enum(results, 0, ctx->core.flags.reports_reset ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
}

static GLint context_flag_bits(struct context_flags flags)
{
    return (flags.forward_compatible ? GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT : 0) |
           (flags.debug ? GL_CONTEXT_FLAG_DEBUG_BIT : 0) |
           (flags.robust_access ? GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT : 0) |
           (flags.no_error ? GL_CONTEXT_FLAG_NO_ERROR_BIT : 0);
}

static GLint context_property(const struct core_context *core, GLenum name)
{
    switch (name) {
    case GL_MAJOR_VERSION:
        return core->named_version->major;
    case GL_MINOR_VERSION:
        return core->named_version->minor;
    case GL_NUM_EXTENSIONS:
        return (GLint)extensions_count(core->api);
    case GL_CONTEXT_PROFILE_MASK:
        return core->api & API_CORE ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
    default:
        return context_flag_bits(core->flags);
    }
}

void get_context_property(struct gl_context *ctx, GLenum name, struct gl_results results)
{
    results_set_int(results, 0, context_property(&ctx->core, name));
}
