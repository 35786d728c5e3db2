/* Attaching renderbuffers and textures to framebuffer objects. */
#include "frontend/api/context/context.h"
#include "frontend/api/framebuffer/lookup.h"
#include "frontend/objects/texture/targets.h"

struct destination {
    struct framebuffer_object *framebuffer;
    struct point_range points;
};

static bool find_destination(struct gl_context *ctx, GLenum target, GLenum attachment, struct destination *destination)
{
    if (!framebuffer_for_target(ctx, target, &destination->framebuffer))
        return false;
    if (!destination->framebuffer) {
        gl_error(ctx, GL_INVALID_OPERATION, "nothing can be attached to the window's framebuffer");
        return false;
    }
    return attachment_points(ctx, attachment, &destination->points);
}

static void attach(struct gl_context *ctx, const struct destination *destination, struct attachment value)
{
    for (unsigned point = destination->points.first; point <= destination->points.last; point++)
        framebuffer_attach(&ctx->core, destination->framebuffer, point, &value);
}

void gl_framebuffer_renderbuffer(struct gl_context *ctx, GLenum target, GLenum attachment, GLenum renderbuffertarget,
                                 GLuint renderbuffer)
{
    struct destination destination;
    if (!find_destination(ctx, target, attachment, &destination))
        return;
    struct renderbuffer_object *object = names_find(&ctx->core.share->renderbuffers, renderbuffer);
    if (renderbuffer && renderbuffertarget != GL_RENDERBUFFER)
        gl_error_enum(ctx, "renderbuffer target", renderbuffertarget);
    else if (renderbuffer && !object)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a renderbuffer", renderbuffer);
    else
        attach(ctx, &destination, (struct attachment){.renderbuffer = object});
}

static const struct image_target {
    GLenum name;
    enum gl_api apis;
    unsigned dimensions;
    enum texture_target target;
    GLint face;
} image_targets[] = {
    {GL_TEXTURE_2D, API_ALL, 2, TARGET_2D, 0},
    {GL_TEXTURE_1D, API_GL, 1, TARGET_1D, 0},
    {GL_TEXTURE_3D, API_GL, 3, TARGET_3D, 0},
    {GL_TEXTURE_RECTANGLE, API_GL, 2, TARGET_RECTANGLE, 0},
    {GL_TEXTURE_2D_MULTISAMPLE, API_GL30, 2, TARGET_2D_MULTISAMPLE, 0},
    {GL_TEXTURE_CUBE_MAP_POSITIVE_X, API_SHADERS, 2, TARGET_CUBE, 0},
    {GL_TEXTURE_CUBE_MAP_NEGATIVE_X, API_SHADERS, 2, TARGET_CUBE, 1},
    {GL_TEXTURE_CUBE_MAP_POSITIVE_Y, API_SHADERS, 2, TARGET_CUBE, 2},
    {GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, API_SHADERS, 2, TARGET_CUBE, 3},
    {GL_TEXTURE_CUBE_MAP_POSITIVE_Z, API_SHADERS, 2, TARGET_CUBE, 4},
    {GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, API_SHADERS, 2, TARGET_CUBE, 5},
};

static const struct image_target *find_image_target(struct gl_context *ctx, GLenum name)
{
    for (size_t i = 0; i < COUNT_OF(image_targets); i++)
        if (image_targets[i].name == name && (image_targets[i].apis & ctx->core.api))
            return &image_targets[i];
    bool names_layers =
        name == GL_TEXTURE_1D_ARRAY || name == GL_TEXTURE_2D_ARRAY || name == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    bool names_a_texture =
        (ctx->core.api & API_GL && name == GL_TEXTURE_CUBE_MAP) || (ctx->core.api & API_GL30 && names_layers);
    gl_error(ctx, names_a_texture ? GL_INVALID_OPERATION : GL_INVALID_ENUM, "%s does not name one image of a texture",
             gl_enum_name(name));
    return NULL;
}

static bool check_level(struct gl_context *ctx, enum texture_target target, GLint level)
{
    uint32_t size =
        target == TARGET_RECTANGLE || target_is_multisample(target) ? 1 : target_size_limit(&ctx->core, target);
    bool possible = level >= 0 && level < MAX_TEXTURE_LEVELS && size >> level;
    if (!possible)
        gl_error(ctx, GL_INVALID_VALUE, "the texture can have no level %d", level);
    return possible;
}

