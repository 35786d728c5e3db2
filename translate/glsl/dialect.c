#include "translate/glsl/dialect.h"

#define KEYWORDS_OF_ALL                                                    \
    "attribute const uniform varying in out inout struct void true false " \
    "if else for while do break continue discard return "                  \
    "bool int float bvec2 bvec3 bvec4 ivec2 ivec3 ivec4 vec2 vec3 vec4 mat2 mat3 mat4 sampler2D samplerCube "
#define DESKTOP_SAMPLERS "sampler1D sampler3D sampler1DShadow sampler2DShadow "
#define RECTANGLE_SAMPLERS "sampler2DRect sampler2DRectShadow "
#define MATRIX_SHAPES "mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4 "
#define PRECISIONS "precision lowp mediump highp "

#define RESERVED_BY_ALL                                                                                         \
    "asm cast class default enum extern external goto inline input interface namespace noinline output packed " \
    "public sizeof static switch template this typedef union using volatile "                                   \
    "double fixed half long short unsigned dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 hvec2 hvec3 hvec4 "              \
    "sampler3DRect " RECTANGLE_SAMPLERS

const struct extension_description extensions[EXTENSION_COUNT] = {
    [EXTENSION_DRAW_BUFFERS] = {"GL_ARB_draw_buffers", false, true, ""},
    [EXTENSION_TEXTURE_RECTANGLE] = {"GL_ARB_texture_rectangle", false, true, RECTANGLE_SAMPLERS},
    [EXTENSION_TEXTURE_LOD] = {"GL_ARB_shader_texture_lod", false, false, ""},
    [EXTENSION_DERIVATIVES] = {"GL_OES_standard_derivatives", true, false, ""},
};

/* The first that an API has is its default. */
static const struct dialect dialects[] = {
    {
        .name = "GLSL 1.10",
        .version = 110,
        .lenient_version = 120,
        .apis = API_GL,
        .keywords = KEYWORDS_OF_ALL DESKTOP_SAMPLERS,
        .reserved = RESERVED_BY_ALL,
    },
    {
        .name = "GLSL 1.20",
        .version = 120,
        .lenient_version = 120,
        .apis = API_GL,
        .keywords = KEYWORDS_OF_ALL DESKTOP_SAMPLERS MATRIX_SHAPES "centroid invariant ",
        .reserved = RESERVED_BY_ALL PRECISIONS,
    },
    {
        .name = "GLSL ES 1.00",
        .version = 100,
        .lenient_version = 100,
        .apis = API_SHADERS,
        .es = true,
        .keywords = KEYWORDS_OF_ALL PRECISIONS "invariant ",
        .reserved = RESERVED_BY_ALL DESKTOP_SAMPLERS "flat superp ",
    },
};

const struct dialect *dialect_find(enum gl_api api, int64_t version)
{
    for (size_t i = 0; i < COUNT_OF(dialects); i++) {
        if (dialects[i].version == version && (dialects[i].apis & api))
            return &dialects[i];
    }
    return NULL;
}

const struct dialect *dialect_default(enum gl_api api)
{
    size_t first = 0;
    while (first + 1 < COUNT_OF(dialects) && !(dialects[first].apis & api))
        first++;
    return &dialects[first];
}
