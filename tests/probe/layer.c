/* The loader's interface to the layer. */
#include "tests/probe/probe.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_layer.h>

struct switches switches;
struct next_functions next;

static PFN_vkGetInstanceProcAddr next_instance_proc;
static PFN_vkGetDeviceProcAddr next_device_proc;
static VkInstance last_instance;

static void *find_link(const void *info, VkStructureType type)
{
    const VkLayerInstanceCreateInfo *link = info;
    do
        link = link->pNext;
    while (link->sType != type || link->function != VK_LAYER_LINK_INFO);
    return (void *)link;
}

#define LOAD(lookup, handle, name)                                \
    {                                                             \
        PFN_vkVoidFunction found = lookup(handle, "vk" #name);    \
        found = found ? found : lookup(handle, "vk" #name "KHR"); \
        found = found ? found : lookup(handle, "vk" #name "EXT"); \
        if (found)                                                \
            next.name = (PFN_vk##name)found;                      \
    }

/* As a driver that reaches its other half through the system's EGL. Only the system's loads Mesa's vendor library. */
static bool reaches_system_egl(void)
{
    enum { EGL_EXTENSIONS = 0x3055 };
    void *library = dlopen("libEGL.so.1", RTLD_NOW);
    const char *(*query_string)(void *, int) =
        library ? (const char *(*)(void *, int))dlsym(library, "eglQueryString") : NULL;
    return query_string && query_string(NULL, EGL_EXTENSIONS) && dlopen("libEGL_mesa.so.0", RTLD_NOW | RTLD_NOLOAD);
}

static VkResult probe_CreateInstance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *callbacks,
                                     VkInstance *instance)
{
    if (switches.needs_egl && !reaches_system_egl())
        return VK_ERROR_INCOMPATIBLE_DRIVER;
    VkLayerInstanceCreateInfo *link = find_link(info, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO);
    next_instance_proc = link->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    link->u.pLayerInfo = link->u.pLayerInfo->pNext;
    VkResult result = ((PFN_vkCreateInstance)next_instance_proc(NULL, "vkCreateInstance"))(info, callbacks, instance);
    if (result != VK_SUCCESS)
        return result;
    last_instance = *instance;
#define LOAD_INSTANCE(name) LOAD(next_instance_proc, *instance, name)
    INSTANCE_HOOKS(LOAD_INSTANCE)
    return VK_SUCCESS;
}

static VkResult probe_CreateDevice(VkPhysicalDevice gpu, const VkDeviceCreateInfo *info,
                                   const VkAllocationCallbacks *callbacks, VkDevice *device)
{
    VkLayerDeviceCreateInfo *link = find_link(info, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
    PFN_vkCreateDevice create =
        (PFN_vkCreateDevice)link->u.pLayerInfo->pfnNextGetInstanceProcAddr(last_instance, "vkCreateDevice");
    next_device_proc = link->u.pLayerInfo->pfnNextGetDeviceProcAddr;
    link->u.pLayerInfo = link->u.pLayerInfo->pNext;
    VkResult result = switches.bare ? check_bare_request(info) : VK_SUCCESS;
    if (result != VK_SUCCESS || (result = create(gpu, info, callbacks, device)) != VK_SUCCESS)
        return result;
#define LOAD_DEVICE(name, ...) LOAD(next_device_proc, *device, name)
    COUNTED(LOAD_DEVICE)
    DEVICE_HOOKS(LOAD_DEVICE)
    return VK_SUCCESS;
}

#define MATCH(hook, ...)                                                                                 \
    if (!strcmp(name, "vk" #hook) || !strcmp(name, "vk" #hook "KHR") || !strcmp(name, "vk" #hook "EXT")) \
        return (PFN_vkVoidFunction)probe_##hook;

static PFN_vkVoidFunction probe_GetDeviceProcAddr(VkDevice device, const char *name)
{
    PFN_vkVoidFunction below = next_device_proc(device, name);
    if (below) {
        MATCH(GetDeviceProcAddr)
        COUNTED(MATCH)
        DEVICE_HOOKS(MATCH)
    }
    return below;
}

static PFN_vkVoidFunction probe_GetInstanceProcAddr(VkInstance instance, const char *name)
{
    MATCH(GetInstanceProcAddr)
    MATCH(GetDeviceProcAddr)
    MATCH(CreateInstance)
    MATCH(CreateDevice)
    PFN_vkVoidFunction below = instance ? next_instance_proc(instance, name) : NULL;
    if (below) {
        INSTANCE_HOOKS(MATCH)
    }
    return below;
}

static void read_switches(void)
{
    switches = (struct switches){
        .bare = getenv("VKPROBE_BARE"),
        .discrete = getenv("VKPROBE_DISCRETE"),
        .write_combined = getenv("VKPROBE_WRITE_COMBINED"),
        .no_gpu = getenv("VKPROBE_NO_GPU"),
        .no_present = getenv("VKPROBE_NO_PRESENT"),
        .needs_egl = getenv("VKPROBE_NEEDS_EGL"),
        .types = getenv("VKPROBE_TYPES"),
        .broken = getenv("VKPROBE_BREAK"),
    };
    const char *family = getenv("VKPROBE_FAMILY");
    if (family && !(switches.family = family_named(family))) {
        fprintf(stderr, "probe: there is no family \"%s\"; with-probe lists them\n", family);
        exit(EXIT_FAILURE);
    }
    const char *fail = getenv("VKPROBE_FAIL");
    if (!fail || sscanf(fail, "%15[a-z]:%lu", switches.failing, &switches.failing_from) != 2 || !switches.failing_from)
        switches.failing[0] = 0;
}

VkResult vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *interface)
{
    read_switches();
    interface->loaderLayerInterfaceVersion = 2;
    interface->pfnGetInstanceProcAddr = probe_GetInstanceProcAddr;
    interface->pfnGetDeviceProcAddr = probe_GetDeviceProcAddr;
    interface->pfnGetPhysicalDeviceProcAddr = NULL;
    return VK_SUCCESS;
}
