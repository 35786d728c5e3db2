#include "frontend/api/texture/parameters.h"

#include "frontend/api/context/context.h"
#include "frontend/objects/texture/targets.h"

#include <string.h>

enum parameter_kind { ENUMERANT, NUMBER, LEVEL, BOOLEAN, ANISOTROPY, PRIORITY, COLOR, RECTANGLE };

#define END_OF_ENUMS 0xFFFFFFFF

static const GLenum mag_filters[] = {GL_NEAREST, GL_LINEAR, END_OF_ENUMS};
static const GLenum min_filters[] = {GL_NEAREST,
                                     GL_LINEAR,
                                     GL_NEAREST_MIPMAP_NEAREST,
                                     GL_LINEAR_MIPMAP_NEAREST,
                                     GL_NEAREST_MIPMAP_LINEAR,
                                     GL_LINEAR_MIPMAP_LINEAR,
                                     END_OF_ENUMS};
static const GLenum wraps[] = {GL_REPEAT,
                               GL_CLAMP_TO_EDGE,
                               GL_CLAMP,
                               GL_CLAMP_TO_BORDER,
                               GL_MIRRORED_REPEAT,
                               GL_MIRROR_CLAMP_EXT,
                               GL_MIRROR_CLAMP_TO_EDGE,
                               GL_MIRROR_CLAMP_TO_BORDER_EXT,
                               END_OF_ENUMS};
static const GLenum srgb_decodes[] = {GL_DECODE_EXT, GL_SKIP_DECODE_EXT, END_OF_ENUMS};
static const GLenum compare_modes[] = {GL_NONE, GL_COMPARE_R_TO_TEXTURE, END_OF_ENUMS};
static const GLenum compare_functions[] = {GL_NEVER,    GL_LESS,   GL_EQUAL,  GL_LEQUAL,   GL_GREATER,
                                           GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS, END_OF_ENUMS};
static const GLenum depth_modes[] = {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA, GL_RED, END_OF_ENUMS};
static const GLenum depth_stencil_modes[] = {GL_DEPTH_COMPONENT, GL_STENCIL_INDEX, END_OF_ENUMS};
static const GLenum swizzles[] = {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE, END_OF_ENUMS};

#define AT(member) offsetof(struct texture_parameters, member)

