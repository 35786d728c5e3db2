/* glGetTexLevelParameter and glGetTextureLevelParameter. */
#include "frontend/api/context/context.h"
#include "frontend/api/texture/lookup.h"
#include "frontend/core/values.h"
#include "frontend/draw/bindings/textures.h"
#include "frontend/objects/buffer/buffer.h"
#include "frontend/objects/texture/box.h"
#include "frontend/objects/texture/buffer_texture.h"
#include "translate/formats/blocks.h"

/* Whether the name asks for the size or the type of a channel. */
static bool get_channel(enum gl_api api, struct channel_bits bits, GLenum type, GLenum name, GLint *value)
{
    const struct {
        GLenum size, type;
        uint8_t bits;
        enum gl_api apis;
    } channels[] = {
        {GL_TEXTURE_RED_SIZE, GL_TEXTURE_RED_TYPE, bits.red, API_GL},
        {GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_GREEN_TYPE, bits.green, API_GL},
        {GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_BLUE_TYPE, bits.blue, API_GL},
        {GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_ALPHA_TYPE, bits.alpha, API_GL},
        {GL_TEXTURE_LUMINANCE_SIZE, GL_TEXTURE_LUMINANCE_TYPE, bits.luminance, API_COMPAT},
        {GL_TEXTURE_INTENSITY_SIZE, GL_TEXTURE_INTENSITY_TYPE, bits.intensity, API_COMPAT},
        {GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_DEPTH_TYPE, bits.depth, API_GL},
        {GL_TEXTURE_STENCIL_SIZE, GL_TEXTURE_STENCIL_SIZE, bits.stencil, API_GL},
    };
    for (size_t i = 0; i < COUNT_OF(channels); i++) {
        if (!(channels[i].apis & api))
            continue;
        if (name == channels[i].size)
            *value = channels[i].bits;
        else if (name == channels[i].type)
            *value = !channels[i].bits ? GL_NONE : (GLint)type;
        else
            continue;
        return true;
    }
    return false;
}

/* Returns false for a name that GL does not have. */
static bool get_level_parameter(struct gl_context *ctx, const struct texture_object *texture,
                                const struct texture_level *level, GLenum name, GLint *value)
{
    const struct image_format *format = &level->format;
    struct box_size size = whole_box(texture->target, level).size;
    const struct {
        GLenum name;
        enum gl_api apis;
        GLint value;
    } values[] = {
        {GL_TEXTURE_WIDTH, API_GL, size.width},
        {GL_TEXTURE_HEIGHT, API_GL, size.height},
        {GL_TEXTURE_DEPTH, API_GL, size.depth},
        {GL_TEXTURE_BORDER, API_COMPAT, level->border},
        {GL_TEXTURE_INTERNAL_FORMAT, API_GL,
         (GLint)(format_rules(format->internal_format).generic ? format->base_format : format->internal_format)},
        {GL_TEXTURE_COMPRESSED, API_GL, format->compression != 0},
        {GL_TEXTURE_COMPRESSED_IMAGE_SIZE, API_GL,
         (GLint)(blocks_size(format->compression, level->extent.width, level->extent.height) * level->extent.depth)},
        {GL_TEXTURE_INDEX_SIZE_EXT, API_COMPAT, (GLint)palette_index_bits(format->internal_format)},
        {GL_TEXTURE_SHARED_SIZE, API_GL30, format->internal_format == GL_RGB9_E5 ? 5 : 0},
        {GL_TEXTURE_SAMPLES, API_GL30, level->samples > 1 ? (GLint)level->samples : 0},
        {GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, API_GL30, level->fixed_sample_locations},
        {GL_TEXTURE_BUFFER_DATA_STORE_BINDING, API_GL30, (GLint)buffer_name(texture->buffer)},
        {GL_TEXTURE_BUFFER_OFFSET, API_GL30, (GLint)texture->buffer_offset},
        {GL_TEXTURE_BUFFER_SIZE, API_GL30, (GLint)buffer_texture_stated_size(texture)},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i].name == name && (values[i].apis & ctx->core.api)) {
            *value = values[i].value;
            return true;
        }
    }
    struct channel_bits bits = format->bits;
    if (format->base_format == GL_COLOR_INDEX) {
        const struct texture_palette *palette = palette_in_force(&ctx->draw, texture);
        bits = palette ? palette->bits : (struct channel_bits){0};
    }
    return get_channel(ctx->core.api, bits, format->component_type, name, value);
}

static struct texture_level describe_level(const struct gl_context *ctx, struct level_address address)
{
    if (address.texture->target == TARGET_BUFFER)
        return buffer_texture_level(&ctx->core, address.texture);
    if (level_at(address))
        return *level_at(address);
    return (struct texture_level){.format.internal_format = ctx->core.api & API_GL30 ? GL_RGBA : 1,
                                  .fixed_sample_locations = true};
}

static void answer(struct gl_context *ctx, struct texture_pick pick, GLint level, GLenum pname,
                   struct gl_results results)
{
    struct level_address address;
    if (!resolve_picked_level(ctx, pick, level, TARGETS_ALL | TARGETS_PROXY, &address))
        return;
    struct texture_level asked = describe_level(ctx, address);
    GLint value = 0;
    if (!get_level_parameter(ctx, address.texture, &asked, pname, &value))
        gl_error_enum(ctx, "parameter", pname);
    else if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE && (address.proxy || !asked.format.compression))
        gl_error(ctx, GL_INVALID_OPERATION, "level %d is not a compressed image", level);
    else
        results_set_int(results, 0, value);
}

void gl_get_tex_level_parameter(struct gl_context *ctx, GLenum target, GLint level, GLenum pname,
                                struct gl_results results)
{
    answer(ctx, by_target(target), level, pname, results);
}

void gl_get_texture_level_parameter(struct gl_context *ctx, GLuint texture, GLint level, GLenum pname,
                                    struct gl_results results)
{
    answer(ctx, by_name(texture), level, pname, results);
}
