/* glTextureView. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/objects/texture/views.h"
#include "translate/formats/view_class.h"

static bool targets_can_view(enum texture_target view, enum texture_target original)
{
    if (view == TARGET_BUFFER || view == TARGET_RECTANGLE || original == TARGET_RECTANGLE)
        return view == original;
    return target_axes(view) == target_axes(original) &&
           target_is_multisample(view) == target_is_multisample(original) &&
           !(original == TARGET_2D && target_is_cube(view));
}

static struct texture_object *find_original(struct gl_context *ctx, GLuint name, GLuint original_name)
{
    const struct name_table *textures = &ctx->core.share->textures;
    struct texture_object *original = names_find(textures, original_name);
    if (!name || !original)
        gl_error(ctx, GL_INVALID_VALUE, "%u is not a texture", name ? original_name : name);
    else if (!names_entry(textures, name) || names_find(textures, name))
        gl_error(ctx, GL_INVALID_OPERATION, "%u is not a name from glGenTextures that was never bound", name);
    else if (!original->immutable_levels || original->paletted)
        gl_error(ctx, GL_INVALID_OPERATION, "texture %u is not immutable, or has a palette", original_name);
    else
        return original;
    return NULL;
}

static bool choose_format(struct gl_context *ctx, const struct texture_object *original, GLenum name,
                          struct image_format *format)
{
    *format = original->levels[0][0]->format;
    GLenum own = format->internal_format;
    struct format_rules rules = format_rules(name);
    if (name == own || (formats_can_view(name, own) && ((rules.texture | rules.compressed) & ctx->core.api)))
        return name == own || choose_level_format(ctx, original->target, name, format);
    gl_error(ctx, GL_INVALID_OPERATION, "%s cannot be viewed as %s", gl_enum_name(own), gl_enum_name(name));
    return false;
}

/* Cuts a range of the original short at its end, and counts it from the start of the storage. */
static bool resolve_range(struct gl_context *ctx, enum texture_target target, struct view_range all,
                          struct view_range *range)
{
    if (range->first_level >= all.levels || range->first_layer >= all.layers || !range->levels || !range->layers) {
        gl_error(ctx, GL_INVALID_VALUE, "the view has none of the %u levels and %u layers", all.levels, all.layers);
        return false;
    }
    uint32_t levels = all.levels - range->first_level;
    uint32_t layers = all.layers - range->first_layer;
    *range = (struct view_range){
        all.first_level + range->first_level, range->levels < levels ? range->levels : levels,
        all.first_layer + range->first_layer,
        range->layers < layers || !(target_is_array(target) || target == TARGET_CUBE) ? range->layers : layers};
    uint32_t unit = target_is_cube(target) ? CUBE_FACES : 1;
    bool fits = target_is_array(target) ? range->layers % unit == 0 : range->layers == unit;
    if (!fits)
        gl_error(ctx, GL_INVALID_VALUE, "a view of this target cannot have %u layers", range->layers);
    return fits;
}

static bool check_extent(struct gl_context *ctx, enum texture_target target, struct pixel_extent extent)
{
    uint32_t limit = target_size_limit(&ctx->core, target);
    bool fits =
        extent.width <= limit && extent.height <= limit && (!target_is_cube(target) || extent.width == extent.height);
    if (!fits)
        gl_error(ctx, GL_INVALID_OPERATION, "a view of this target cannot be %u by %u", extent.width, extent.height);
    return fits;
}

void gl_texture_view(struct gl_context *ctx, GLuint texture, GLenum target, GLuint origtexture, GLenum internalformat,
                     GLuint minlevel, GLuint numlevels, GLuint minlayer, GLuint numlayers)
{
    struct texture_object *original = find_original(ctx, texture, origtexture);
    if (!original)
        return;
    enum texture_target kind = target_named(ctx, target);
    if (kind == TARGET_COUNT || !targets_can_view(kind, original->target)) {
        gl_error(ctx, GL_INVALID_OPERATION, "texture %u cannot be viewed as %s", origtexture, gl_enum_name(target));
        return;
    }
    struct image_format format;
    struct view_range range = {minlevel, numlevels, minlayer, numlayers};
    if (!choose_format(ctx, original, internalformat, &format) || !resolve_range(ctx, kind, original->viewed, &range) ||
        !check_extent(ctx, kind, original->levels[0][0]->extent))
        return;
    struct texture_object *view = texture_create(texture, kind);
    if (!view || !view_define(&ctx->core, view, original, &format, range) ||
        !names_insert(&ctx->core.share->textures, texture, view)) {
        texture_reference(&view, NULL);
        gl_error_out_of_memory(ctx);
    }
}
