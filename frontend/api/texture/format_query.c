/* glGetInternalformativ (ARB_internalformat_query). */
#include "frontend/api/context/checks.h"
#include "translate/formats/image_format.h"

/* Those above 1, as bits. ES 3.0 has no multisampled integers. */
static VkSampleCountFlags sample_counts(const struct gl_context *ctx, GLenum internal_format)
{
    struct image_format format;
    if (!image_format_choose(&format, internal_format, ctx->core.capabilities) ||
        ((ctx->core.api & API_ES3) && image_format_is_integer(&format)))
        return 0;
    return image_format_sample_counts(&format, ctx->core.capabilities) & ~(VkSampleCountFlags)VK_SAMPLE_COUNT_1_BIT;
}

void gl_get_internalformativ(struct gl_context *ctx, GLenum target, GLenum internalformat, GLenum pname, GLsizei count,
                             GLint *params)
{
    static const struct enum_choice targets[] = {
        {GL_RENDERBUFFER, API_MODERN},
        {GL_TEXTURE_2D_MULTISAMPLE, API_GL30},
        {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, API_GL30},
        {0},
    };
    bool renderable = ctx->core.api & API_GL ? format_is_for_renderbuffers(internalformat, ctx->core.api)
                                             : format_is_renderable(internalformat, ctx->core.api);
    if (!check_choice(ctx, targets, "target", target) ||
        !check_enum(ctx, renderable, "internal format", internalformat) ||
        !check_enum(ctx, pname == GL_SAMPLES || pname == GL_NUM_SAMPLE_COUNTS, "parameter", pname) ||
        !check_count(ctx, count) || !count || !params)
        return;
    VkSampleCountFlags counts = sample_counts(ctx, internalformat);
    if (pname == GL_NUM_SAMPLE_COUNTS) {
        *params = __builtin_popcount(counts);
        return;
    }
    GLsizei written = 0;
    for (uint32_t samples = VK_SAMPLE_COUNT_64_BIT; samples && written < count; samples /= 2) {
        if (counts & samples)
            params[written++] = (GLint)samples;
    }
}
