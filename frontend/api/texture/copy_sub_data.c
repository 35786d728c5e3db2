/* glCopyImageSubData. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/framebuffer/renderbuffer.h"
#include "frontend/objects/texture/bit_copy.h"
#include "frontend/objects/texture/sampling.h"
#include "frontend/objects/texture/views.h"
#include "translate/formats/view_class.h"

/* The source or the destination. Here the layers of a 1D array lie along z, like any others. */
struct side {
    GLuint name;
    GLenum target;
    GLint level;
    VkOffset3D offset;
    struct texture_object *texture; /* one of these two is NULL */
    struct renderbuffer_object *renderbuffer;
    struct texture_level whole; /* with a cube's faces as its depth */
};

/* A name that was generated and never bound counts as an object without texels. */
static void *find_object(struct gl_context *ctx, const struct name_table *table, GLuint name)
{
    void *object = names_find(table, name);
    if (!object)
        gl_error(ctx, names_entry(table, name) ? GL_INVALID_OPERATION : GL_INVALID_VALUE, "%u names no image", name);
    return object;
}

static bool check_has_level(struct gl_context *ctx, const struct side *side, bool has_level)
{
    if (!has_level)
        gl_error(ctx, GL_INVALID_VALUE, "%u has no level %d", side->name, side->level);
    return has_level;
}

static bool find_renderbuffer(struct gl_context *ctx, struct side *side)
{
    side->renderbuffer = find_object(ctx, &ctx->core.share->renderbuffers, side->name);
    if (!side->renderbuffer || !check_has_level(ctx, side, side->level == 0))
        return false;
    const struct surface *surface = &side->renderbuffer->surface;
    side->whole = (struct texture_level){
        .format = surface->format, .extent = {surface->width, surface->height, 1}, .samples = surface->samples};
    if (!surface->format.internal_format)
        gl_error(ctx, GL_INVALID_OPERATION, "renderbuffer %u has no storage", side->name);
    return surface->format.internal_format != 0;
}

static bool is_complete(const struct texture_object *texture)
{
    struct level_range range;
    return texture->immutable_levels ||
           sampling_complete_range(texture, texture->parameters.sampler.min_filter, &range);
}

static bool find_texture(struct gl_context *ctx, struct side *side)
{
    enum texture_target target = binding_target(ctx, side->target);
    if (target == TARGET_COUNT || !check_enum(ctx, target != TARGET_BUFFER, "target", side->target))
        return false;
    struct texture_object *texture = find_object(ctx, &ctx->core.share->textures, side->name);
    if (!texture || !check_enum(ctx, texture->target == target, "target", side->target))
        return false;
    if (!is_complete(texture)) {
        gl_error(ctx, GL_INVALID_OPERATION, "texture %u is not complete", side->name);
        return false;
    }
    struct level_address address = {.texture = texture, .level = (uint32_t)side->level};
    if (!check_has_level(ctx, side, address.level < MAX_TEXTURE_LEVELS && level_at(address)))
        return false;
    side->texture = views_before_transfer(&ctx->core, texture);
    side->whole = *level_at(address);
    side->whole.extent.depth *= texture_face_count(texture);
    return check_faces_alike(ctx, address);
}

static bool find_side(struct gl_context *ctx, struct side *side)
{
    return side->target == GL_RENDERBUFFER ? find_renderbuffer(ctx, side) : find_texture(ctx, side);
}

static struct box_size size_of(struct pixel_extent extent)
{
    return (struct box_size){(GLsizei)extent.width, (GLsizei)extent.height, (GLsizei)extent.depth};
}

static bool check_box(struct gl_context *ctx, const struct side *side, struct box_size size)
{
    struct texel_box box = {side->offset.x, side->offset.y, side->offset.z, size};
    return check_box_inside(ctx, box, (struct texel_box){.size = size_of(side->whole.extent)}) &&
           check_box_on_blocks(ctx, &side->whole, box, GL_INVALID_VALUE);
}

static bool check_pair(struct gl_context *ctx, const struct texture_level *to, const struct texture_level *from)
{
    if (!formats_can_copy(to->format.internal_format, from->format.internal_format))
        gl_error(ctx, GL_INVALID_OPERATION, "%s cannot be copied to %s", gl_enum_name(from->format.internal_format),
                 gl_enum_name(to->format.internal_format));
    else if (to->samples != from->samples)
        gl_error(ctx, GL_INVALID_OPERATION, "the images have %u and %u samples", from->samples, to->samples);
    else
        return true;
    return false;
}

/* A renderbuffer gets its image when it is first used. Returns false when out of memory. */
static bool give_image(struct core_context *core, struct side *side)
{
    if (!side->renderbuffer)
        return true;
    struct surface *surface = &side->renderbuffer->surface;
    if (!surface->attachment.image && !surface_allocate(core, surface))
        return false;
    side->whole.image = surface->attachment.image;
    side->whole.image_level = surface->attachment.level;
    side->whole.image_layer = surface->attachment.layer;
    return true;
}

static bool has_faces(const struct side *side)
{
    return side->target == GL_TEXTURE_CUBE_MAP;
}

static struct level_corner corner_of(struct side *side, int32_t layer)
{
    VkOffset3D at = {side->offset.x, side->offset.y, side->offset.z + layer};
    if (has_faces(side))
        return (struct level_corner){side->texture->levels[at.z][side->level], {at.x, at.y, 0}};
    return (struct level_corner){side->texture ? side->texture->levels[0][side->level] : &side->whole, at};
}

static void copy(struct core_context *core, struct side *to, struct side *from, struct pixel_extent extent)
{
    if (!extent_texels(extent) || !give_image(core, to) || !give_image(core, from))
        return;
    uint32_t steps = has_faces(to) || has_faces(from) ? extent.depth : 1;
    extent.depth /= steps;
    for (int32_t step = 0; step < (int32_t)steps; step++)
        bit_copy(core, corner_of(to, step), corner_of(from, step), extent);
    bool from_plain = from->texture && !from->texture->drawn_to &&
                      from->whole.format.internal_format == to->whole.format.internal_format;
    if (to->texture && !from_plain && to->whole.format.writable)
        texture_takes_foreign_bits(core, to->texture);
}

void gl_copy_image_sub_data(struct gl_context *ctx, GLuint srcName, GLenum srcTarget, GLint srcLevel, GLint srcX,
                            GLint srcY, GLint srcZ, GLuint dstName, GLenum dstTarget, GLint dstLevel, GLint dstX,
                            GLint dstY, GLint dstZ, GLsizei srcWidth, GLsizei srcHeight, GLsizei srcDepth)
{
    struct side from = {srcName, srcTarget, srcLevel, .offset = {srcX, srcY, srcZ}};
    struct side to = {dstName, dstTarget, dstLevel, .offset = {dstX, dstY, dstZ}};
    struct box_size size = {srcWidth, srcHeight, srcDepth};
    if (!find_side(ctx, &from) || !find_side(ctx, &to) || !check_box(ctx, &from, size))
        return;
    struct pixel_extent written =
        bit_copy_written((struct level_corner){&to.whole, to.offset}, &from.whole, extent_of(size));
    if (check_box(ctx, &to, size_of(written)) && check_pair(ctx, &to.whole, &from.whole))
        copy(&ctx->core, &to, &from, extent_of(size));
}
