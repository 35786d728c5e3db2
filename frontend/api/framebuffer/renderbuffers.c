/* The names of renderbuffers, their binding and their storage (GL 3.0, section 4.4.2). */
#include "frontend/api/context/checks.h"
#include "frontend/draw/bindings/framebuffers.h"

void gl_gen_renderbuffers(struct gl_context *ctx, GLsizei n, GLuint *renderbuffers)
{
    generate_names(ctx, &ctx->core.share->renderbuffers, n, renderbuffers);
}

void gl_create_renderbuffers(struct gl_context *ctx, GLsizei n, GLuint *renderbuffers)
{
    bool going = generate_names(ctx, &ctx->core.share->renderbuffers, n, renderbuffers);
    for (GLsizei i = 0; going && i < n; i++)
        going = renderbuffer_create(&ctx->core, renderbuffers[i]);
}

GLboolean gl_is_renderbuffer(struct gl_context *ctx, GLuint renderbuffer)
{
    return names_find(&ctx->core.share->renderbuffers, renderbuffer) != NULL;
}

void gl_delete_renderbuffers(struct gl_context *ctx, GLsizei n, const GLuint *renderbuffers)
{
    if (!check_count(ctx, n))
        return;
    for (GLsizei i = 0; renderbuffers && i < n; i++) {
        struct renderbuffer_object *renderbuffer = names_find(&ctx->core.share->renderbuffers, renderbuffers[i]);
        if (renderbuffers[i])
            names_remove(&ctx->core.share->renderbuffers, renderbuffers[i]);
        if (!renderbuffer)
            continue;
        if (ctx->draw.framebuffers.renderbuffer == renderbuffer)
            renderbuffer_reference(&ctx->draw.framebuffers.renderbuffer, NULL);
        framebuffers_detach(&ctx->draw, &renderbuffer->object);
        renderbuffer_reference(&renderbuffer, NULL);
    }
}

static void bind_renderbuffer(struct gl_context *ctx, GLenum target, GLuint name, bool takes_any_name)
{
    if (target != GL_RENDERBUFFER) {
        gl_error_enum(ctx, "target", target);
        return;
    }
    if (name && !takes_any_name && !names_entry(&ctx->core.share->renderbuffers, name)) {
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a name from glGenRenderbuffers", name);
        return;
    }
    struct renderbuffer_object *renderbuffer = names_find(&ctx->core.share->renderbuffers, name);
    if (name && !renderbuffer)
        renderbuffer = renderbuffer_create(&ctx->core, name);
    if (renderbuffer || !name)
        renderbuffer_reference(&ctx->draw.framebuffers.renderbuffer, renderbuffer);
}

void gl_bind_renderbuffer(struct gl_context *ctx, GLenum target, GLuint renderbuffer)
{
    bind_renderbuffer(ctx, target, renderbuffer, !(ctx->core.api & API_GL));
}

void gl_bind_renderbuffer_ext(struct gl_context *ctx, GLenum target, GLuint renderbuffer)
{
    bind_renderbuffer(ctx, target, renderbuffer, true);
}

static struct renderbuffer_object *bound_renderbuffer(struct gl_context *ctx, GLenum target)
{
    if (target != GL_RENDERBUFFER) {
        gl_error_enum(ctx, "target", target);
        return NULL;
    }
    if (!ctx->draw.framebuffers.renderbuffer)
        gl_error(ctx, GL_INVALID_OPERATION, "no renderbuffer is bound");
    return ctx->draw.framebuffers.renderbuffer;
}

static struct renderbuffer_object *named_renderbuffer(struct gl_context *ctx, GLuint name)
{
    struct renderbuffer_object *renderbuffer = names_find(&ctx->core.share->renderbuffers, name);
    if (!renderbuffer)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a renderbuffer", name);
    return renderbuffer;
}

static bool choose_format(const struct gl_context *ctx, GLenum internal_format, struct image_format *format)
{
    return format_is_for_renderbuffers(internal_format, ctx->core.api) &&
           image_format_choose(format, internal_format, ctx->core.capabilities);
}

/* Gives the number that the storage gets, or 0 after an error. */
static uint32_t choose_samples(struct gl_context *ctx, const struct image_format *format, GLsizei samples)
{
    bool has_limit_by_format = ctx->core.api & API_MODERN;
    if (samples < 0 || (samples > ctx->core.limits.samples && !has_limit_by_format)) {
        gl_error(ctx, GL_INVALID_VALUE, "the sample count %d is not from 0 to %d", samples, ctx->core.limits.samples);
        return 0;
    }
    bool forbidden = samples && image_format_is_integer(format) && (ctx->core.api & API_ES);
    uint32_t chosen = forbidden ? 0 : renderbuffer_round_samples(&ctx->core, format, samples);
    if (!chosen)
        gl_error(ctx, GL_INVALID_OPERATION, "%s cannot have %d samples", gl_enum_name(format->internal_format),
                 samples);
    return chosen;
}

