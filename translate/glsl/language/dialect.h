/* The versions of GLSL and their extensions, and how the other tables say which of them have a thing. */
#pragma once

#include "translate/gl.h"

enum extension {
    EXTENSION_COMPATIBILITY,
    EXTENSION_DRAW_BUFFERS,
    EXTENSION_TEXTURE_RECTANGLE,
    EXTENSION_TEXTURE_LOD,
    EXTENSION_TEXTURE_ARRAY,
    EXTENSION_MULTISAMPLE,
    EXTENSION_CUBE_ARRAY,
    EXTENSION_GPU_SHADER4,
    EXTENSION_DRAW_INSTANCED,
    EXTENSION_EXT_DRAW_INSTANCED,
    EXTENSION_UNIFORM_BUFFERS,
    EXTENSION_EXPLICIT_LOCATION,
    EXTENSION_SEPARATE_SHADERS,
    EXTENSION_COORD_CONVENTIONS,
    EXTENSION_BIT_ENCODING,
    EXTENSION_PACKING,
    EXTENSION_STENCIL_EXPORT,
    EXTENSION_420PACK,
    EXTENSION_ARRAYS_OF_ARRAYS,
    EXTENSION_UNIFORM_LOCATION,
    EXTENSION_INTEGER_MIX,
    EXTENSION_CONSERVATIVE_DEPTH,
    EXTENSION_QUERY_LEVELS,
    EXTENSION_QUERY_LOD,
    EXTENSION_QUERY_SAMPLES,
    EXTENSION_GATHER,
    EXTENSION_DERIVATIVE_CONTROL,
    EXTENSION_DOUBLES,
    EXTENSION_PRECISION,
    EXTENSION_VOTE,
    EXTENSION_DERIVATIVES,
    EXTENSION_ES_TEXTURE_LOD,
    EXTENSION_ES_FRAG_DEPTH,
    EXTENSION_ES_DRAW_INSTANCED,
    EXTENSION_ES_DUAL_SOURCE,
    EXTENSION_ES_INTEGER_MIX,
    EXTENSION_COUNT
};

/* A set of extensions has a bit for each. */
typedef uint64_t extension_set;
#define WITH(name) ((extension_set)1 << EXTENSION_##name)

struct extension_description {
    const char *name;
    enum gl_api apis;
    bool es;
    bool enabled_at_first; /* it is older than #extension */
    bool only_on_request;  /* it changes what valid code means, so lenient GLSL does not imply it */
};

extern const struct extension_description extensions[EXTENSION_COUNT];

struct dialect {
    const char *name;
    const char *directive; /* what follows #version */
    int version;
    int lenient_version; /* whose rules lenient GLSL follows */
    enum gl_api apis;
    bool es;
    bool compatibility; /* it has the fixed function's variables */
};

/* Each that the API has, in turn. NULL comes before the first, which is the default, and after the last. */
const struct dialect *dialect_next(enum gl_api api, const struct dialect *dialect);

/* `profile` is the word after the number, or "". Returns NULL for one that the API lacks. */
const struct dialect *dialect_find(enum gl_api api, int64_t version, const char *profile);

/* The set that a shader of the dialect can enable. */
extension_set dialect_extensions(const struct dialect *dialect, enum gl_api api);

/* What one shader is written in. */
struct language {
    const struct dialect *dialect;
    extension_set enabled;
    extension_set implied; /* those that lenient GLSL has without being asked */
    bool lenient;
};

enum { NEVER = 0 };

struct availability {
    uint16_t desktop, es; /* the first version of each kind that has it, or NEVER */

    bool deprecated;          /* GLSL ES 3.00 dropped it. The core profile has it up to GLSL 4.10 */
    bool compatibility;       /* only dialects with that flag have it */
    extension_set extensions; /* each of which brings it to the other versions */
};

/* clang-format off */
#define SINCE(first_desktop, first_es) {.desktop = (first_desktop), .es = (first_es)}
#define SINCE_OR(first_desktop, first_es, set) {.desktop = (first_desktop), .es = (first_es), .extensions = (set)}
#define ONLY(set) {.extensions = (set)}
#define DEPRECATED(first_desktop, first_es) {.desktop = (first_desktop), .es = (first_es), .deprecated = true}
#define FIXED_FUNCTION {.desktop = 110, .compatibility = true}
/* What GLSL 1.30 took over from EXT_gpu_shader4: integers of 32 bits, with their operators, and flat varyings. */
#define SHADER_MODEL_4 SINCE_OR(130, 300, WITH(GPU_SHADER4))
/* The parts of ARB_shading_language_420pack that only desktop GLSL has, and those that GLSL ES took too. */
#define DESKTOP_420PACK SINCE_OR(420, NEVER, WITH(420PACK))
#define COMMON_420PACK SINCE_OR(420, 310, WITH(420PACK))
#define HAS_DOUBLES SINCE_OR(400, NEVER, WITH(DOUBLES))
#define DEPTH_LAYOUTS SINCE_OR(420, NEVER, WITH(CONSERVATIVE_DEPTH))
/* The extensions that give locations, and so bring `layout`, `in` and `out`. */
#define WITH_LOCATIONS (WITH(EXPLICIT_LOCATION) | WITH(SEPARATE_SHADERS))
/* clang-format on */

/* Lenient GLSL has the rules and functions of a later version and of every extension, but not their words, which
 * shaders use as names. */
bool language_has(const struct language *language, struct availability availability);
bool language_has_word(const struct language *language, struct availability availability);
#define LANGUAGE_HAS(language, ...) language_has(language, (struct availability)__VA_ARGS__)
