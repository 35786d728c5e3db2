#include "translate/glsl/language/dialect.h"

#include <string.h>

enum { FIRST_WITHOUT_FIXED_FUNCTION = 140, FIRST_WITH_PROFILES = 150 };

const struct extension_description extensions[EXTENSION_COUNT] = {
    [EXTENSION_COMPATIBILITY] = {"GL_ARB_compatibility", .apis = API_GL31},
    [EXTENSION_DRAW_BUFFERS] = {"GL_ARB_draw_buffers", API_GL, .enabled_at_first = true},
    [EXTENSION_TEXTURE_RECTANGLE] = {"GL_ARB_texture_rectangle", API_GL, .enabled_at_first = true},
    [EXTENSION_TEXTURE_LOD] = {"GL_ARB_shader_texture_lod", .apis = API_GL},
    [EXTENSION_TEXTURE_ARRAY] = {"GL_EXT_texture_array", .apis = API_GL30},
    [EXTENSION_MULTISAMPLE] = {"GL_ARB_texture_multisample", .apis = API_GL30},
    [EXTENSION_CUBE_ARRAY] = {"GL_ARB_texture_cube_map_array", .apis = API_CUBE_ARRAYS},
    [EXTENSION_GPU_SHADER4] = {"GL_EXT_gpu_shader4", .apis = API_GL30},
    [EXTENSION_DRAW_INSTANCED] = {"GL_ARB_draw_instanced", .apis = API_GL30},
    [EXTENSION_EXT_DRAW_INSTANCED] = {"GL_EXT_draw_instanced", .apis = API_GL30},
    [EXTENSION_UNIFORM_BUFFERS] = {"GL_ARB_uniform_buffer_object", .apis = API_GL30},
    [EXTENSION_EXPLICIT_LOCATION] = {"GL_ARB_explicit_attrib_location", .apis = API_GL30},
    [EXTENSION_SEPARATE_SHADERS] = {"GL_ARB_separate_shader_objects", .apis = API_GL30},
    [EXTENSION_COORD_CONVENTIONS] = {"GL_ARB_fragment_coord_conventions", .apis = API_GL30},
    [EXTENSION_BIT_ENCODING] = {"GL_ARB_shader_bit_encoding", .apis = API_GL30},
    [EXTENSION_PACKING] = {"GL_ARB_shading_language_packing", .apis = API_GL30},
    [EXTENSION_STENCIL_EXPORT] = {"GL_ARB_shader_stencil_export", .apis = API_STENCIL_EXPORT},
    [EXTENSION_420PACK] = {"GL_ARB_shading_language_420pack", .apis = API_GL30},
    [EXTENSION_ARRAYS_OF_ARRAYS] = {"GL_ARB_arrays_of_arrays", .apis = API_GL30},
    [EXTENSION_UNIFORM_LOCATION] = {"GL_ARB_explicit_uniform_location", .apis = API_GL30},
    [EXTENSION_INTEGER_MIX] = {"GL_EXT_shader_integer_mix", API_GL30, .only_on_request = true},
    [EXTENSION_CONSERVATIVE_DEPTH] = {"GL_ARB_conservative_depth", .apis = API_GL30},
    [EXTENSION_QUERY_LEVELS] = {"GL_ARB_texture_query_levels", .apis = API_GL30},
    [EXTENSION_QUERY_LOD] = {"GL_ARB_texture_query_lod", .apis = API_GL30},
    [EXTENSION_QUERY_SAMPLES] = {"GL_ARB_shader_texture_image_samples", .apis = API_GL30},
    [EXTENSION_GATHER] = {"GL_ARB_texture_gather", .apis = API_GL30},
    [EXTENSION_DERIVATIVE_CONTROL] = {"GL_ARB_derivative_control", .apis = API_GL32},
    [EXTENSION_DOUBLES] = {"GL_ARB_gpu_shader_fp64", API_DOUBLES, .only_on_request = true},
    [EXTENSION_PRECISION] = {"GL_ARB_shader_precision", .apis = API_DOUBLES},
    [EXTENSION_VOTE] = {"GL_ARB_shader_group_vote", .apis = API_GL32},
    [EXTENSION_DERIVATIVES] = {"GL_OES_standard_derivatives", API_SHADERS, .es = true},
    [EXTENSION_ES_TEXTURE_LOD] = {"GL_EXT_shader_texture_lod", API_ES2, .es = true},
    [EXTENSION_ES_FRAG_DEPTH] = {"GL_EXT_frag_depth", API_ES2, .es = true},
    [EXTENSION_ES_DRAW_INSTANCED] = {"GL_EXT_draw_instanced", API_MODERN, .es = true},
    [EXTENSION_ES_DUAL_SOURCE] = {"GL_EXT_blend_func_extended", API_ES3, .es = true},
    [EXTENSION_ES_INTEGER_MIX] = {"GL_EXT_shader_integer_mix", API_ES3, .es = true},
};

