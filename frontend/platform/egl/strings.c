#include "frontend/platform/egl/strings.h"

#include "frontend/platform/egl/display.h"

static const char client_extensions[] = "EGL_EXT_client_extensions "
                                        "EGL_EXT_device_base "
                                        "EGL_EXT_device_enumeration "
                                        "EGL_EXT_device_query "
                                        "EGL_EXT_platform_base "
                                        "EGL_KHR_client_get_all_proc_addresses " EGL_PLATFORM_EXTENSIONS;

static const char display_extensions[] = "EGL_EXT_buffer_age "
                                         "EGL_EXT_create_context_robustness "
                                         "EGL_EXT_present_opaque "
                                         "EGL_IMG_context_priority "
                                         "EGL_KHR_config_attribs "
                                         "EGL_KHR_context_flush_control "
                                         "EGL_KHR_create_context "
                                         "EGL_KHR_create_context_no_error "
                                         "EGL_KHR_fence_sync "
                                         "EGL_KHR_get_all_proc_addresses "
                                         "EGL_KHR_gl_colorspace "
                                         "EGL_KHR_gl_renderbuffer_image "
                                         "EGL_KHR_gl_texture_2D_image "
                                         "EGL_KHR_gl_texture_cubemap_image "
                                         "EGL_KHR_image_base "
                                         "EGL_KHR_no_config_context "
                                         "EGL_KHR_surfaceless_context "
                                         "EGL_KHR_wait_sync "
                                         "EGL_MESA_configless_context";

const char *egl_query_string(EGLDisplay display, EGLint name)
{
    bool of_client = display == EGL_NO_DISPLAY && (name == EGL_EXTENSIONS || name == EGL_VERSION);
    if (!of_client && !egl_display_initialized(display))
        return NULL;
    switch (name) {
    case EGL_VENDOR:
        return "Scoria";
    case EGL_VERSION:
        return "1.5 Scoria " SCORIA_VERSION;
    case EGL_CLIENT_APIS:
        return "OpenGL OpenGL_ES";
    case EGL_EXTENSIONS:
        return of_client ? client_extensions : display_extensions;
    default:
        return egl_fail_null(EGL_BAD_PARAMETER);
    }
}
