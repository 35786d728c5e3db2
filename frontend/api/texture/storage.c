/* The calls that give a texture levels without texels: glTexStorage, glTextureStorage and glTexImage*Multisample. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/image_rules.h"
#include "frontend/api/texture/lookup.h"

static bool check_storage_levels(struct gl_context *ctx, struct level_address address, GLsizei levels,
                                 struct pixel_extent extent)
{
    if (levels < 1 || !extent.width || !extent.height || !extent.depth) {
        gl_error(ctx, GL_INVALID_VALUE, "the number of levels and every side must be at least 1");
        return false;
    }
    uint32_t most = target_level_count(address.texture->target, extent);
    if ((uint32_t)levels > most) {
        gl_error(ctx, GL_INVALID_OPERATION, "this texture cannot have more than %u levels", most);
        return false;
    }
    if (!address.proxy && texture_name(address.texture) == 0) {
        gl_error(ctx, GL_INVALID_OPERATION, "a default texture cannot be made immutable");
        return false;
    }
    return true;
}

static void tex_storage(struct gl_context *ctx, enum target_choice choice, struct texture_pick pick, GLsizei levels,
                        GLenum internal_format, struct box_size size)
{
    struct level_address address;
    if (!resolve_picked_level(ctx, pick, 0, choice | TARGETS_PROXY | TARGETS_WHOLE, &address))
        return;
    struct level_shape shape = {0};
    struct format_rules rules = format_rules(internal_format);
    if (!((rules.texture | rules.compressed) & ctx->core.api) || !rules.sized || rules.only_whole ||
        !image_format_choose(&shape.format, internal_format, ctx->core.capabilities)) {
        gl_error_enum(ctx, "internal format", internal_format);
        return;
    }
    if (!check_shape(ctx, address, size, 0, &shape) || !check_storage_levels(ctx, address, levels, shape.extent))
        return;
    if (address.proxy)
        levels_free(address.texture);
    if (check_capacity(ctx, address, &shape) && levels_define_all(&ctx->core, address, &shape, (uint32_t)levels) &&
        !address.proxy)
        texture_make_immutable(address.texture, (uint32_t)levels);
}

void gl_tex_storage_1d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width)
{
    tex_storage(ctx, TARGETS_1D, by_target(target), levels, internalformat, (struct box_size){width, 1, 1});
}

void gl_tex_storage_2d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                       GLsizei height)
{
    tex_storage(ctx, TARGETS_2D, by_target(target), levels, internalformat, (struct box_size){width, height, 1});
}

void gl_tex_storage_3d(struct gl_context *ctx, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width,
                       GLsizei height, GLsizei depth)
{
    tex_storage(ctx, TARGETS_3D, by_target(target), levels, internalformat, (struct box_size){width, height, depth});
}

/* The arguments that the multisample calls share. */
struct multisample_request {
    enum target_choice choice;
    struct texture_pick pick;
    GLsizei samples;
    GLenum internal_format;
    struct box_size size;
    bool fixed_locations;
};

static void define_multisample(struct gl_context *ctx, struct multisample_request request, bool immutable)
{
    struct level_address address;
    struct level_shape shape = {.variable_sample_locations = !request.fixed_locations};
    if (!resolve_picked_level(ctx, request.pick, 0, request.choice | TARGETS_PROXY, &address))
        return;
    if (request.samples < 1) {
        gl_error(ctx, GL_INVALID_VALUE, "the number of samples must be at least 1");
        return;
    }
    GLenum format = request.internal_format;
    bool known = format_is_for_renderbuffers(format, ctx->core.api) && (!immutable || format_rules(format).sized);
    if (!check_enum(ctx, known, "internal format", format) ||
        !choose_level_format(ctx, address.texture->target, format, &shape.format) ||
        !check_shape(ctx, address, request.size, 0, &shape) ||
        (immutable && !check_storage_levels(ctx, address, 1, shape.extent)))
        return;
    shape.samples = image_format_round_samples(&shape.format, ctx->core.capabilities, (uint32_t)request.samples);
    if (!shape.samples && address.proxy)
        level_remove(address);
    else if (!shape.samples)
        gl_error(ctx, GL_INVALID_OPERATION, "%s cannot have %d samples", gl_enum_name(format), request.samples);
    else if (check_capacity(ctx, address, &shape) && level_define(&ctx->core, address, &shape) && !address.proxy &&
             immutable)
        texture_make_immutable(address.texture, 1);
}

void gl_tex_image_2d_multisample(struct gl_context *ctx, GLenum target, GLsizei samples, GLenum internalformat,
                                 GLsizei width, GLsizei height, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_2D_MULTISAMPLE, by_target(target),  samples,
                                          internalformat,         {width, height, 1}, fixedsamplelocations};
    define_multisample(ctx, request, false);
}

void gl_tex_image_3d_multisample(struct gl_context *ctx, GLenum target, GLsizei samples, GLenum internalformat,
                                 GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_3D_MULTISAMPLE, by_target(target),      samples,
                                          internalformat,         {width, height, depth}, fixedsamplelocations};
    define_multisample(ctx, request, false);
}

void gl_tex_storage_2d_multisample(struct gl_context *ctx, GLenum target, GLsizei samples, GLenum internalformat,
                                   GLsizei width, GLsizei height, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_2D_MULTISAMPLE, by_target(target),  samples,
                                          internalformat,         {width, height, 1}, fixedsamplelocations};
    define_multisample(ctx, request, true);
}

void gl_tex_storage_3d_multisample(struct gl_context *ctx, GLenum target, GLsizei samples, GLenum internalformat,
                                   GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_3D_MULTISAMPLE, by_target(target),      samples,
                                          internalformat,         {width, height, depth}, fixedsamplelocations};
    define_multisample(ctx, request, true);
}

void gl_texture_storage_1d(struct gl_context *ctx, GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width)
{
    tex_storage(ctx, TARGETS_1D, by_name(texture), levels, internalformat, (struct box_size){width, 1, 1});
}

void gl_texture_storage_2d(struct gl_context *ctx, GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width,
                           GLsizei height)
{
    tex_storage(ctx, TARGETS_2D, by_name(texture), levels, internalformat, (struct box_size){width, height, 1});
}

void gl_texture_storage_3d(struct gl_context *ctx, GLuint texture, GLsizei levels, GLenum internalformat, GLsizei width,
                           GLsizei height, GLsizei depth)
{
    tex_storage(ctx, TARGETS_3D, by_name(texture), levels, internalformat, (struct box_size){width, height, depth});
}

void gl_texture_storage_2d_multisample(struct gl_context *ctx, GLuint texture, GLsizei samples, GLenum internalformat,
                                       GLsizei width, GLsizei height, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_2D_MULTISAMPLE, by_name(texture),   samples,
                                          internalformat,         {width, height, 1}, fixedsamplelocations};
    define_multisample(ctx, request, true);
}

void gl_texture_storage_3d_multisample(struct gl_context *ctx, GLuint texture, GLsizei samples, GLenum internalformat,
                                       GLsizei width, GLsizei height, GLsizei depth, GLboolean fixedsamplelocations)
{
    struct multisample_request request = {TARGETS_3D_MULTISAMPLE, by_name(texture),       samples,
                                          internalformat,         {width, height, depth}, fixedsamplelocations};
    define_multisample(ctx, request, true);
}
