#include "frontend/platform/egl/surfaces.h"

#include "frontend/platform/egl/texture_binding.h"
#include "frontend/platform/winsys/platform_context.h"

#include <stdlib.h>

/* The program is free to destroy the window next, even if the surface is still current. */
static void destroy_surface(struct egl_object *object)
{
    struct egl_surface *surface = (struct egl_surface *)object;
    egl_texture_release(surface);
    drawable_detach(surface->drawable);
    drawable_release(surface->drawable);
    free(surface);
}

EGLSurface egl_surface_add(struct egl_display *display, struct drawable *drawable,
                           const struct surface_attributes *attributes)
{
    struct egl_surface *surface = drawable ? malloc(sizeof *surface) : NULL;
    if (!surface) {
        drawable_release(drawable);
        return egl_fail_null(EGL_BAD_ALLOC);
    }
    *surface = (struct egl_surface){
        .object = {.handle = drawable, .destroy = destroy_surface}, .drawable = drawable, .attributes = *attributes};
    drawable->buffers.format.srgb = attributes->srgb;
    egl_object_add(display, &surface->object);
    return drawable;
}

struct egl_surface *egl_surface_find(EGLDisplay display, EGLSurface handle)
{
    if (!egl_display_initialized(display))
        return NULL;
    struct egl_object *object = egl_object_find(display, handle, destroy_surface);
    return object ? (struct egl_surface *)object : egl_fail_null(EGL_BAD_SURFACE);
}

struct egl_surface *egl_surface_of(const struct egl_display *display, const struct drawable *drawable)
{
    return (struct egl_surface *)egl_object_find(display, drawable, destroy_surface);
}

bool egl_surface_exists_on(const struct egl_display *display, uint32_t x11_drawable)
{
    for (const struct egl_object *object = display->objects; object; object = object->next) {
        if (object->destroy == destroy_surface &&
            ((const struct egl_surface *)object)->drawable->x11_id == x11_drawable)
            return true;
    }
    return false;
}

EGLBoolean egl_destroy_surface(EGLDisplay display, EGLSurface handle)
{
    struct egl_surface *surface = egl_surface_find(display, handle);
    if (!surface)
        return EGL_FALSE;
    egl_object_destroy(display, &surface->object);
    return EGL_TRUE;
}

static VkExtent2D size_of(const struct egl_surface *surface)
{
    VkExtent2D size = {(uint32_t)surface->attributes.width, (uint32_t)surface->attributes.height};
    if (surface->drawable->platform->kind != DRAWABLE_PBUFFER)
        platform_context_query_size(surface->drawable, &size);
    return size;
}

static EGLBoolean query_attribute(const struct egl_surface *surface, EGLint attribute, EGLint *value)
{
    const struct surface_attributes *kept = &surface->attributes;
    const struct {
        EGLint attribute, value;
        bool only_of_pbuffer; /* for other surfaces the query succeeds, and writes nothing */
    } rows[] = {
        {EGL_CONFIG_ID, surface->drawable->config->id, false},
        {EGL_BUFFER_AGE_EXT, attribute == EGL_BUFFER_AGE_EXT ? platform_context_buffer_age(surface->drawable) : 0,
         false},
        {EGL_GL_COLORSPACE, kept->srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR, false},
        {EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN, false},
        {EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN, false},
        {EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN, false},
        {EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT, false},
        {EGL_PRESENT_OPAQUE_EXT, kept->present_opaque, false},
        {EGL_RENDER_BUFFER, kept->render_buffer, false},
        {EGL_SWAP_BEHAVIOR, kept->swap_behavior, false},
        {EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE, false},
        {EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB, false},
        {EGL_LARGEST_PBUFFER, kept->largest_pbuffer, true},
        {EGL_MIPMAP_TEXTURE, kept->mipmap_texture, true},
        {EGL_MIPMAP_LEVEL, kept->mipmap_level, true},
        {EGL_TEXTURE_FORMAT, kept->texture_format, true},
        {EGL_TEXTURE_TARGET, kept->texture_target, true},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        if (rows[i].attribute != attribute)
            continue;
        if (!rows[i].only_of_pbuffer || surface->drawable->platform->kind == DRAWABLE_PBUFFER)
            *value = rows[i].value;
        return EGL_TRUE;
    }
    return egl_fail(EGL_BAD_ATTRIBUTE);
}

EGLBoolean egl_query_surface(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint *value)
{
    const struct egl_surface *surface = egl_surface_find(display, handle);
    if (!surface)
        return EGL_FALSE;
    if (!value)
        return egl_fail(EGL_BAD_PARAMETER);
    if (attribute != EGL_WIDTH && attribute != EGL_HEIGHT)
        return query_attribute(surface, attribute, value);
    VkExtent2D size = size_of(surface);
    *value = (EGLint)(attribute == EGL_WIDTH ? size.width : size.height);
    return EGL_TRUE;
}

EGLBoolean egl_surface_attrib(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint value)
{
    struct egl_surface *surface = egl_surface_find(display, handle);
    if (!surface)
        return EGL_FALSE;
    switch (attribute) {
    case EGL_MIPMAP_LEVEL:
        surface->attributes.mipmap_level = value;
        return EGL_TRUE;
    case EGL_MULTISAMPLE_RESOLVE:
        if (value == EGL_MULTISAMPLE_RESOLVE_DEFAULT)
            return EGL_TRUE;
        return egl_fail(value == EGL_MULTISAMPLE_RESOLVE_BOX ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
    case EGL_SWAP_BEHAVIOR:
        if (value != EGL_BUFFER_PRESERVED && value != EGL_BUFFER_DESTROYED)
            return egl_fail(EGL_BAD_PARAMETER);
        surface->attributes.swap_behavior = value;
        return EGL_TRUE;
    default:
        return egl_fail(EGL_BAD_ATTRIBUTE);
    }
}
