/* Making, asking about and destroying GLXContexts. Each is direct, whatever the program asks. */
#include "frontend/api/handle/window_calls.h"
#include "frontend/platform/glx/configs.h"
#include "frontend/platform/winsys/platform_context.h"
#include "frontend/platform/winsys/refusal.h"
#include "frontend/platform/winsys/versions.h"

struct context_request {
    struct version_request version;
    int flags, profile, render_type, reset_strategy, release_behavior, no_error, screen;
};

static const struct context_request default_request = {
    .version = {.major = 1},
    .profile = GLX_CONTEXT_CORE_PROFILE_BIT_ARB,
    .render_type = GLX_RGBA_TYPE,
    .reset_strategy = GLX_NO_RESET_NOTIFICATION_ARB,
    .release_behavior = GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
    .screen = -1,
};

/* Each of the next three returns Success or the error. */
static int parse_attributes(const int *attributes, struct context_request *request)
{
    const struct {
        int attribute;
        int *value;
    } fields[] = {
        {GLX_CONTEXT_MAJOR_VERSION_ARB, &request->version.major},
        {GLX_CONTEXT_MINOR_VERSION_ARB, &request->version.minor},
        {GLX_CONTEXT_FLAGS_ARB, &request->flags},
        {GLX_CONTEXT_PROFILE_MASK_ARB, &request->profile},
        {GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, &request->reset_strategy},
        {GLX_RENDER_TYPE, &request->render_type},
        {GLX_SCREEN, &request->screen},
        {GLX_CONTEXT_OPENGL_NO_ERROR_ARB, &request->no_error},
        {GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, &request->release_behavior},
    };
    for (; attributes && attributes[0] != None; attributes += 2) {
        size_t i = 0;
        while (i < COUNT_OF(fields) && fields[i].attribute != attributes[0])
            i++;
        if (i == COUNT_OF(fields)) {
            refusal_log(REFUSED_CONTEXT,
                        "the program asked for a context with the attribute 0x%X, which is in none of the GLX "
                        "extensions that glxinfo lists; look for its setting of that",
                        (unsigned)attributes[0]);
            return BadValue;
        }
        *fields[i].value = attributes[1];
    }
    request->version.es = request->profile == GLX_CONTEXT_ES_PROFILE_BIT_EXT;
    request->version.compatibility_profile = request->profile == GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
    request->version.forward_compatible = request->flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    return Success;
}

static int check_values(const struct context_request *request)
{
    const int known_flags =
        GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB | GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB;
    if (request->flags & ~known_flags)
        return BadValue;
    if (request->release_behavior != GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB &&
        request->release_behavior != GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB)
        return BadValue;
    if (request->reset_strategy != GLX_NO_RESET_NOTIFICATION_ARB &&
        request->reset_strategy != GLX_LOSE_CONTEXT_ON_RESET_ARB)
        return BadMatch;
    if (request->render_type != GLX_RGBA_TYPE)
        return request->render_type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue;
    if (request->profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB &&
        request->profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB && !request->version.es)
        return GLX_ERROR(GLXBadProfileARB);
    return Success;
}

static int describe_context(const struct context_request *request, GLXContext share,
                            struct context_description *description)
{
    int error = check_values(request);
    if (error) {
        refusal_log(
            REFUSED_CONTEXT,
            "the program asked for a context with flags 0x%X, profile 0x%X, render type 0x%X, reset strategy 0x%X and "
            "release behaviour 0x%X; Scoria offers RGBA contexts with the values that GLX defines; choose the "
            "program's RGB mode, or another "
            "renderer",
            (unsigned)request->flags, (unsigned)request->profile, (unsigned)request->render_type,
            (unsigned)request->reset_strategy, (unsigned)request->release_behavior);
        return error;
    }
    enum version_answer answer = version_choose(request->version, description);
    if (answer == VERSION_UNDEFINED)
        return request->version.es ? GLX_ERROR(GLXBadProfileARB) : BadMatch;
    if (answer == VERSION_TOO_NEW)
        return GLX_ERROR(GLXBadFBConfig);
    description->flags.debug = request->flags & GLX_CONTEXT_DEBUG_BIT_ARB;
    description->flags.robust_access = request->flags & GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB;
    description->flags.reports_reset = request->reset_strategy == GLX_LOSE_CONTEXT_ON_RESET_ARB;
    description->flags.no_error = request->no_error;
    description->flags.skips_release_flush = request->release_behavior == GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB;
    if (!platform_context_flags_agree(description->flags))
        return BadMatch;
    if (!share)
        return Success;
    const struct platform_context *shared = platform_context_find(INTERFACE_GLX, share);
    if (!platform_context_can_share(shared, description))
        return shared ? BadMatch : GLX_ERROR(GLXBadContext);
    description->share_with = shared->gl;
    return Success;
}

static GLXContext refuse(Display *display, int error, int opcode)
{
    glx_raise(display, error, opcode, 0);
    return NULL;
}

static GLXContext create(Display *display, struct glx_config config, GLXContext share,
                         const struct context_request *request, int opcode)
{
    struct context_description description = {0};
    int error = describe_context(request, share, &description);
    if (error)
        return refuse(display, error, opcode);
    struct platform_context *context = platform_context_create(INTERFACE_GLX, display, config.config, &description);
    if (!context)
        return refuse(display, BadAlloc, opcode);
    context->glx.screen = config.screen->number;
    context->glx.config_id = config.id;
    return (GLXContext)context;
}

