/* What GLX says about itself. */
#include "frontend/platform/glx/display.h"
#include "frontend/platform/winsys/device.h"

static const char extensions[] = "GLX_ARB_context_flush_control "
                                 "GLX_ARB_create_context "
                                 "GLX_ARB_create_context_no_error "
                                 "GLX_ARB_create_context_profile "
                                 "GLX_ARB_create_context_robustness "
                                 "GLX_ARB_framebuffer_sRGB "
                                 "GLX_ARB_get_proc_address "
                                 "GLX_ARB_multisample "
                                 "GLX_EXT_buffer_age "
                                 "GLX_EXT_create_context_es2_profile "
                                 "GLX_EXT_create_context_es_profile "
                                 "GLX_EXT_framebuffer_sRGB "
                                 "GLX_EXT_no_config_context "
                                 "GLX_EXT_swap_control "
                                 "GLX_EXT_swap_control_tear "
                                 "GLX_EXT_visual_info "
                                 "GLX_EXT_visual_rating "
                                 "GLX_MESA_query_renderer "
                                 "GLX_MESA_swap_control "
                                 "GLX_SGIS_multisample "
                                 "GLX_SGI_swap_control ";

Bool glx_query_extension(Display *display, int *error_base, int *event_base)
{
    const struct glx_display *known = glx_display_get(display);
    if (known && error_base)
        *error_base = known->codes->first_error;
    if (known && event_base)
        *event_base = known->codes->first_event;
    /* As with eglInitialize, there is no GLX without a device. */
    return known && winsys_device();
}

Bool glx_query_version(Display *display, int *major, int *minor)
{
    if (major)
        *major = 1;
    if (minor)
        *minor = 4;
    return display != NULL;
}

const char *glx_get_client_string(Display *display, int name)
{
    (void)display;
    switch (name) {
    case GLX_VENDOR:
        return "Scoria";
    case GLX_VERSION:
        return "1.4";
    case GLX_EXTENSIONS:
        return extensions;
    default:
        return NULL;
    }
}

const char *glx_query_server_string(Display *display, int screen, int name)
{
    (void)screen;
    return glx_get_client_string(display, name);
}

const char *glx_query_extensions_string(Display *display, int screen)
{
    return glx_query_server_string(display, screen, GLX_EXTENSIONS);
}
