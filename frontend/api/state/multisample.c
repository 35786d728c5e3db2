/* Sample coverage, the sample mask and the places of samples (GL 3.3, sections 3.3.1 and 4.1.3). */
#include "frontend/api/state/multisample.h"

#include "frontend/api/state/setter.h"
#include "frontend/draw/bindings/framebuffers.h"
#include "translate/framebuffer/sample_positions.h"

void gl_sample_coverage(struct gl_context *ctx, GLfloat value, GLboolean invert)
{
    store_float(ctx, &ctx->draw.multisample.coverage_value, clamp_float(value, 0, 1), DIRTY_BLEND);
    store_bool(ctx, &ctx->draw.multisample.coverage_invert, invert, DIRTY_BLEND);
}

static bool check_mask_word(struct gl_context *ctx, GLuint index)
{
    if (index != 0)
        gl_error(ctx, GL_INVALID_VALUE, "the sample mask has one word, and no word %u", index);
    return index == 0;
}

void gl_sample_maski(struct gl_context *ctx, GLuint maskNumber, GLbitfield mask)
{
    if (check_mask_word(ctx, maskNumber))
        store_enum(ctx, &ctx->draw.multisample.masked_samples, ~mask, DIRTY_BLEND);
}

void multisample_get_mask(struct gl_context *ctx, GLuint index, struct gl_results results)
{
    if (check_mask_word(ctx, index))
        results_set_enum(results, 0, ~ctx->draw.multisample.masked_samples);
}

void gl_get_multisamplefv(struct gl_context *ctx, GLenum pname, GLuint index, GLfloat *val)
{
    if (!check_enum(ctx, pname == GL_SAMPLE_POSITION, "name", pname))
        return;
    GLuint samples = (GLuint)framebuffer_describe(&ctx->draw).samples;
    if (index >= samples)
        gl_error(ctx, GL_INVALID_VALUE, "the draw framebuffer has %u samples, and no sample %u", samples, index);
    else if (val)
        sample_position(samples, index, val);
}
