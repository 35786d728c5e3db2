/* What a program can ask about a framebuffer and its attachments. */
#include "frontend/api/context/checks.h"
#include "frontend/api/framebuffer/lookup.h"
#include "frontend/objects/framebuffer/completeness.h"
#include "frontend/objects/framebuffer/format.h"

struct attachment_description {
    GLenum type; /* GL_NONE, GL_FRAMEBUFFER_DEFAULT, GL_RENDERBUFFER or GL_TEXTURE */
    struct attachment attachment;
    struct image_format format;
    bool is_stencil;
};

static bool describe_window_buffer(struct gl_context *ctx, const struct window_buffers *window, GLenum name,
                                   struct attachment_description *description)
{
    static const struct enum_choice names[] = {
        {GL_BACK, API_ES3},       {GL_DEPTH, API_ALL},    {GL_STENCIL, API_ALL},   {GL_FRONT_LEFT, API_GL},
        {GL_FRONT_RIGHT, API_GL}, {GL_BACK_LEFT, API_GL}, {GL_BACK_RIGHT, API_GL}, {GL_AUX0, API_COMPAT},
        {GL_AUX1, API_COMPAT},    {GL_AUX2, API_COMPAT},  {GL_AUX3, API_COMPAT},   {0},
    };
    if (!has_many_attachments(ctx->core.api)) {
        gl_error(ctx, GL_INVALID_OPERATION, "no framebuffer object is bound");
        return false;
    }
    if (!check_choice(ctx, names, "for the window's framebuffer, attachment", name))
        return false;
    if (!window)
        return true;
    bool is_color = name != GL_DEPTH && name != GL_STENCIL;
    struct channel_bits bits = framebuffer_format_of_window(window).bits;
    if (name == GL_BACK || name == GL_FRONT_LEFT || (name == GL_BACK_LEFT && window->format.double_buffered) ||
        (name == GL_DEPTH && bits.depth) || (name == GL_STENCIL && bits.stencil))
        description->type = GL_FRAMEBUFFER_DEFAULT;
    description->format.component_type = GL_UNSIGNED_NORMALIZED;
    description->format.bits = is_color ? (struct channel_bits){bits.red, bits.green, bits.blue, .alpha = bits.alpha}
                                        : (struct channel_bits){.depth = bits.depth, .stencil = bits.stencil};
    description->format.is_srgb =
        is_color && (window->format.srgb || (window->srgb_on_demand && (ctx->core.api & API_GL)));
    description->is_stencil = name == GL_STENCIL;
    return true;
}

static bool describe_attachment(struct gl_context *ctx, const struct framebuffer_object *framebuffer, GLenum name,
                                struct attachment_description *description)
{
    struct point_range points;
    if (!attachment_points(ctx, name, &points))
        return false;
    const struct attachment *attachment = &framebuffer->attachments[points.first];
    if (!attachments_equal(attachment, &framebuffer->attachments[points.last])) {
        gl_error(ctx, GL_INVALID_OPERATION, "the depth and stencil attachments differ");
        return false;
    }
    struct surface surface;
    attachment_surface(&ctx->core, attachment, &surface);
    if (!attachment_is_empty(attachment))
        description->type = attachment->texture ? GL_TEXTURE : GL_RENDERBUFFER;
    description->attachment = *attachment;
    description->format = surface.format;
    description->is_stencil = points.first == ATTACHMENT_STENCIL;
    return true;
}

static GLenum component_type(enum gl_api api, const struct attachment_description *description)
{
    if (description->is_stencil)
        return api & API_COMPAT ? GL_INDEX : GL_UNSIGNED_INT;
    return description->format.component_type;
}

/* Returns false for a parameter that this API and kind of attachment do not have. */
static bool find_parameter(enum gl_api api, const struct attachment_description *description, GLenum name, GLint *value)
{
    const struct attachment *attachment = &description->attachment;
    const struct channel_bits *bits = &description->format.bits;
    bool full = has_many_attachments(api);
    bool texture = description->type == GL_TEXTURE;
    bool has_format = full && description->type != GL_NONE;
    bool cube = texture && attachment->texture->target == TARGET_CUBE;
    const struct {
        GLenum name;
        bool valid;
        GLuint value;
    } parameters[] = {
        {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, true, description->type},
        {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
         description->type == GL_NONE ? full : description->type != GL_FRAMEBUFFER_DEFAULT,
         texture ? texture_name(attachment->texture) : renderbuffer_name(attachment->renderbuffer)},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, texture, attachment->level},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, texture,
         cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment->layer : 0},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, texture && full, cube ? 0 : attachment->layer},
        {GL_FRAMEBUFFER_ATTACHMENT_LAYERED, texture && (api & API_GL32), attachment->layered},
        {GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, has_format, bits->red},
        {GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, has_format, bits->green},
        {GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, has_format, bits->blue},
        {GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, has_format, bits->alpha},
        {GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, has_format, bits->depth},
        {GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, has_format, bits->stencil},
        {GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, description->type != GL_NONE && (api & API_SHADERS),
         component_type(api, description)},
        {GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, has_format, description->format.is_srgb ? GL_SRGB : GL_LINEAR},
    };
    for (size_t i = 0; i < COUNT_OF(parameters); i++) {
        if (parameters[i].name == name && parameters[i].valid) {
            *value = (GLint)parameters[i].value;
            return true;
        }
    }
    return false;
}

void gl_get_framebuffer_attachment_parameteriv(struct gl_context *ctx, GLenum target, GLenum attachment, GLenum pname,
                                               GLint *params)
{
    struct framebuffer_object *framebuffer = NULL;
    struct attachment_description description = {0};
    if (!framebuffer_for_target(ctx, target, &framebuffer) ||
        !(framebuffer ? describe_attachment(ctx, framebuffer, attachment, &description)
                      : describe_window_buffer(ctx, window_for_target(ctx, target), attachment, &description)))
        return;
    GLint value = 0;
    bool of_both = attachment == GL_DEPTH_STENCIL_ATTACHMENT;
    bool absent = description.type == GL_NONE && has_many_attachments(ctx->core.api);
    if (of_both && pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE && (ctx->core.api & API_MODERN))
        gl_error(ctx, GL_INVALID_OPERATION, "depth and stencil have a component type each");
    else if (!find_parameter(ctx->core.api, &description, pname, &value))
        gl_error(ctx, absent ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "what is at %s has no parameter %s",
                 gl_enum_name(attachment), gl_enum_name(pname));
    else if (params)
        *params = value;
}

GLenum gl_check_framebuffer_status(struct gl_context *ctx, GLenum target)
{
    struct framebuffer_object *framebuffer = NULL;
    if (!framebuffer_for_target(ctx, target, &framebuffer))
        return 0;
    if (!framebuffer)
        return window_for_target(ctx, target) ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_UNDEFINED;
    struct attached_surfaces attached;
    return framebuffer_examine(&ctx->core, framebuffer, &attached);
}