/* The calls that cannot name a reset strategy or the no-error mode take those of the context that they share with. */
static struct context_request plain_request(GLXContext share)
{
    struct context_request request = default_request;
    const struct platform_context *shared = platform_context_find(INTERFACE_GLX, share);
    if (shared && context_flags(shared->gl).reports_reset)
        request.reset_strategy = GLX_LOSE_CONTEXT_ON_RESET_ARB;
    request.no_error = shared && context_flags(shared->gl).no_error;
    return request;
}

GLXContext glx_create_context(Display *display, XVisualInfo *visual, GLXContext share, Bool direct)
{
    (void)direct;
    struct glx_config config = glx_config_of_visual(display, visual);
    if (!config.config) {
        if (config.screen)
            refusal_log(REFUSED_CONFIG,
                        "the program asked for a context on the visual 0x%lX, and Scoria draws only in TrueColor of 15 "
                        "bits or more; choose the program's RGB mode",
                        visual->visualid);
        return refuse(display, BadValue, X_GLXCreateContext);
    }
    struct context_request request = plain_request(share);
    return create(display, config, share, &request, X_GLXCreateContext);
}

GLXContext glx_create_new_context(Display *display, GLXFBConfig handle, int render_type, GLXContext share, Bool direct)
{
    (void)direct;
    struct glx_config config;
    if (!glx_config_from_handle(display, handle, &config))
        return refuse(display, GLX_ERROR(GLXBadFBConfig), X_GLXCreateNewContext);
    struct context_request request = plain_request(share);
    request.render_type = render_type;
    return create(display, config, share, &request, X_GLXCreateNewContext);
}

GLXContext glx_create_context_attribs(Display *display, GLXFBConfig handle, GLXContext share, Bool direct,
                                      const int *attributes)
{
    (void)direct;
    struct context_request request = default_request;
    int error = parse_attributes(attributes, &request);
    if (error)
        return refuse(display, error, X_GLXCreateContextAttribsARB);
    struct glx_config config = {0};
    if (!handle && request.screen != -1) {
        if (!(config.screen = glx_screen_get(display, request.screen)))
            return refuse(display, BadValue, X_GLXCreateContextAttribsARB);
    } else if (!glx_config_from_handle(display, handle, &config)) {
        return refuse(display, GLX_ERROR(GLXBadFBConfig), X_GLXCreateContextAttribsARB);
    }
    return create(display, config, share, &request, X_GLXCreateContextAttribsARB);
}

static struct platform_context *find_context(Display *display, GLXContext handle, int opcode)
{
    struct platform_context *context = platform_context_find(INTERFACE_GLX, handle);
    if (!context)
        glx_raise(display, GLX_ERROR(GLXBadContext), opcode, 0);
    return context;
}

void glx_destroy_context(Display *display, GLXContext handle)
{
    /* Programs pass NULL on their failure paths. Some also close the Display first, which destroyed the context. */
    if (!handle || (!platform_context_find(INTERFACE_GLX, handle) && !glx_display_is_open(display)))
        return;
    struct platform_context *context = find_context(display, handle, X_GLXDestroyContext);
    if (context)
        platform_context_destroy(context);
}

void glx_copy_context(Display *display, GLXContext source, GLXContext destination, unsigned long mask)
{
    struct platform_context *from = find_context(display, source, X_GLXCopyContext);
    struct platform_context *to = from ? find_context(display, destination, X_GLXCopyContext) : NULL;
    if (!to)
        return;
    if (to->is_current || from->glx.screen != to->glx.screen || context_api(from->gl) != context_api(to->gl)) {
        glx_raise(display, to->is_current ? BadAccess : BadMatch, X_GLXCopyContext, 0);
        return;
    }
    if (platform_context_is_current_elsewhere(from))
        platform_context_allow_this_thread(from);
    context_lock(from->gl);
    gpu_flush(context_recorder(from->gl));
    context_lock(to->gl);
    bool copied = context_copy_state(to->gl, from->gl, (GLbitfield)mask);
    context_unlock(to->gl);
    context_unlock(from->gl);
    if (!copied)
        glx_raise(display, BadAlloc, X_GLXCopyContext, 0);
}

Bool glx_is_direct(Display *display, GLXContext context)
{
    return find_context(display, context, X_GLXIsDirect) != NULL;
}

int glx_query_context(Display *display, GLXContext handle, int attribute, int *value)
{
    const struct platform_context *context = find_context(display, handle, X_GLXQueryContext);
    if (!context)
        return GLX_BAD_CONTEXT;
    if (!value)
        return GLX_BAD_VALUE;
    switch (attribute) {
    case GLX_FBCONFIG_ID:
        *value = context->glx.config_id;
        return Success;
    case GLX_RENDER_TYPE:
        *value = GLX_RGBA_TYPE;
        return Success;
    case GLX_SCREEN:
        *value = context->glx.screen;
        return Success;
    default:
        return GLX_BAD_ATTRIBUTE;
    }
}