/* A sampler object has those that lie in `sampler`, which is the first member. */
static const struct parameter {
    GLenum name;
    enum gl_api apis;
    enum parameter_kind kind;
    unsigned count;
    size_t offset;
    const GLenum *choices;
} parameters[] = {
    {GL_TEXTURE_MIN_FILTER, API_ALL, ENUMERANT, 1, AT(sampler.min_filter), min_filters},
    {GL_TEXTURE_MAG_FILTER, API_ALL, ENUMERANT, 1, AT(sampler.mag_filter), mag_filters},
    {GL_TEXTURE_WRAP_S, API_ALL, ENUMERANT, 1, AT(sampler.wrap[0]), wraps},
    {GL_TEXTURE_WRAP_T, API_ALL, ENUMERANT, 1, AT(sampler.wrap[1]), wraps},
    {GL_TEXTURE_WRAP_R, API_GL | API_ES3, ENUMERANT, 1, AT(sampler.wrap[2]), wraps},
    {GL_TEXTURE_MAX_ANISOTROPY_EXT, API_ALL, ANISOTROPY, 1, AT(sampler.anisotropy), NULL},
    {GL_TEXTURE_MIN_LOD, API_GL | API_ES3, NUMBER, 1, AT(sampler.min_lod), NULL},
    {GL_TEXTURE_MAX_LOD, API_GL | API_ES3, NUMBER, 1, AT(sampler.max_lod), NULL},
    {GL_TEXTURE_LOD_BIAS, API_GL, NUMBER, 1, AT(sampler.lod_bias), NULL},
    {GL_TEXTURE_BORDER_COLOR, API_GL, COLOR, 4, AT(sampler.border), NULL},
    {GL_TEXTURE_COMPARE_MODE, API_GL | API_ES3, ENUMERANT, 1, AT(sampler.compare_mode), compare_modes},
    {GL_TEXTURE_COMPARE_FUNC, API_GL | API_ES3, ENUMERANT, 1, AT(sampler.compare_function), compare_functions},
    {GL_TEXTURE_SRGB_DECODE_EXT, API_GL30, ENUMERANT, 1, AT(sampler.srgb_decode), srgb_decodes},
    {GL_TEXTURE_BASE_LEVEL, API_GL | API_ES3, LEVEL, 1, AT(base_level), NULL},
    {GL_TEXTURE_MAX_LEVEL, API_GL | API_ES3, LEVEL, 1, AT(max_level), NULL},
    {GL_GENERATE_MIPMAP, API_FIXED, BOOLEAN, 1, AT(generate_mipmap), NULL},
    {GL_DEPTH_TEXTURE_MODE, API_COMPAT, ENUMERANT, 1, AT(depth_mode), depth_modes},
    {GL_DEPTH_STENCIL_TEXTURE_MODE, API_GL30, ENUMERANT, 1, AT(depth_stencil_mode), depth_stencil_modes},
    {GL_TEXTURE_PRIORITY, API_COMPAT, PRIORITY, 1, AT(priority), NULL},
    {GL_TEXTURE_SWIZZLE_R, API_GL | API_ES3, ENUMERANT, 1, AT(swizzle[0]), swizzles},
    {GL_TEXTURE_SWIZZLE_G, API_GL | API_ES3, ENUMERANT, 1, AT(swizzle[1]), swizzles},
    {GL_TEXTURE_SWIZZLE_B, API_GL | API_ES3, ENUMERANT, 1, AT(swizzle[2]), swizzles},
    {GL_TEXTURE_SWIZZLE_A, API_GL | API_ES3, ENUMERANT, 1, AT(swizzle[3]), swizzles},
    {GL_TEXTURE_SWIZZLE_RGBA, API_GL, ENUMERANT, 4, AT(swizzle), swizzles},
    {GL_TEXTURE_CROP_RECT_OES, API_ES1, RECTANGLE, 4, AT(crop), NULL},
};

union word {
    GLenum enumerant;
    GLint integer;
    GLfloat number;
};

static const struct parameter *find_parameter(struct gl_context *ctx, struct parameter_owner owner, GLenum name,
                                              bool scalar)
{
    for (const struct parameter *parameter = parameters; parameter < parameters + COUNT_OF(parameters); parameter++) {
        if (parameter->name == name && (parameter->apis & ctx->core.api) && parameter->offset < owner.size &&
            (!scalar || parameter->count == 1))
            return parameter;
    }
    gl_error_enum(ctx, "parameter", name);
    return NULL;
}

static bool takes_wrap(enum gl_api api, struct parameter_owner owner, GLenum wrap)
{
    if (wrap == GL_CLAMP || wrap == GL_CLAMP_TO_BORDER)
        return api & (wrap == GL_CLAMP ? API_COMPAT : API_GL);
    if (wrap == GL_MIRROR_CLAMP_EXT || wrap == GL_MIRROR_CLAMP_TO_EDGE || wrap == GL_MIRROR_CLAMP_TO_BORDER_EXT)
        return (api & API_GL) && owner.target != TARGET_RECTANGLE;
    return wrap == GL_CLAMP_TO_EDGE || (owner.target != TARGET_RECTANGLE && (wrap == GL_REPEAT || (api & API_SHADERS)));
}

static bool check_enumerant(struct gl_context *ctx, struct parameter_owner owner, const GLenum *choices, GLenum value)
{
    bool allowed = choices != wraps || takes_wrap(ctx->core.api, owner, value);
    if (choices == min_filters && owner.target == TARGET_RECTANGLE)
        choices = mag_filters;
    for (; allowed && *choices != END_OF_ENUMS; choices++) {
        if (*choices == value)
            return true;
    }
    gl_error_enum(ctx, "value", value);
    return false;
}

