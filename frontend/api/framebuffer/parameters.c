/* The parameters of a framebuffer: the size that it has without attachments (ARB_framebuffer_no_attachments), and what
 * follows from its buffers (GL 4.5, section 9.2.3). */
#include "frontend/api/context/checks.h"
#include "frontend/api/context/loan.h"
#include "frontend/api/framebuffer/lookup.h"

struct parameter {
    GLint *value; /* NULL after an error */
    GLint limit;
};

static struct parameter find_default(struct gl_context *ctx, struct framebuffer_object *framebuffer, GLenum name)
{
    if (!check_enum(ctx, name >= GL_FRAMEBUFFER_DEFAULT_WIDTH && name <= GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS,
                    "parameter", name))
        return (struct parameter){0};
    if (!framebuffer) {
        gl_error(ctx, GL_INVALID_OPERATION, "the window's framebuffer has no %s", gl_enum_name(name));
        return (struct parameter){0};
    }
    struct framebuffer_defaults *defaults = &framebuffer->defaults;
    const struct device_limits *limits = &ctx->core.limits;
    /* In the order of their enumerants. */
    const struct parameter parameters[] = {
        {&defaults->width, limits->renderbuffer_size}, {&defaults->height, limits->renderbuffer_size},
        {&defaults->layers, limits->array_layers},     {&defaults->samples, limits->samples},
        {&defaults->fixed_sample_locations, GL_TRUE},
    };
    return parameters[name - GL_FRAMEBUFFER_DEFAULT_WIDTH];
}

void gl_framebuffer_parameteri(struct gl_context *ctx, GLenum target, GLenum pname, GLint param)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer))
        return;
    struct parameter parameter = find_default(ctx, framebuffer, pname);
    if (!parameter.value)
        return;
    GLint value = pname == GL_FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS ? param != 0 : param;
    if (value < 0 || value > parameter.limit) {
        gl_error(ctx, GL_INVALID_VALUE, "%s is from 0 to %d", gl_enum_name(pname), parameter.limit);
        return;
    }
    *parameter.value = value;
    ctx->core.dirty |= DIRTY_FRAMEBUFFER;
}

/* Returns false for a name that glGet does not answer for the bound framebuffer. */
static bool get_as_if_bound(struct gl_context *ctx, struct framebuffer_object *framebuffer, GLenum name, GLint *value)
{
    bool of_reading = name == GL_IMPLEMENTATION_COLOR_READ_FORMAT || name == GL_IMPLEMENTATION_COLOR_READ_TYPE;
    if (!of_reading && name != GL_DOUBLEBUFFER && name != GL_STEREO && name != GL_SAMPLES && name != GL_SAMPLE_BUFFERS)
        return false;
    struct loan loan = loan_begin(ctx);
    if (of_reading)
        ctx->draw.framebuffers.read = framebuffer;
    else
        loan_draw_framebuffer(ctx, framebuffer);
    gl_get(ctx, name, (struct gl_results){value, VALUE_INT});
    loan_end(ctx, &loan);
    return true;
}

void gl_get_framebuffer_parameteriv(struct gl_context *ctx, GLenum target, GLenum pname, GLint *params)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer) || !params ||
        get_as_if_bound(ctx, framebuffer, pname, params))
        return;
    struct parameter parameter = find_default(ctx, framebuffer, pname);
    if (parameter.value)
        *params = *parameter.value;
}