static bool check_layer(struct gl_context *ctx, enum texture_target target, GLint layer)
{
    GLint count = target_is_array(target) ? ctx->core.limits.array_layers : ctx->core.limits.texture_size_3d;
    if (target == TARGET_CUBE)
        count = CUBE_FACES;
    if (layer < 0 || layer >= count)
        gl_error(ctx, GL_INVALID_VALUE, "the texture can have no layer %d", layer);
    return layer >= 0 && layer < count;
}

/* Returns false after an error, and after name 0 has emptied the attachment point. */
static bool begin_attaching(struct gl_context *ctx, GLenum target, GLenum attachment, GLuint texture,
                            struct destination *destination)
{
    if (!find_destination(ctx, target, attachment, destination))
        return false;
    if (!texture)
        attach(ctx, destination, (struct attachment){0});
    return texture != 0;
}

static struct texture_object *find_texture(struct gl_context *ctx, GLuint name, GLenum error)
{
    struct texture_object *texture = names_find(&ctx->core.share->textures, name);
    if (!texture)
        gl_error(ctx, error, "%u is not a texture", name);
    return texture;
}

struct texture_image {
    GLuint texture;
    unsigned dimensions; /* of the call */
    GLenum target;
    GLint level, slice;
};

static void attach_texture(struct gl_context *ctx, GLenum target, GLenum attachment, struct texture_image image)
{
    struct destination destination;
    if (!begin_attaching(ctx, target, attachment, image.texture, &destination))
        return;
    const struct image_target *kind = find_image_target(ctx, image.target);
    struct texture_object *texture = kind ? find_texture(ctx, image.texture, GL_INVALID_OPERATION) : NULL;
    if (!texture)
        return;
    if (kind->dimensions != image.dimensions || kind->target != texture->target)
        gl_error(ctx, GL_INVALID_OPERATION, "%s does not suit this call and texture %u", gl_enum_name(image.target),
                 image.texture);
    else if (check_level(ctx, kind->target, image.level) && check_layer(ctx, kind->target, image.slice))
        attach(ctx, &destination,
               (struct attachment){.texture = texture, .level = image.level, .layer = kind->face + image.slice});
}

void gl_framebuffer_texture_1d(struct gl_context *ctx, GLenum target, GLenum attachment, GLenum textarget,
                               GLuint texture, GLint level)
{
    attach_texture(ctx, target, attachment, (struct texture_image){texture, 1, textarget, level, 0});
}

void gl_framebuffer_texture_2d(struct gl_context *ctx, GLenum target, GLenum attachment, GLenum textarget,
                               GLuint texture, GLint level)
{
    attach_texture(ctx, target, attachment, (struct texture_image){texture, 2, textarget, level, 0});
}

void gl_framebuffer_texture_3d(struct gl_context *ctx, GLenum target, GLenum attachment, GLenum textarget,
                               GLuint texture, GLint level, GLint zoffset)
{
    attach_texture(ctx, target, attachment, (struct texture_image){texture, 3, textarget, level, zoffset});
}

void gl_framebuffer_texture_layer(struct gl_context *ctx, GLenum target, GLenum attachment, GLuint texture, GLint level,
                                  GLint layer)
{
    struct destination destination;
    if (!begin_attaching(ctx, target, attachment, texture, &destination))
        return;
    struct texture_object *object = find_texture(ctx, texture, GL_INVALID_OPERATION);
    if (!object)
        return;
    /* With ARB_direct_state_access, as in GL 4.5, a cube's faces are layers too. */
    bool by_face = object->target == TARGET_CUBE && (ctx->core.api & API_GL30);
    if (object->target != TARGET_3D && !target_is_array(object->target) && !by_face)
        gl_error(ctx, GL_INVALID_OPERATION, "texture %u is neither an array nor three-dimensional", texture);
    else if (check_level(ctx, object->target, level) && check_layer(ctx, object->target, layer))
        attach(ctx, &destination, (struct attachment){.texture = object, .level = level, .layer = layer});
}

void gl_framebuffer_texture(struct gl_context *ctx, GLenum target, GLenum attachment, GLuint texture, GLint level)
{
    struct destination destination;
    if (!begin_attaching(ctx, target, attachment, texture, &destination))
        return;
    struct texture_object *object = find_texture(ctx, texture, GL_INVALID_VALUE);
    if (!object)
        return;
    bool layered = target_is_layered(object->target);
    if (object->target == TARGET_BUFFER)
        gl_error(ctx, GL_INVALID_OPERATION, "a buffer texture cannot be attached");
    else if (check_level(ctx, object->target, level))
        attach(ctx, &destination, (struct attachment){.texture = object, .level = level, .layered = layered});
}