/* GLSL 1.40 has the fixed function's variables if the context has them. */
static const struct dialect dialects[] = {
    {"GLSL 1.10", "110", 110, 120, API_GL, .compatibility = true},
    {"GLSL 1.20", "120", 120, 120, API_GL, .compatibility = true},
    {"GLSL 1.30", "130", 130, 130, API_GL30, .compatibility = true},
    {"GLSL 1.40", "140", 140, 140, API_GL31, .compatibility = true},
    {"GLSL 1.40", "140", 140, 140, API_GL31, .compatibility = false},
    {"GLSL 1.50", "150", 150, 150, API_GL32, .compatibility = false},
    {"GLSL 1.50", "150 compatibility", 150, 150, API_GL32, .compatibility = true},
    {"GLSL 3.30", "330", 330, 330, API_GL33, .compatibility = false},
    {"GLSL 3.30", "330 compatibility", 330, 330, API_GL33, .compatibility = true},
    {"GLSL ES 1.00", "100", 100, 100, API_SHADERS, .es = true},
    {"GLSL ES 3.00", "300 es", 300, 300, API_MODERN, .es = true},
};

static bool api_has(enum gl_api api, const struct dialect *dialect)
{
    bool fits_profile = dialect->compatibility == ((api & API_COMPAT) != 0);
    if (dialect->version == FIRST_WITHOUT_FIXED_FUNCTION ||
        (dialect->version >= FIRST_WITH_PROFILES && dialect->compatibility))
        return (dialect->apis & api) && fits_profile;
    return dialect->apis & api;
}

const struct dialect *dialect_next(enum gl_api api, const struct dialect *dialect)
{
    for (dialect = dialect ? dialect + 1 : dialects; dialect < dialects + COUNT_OF(dialects); dialect++) {
        if (api_has(api, dialect))
            return dialect;
    }
    return NULL;
}

static bool has_profile(const struct dialect *dialect, const char *profile)
{
    const char *own = strchr(dialect->directive, ' ');
    if (own)
        return strcmp(own + 1, profile) == 0;
    return !*profile || (dialect->version >= FIRST_WITH_PROFILES && strcmp(profile, "core") == 0);
}

const struct dialect *dialect_find(enum gl_api api, int64_t version, const char *profile)
{
    const struct dialect *dialect = dialect_next(api, NULL);
    while (dialect && (dialect->version != version || !has_profile(dialect, profile)))
        dialect = dialect_next(api, dialect);
    return dialect;
}

extension_set dialect_extensions(const struct dialect *dialect, enum gl_api api)
{
    extension_set set = 0;
    for (int i = 0; i < EXTENSION_COUNT; i++) {
        if (extensions[i].es == dialect->es && (extensions[i].apis & api))
            set |= (extension_set)1 << i;
    }
    return api & API_COMPAT ? set : set & ~WITH(COMPATIBILITY);
}

static bool version_has(const struct dialect *dialect, int version, extension_set enabled,
                        struct availability availability)
{
    if (availability.compatibility && !dialect->compatibility && !(enabled & WITH(COMPATIBILITY)))
        return false;
    if (availability.deprecated && dialect->es && version >= 300)
        return false;
    int first = dialect->es ? availability.es : availability.desktop;
    return (first != NEVER && version >= first) || (enabled & availability.extensions);
}

bool language_has(const struct language *language, struct availability availability)
{
    const struct dialect *dialect = language->dialect;
    return version_has(dialect, language->lenient ? dialect->lenient_version : dialect->version,
                       language->enabled | language->implied, availability);
}

bool language_has_word(const struct language *language, struct availability availability)
{
    return version_has(language->dialect, language->dialect->version, language->enabled, availability);
}