static bool check_level(struct gl_context *ctx, struct parameter_owner owner, GLenum name, GLint level)
{
    if (level < 0) {
        gl_error(ctx, GL_INVALID_VALUE, "level %d is negative", level);
        return false;
    }
    if (level > 0 && name == GL_TEXTURE_BASE_LEVEL && !target_has_mipmaps(owner.target)) {
        gl_error(ctx, GL_INVALID_OPERATION, "this kind of texture has only level 0");
        return false;
    }
    return true;
}

/* Converts and checks one of a parameter's values. Returns false after an error. */
static bool read_word(struct gl_context *ctx, struct parameter_owner owner, const struct parameter *parameter,
                      struct gl_values values, size_t index, union word *word)
{
    switch (parameter->kind) {
    case ENUMERANT:
        word->enumerant = index ? (GLenum)values_int(values, index) : values_enum(values);
        return check_enumerant(ctx, owner, parameter->choices, word->enumerant);
    case LEVEL:
        word->integer = values_int(values, 0);
        return check_level(ctx, owner, parameter->name, word->integer);
    case ANISOTROPY:
        word->number = values_float(values, 0);
        if (word->number >= 1)
            return true;
        gl_error(ctx, GL_INVALID_VALUE, "anisotropy is less than 1");
        return false;
    case NUMBER:
        word->number = values_float(values, 0);
        break;
    case BOOLEAN:
        word->integer = values_float(values, 0) != 0;
        break;
    case PRIORITY:
        word->number = clamp_float(values_float(values, 0), 0, 1);
        break;
    case COLOR:
        if (values.type == VALUE_FLOAT)
            memcpy(word, (const union word *)values.data + index, sizeof *word);
        else
            word->number = values_color(values).v[index];
        break;
    case RECTANGLE:
        word->integer = values_int(values, index);
        break;
    }
    return true;
}

bool parameter_steers_filtering(GLenum name)
{
    for (const struct parameter *parameter = parameters; parameter < parameters + COUNT_OF(parameters); parameter++) {
        if (parameter->name == name)
            return parameter->offset < sizeof(struct sampler_parameters) && name != GL_TEXTURE_SRGB_DECODE_EXT;
    }
    return false;
}

bool parameter_set(struct gl_context *ctx, struct parameter_owner owner, GLenum name, struct gl_values values)
{
    const struct parameter *parameter = find_parameter(ctx, owner, name, values.scalar);
    if (!parameter)
        return false;
    union word words[4];
    for (size_t i = 0; i < parameter->count; i++) {
        if (!read_word(ctx, owner, parameter, values, i, &words[i]))
            return false;
    }
    char *stored = (char *)owner.parameters + parameter->offset;
    size_t size = parameter->count * sizeof words[0];
    if (memcmp(stored, words, size) == 0)
        return false;
    memcpy(stored, words, size);
    return true;
}

void parameter_get(struct gl_context *ctx, struct parameter_owner owner, GLenum name, struct gl_results results)
{
    const struct parameter *parameter = find_parameter(ctx, owner, name, false);
    for (size_t i = 0; parameter && i < parameter->count; i++) {
        union word word;
        memcpy(&word, (const char *)owner.parameters + parameter->offset + i * sizeof word, sizeof word);
        if (parameter->kind == ENUMERANT || parameter->kind == BOOLEAN)
            results_set_enum(results, i, word.enumerant);
        else if (parameter->kind == LEVEL || parameter->kind == RECTANGLE)
            results_set_int(results, i, word.integer);
        else if (parameter->kind == COLOR && results.type == VALUE_FLOAT)
            memcpy((union word *)results.data + i, &word, sizeof word);
        else if (parameter->kind == COLOR || parameter->kind == PRIORITY)
            results_set_normalized(results, i, word.number);
        else
            results_set_double(results, i, word.number);
    }
}
