#include "frontend/api/texture/image_rules.h"

#include "frontend/api/context/context.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/views.h"
#include "translate/formats/blocks.h"
#include "translate/formats/es_formats.h"
#include "translate/framebuffer/client_formats.h"

/* With its mipmaps, such a texture stays under the 2 GiB that every Vulkan device allows an image. */
#define MOST_LEVEL_BYTES (UINT64_C(3) << 29)

bool choose_texture_format(const struct gl_context *ctx, GLenum internal_format, struct image_format *format)
{
    return format_is_for_textures(internal_format, ctx->core.api) &&
           image_format_choose(format, internal_format, ctx->core.capabilities);
}

/* No device multisamples shared exponents, and half floats hold all their values. */
bool choose_level_format(const struct gl_context *ctx, enum texture_target target, GLenum name,
                         struct image_format *format)
{
    GLenum stored = name == GL_RGB9_E5 && target_is_multisample(target) ? GL_RGB16F : name;
    bool known = image_format_choose(format, stored, ctx->core.capabilities);
    format->internal_format = name;
    return known;
}

void widen_es_format(const struct gl_context *ctx, GLenum widened, struct image_format *format)
{
    if (widened != format->internal_format && image_format_choose(format, widened, ctx->core.capabilities))
        format->chosen_by_type = true;
}

/* OpenGL ES takes the colour formats that are unsized, or that it can draw to (ES 3.0, section 3.8.10). */
bool makes_mipmaps_of(enum gl_api api, const struct image_format *format)
{
    if (image_format_is_integer(format) || (format->bits.stencil && (api & API_GL30)))
        return false;
    if (api & API_GL)
        return format_rules(format->compression).codec < CODEC_ASTC;
    bool unsized = format->chosen_by_type || !format_rules(format->internal_format).sized;
    return !format_has_depth(format->base_format) && (unsized || format_is_renderable(format->internal_format, api));
}

static bool target_takes_blocks(enum texture_target target, GLenum format)
{
    if (target == TARGET_2D_ARRAY || target == TARGET_CUBE_ARRAY)
        return !format_rules(format).only_whole;
    return target == TARGET_2D || target == TARGET_CUBE || (target == TARGET_3D && blocks_can_be_slices(format));
}

GLenum target_format_error(enum gl_api api, enum texture_target target, const struct image_format *format)
{
    /* Depth cube maps came with GL 3.0, but programs for GL 2.1 and ARB_framebuffer_object count on them. */
    if ((format->bits.depth || format->bits.stencil) &&
        (target == TARGET_3D || (target == TARGET_CUBE && !(api & (API_GL | API_ES3)))))
        return GL_INVALID_OPERATION;
    if (format->compression && !target_takes_blocks(target, format->compression)) {
        /* S3TC and FXT1 are older than the rule that a 3D target is an invalid operation. */
        enum block_codec codec = format_rules(format->compression).codec;
        bool is_old = codec <= CODEC_DXT5 || codec == CODEC_FXT1_OPAQUE || codec == CODEC_FXT1_ALPHA;
        return target_dimensions(target) == 3 && !is_old ? GL_INVALID_OPERATION : GL_INVALID_ENUM;
    }
    bool refuses_indices = target == TARGET_RECTANGLE || target_is_array(target);
    return format->base_format == GL_COLOR_INDEX && refuses_indices ? GL_INVALID_ENUM : GL_NO_ERROR;
}

static bool check_format_for_target(struct gl_context *ctx, enum texture_target target,
                                    const struct image_format *format, GLint border)
{
    GLenum error = target_format_error(ctx->core.api, target, format);
    if (error)
        gl_error(ctx, error, "%s is not for this target", gl_enum_name(format->internal_format));
    else if (format->compression && border)
        gl_error(ctx, GL_INVALID_OPERATION, "%s has no border", gl_enum_name(format->internal_format));
    else
        return true;
    return false;
}

