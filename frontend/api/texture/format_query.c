/* glGetInternalformativ and glGetInternalformati64v. OpenGL ES can only ask for the samples of a renderbuffer. */
#include "frontend/api/context/checks.h"
#include "frontend/api/texture/format_properties.h"

enum { MOST_VALUES = 6 }; /* the sample counts from 64 down to 2 */

static const struct enum_choice targets[] = {
    {GL_RENDERBUFFER, API_MODERN},
    {GL_TEXTURE_1D, API_GL},
    {GL_TEXTURE_1D_ARRAY, API_GL},
    {GL_TEXTURE_2D, API_GL},
    {GL_TEXTURE_2D_ARRAY, API_GL},
    {GL_TEXTURE_2D_MULTISAMPLE, API_GL},
    {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, API_GL},
    {GL_TEXTURE_3D, API_GL},
    {GL_TEXTURE_BUFFER, API_GL},
    {GL_TEXTURE_CUBE_MAP, API_GL},
    {GL_TEXTURE_CUBE_MAP_ARRAY, API_GL},
    {GL_TEXTURE_RECTANGLE, API_GL},
    {0},
};

static bool check_es_query(struct gl_context *ctx, GLenum internal_format, GLenum name)
{
    return check_enum(ctx, format_is_renderable(internal_format, ctx->core.api), "internal format", internal_format) &&
           check_enum(ctx, name == GL_SAMPLES || name == GL_NUM_SAMPLE_COUNTS, "parameter", name);
}

/* Returns how many values the program gets, which after an error is none. */
static GLsizei answer(struct gl_context *ctx, GLenum target, GLenum internal_format, GLenum name, GLsizei room,
                      GLint64 values[MOST_VALUES])
{
    if (!check_choice(ctx, targets, "target", target) ||
        ((ctx->core.api & API_ES) && !check_es_query(ctx, internal_format, name)) || !check_count(ctx, room))
        return 0;
    struct format_resource resource = format_resource_describe(ctx, target, internal_format);
    if (name != GL_SAMPLES)
        return check_enum(ctx, format_resource_property(ctx, &resource, name, values), "parameter", name) && room > 0;
    VkSampleCountFlags counts = format_resource_sample_counts(ctx, &resource);
    GLsizei count = 0;
    for (uint32_t samples = VK_SAMPLE_COUNT_64_BIT; samples > 1 && count < room; samples /= 2) {
        if (counts & samples)
            values[count++] = samples;
    }
    return count;
}

void gl_get_internalformativ(struct gl_context *ctx, GLenum target, GLenum internalformat, GLenum pname, GLsizei count,
                             GLint *params)
{
    GLint64 values[MOST_VALUES] = {0};
    GLsizei given = answer(ctx, target, internalformat, pname, count, values);
    for (GLsizei i = 0; params && i < given; i++)
        params[i] = (GLint)(values[i] < INT32_MAX ? values[i] : INT32_MAX);
}

void gl_get_internalformati_64v(struct gl_context *ctx, GLenum target, GLenum internalformat, GLenum pname,
                                GLsizei count, GLint64 *params)
{
    GLint64 values[MOST_VALUES] = {0};
    GLsizei given = answer(ctx, target, internalformat, pname, count, values);
    for (GLsizei i = 0; params && i < given; i++)
        params[i] = values[i];
}
