/* The state of the per-fragment and whole-framebuffer operations (GL 3.3, chapter 4). */
#pragma once

#include "translate/limits.h"
#include "translate/math/vector.h"

/* The GL 2.0 back face and the EXT_stencil_two_side back face are separate state. */
enum stencil_set { STENCIL_FRONT, STENCIL_BACK, STENCIL_BACK_EXT, STENCIL_SET_COUNT };

struct stencil_face {
    GLenum function;
    GLint reference;
    GLuint compare_mask, write_mask;
    GLenum fail, depth_fail, pass;
};

struct stencil_state {
    bool test, two_side;
    GLenum active_face;
    GLint clear_value;
    struct stencil_face faces[STENCIL_SET_COUNT];
};

struct depth_state {
    bool test, write, bounds_test;
    GLenum function;
    GLdouble clear_value;
    GLdouble bounds[2];
};

struct blend_rule {
    GLenum source_rgb, destination_rgb, source_alpha, destination_alpha;
    GLenum equation_rgb, equation_alpha;
};

/* From GL 3.0 on, the clear colour, the blend colour and the alpha reference are kept as given, and clamped at use. */
struct color_state {
    vec4 clear_value, blend_color;
    bool alpha_test, dither, logic_op_enabled, index_logic_op_enabled;
    bool blend;               /* of draw buffer 0 */
    uint8_t blend_exceptions; /* a bit for each draw buffer that has the opposite */
    bool encodes_srgb;        /* GL_FRAMEBUFFER_SRGB */
    uint32_t kept_channels;   /* four bits for each draw buffer: the complement of its write mask */
    GLenum clamp_vertex, clamp_fragment, clamp_read; /* GL_TRUE, GL_FALSE or GL_FIXED_ONLY */
    GLenum alpha_function;
    GLfloat alpha_reference;
    bool own_rules; /* each draw buffer has a rule; until a program sets one, the first serves them all */
    struct blend_rule rules[MAX_DRAW_BUFFERS];
    GLenum logic_op;
    GLuint index_write_mask;
    GLfloat index_clear_value;
};

static inline bool color_blends(const struct color_state *color, unsigned draw_buffer)
{
    return color->blend != (color->blend_exceptions >> draw_buffer & 1);
}

static inline const struct blend_rule *color_blend_rule(const struct color_state *color, unsigned draw_buffer)
{
    return &color->rules[color->own_rules ? draw_buffer : 0];
}

/* Red is the lowest of the four bits. */
static inline unsigned color_write_mask(const struct color_state *color, unsigned draw_buffer)
{
    return ~color->kept_channels >> 4 * draw_buffer & 0xF;
}

/* What one of the three settings of glClampColor means, where a buffer holds floats or none does. */
static inline bool color_is_clamped(GLenum setting, bool float_buffer)
{
    return setting == GL_FIXED_ONLY ? !float_buffer : setting == GL_TRUE;
}

struct rectangle {
    GLint x, y;
    GLsizei width, height;
};

struct scissor_state {
    bool test;
    struct rectangle box;
};

struct multisample_state {
    bool enabled, alpha_to_coverage, alpha_to_one, coverage, coverage_invert;
    bool mask_enabled;
    GLfloat coverage_value;
    GLbitfield masked_samples; /* the complement of GL_SAMPLE_MASK_VALUE */
};
