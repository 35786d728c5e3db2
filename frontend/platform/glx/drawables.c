/* GLXWindows, GLXPixmaps and GLXPbuffers. Their XIDs are the connection's, though the server never hears of them. */
#include "frontend/platform/glx/configs.h"
#include "frontend/platform/glx/drawable_table.h"
#include "frontend/platform/winsys/device.h"
#include "frontend/platform/winsys/platform_context.h"
#include "frontend/platform/winsys/x11_pixmap.h"
#include "frontend/platform/winsys/x11_window.h"

#include <stdatomic.h>
#include <stdlib.h>

static XID refuse(Display *display, int error, int opcode, XID resource)
{
    glx_raise(display, error, opcode, resource);
    return None;
}

static XID give_id(Display *display, struct glx_drawable *entry, struct glx_config config, int opcode)
{
    if (!entry)
        return refuse(display, BadAlloc, opcode, None);
    entry->id = xcb.generate_id(entry->display->connection);
    entry->config_id = config.id;
    return entry->id;
}

GLXWindow glx_create_window(Display *display, GLXFBConfig handle, Window window, const int *attributes)
{
    (void)attributes;
    struct glx_config config;
    if (!glx_config_from_handle(display, handle, &config))
        return refuse(display, GLX_ERROR(GLXBadFBConfig), X_GLXCreateWindow, None);
    struct glx_display *known = glx_display_get(display);
    struct x11_target target;
    if (!x11_target_query(known->connection, window, &target) || !target.is_window)
        return refuse(display, BadWindow, X_GLXCreateWindow, window);
    if (!target.depth || !glx_config_of_visual_id(config.screen, target.visual).config)
        return refuse(display, BadMatch, X_GLXCreateWindow, window);

    glx_drawable_remove_dead_windows(known);
    struct glx_drawable *entry = glx_drawable_find(known, window);
    if (entry && entry->id != None)
        return refuse(display, BadAlloc, X_GLXCreateWindow, window);
    if (!entry)
        entry = glx_drawable_add(known, x11_window_create(&target, DisplayString(known->xlib), config.config), window);
    else if (entry->drawable->config != config.config && !platform_context_using(entry->drawable))
        drawable_change_config(entry->drawable, config.config);
    return give_id(display, entry, config, X_GLXCreateWindow);
}

static GLXPixmap create_pixmap(Display *display, struct glx_config config, Pixmap pixmap, int opcode)
{
    struct glx_display *known = glx_display_get(display);
    struct x11_target target;
    if (!x11_target_query(known->connection, pixmap, &target) || target.is_window)
        return refuse(display, BadPixmap, opcode, pixmap);
    if (config.config->format.samples || !x11_image_depth_is_usable(target.depth))
        return refuse(display, BadMatch, opcode, pixmap);
    return give_id(display, glx_drawable_add(known, x11_pixmap_create(&target, config.config), None), config, opcode);
}

GLXPixmap glx_create_pixmap(Display *display, GLXFBConfig handle, Pixmap pixmap, const int *attributes)
{
    (void)attributes;
    struct glx_config config;
    if (!glx_config_from_handle(display, handle, &config))
        return refuse(display, GLX_ERROR(GLXBadFBConfig), X_GLXCreatePixmap, None);
    return create_pixmap(display, config, pixmap, X_GLXCreatePixmap);
}

GLXPixmap glx_create_glx_pixmap(Display *display, XVisualInfo *visual, Pixmap pixmap)
{
    struct glx_config config = glx_config_of_visual(display, visual);
    if (!config.config)
        return refuse(display, BadValue, X_GLXCreateGLXPixmap, None);
    return create_pixmap(display, config, pixmap, X_GLXCreateGLXPixmap);
}

static int find_attribute(const int *attributes, int attribute)
{
    int value = 0;
    for (; attributes && attributes[0] != None; attributes += 2) {
        if (attributes[0] == attribute)
            value = attributes[1];
    }
    return value;
}

