#include "frontend/platform/egl/configs.h"

#include "frontend/platform/egl/attribute_list.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/versions.h"
#include "frontend/platform/winsys/x11_image.h"

#include <string.h>

/* EGL 1.5, table 3.4. */
static const struct config_criterion default_criteria[] = {
    {CRITERION(EGL_CONFIG_ID, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_BUFFER_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_RED_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_GREEN_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_BLUE_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_LUMINANCE_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_ALPHA_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_ALPHA_MASK_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_BIND_TO_TEXTURE_RGB, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_BIND_TO_TEXTURE_RGBA, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_COLOR_BUFFER_TYPE, EXACTLY, EGL_RGB_BUFFER)},
    {CRITERION(EGL_CONFIG_CAVEAT, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_CONFORMANT, ALL_BITS, 0)},
    {CRITERION(EGL_DEPTH_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_LEVEL, EXACTLY, 0)},
    {CRITERION(EGL_MAX_SWAP_INTERVAL, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_MIN_SWAP_INTERVAL, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_NATIVE_RENDERABLE, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_NATIVE_VISUAL_TYPE, EXACTLY, EGL_DONT_CARE)},
    {CRITERION(EGL_RENDERABLE_TYPE, ALL_BITS, EGL_OPENGL_ES_BIT)},
    {CRITERION(EGL_SAMPLE_BUFFERS, AT_LEAST, 0)},
    {CRITERION(EGL_SAMPLES, AT_LEAST, 0)},
    {CRITERION(EGL_STENCIL_SIZE, AT_LEAST, 0)},
    {CRITERION(EGL_SURFACE_TYPE, ALL_BITS, EGL_WINDOW_BIT)},
    {CRITERION(EGL_TRANSPARENT_TYPE, EXACTLY, EGL_NONE)},
    {CRITERION(EGL_TRANSPARENT_RED_VALUE, IGNORED, 0)},
    {CRITERION(EGL_TRANSPARENT_GREEN_VALUE, IGNORED, 0)},
    {CRITERION(EGL_TRANSPARENT_BLUE_VALUE, IGNORED, 0)},
    {CRITERION(EGL_MAX_PBUFFER_WIDTH, IGNORED, 0)},
    {CRITERION(EGL_MAX_PBUFFER_HEIGHT, IGNORED, 0)},
    {CRITERION(EGL_MAX_PBUFFER_PIXELS, IGNORED, 0)},
    {CRITERION(EGL_NATIVE_VISUAL_ID, IGNORED, 0)},
};

struct criteria {
    struct config_criterion items[COUNT_OF(default_criteria)];
    EGLint pixmap; /* EGL_MATCH_NATIVE_PIXMAP */
};

static bool is_offered(const struct config *config)
{
    return config->format.double_buffered && !config->format.accum_bits &&
           !config->format.srgb; /* a surface chooses that */
}

const struct config *egl_config_find(EGLConfig handle)
{
    const struct config_table *table = config_table();
    for (int i = 0; i < table->count; i++) {
        if (handle == &table->configs[i] && is_offered(handle))
            return handle;
    }
    return egl_fail_null(EGL_BAD_CONFIG);
}

EGLint egl_config_surface_types(const struct egl_display *display, const struct config *config)
{
    EGLint types = EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT;
    if (display->connection)
        types |= EGL_WINDOW_BIT;
    if (egl_display_is_x11(display) && !config->format.samples)
        types |= EGL_PIXMAP_BIT;
    return types;
}

static EGLint renderable_apis(void)
{
    static _Atomic EGLint known; /* sorting the configs asks thousands of times */
    if (!known) {
        const struct gl_version *es = version_of_process(API_ES2);
        known =
            EGL_OPENGL_BIT | EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | (es && es->major >= 3 ? EGL_OPENGL_ES3_BIT : 0);
    }
    return known;
}

static bool get_attribute(const struct egl_display *display, const struct config *config, EGLint attribute,
                          EGLint *value)
{
    const EGLint apis = renderable_apis();
    const EGLint max_size = (EGLint)winsys_max_size();
    const EGLint values[][2] = {
        {EGL_CONFIG_ID, config->id},
        {EGL_BUFFER_SIZE, 3 * CONFIG_COLOR_BITS + config->format.alpha_bits},
        {EGL_RED_SIZE, CONFIG_COLOR_BITS},
        {EGL_GREEN_SIZE, CONFIG_COLOR_BITS},
        {EGL_BLUE_SIZE, CONFIG_COLOR_BITS},
        {EGL_LUMINANCE_SIZE, 0},
        {EGL_ALPHA_SIZE, config->format.alpha_bits},
        {EGL_ALPHA_MASK_SIZE, 0},
        {EGL_BIND_TO_TEXTURE_RGB, EGL_TRUE},
        {EGL_BIND_TO_TEXTURE_RGBA, EGL_TRUE},
        {EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER},
        {EGL_CONFIG_CAVEAT, EGL_NONE},
        {EGL_CONFORMANT, apis},
        {EGL_DEPTH_SIZE, config->format.depth_bits},
        {EGL_LEVEL, 0},
        {EGL_MAX_SWAP_INTERVAL, MAX_SWAP_INTERVAL},
        {EGL_MIN_SWAP_INTERVAL, 0},
        {EGL_NATIVE_RENDERABLE, egl_display_is_x11(display)},
        {EGL_NATIVE_VISUAL_TYPE, egl_display_is_x11(display) ? TrueColor : EGL_NONE},
        {EGL_RENDERABLE_TYPE, apis},
        {EGL_SAMPLE_BUFFERS, config->format.samples > 0},
        {EGL_SAMPLES, config->format.samples},
        {EGL_STENCIL_SIZE, config->format.stencil_bits},
        {EGL_SURFACE_TYPE, egl_config_surface_types(display, config)},
        {EGL_TRANSPARENT_TYPE, EGL_NONE},
        {EGL_TRANSPARENT_RED_VALUE, 0},
        {EGL_TRANSPARENT_GREEN_VALUE, 0},
        {EGL_TRANSPARENT_BLUE_VALUE, 0},
        {EGL_MAX_PBUFFER_WIDTH, max_size},
        {EGL_MAX_PBUFFER_HEIGHT, max_size},
        {EGL_MAX_PBUFFER_PIXELS, max_size * max_size},
        {EGL_NATIVE_VISUAL_ID, (EGLint)display->visual},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i][0] == attribute) {
            *value = values[i][1];
            return true;
        }
    }
    return false;
}