bool check_shape(struct gl_context *ctx, struct level_address address, struct box_size size, GLint border,
                 struct level_shape *shape)
{
    enum texture_target target = address.texture->target;
    if (border < 0 || border > ((ctx->core.api & API_COMPAT) && target != TARGET_RECTANGLE)) {
        gl_error(ctx, GL_INVALID_VALUE, "the border cannot be %d", border);
        return false;
    }
    VkOffset3D widths = border_widths(target, border);
    if (size.width < 2 * widths.x || size.height < 2 * widths.y || size.depth < 2 * widths.z) {
        gl_error(ctx, GL_INVALID_VALUE, "a side is negative, or shorter than its borders");
        return false;
    }
    if (target_is_cube(target) && size.width != size.height) {
        gl_error(ctx, GL_INVALID_VALUE, "a cube's face is %d by %d, and must be square", size.width, size.height);
        return false;
    }
    if (target == TARGET_CUBE_ARRAY && size.depth % CUBE_FACES) {
        gl_error(ctx, GL_INVALID_VALUE, "the depth counts faces, and %d is not a multiple of 6", size.depth);
        return false;
    }
    if (!check_format_for_target(ctx, target, &shape->format, border))
        return false;
    if (address.texture->immutable_levels) {
        gl_error(ctx, GL_INVALID_OPERATION, "glTexStorage has fixed this texture's levels");
        return false;
    }
    shape->border = border;
    struct texel_box inner = {
        .size = {size.width - 2 * widths.x, size.height - 2 * widths.y, size.depth - 2 * widths.z}};
    shape->extent = extent_of(box_turn_layers(target, inner).size);
    return true;
}

bool check_capacity(struct gl_context *ctx, struct level_address address, const struct level_shape *shape)
{
    struct pixel_extent extent = shape->extent;
    uint32_t limit = target_size_limit(&ctx->core, address.texture->target) >> address.level;
    GLint layers = shape->samples ? ctx->core.limits.multisample_layers : ctx->core.limits.array_layers;
    uint32_t deepest = address.texture->target == TARGET_3D       ? limit
                       : target_is_array(address.texture->target) ? (uint32_t)layers
                                                                  : 1;
    bool sides_fit = extent.width <= limit && extent.height <= limit && extent.depth <= deepest;
    uint32_t samples = shape->samples ? shape->samples : 1;
    uint64_t texels = (uint64_t)extent.width * extent.height * extent.depth * texture_face_count(address.texture);
    if (sides_fit && texels * samples * pixel_format_size(shape->format.texel) <= MOST_LEVEL_BYTES)
        return true;
    if (address.proxy)
        level_remove(address);
    else if (!sides_fit)
        gl_error(ctx, GL_INVALID_VALUE, "level %u is larger than %u a side, or deeper than %u", address.level, limit,
                 deepest);
    else
        gl_error(ctx, GL_OUT_OF_MEMORY, "the level needs more than 1.5 GiB; use a smaller size or format");
    return false;
}

bool check_pixel_format(struct gl_context *ctx, struct pixel_format format)
{
    GLenum error =
        ctx->core.api & API_GL ? client_format_error(ctx->core.api, format) : es_pixels_error(ctx->core.api, format);
    if (error) {
        gl_error(ctx, error, "format %s with type %s is not accepted", gl_enum_name(format.format),
                 gl_enum_name(format.type));
    }
    return !error;
}

static bool converts(const struct image_format *texels, GLenum pixels)
{
    return (pixels == GL_STENCIL_INDEX) == (texels->base_format == GL_STENCIL_INDEX) &&
           format_has_depth(pixels) == format_has_depth(texels->base_format) &&
           pixel_format_is_integer(pixels) == image_format_is_integer(texels) &&
           (texels->base_format != GL_COLOR_INDEX || pixels == GL_COLOR_INDEX) &&
           (!texels->compression || blocks_can_encode(texels->compression));
}

bool check_source_format(struct gl_context *ctx, const struct image_format *texels, struct pixel_format pixels,
                         bool from_image)
{
    /* An EGLImage's format may be a sized one that the program has never named. */
    bool fits = ctx->core.api & API_GL ? converts(texels, pixels.format)
                                       : es_level_takes_pixels(texels->internal_format, pixels) ||
                                             (from_image && !image_format_is_integer(texels) &&
                                              es_level_takes_pixels(texels->base_format, pixels));
    if (!fits) {
        gl_error(ctx, GL_INVALID_OPERATION, "pixels in %s and %s cannot become texels in %s",
                 gl_enum_name(pixels.format), gl_enum_name(pixels.type), gl_enum_name(texels->internal_format));
    }
    return fits;
}

