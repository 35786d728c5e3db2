#include "frontend/platform/winsys/versions.h"

#include "frontend/core/settings/settings.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/refusal.h"

#include <math.h>

static bool is_defined(struct version_request request)
{
    /* The last minor version of each major one, from 1 on. */
    static const int gl_minors[] = {5, 1, 3, 6};
    static const int es_minors[] = {1, 0, 2};
    if (request.major < 1 || request.minor < 0)
        return false;
    size_t row = (size_t)request.major - 1;
    if (request.es)
        return row < COUNT_OF(es_minors) && request.minor <= es_minors[row];
    if (request.forward_compatible && request.major < 3)
        return false;
    return row < COUNT_OF(gl_minors) && request.minor <= gl_minors[row];
}

const struct gl_version *version_of_process(enum gl_api profile)
{
    if (!winsys_device())
        return NULL;
    int most = (int)lround(10 * setting_number(SETTING_MAX_VERSION));
    return version_offered(profile, gpu_device_capabilities(winsys_device()), most);
}

/* A request for 3.1 may be served with or without the old features, and gets them. */
static enum gl_api profile_for(struct version_request request)
{
    if (request.es)
        return request.major == 1 ? API_ES1 : API_ES2;
    bool has_profiles = request.major > 3 || (request.major == 3 && request.minor >= 2);
    return request.forward_compatible || (has_profiles && !request.compatibility_profile) ? API_CORE : API_COMPAT;
}

enum version_answer version_choose(struct version_request request, struct context_description *description)
{
    const char *family = request.es ? "OpenGL ES" : "OpenGL";
    if (!is_defined(request)) {
        refusal_log(REFUSED_VERSION,
                    "the program asked for %s %d.%d%s, which does not exist; look for its setting of the version",
                    family, request.major, request.minor, request.forward_compatible ? ", forward-compatible" : "");
        return VERSION_UNDEFINED;
    }
    enum gl_api profile = profile_for(request);
    const struct gl_version *offered = version_of_process(profile);
    if (!offered || !version_reaches(offered, request.major, request.minor)) {
        if (profile == API_CORE)
            offered = version_of_process(API_COMPAT);
        refusal_log(
            REFUSED_VERSION,
            "the program asked for %s %d.%d, and Scoria offers %s; if it does not start, choose its older renderer",
            family, request.major, request.minor, offered ? offered->name : "no version of that");
        return VERSION_TOO_NEW;
    }
    description->version = offered;
    /* The specifications let only the core profile of a later version serve 3.1. Programs count on both the old
     * features and the newer GLSL there, so the context keeps all and calls itself 3.1. */
    if (profile == API_COMPAT && request.major == 3 && request.minor == 1)
        description->named_version = version_offered(profile, gpu_device_capabilities(winsys_device()), 31);
    description->flags.forward_compatible = request.forward_compatible && !request.es;
    description->flags.asked_for_modern = request.major >= 3;
    return VERSION_OFFERED;
}