/* This and get_parameter take NULL, from a look-up that failed. */
static void set_storage(struct gl_context *ctx, struct renderbuffer_object *renderbuffer, GLsizei samples,
                        GLenum internalformat, GLsizei width, GLsizei height)
{
    if (!renderbuffer)
        return;
    struct image_format format = {0};
    GLint largest = ctx->core.limits.renderbuffer_size;
    if (!choose_format(ctx, internalformat, &format)) {
        gl_error_enum(ctx, "internal format", internalformat);
    } else if (width < 0 || height < 0 || width > largest || height > largest) {
        gl_error(ctx, GL_INVALID_VALUE, "the size %d by %d is not from 0 to %d", width, height, largest);
    } else {
        uint32_t chosen = choose_samples(ctx, &format, samples);
        if (chosen)
            renderbuffer_set_storage(&ctx->core, renderbuffer, &format, (uint32_t)width, (uint32_t)height, chosen);
    }
}

void gl_renderbuffer_storage_multisample(struct gl_context *ctx, GLenum target, GLsizei samples, GLenum internalformat,
                                         GLsizei width, GLsizei height)
{
    set_storage(ctx, bound_renderbuffer(ctx, target), samples, internalformat, width, height);
}

void gl_renderbuffer_storage(struct gl_context *ctx, GLenum target, GLenum internalformat, GLsizei width,
                             GLsizei height)
{
    set_storage(ctx, bound_renderbuffer(ctx, target), 0, internalformat, width, height);
}

void gl_named_renderbuffer_storage_multisample(struct gl_context *ctx, GLuint renderbuffer, GLsizei samples,
                                               GLenum internalformat, GLsizei width, GLsizei height)
{
    set_storage(ctx, named_renderbuffer(ctx, renderbuffer), samples, internalformat, width, height);
}

void gl_named_renderbuffer_storage(struct gl_context *ctx, GLuint renderbuffer, GLenum internalformat, GLsizei width,
                                   GLsizei height)
{
    set_storage(ctx, named_renderbuffer(ctx, renderbuffer), 0, internalformat, width, height);
}

static void get_parameter(struct gl_context *ctx, const struct renderbuffer_object *renderbuffer, GLenum pname,
                          GLint *params)
{
    if (!renderbuffer)
        return;
    const struct surface *surface = &renderbuffer->surface;
    const struct {
        GLenum name;
        enum gl_api apis;
        uint32_t value;
    } parameters[] = {
        {GL_RENDERBUFFER_WIDTH, API_ALL, surface->width},
        {GL_RENDERBUFFER_HEIGHT, API_ALL, surface->height},
        {GL_RENDERBUFFER_INTERNAL_FORMAT, API_ALL, surface->format.internal_format},
        {GL_RENDERBUFFER_RED_SIZE, API_ALL, surface->format.bits.red},
        {GL_RENDERBUFFER_GREEN_SIZE, API_ALL, surface->format.bits.green},
        {GL_RENDERBUFFER_BLUE_SIZE, API_ALL, surface->format.bits.blue},
        {GL_RENDERBUFFER_ALPHA_SIZE, API_ALL, surface->format.bits.alpha},
        {GL_RENDERBUFFER_DEPTH_SIZE, API_ALL, surface->format.bits.depth},
        {GL_RENDERBUFFER_STENCIL_SIZE, API_ALL, surface->format.bits.stencil},
        {GL_RENDERBUFFER_SAMPLES, API_GL | API_ES3, surface->samples > 1 ? surface->samples : 0},
    };
    for (size_t i = 0; i < COUNT_OF(parameters); i++) {
        if (parameters[i].name == pname && (parameters[i].apis & ctx->core.api)) {
            if (params)
                *params = (GLint)parameters[i].value;
            return;
        }
    }
    gl_error_enum(ctx, "parameter", pname);
}

void gl_get_renderbuffer_parameteriv(struct gl_context *ctx, GLenum target, GLenum pname, GLint *params)
{
    get_parameter(ctx, bound_renderbuffer(ctx, target), pname, params);
}

void gl_get_named_renderbuffer_parameteriv(struct gl_context *ctx, GLuint renderbuffer, GLenum pname, GLint *params)
{
    get_parameter(ctx, named_renderbuffer(ctx, renderbuffer), pname, params);
}
