/* GLX_MESA_query_renderer. Wine's Direct3D learns from it which card it has, and how much memory. */
#include "frontend/core/renderer.h"
#include "frontend/platform/glx/display.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/platform_context.h"
#include "frontend/platform/winsys/versions.h"
#include "vk_backend/hardware.h"

#include <stdio.h>

enum { LARGEST_PCI_ID = 0xFFFF };

static Bool put_version(enum gl_api profile, unsigned *values)
{
    const struct gl_version *version = version_of_process(profile);
    /* Profiles came with 3.2. */
    bool exists = version && (profile != API_CORE || version_reaches(version, 3, 2));
    values[0] = exists ? (unsigned)version->major : 0;
    values[1] = exists ? (unsigned)version->minor : 0;
    return True;
}

static Bool query_integer(const struct gpu_device *device, int attribute, unsigned *values)
{
    struct gpu_hardware hardware = gpu_device_hardware(device);
    VkPhysicalDeviceType type = gpu_device_capabilities(device)->type;
    bool is_pci = hardware.vendor_id <= LARGEST_PCI_ID;
    const unsigned single[][2] = {
        {GLX_RENDERER_VENDOR_ID_MESA, is_pci ? hardware.vendor_id : UINT32_MAX},
        {GLX_RENDERER_DEVICE_ID_MESA, is_pci ? hardware.device_id : UINT32_MAX},
        {GLX_RENDERER_ACCELERATED_MESA, type != VK_PHYSICAL_DEVICE_TYPE_CPU},
        {GLX_RENDERER_VIDEO_MEMORY_MESA, (unsigned)(renderer_memory(device).total >> 20)},
        {GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA,
         type == VK_PHYSICAL_DEVICE_TYPE_CPU || type == VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU},
        {GLX_RENDERER_PREFERRED_PROFILE_MESA, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB},
    };
    for (size_t i = 0; i < COUNT_OF(single); i++) {
        if (single[i][0] == (unsigned)attribute) {
            *values = single[i][1];
            return True;
        }
    }
    switch (attribute) {
    case GLX_RENDERER_VERSION_MESA:
        return sscanf(SCORIA_VERSION, "%u.%u.%u", &values[0], &values[1], &values[2]) == 3;
    case GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA:
        return put_version(API_CORE, values);
    case GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA:
        return put_version(API_COMPAT, values);
    case GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA:
        return put_version(API_ES1, values);
    case GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA:
        return put_version(API_ES2, values);
    default:
        return False;
    }
}

static const char *query_string(const struct gpu_device *device, int attribute)
{
    if (attribute == GLX_RENDERER_VENDOR_ID_MESA)
        return renderer_vendor();
    return attribute == GLX_RENDERER_DEVICE_ID_MESA ? renderer_name(gpu_device_capabilities(device)) : NULL;
}

/* Every screen has one renderer. NULL for any other. */
static const struct gpu_device *device_of_screen(Display *display, int screen, int renderer)
{
    return display && screen >= 0 && screen < ScreenCount(display) && renderer == 0 ? winsys_device() : NULL;
}

static const struct gpu_device *current_device(void)
{
    const struct platform_context *context = platform_context_current(INTERFACE_GLX);
    return context ? context_device(context->gl) : NULL;
}

Bool glx_query_renderer_integer(Display *display, int screen, int renderer, int attribute, unsigned *values)
{
    const struct gpu_device *device = device_of_screen(display, screen, renderer);
    return device && values && query_integer(device, attribute, values);
}

Bool glx_query_current_renderer_integer(int attribute, unsigned *values)
{
    return current_device() && values && query_integer(current_device(), attribute, values);
}

const char *glx_query_renderer_string(Display *display, int screen, int renderer, int attribute)
{
    const struct gpu_device *device = device_of_screen(display, screen, renderer);
    return device ? query_string(device, attribute) : NULL;
}

const char *glx_query_current_renderer_string(int attribute)
{
    return current_device() ? query_string(current_device(), attribute) : NULL;
}
