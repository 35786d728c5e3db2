/* What a program can ask about a framebuffer and its attachments. */
#include "frontend/api/context/context.h"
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
    if (!(ctx->core.api & API_GL)) {
        gl_error(ctx, GL_INVALID_OPERATION, "no framebuffer object is bound");
        return false;
    }
    bool is_color = (name >= GL_FRONT_LEFT && name <= GL_BACK_RIGHT) || (name >= GL_AUX0 && name <= GL_AUX3);
    if (!is_color && name != GL_DEPTH && name != GL_STENCIL) {
        gl_error_enum(ctx, "for the window's framebuffer, attachment", name);
        return false;
    }
    if (!window)
        return true;
    struct channel_bits bits = framebuffer_format_of_window(window).bits;
    if (name == GL_FRONT_LEFT || (name == GL_BACK_LEFT && window->format.double_buffered) ||
        (name == GL_DEPTH && bits.depth) || (name == GL_STENCIL && bits.stencil))
        description->type = GL_FRAMEBUFFER_DEFAULT;
    description->format.bits = is_color ? (struct channel_bits){bits.red, bits.green, bits.blue, .alpha = bits.alpha}
                                        : (struct channel_bits){.depth = bits.depth, .stencil = bits.stencil};
    description->format.is_srgb = is_color && window->format.srgb;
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

static GLenum component_type(const struct attachment_description *description)
{
    if (description->is_stencil)
        return GL_INDEX;
    return description->format.is_float ? GL_FLOAT : GL_UNSIGNED_NORMALIZED;
}

/* Returns false for a parameter that this API and kind of attachment do not have. */
static bool find_parameter(enum gl_api api, const struct attachment_description *description, GLenum name, GLint *value)
{
    const struct attachment *attachment = &description->attachment;
    const struct channel_bits *bits = &description->format.bits;
    bool desktop = api & API_GL;
    bool texture = description->type == GL_TEXTURE;
    bool has_format = desktop && description->type != GL_NONE;
    bool cube = texture && attachment->texture->target == TARGET_CUBE;
    const struct {
        GLenum name;
        bool valid;
        GLuint value;
    } parameters[] = {
        {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, true, description->type},
        {GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
         description->type == GL_NONE ? desktop : description->type != GL_FRAMEBUFFER_DEFAULT,
         texture ? texture_name(attachment->texture) : renderbuffer_name(attachment->renderbuffer)},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, texture, attachment->level},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, texture,
         cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment->layer : 0},
        {GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, texture && desktop, cube ? 0 : attachment->layer},
        {GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, has_format, bits->red},
        {GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, has_format, bits->green},
        {GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, has_format, bits->blue},
        {GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE, has_format, bits->alpha},
        {GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE, has_format, bits->depth},
        {GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, has_format, bits->stencil},
        {GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, has_format, component_type(description)},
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
    if (!find_parameter(ctx->core.api, &description, pname, &value))
        gl_error(ctx, description.type == GL_NONE && (ctx->core.api & API_GL) ? GL_INVALID_OPERATION : GL_INVALID_ENUM,
                 "what is at %s has no parameter %s", gl_enum_name(attachment), gl_enum_name(pname));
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