static bool span_inside(GLint start, GLsizei length, GLint outer_start, GLsizei outer_length)
{
    return length >= 0 && start >= outer_start && (int64_t)start + length <= outer_start + outer_length;
}

bool box_is_inside(struct texel_box box, struct texel_box whole)
{
    return span_inside(box.x, box.size.width, whole.x, whole.size.width) &&
           span_inside(box.y, box.size.height, whole.y, whole.size.height) &&
           span_inside(box.z, box.size.depth, whole.z, whole.size.depth);
}

bool check_box_inside(struct gl_context *ctx, struct texel_box box, struct texel_box whole)
{
    bool inside = box_is_inside(box, whole);
    if (!inside) {
        gl_error(ctx, GL_INVALID_VALUE, "the box does not lie in the level, which is %d by %d by %d", whole.size.width,
                 whole.size.height, whole.size.depth);
    }
    return inside;
}

struct texture_object *find_texture_with_level(struct gl_context *ctx, GLuint name, GLint level)
{
    struct texture_object *texture = names_find(&ctx->core.share->textures, name);
    if (!texture)
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a texture", name);
    else if (texture->target == TARGET_BUFFER)
        gl_error(ctx, GL_INVALID_OPERATION, "this call is not for a buffer texture");
    else if (check_level_number(ctx, texture->target, level))
        return views_before_transfer(&ctx->core, texture);
    return NULL;
}

bool check_faces_alike(struct gl_context *ctx, struct level_address address)
{
    const struct texture_level *first = NULL;
    for (address.face = 0; address.face < texture_face_count(address.texture); address.face++) {
        const struct texture_level *face = level_at(address);
        first = first ? first : face;
        if (!face || face->format.internal_format != first->format.internal_format || face->border != first->border ||
            !extents_equal(face->extent, first->extent)) {
            gl_error(ctx, GL_INVALID_OPERATION, "level %u is missing, or its faces differ", address.level);
            return false;
        }
    }
    return true;
}

bool check_cube_level(struct gl_context *ctx, struct level_address address)
{
    bool alike = levels_consistent(address.texture, (struct level_range){address.level, address.level});
    if (!alike)
        gl_error(ctx, GL_INVALID_OPERATION, "the cube map needs six faces of one size and format");
    return alike;
}

bool split_faces(struct gl_context *ctx, struct level_address address, bool along_z, struct texel_box *box,
                 struct face_range *faces)
{
    *faces = (struct face_range){address.face, 1};
    if (!along_z)
        return true;
    if (!span_inside(box->z, box->size.depth, 0, CUBE_FACES)) {
        gl_error(ctx, GL_INVALID_VALUE, "z and the depth must name some of a cube map's six faces");
        return false;
    }
    *faces = (struct face_range){(uint32_t)box->z, (uint32_t)box->size.depth};
    box->z = 0;
    box->size.depth = 1;
    return true;
}

static bool span_on_blocks(GLint start, GLsizei length, uint32_t side, uint32_t block)
{
    return start % (GLint)block == 0 && (length % (GLint)block == 0 || start + length == (GLint)side);
}

bool check_box_on_blocks(struct gl_context *ctx, const struct texture_level *level, struct texel_box box, GLenum error)
{
    if (!level->format.compression)
        return true;
    struct block_shape block = block_shape_of(level->format.compression);
    bool whole = span_on_blocks(box.x, box.size.width, level->extent.width, block.width) &&
                 span_on_blocks(box.y, box.size.height, level->extent.height, block.height);
    if (!whole)
        gl_error(ctx, error, "the box cuts through blocks of %u by %u texels", block.width, block.height);
    return whole;
}

struct texture_level *check_sub_image(struct gl_context *ctx, struct level_address address, struct texel_box box)
{
    struct texture_level *level = level_at(address);
    if (!level) {
        gl_error(ctx, GL_INVALID_OPERATION, "level %u has not been defined", address.level);
        return NULL;
    }
    if (!check_box_inside(ctx, box, whole_box(address.texture->target, level)))
        return NULL;
    GLenum compression = level->format.compression;
    if (format_rules(compression).only_whole) {
        gl_error(ctx, GL_INVALID_OPERATION, "a level in %s can only be replaced whole", gl_enum_name(compression));
        return NULL;
    }
    return check_box_on_blocks(ctx, level, box, GL_INVALID_OPERATION) ? level : NULL;
}
