#include "frontend/core/version.h"

#include <stdio.h>
#include <string.h>

struct version_needs {
    struct device_limits least; /* what the specification asks of the limits that depend on the device */
};

static const struct version_needs es1_needs = {.least = {.texture_size = 64, .subpixel_bits = 4}};

static const struct version_needs es2_needs = {
    .least = {.texture_size = 64,
              .cube_map_size = 16,
              .renderbuffer_size = 1,
              .filled_varying_vectors = 8,
              .subpixel_bits = 4},
};

static const struct version_needs gl2_needs = {
    .least = {.texture_size = 64,
              .texture_size_3d = 16,
              .cube_map_size = 16,
              .renderbuffer_size = 1,
              .filled_varying_vectors = 8,
              .subpixel_bits = 4},
};

static const struct version_needs es3_needs = {
    .least = {.texture_size = 2048,
              .texture_size_3d = 256,
              .cube_map_size = 2048,
              .renderbuffer_size = 2048,
              .samples = 4,
              .filled_varying_vectors = 15,
              .subpixel_bits = 4,
              .array_layers = 256,
              .uniform_block_size = 16384},
};

/* Those of 3.3, whose extensions the versions before it have too. It also asks for 12 uniform blocks in a stage.
 * Vulkan promises room for fewer, and a device that has fewer reports them (docs/gl-support.md). */
static const struct version_needs gl3_needs = {
    .least = {.texture_size = 1024,
              .texture_size_3d = 256,
              .cube_map_size = 1024,
              .renderbuffer_size = 1024,
              .samples = 4,
              .filled_varying_vectors = 15,
              .subpixel_bits = 4,
              .array_layers = 256,
              .uniform_block_size = 16384},
};

#define LIMIT(member, name) {offsetof(struct device_limits, member), #name},
static const struct {
    size_t offset;
    const char *name;
} checked_limits[] = {
    /* clang-format off */
    LIMIT(texture_size, GL_MAX_TEXTURE_SIZE)
    LIMIT(texture_size_3d, GL_MAX_3D_TEXTURE_SIZE)
    LIMIT(cube_map_size, GL_MAX_CUBE_MAP_TEXTURE_SIZE)
    LIMIT(renderbuffer_size, GL_MAX_RENDERBUFFER_SIZE)
    LIMIT(samples, GL_MAX_SAMPLES)
    LIMIT(filled_varying_vectors, GL_MAX_VARYING_COMPONENTS)
    LIMIT(subpixel_bits, GL_SUBPIXEL_BITS)
    LIMIT(array_layers, GL_MAX_ARRAY_TEXTURE_LAYERS)
    LIMIT(uniform_block_size, GL_MAX_UNIFORM_BLOCK_SIZE)
    /* clang-format on */
};

/* Each profile's name and GL_VERSION, from the number. Only 3.2 and later have the word "profile". */
#define API_COMPAT_TEXTS(number, profiled) \
    "OpenGL " number, (profiled) ? number " (Compatibility Profile)" PRODUCT : number PRODUCT
#define API_CORE_TEXTS(number, profiled) \
    "OpenGL " number " core", (profiled) ? number " (Core Profile)" PRODUCT : number PRODUCT
#define API_ES2_TEXTS(number, profiled) "OpenGL ES " number, "OpenGL ES " number PRODUCT
#define API_ES1_TEXTS(number, profiled) "OpenGL ES " number, "OpenGL ES-CM " number PRODUCT
#define PRODUCT " Scoria " SCORIA_VERSION

static const struct gl_version versions[] = {
#define VERSION(profile, major, minor, glsl, needs) \
    {profile, major, minor, profile##_TEXTS(#major "." #minor, major##minor >= 32), glsl, &(needs)},
#include "frontend/core/offer.def"
};

static void append_name(char *text, size_t size, const char *name)
{
    size_t length = strlen(text);
    snprintf(text + length, size - length, "%s%s", length ? ", " : "", name);
}

static GLint limit_at(const struct device_limits *limits, size_t offset)
{
    return *(const GLint *)((const char *)limits + offset);
}

bool version_list_shortfalls(const struct gl_version *version, const struct gpu_capabilities *device, char *text,
                             size_t size)
{
    struct device_limits limits = translate_limits(device);
    *text = '\0';
    for (size_t i = 0; i < COUNT_OF(checked_limits); i++) {
        if (limit_at(&limits, checked_limits[i].offset) < limit_at(&version->needs->least, checked_limits[i].offset))
            append_name(text, size, checked_limits[i].name);
    }
    return *text;
}

static int number_of(const struct gl_version *version)
{
    return 10 * version->major + version->minor;
}

const struct gl_version *version_offered(enum gl_api profile, const struct gpu_capabilities *device, int most)
{
    char first_letter[2];
    for (const struct gl_version *version = versions; version < versions + VERSION_COUNT; version++) {
        if (version->profile == profile && number_of(version) <= most &&
            !version_list_shortfalls(version, device, first_letter, sizeof first_letter))
            return version;
    }
    return NULL;
}

const struct gl_version *version_highest(enum gl_api profile)
{
    const struct gl_version *version = versions;
    while (version->profile != profile)
        version++;
    return version;
}

enum gl_api version_api(const struct gl_version *version)
{
    static const struct {
        enum gl_api profiles;
        int since;
        enum gl_api bit;
    } rows[] = {
        {API_COMPAT | API_CORE, 0, API_GL},
        {API_COMPAT | API_CORE, 30, API_GL30},
        {API_COMPAT | API_CORE, 31, API_GL31},
        {API_COMPAT | API_CORE, 32, API_GL32},
        {API_COMPAT | API_CORE, 33, API_GL33},
        {API_COMPAT, 30, API_COMPAT30},
        {API_ES2, 30, API_ES3},
    };
    enum gl_api api = version->profile;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if ((rows[i].profiles & version->profile) && number_of(version) >= rows[i].since)
            api |= rows[i].bit;
    }
    return api;
}

enum gl_api version_api_on_device(const struct gl_version *version, const struct gpu_capabilities *device)
{
    enum gl_api api = version_api(version);
    if (!(api & API_GL30))
        return api;
    return api | (device->has[GPU_CUBE_ARRAYS] ? API_CUBE_ARRAYS : 0) |
           (device->has[GPU_STENCIL_EXPORT] ? API_STENCIL_EXPORT : 0) |
           (device->has[GPU_DOUBLES] && (api & API_GL32) ? API_DOUBLES : 0) |
           (device->has[GPU_DEPTH_BIAS_CLAMP] ? API_DEPTH_BIAS_CLAMP : 0);
}

unsigned version_row(const struct gl_version *version)
{
    return (unsigned)(version - versions);
}