GLXPbuffer glx_create_pbuffer(Display *display, GLXFBConfig handle, const int *attributes)
{
    struct glx_config config;
    if (!glx_config_from_handle(display, handle, &config))
        return refuse(display, GLX_ERROR(GLXBadFBConfig), X_GLXCreatePbuffer, None);
    VkExtent2D size = {(uint32_t)find_attribute(attributes, GLX_PBUFFER_WIDTH),
                       (uint32_t)find_attribute(attributes, GLX_PBUFFER_HEIGHT)};
    bool largest = find_attribute(attributes, GLX_LARGEST_PBUFFER);
    if (!winsys_fit_size(&size) && !largest)
        return refuse(display, BadAlloc, X_GLXCreatePbuffer, None);
    struct glx_drawable *entry =
        glx_drawable_add(glx_display_get(display), drawable_create_pbuffer(config.config, size), None);
    if (entry) {
        entry->drawable->swaps_to_front = true;
        entry->pbuffer_size = size;
        entry->largest_pbuffer = largest;
    }
    return give_id(display, entry, config, X_GLXCreatePbuffer);
}

static void destroy(Display *display, XID id, enum drawable_kind kind, int error, int opcode)
{
    const struct glx_display *known = glx_display_get(display);
    struct glx_drawable *entry = known ? glx_drawable_find(known, id) : NULL;
    if (!entry || entry->id != id || entry->drawable->platform->kind != kind) {
        glx_raise(display, error, opcode, id);
        return;
    }
    VkExtent2D size;
    bool died_with_window = !drawable_query_size(entry->drawable, &size);
    /* The window itself may be current, and then goes on as a plain one. */
    if (kind == DRAWABLE_WINDOW && platform_context_using(entry->drawable))
        entry->id = None;
    else
        glx_drawable_remove(entry);
    if (died_with_window)
        glx_raise(display, error, opcode, id);
}

void glx_destroy_window(Display *display, GLXWindow id)
{
    destroy(display, id, DRAWABLE_WINDOW, GLX_ERROR(GLXBadWindow), X_GLXDestroyWindow);
}

void glx_destroy_pixmap(Display *display, GLXPixmap id)
{
    destroy(display, id, DRAWABLE_PIXMAP, GLX_ERROR(GLXBadPixmap), X_GLXDestroyPixmap);
}

void glx_destroy_pbuffer(Display *display, GLXPbuffer id)
{
    destroy(display, id, DRAWABLE_PBUFFER, GLX_ERROR(GLXBadPbuffer), X_GLXDestroyPbuffer);
}

static VkExtent2D size_of(const struct glx_drawable *entry)
{
    VkExtent2D size = entry->pbuffer_size;
    if (entry->drawable->platform->kind != DRAWABLE_PBUFFER)
        platform_context_query_size(entry->drawable, &size);
    return size;
}

void glx_query_drawable(Display *display, GLXDrawable id, int attribute, unsigned *value)
{
    const struct glx_drawable *entry = glx_drawable_get(display, id, X_GLXGetDrawableAttributes);
    if (!entry || !value)
        return;
    if (attribute == GLX_WIDTH || attribute == GLX_HEIGHT) {
        VkExtent2D size = size_of(entry);
        *value = attribute == GLX_WIDTH ? size.width : size.height;
        return;
    }
    if (attribute == GLX_BACK_BUFFER_AGE_EXT) {
        *value = (unsigned)platform_context_buffer_age(entry->drawable);
        return;
    }
    const struct drawable *drawable = entry->drawable;
    const int values[][2] = {
        {GLX_FBCONFIG_ID, entry->config_id ? entry->config_id : drawable->config->id},
        {GLX_PRESERVED_CONTENTS, True},
        {GLX_LARGEST_PBUFFER, entry->largest_pbuffer},
        {GLX_EVENT_MASK, (int)entry->event_mask},
        {GLX_SWAP_INTERVAL_EXT, abs(atomic_load(&drawable->swap_interval))},
        {GLX_MAX_SWAP_INTERVAL_EXT, MAX_SWAP_INTERVAL},
        {GLX_LATE_SWAPS_TEAR_EXT, drawable->swap_interval < 0},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i][0] == attribute)
            *value = (unsigned)values[i][1];
    }
}

/* The one event is that a pbuffer lost its contents, and ours never do. */
void glx_select_event(Display *display, GLXDrawable id, unsigned long mask)
{
    struct glx_drawable *entry = glx_drawable_get(display, id, X_GLXChangeDrawableAttributes);
    if (entry)
        entry->event_mask = mask;
}

void glx_get_selected_event(Display *display, GLXDrawable id, unsigned long *mask)
{
    const struct glx_drawable *entry = glx_drawable_get(display, id, X_GLXGetDrawableAttributes);
    if (entry && mask)
        *mask = entry->event_mask;
}
