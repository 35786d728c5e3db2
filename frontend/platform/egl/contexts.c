#include "frontend/platform/egl/contexts.h"

#include "frontend/platform/egl/attribute_list.h"
#include "frontend/platform/egl/configs.h"
#include "frontend/platform/winsys/versions.h"

struct context_request {
    struct version_request version;
    EGLAttrib profile;
    bool debug, robust_access, reports_reset, no_error, skips_release_flush;
};

struct platform_context *egl_context_find(const struct egl_display *display, EGLContext handle)
{
    struct platform_context *context = platform_context_find(INTERFACE_EGL, handle);
    /* One that was destroyed keeps its handle on the thread where it is still current. */
    bool valid = context && context->display == display &&
                 (!context->destroyed || context == platform_context_current(INTERFACE_EGL));
    return valid ? context : egl_fail_null(EGL_BAD_CONTEXT);
}

static bool take_flags(struct context_request *request, EGLAttrib flags)
{
    EGLAttrib known = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    if (!request->version.es)
        known |= EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    request->debug = flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    request->robust_access = flags & EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    request->version.forward_compatible = flags & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    return !(flags & ~known);
}

/* Returns false for an attribute or a value that the API does not have. Every context has robust access. */
static bool take_attribute(struct context_request *request, struct attribute_pair attribute)
{
    bool is_boolean = attribute.value == EGL_TRUE || attribute.value == EGL_FALSE;
    switch (attribute.name) {
    case EGL_CONTEXT_MAJOR_VERSION:
        request->version.major = (int)attribute.value;
        return true;
    case EGL_CONTEXT_MINOR_VERSION:
        request->version.minor = (int)attribute.value;
        return true;
    case EGL_CONTEXT_FLAGS_KHR:
        return take_flags(request, attribute.value);
    case EGL_CONTEXT_OPENGL_PROFILE_MASK:
        request->profile = attribute.value;
        return !request->version.es;
    case EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE:
        request->version.forward_compatible = attribute.value;
        return is_boolean && !request->version.es;
    case EGL_CONTEXT_OPENGL_DEBUG:
        request->debug = attribute.value;
        return is_boolean;
    /* A hint, which every context may answer with medium. */
    case EGL_CONTEXT_PRIORITY_LEVEL_IMG:
        return attribute.value >= EGL_CONTEXT_PRIORITY_HIGH_IMG && attribute.value <= EGL_CONTEXT_PRIORITY_LOW_IMG;
    case EGL_CONTEXT_RELEASE_BEHAVIOR_KHR:
        request->skips_release_flush = attribute.value == EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR;
        return request->skips_release_flush || attribute.value == EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR;
    case EGL_CONTEXT_OPENGL_NO_ERROR_KHR:
        request->no_error = attribute.value;
        return is_boolean;
    case EGL_CONTEXT_OPENGL_ROBUST_ACCESS:
    case EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT:
        request->robust_access = attribute.value;
        return is_boolean;
    case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY:
    case EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT:
        request->reports_reset = attribute.value == EGL_LOSE_CONTEXT_ON_RESET;
        return request->reports_reset || attribute.value == EGL_NO_RESET_NOTIFICATION;
    default:
        return false;
    }
}

/* The profile counts only from OpenGL 3.2 on. */
static bool names_one_profile(const struct context_request *request)
{
    return request->version.major < 3 || (request->version.major == 3 && request->version.minor < 2) ||
           request->profile == EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT || request->version.compatibility_profile;
}

/* Returns EGL_SUCCESS or the error. */
static EGLint describe_context(struct attribute_list attributes, struct context_description *description)
{
    struct context_request request = {.version = {.es = egl_bound_api() == EGL_OPENGL_ES_API, .major = 1},
                                      .profile = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT};
    for (struct attribute_pair attribute; attribute_list_next(&attributes, &attribute);) {
        if (!take_attribute(&request, attribute))
            return egl_refuse_attribute(REFUSED_CONTEXT, attribute.name, attribute.value);
    }
    request.version.compatibility_profile = request.profile == EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT;
    if (!names_one_profile(&request)) {
        egl_refuse_attribute(REFUSED_CONTEXT, EGL_CONTEXT_OPENGL_PROFILE_MASK, request.profile);
        return EGL_BAD_MATCH;
    }
    description->flags.robust_access = request.robust_access;
    description->flags.debug = request.debug;
    description->flags.reports_reset = request.reports_reset;
    description->flags.no_error = request.no_error;
    description->flags.skips_release_flush = request.skips_release_flush;
    if (!platform_context_flags_agree(description->flags))
        return EGL_BAD_MATCH;
    return version_choose(request.version, description) == VERSION_OFFERED ? EGL_SUCCESS : EGL_BAD_MATCH;
}

EGLContext egl_create_context(EGLDisplay handle, EGLConfig config, EGLContext share, const EGLint *attributes)
{
    struct egl_display *display = egl_display_initialized(handle);
    if (!display || (config != EGL_NO_CONFIG_KHR && !egl_config_find(config)))
        return EGL_NO_CONTEXT;
    struct context_description description = {0};
    EGLint error = describe_context((struct attribute_list){.narrow = attributes}, &description);
    if (error != EGL_SUCCESS)
        return egl_fail_null(error);
    if (share != EGL_NO_CONTEXT) {
        const struct platform_context *shared = egl_context_find(display, share);
        if (!platform_context_can_share(shared, &description))
            return egl_fail_null(shared ? EGL_BAD_MATCH : EGL_BAD_CONTEXT);
        description.share_with = shared->gl;
    }
    struct platform_context *context = platform_context_create(INTERFACE_EGL, display, config, &description);
    return context ? context : egl_fail_null(EGL_BAD_ALLOC);
}

EGLBoolean egl_destroy_context(EGLDisplay handle, EGLContext context_handle)
{
    const struct egl_display *display = egl_display_initialized(handle);
    struct platform_context *context = display ? egl_context_find(display, context_handle) : NULL;
    if (!context)
        return EGL_FALSE;
    platform_context_destroy(context);
    return EGL_TRUE;
}

static EGLint render_buffer(const struct platform_context *context)
{
    if (!context->draw)
        return EGL_NONE;
    return context->draw->buffers.format.double_buffered ? EGL_BACK_BUFFER : EGL_SINGLE_BUFFER;
}

EGLBoolean egl_query_context(EGLDisplay handle, EGLContext context_handle, EGLint attribute, EGLint *value)
{
    const struct egl_display *display = egl_display_initialized(handle);
    const struct platform_context *context = display ? egl_context_find(display, context_handle) : NULL;
    if (!context)
        return EGL_FALSE;
    if (!value)
        return egl_fail(EGL_BAD_PARAMETER);
    switch (attribute) {
    case EGL_CONFIG_ID:
        *value = context->config ? context->config->id : 0;
        return EGL_TRUE;
    case EGL_CONTEXT_CLIENT_TYPE:
        *value = context_api(context->gl) & API_GL ? EGL_OPENGL_API : EGL_OPENGL_ES_API;
        return EGL_TRUE;
    case EGL_CONTEXT_CLIENT_VERSION:
        *value = context_core(context->gl)->version->major;
        return EGL_TRUE;
    case EGL_CONTEXT_PRIORITY_LEVEL_IMG:
        *value = EGL_CONTEXT_PRIORITY_MEDIUM_IMG;
        return EGL_TRUE;
    case EGL_RENDER_BUFFER:
        *value = render_buffer(context);
        return EGL_TRUE;
    default:
        return egl_fail(EGL_BAD_ATTRIBUTE);
    }
}