static bool is_legal(EGLint attribute, EGLint value)
{
    switch (attribute) {
    case EGL_LEVEL:
        return value != EGL_DONT_CARE;
    case EGL_COLOR_BUFFER_TYPE:
        return value == EGL_DONT_CARE || value == EGL_RGB_BUFFER || value == EGL_LUMINANCE_BUFFER;
    case EGL_CONFIG_CAVEAT:
        return value == EGL_DONT_CARE || value == EGL_NONE || value == EGL_SLOW_CONFIG ||
               value == EGL_NON_CONFORMANT_CONFIG;
    case EGL_TRANSPARENT_TYPE:
        return value == EGL_DONT_CARE || value == EGL_NONE || value == EGL_TRANSPARENT_RGB;
    case EGL_BIND_TO_TEXTURE_RGB:
    case EGL_BIND_TO_TEXTURE_RGBA:
    case EGL_NATIVE_RENDERABLE:
        return value == EGL_DONT_CARE || value == EGL_FALSE || value == EGL_TRUE;
    default:
        return value >= EGL_DONT_CARE;
    }
}

/* Returns EGL_SUCCESS or the error. */
static EGLint parse_criteria(const struct egl_display *display, const EGLint *attributes, struct criteria *criteria)
{
    memcpy(criteria->items, default_criteria, sizeof criteria->items);
    criteria->pixmap = EGL_NONE;
    for (; attributes && attributes[0] != EGL_NONE; attributes += 2) {
        if (attributes[0] == EGL_MATCH_NATIVE_PIXMAP)
            criteria->pixmap = attributes[1];
        else if (!is_legal(attributes[0], attributes[1]) ||
                 !config_criteria_set(criteria->items, COUNT_OF(criteria->items), attributes[0], attributes[1]))
            return egl_refuse_attribute(REFUSED_CONFIG, attributes[0], attributes[1]);
    }
    struct x11_target pixmap;
    if (criteria->pixmap != EGL_NONE &&
        !(egl_display_is_x11(display) && x11_target_query(display->connection, criteria->pixmap, &pixmap) &&
          !pixmap.is_window && x11_image_depth_is_usable(pixmap.depth)))
        return EGL_BAD_NATIVE_PIXMAP;
    return EGL_SUCCESS;
}

static bool matches(const struct egl_display *display, const struct config *config, const struct criteria *criteria)
{
    /* An identifier, which comes first, overrides all else. */
    if (criteria->items[0].wanted != EGL_DONT_CARE)
        return config->id == criteria->items[0].wanted;
    for (size_t i = 0; i < COUNT_OF(criteria->items); i++) {
        EGLint value = 0;
        get_attribute(display, config, criteria->items[i].attribute, &value);
        if (!config_criterion_holds(&criteria->items[i], value))
            return false;
    }
    return criteria->pixmap == EGL_NONE || egl_config_surface_types(display, config) & EGL_PIXMAP_BIT;
}

EGLBoolean egl_choose_config(EGLDisplay handle, const EGLint *attributes, EGLConfig *configs, EGLint capacity,
                             EGLint *count)
{
    const struct egl_display *display = egl_display_initialized(handle);
    if (!display)
        return EGL_FALSE;
    struct criteria criteria;
    EGLint error = count ? parse_criteria(display, attributes, &criteria) : EGL_BAD_PARAMETER;
    if (error != EGL_SUCCESS)
        return egl_fail(error);
    *count = 0;
    bool any = false;
    for (int i = 0; i < config_table()->count; i++) {
        const struct config *config = &config_table()->configs[i];
        if (!is_offered(config) || !matches(display, config, &criteria))
            continue;
        any = true;
        if (!configs)
            ++*count;
        else if (*count < capacity)
            configs[(*count)++] = (EGLConfig)config;
    }
    if (!any)
        config_log_refusal(criteria.items, default_criteria, COUNT_OF(default_criteria));
    return EGL_TRUE;
}

EGLBoolean egl_get_configs(EGLDisplay display, EGLConfig *configs, EGLint capacity, EGLint *count)
{
    static const EGLint any[] = {EGL_SURFACE_TYPE, EGL_DONT_CARE, EGL_NONE};
    return egl_choose_config(display, any, configs, capacity, count);
}

EGLBoolean egl_get_config_attrib(EGLDisplay handle, EGLConfig config, EGLint attribute, EGLint *value)
{
    const struct egl_display *display = egl_display_initialized(handle);
    if (!display || !egl_config_find(config))
        return EGL_FALSE;
    if (!value)
        return egl_fail(EGL_BAD_PARAMETER);
    return get_attribute(display, config, attribute, value) ? EGL_TRUE : egl_fail(EGL_BAD_ATTRIBUTE);
}
